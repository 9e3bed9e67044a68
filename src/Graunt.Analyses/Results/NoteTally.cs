namespace Graunt.Analyses;

/// <summary>Gathers groups' notes so that each kind is said once, with a count.</summary>
internal sealed class NoteTally
{
    private const int Quoted = 3;

    private readonly OrderedDictionary<(string Kind, int Ordinal), Entry> entries = [];

    public void Add(int group, List<Note> notes)
    {
        for (int i = 0; i < notes.Count; i++)
        {
            if (notes.IndexOf(notes[i]) == i)
            {
                int ordinal = 0;
                for (int earlier = 0; earlier < i; earlier++)
                {
                    ordinal += notes[earlier].Kind == notes[i].Kind && notes.IndexOf(notes[earlier]) == earlier ? 1 : 0;
                }

                Entry entry = EntryFor((notes[i].Kind, ordinal));
                entry.Quote(group, notes[i]);
                entry.Count++;
            }
        }
    }

    public void Add(NoteTally later)
    {
        foreach (var (key, other) in later.entries)
        {
            Entry entry = EntryFor(key);
            other.First.ForEach(each => entry.Quote(each.Group, each.Note));
            entry.Count += other.Count;
            entry.Varies |= other.Varies;
        }
    }

    /// <summary>The notes, each naming its groups unless it holds for all <paramref name="computed"/> of them.</summary>
    public IEnumerable<Note> ToNotes(GroupKeys keys, int computed) => entries.Values.SelectMany(entry =>
    {
        var (group, note) = entry.First[0];
        string others = Words.List(entry.First.Skip(1).Select(each => keys.Name(each.Group)));
        return keys.Count == 1 || (entry.Count == computed && !entry.Varies) ? [note]
            : entry.Count == 1 || (entry.Count <= Quoted && entry.Varies) ? entry.First.Select(each => each.Note with { Text = $"{keys.Describe(each.Group)}: {each.Note}" })
            : [note with { Text = $"{keys.Describe(group)}: {note} Likewise in {Words.Count(entry.Count - 1, "other group")}{(entry.Count > Quoted ? ", such as" : ":")} {others}." }];
    });

    private Entry EntryFor((string, int) key) => entries.TryGetValue(key, out Entry? entry) ? entry : entries[key] = new();

    private sealed class Entry
    {
        public List<(int Group, Note Note)> First { get; } = [];

        public int Count { get; set; }

        public bool Varies { get; set; }

        public void Quote(int group, Note note)
        {
            Varies |= First.Count > 0 && First[0].Note != note;
            if (First.Count < Quoted)
            {
                First.Add((group, note));
            }
        }
    }
}
