namespace Graunt.Analyses;

/// <summary>The groups that --between sets against each other: one pair for each combination of the other group columns.</summary>
internal sealed class Pairs
{
    public static readonly Option<(string Name, string Value)> Between = Option.Pair("between", "COL=A,B", "The change from A to B. Needed unless the data has just two groups.");

    private readonly Dataset data;
    private readonly Column column;
    private readonly int[][] members;

    private Pairs(Dataset data, int index, string from, string to)
    {
        (this.data, column, From, To) = (data, data.Keys.Columns[index], from, to);

        // Among the chosen groups alone, a column that merely describes them (a country's region) is seen to part nothing.
        int[] chosen = [.. Enumerable.Range(0, data.Count).Where(group => column.Text(group) == from || column.Text(group) == to)];
        (Keys, int[][] positions) = new GroupKeys([.. data.Keys.Columns.Select(each => each.Take(chosen))], chosen.Length).Without(index);
        members = Array.ConvertAll(positions, pair => Array.ConvertAll(pair, position => chosen[position]));
    }

    public GroupKeys Keys { get; }

    /// <summary>The first side's label, as the data has it.</summary>
    public string From { get; }

    public string To { get; }

    public static Pairs Of(Request request, Dataset data)
    {
        if (!request.Has(Between))
        {
            return OfTwoGroups(request, data);
        }

        var (name, text) = request.Get(Between);
        int index = data.Keys.IndexOf(name);
        if (index < 0)
        {
            throw new InputException($"--between names {Words.Quote(name)}, but no such column tells groups apart.{Words.Suggest(name, data.Keys.Columns.Select(each => each.Header))}", data.Place);
        }

        var (from, to) = Sides(data.Keys.Columns[index], text, data.Place);
        return from != to ? new(data, index, from, to) : throw new InputException($"--between compares {Words.Quote(from)} with itself. Give two different values.");
    }

    /// <summary>Computes from each side of a pair. A note that holds for one side only is led by its label.</summary>
    public (T From, T To) Compute<T>(int pair, List<Note> notes, Func<Group, T> compute)
    {
        List<Note> first = [], second = [];
        (T, T) sides = (Side(pair, From, first, compute), Side(pair, To, second, compute));
        notes.AddRange(first.Select(note => second.Contains(note) ? note : note with { Text = $"In {From}: {note}" }));
        notes.AddRange(second.Except(first).Select(note => note with { Text = $"In {To}: {note}" }));
        return sides;
    }

    private static Pairs OfTwoGroups(Request request, Dataset data)
    {
        IReadOnlyList<Column> columns = data.Keys.Columns;
        int index = columns.ToList().FindIndex(each => Labels(each).Length > 1);
        if (index < 0)
        {
            throw new InputException("a gap needs two populations, but the data has one. Add a column that tells them apart, and name it with --between COL=A,B.", data.Place);
        }

        string[] labels = Labels(columns[index]);
        string example = $"--between {Words.Quote($"{columns[index].Header}={labels[0]},{labels[1]}")}";
        request.Notes.Add(data.Count == 2
            ? new("between", $"The change is from the first group to the second, as with {example}.")
            : throw new InputException($"the data has {data.Count:N0} groups. Say which to compare, such as {example}.", data.Place));
        return new(data, index, labels[0], labels[1]);
    }

    private static string[] Labels(Column column) => [.. column.Codes.Distinct().Select(column.TextOfCode)];

    /// <summary>A label may hold commas of its own, so each comma is tried as the one that parts the two.</summary>
    private static (string From, string To) Sides(Column column, string text, Place place)
    {
        string[] labels = Labels(column), pieces = text.Split(',');
        string? Match(string typed) => Array.Find(labels, label => label == typed.Trim())
            ?? Array.Find(labels, label => Words.Fold(label) == Words.Fold(typed))
            ?? Array.Find(labels, label => column.Role == Roles.Sex && SexLabels.Parse(label) is Sex sex && sex == SexLabels.Parse(typed));
        for (int cut = 1; cut < pieces.Length; cut++)
        {
            if (Match(string.Join(',', pieces[..cut])) is string from && Match(string.Join(',', pieces[cut..])) is string to)
            {
                return (from, to);
            }
        }

        throw pieces.Length > 1 && Array.Find(pieces, piece => Match(piece) is null)?.Trim() is string missing
            ? new InputException($"--between names {Words.Quote(missing)}, but no row has it in {Words.Quote(column.Header)}.{Words.Suggest(missing, labels)}", place)
            : new InputException($"--between takes two values of {Words.Quote(column.Header)}, parted by a comma. It has {Words.List(labels.Select(Words.Quote))}.", place);
    }

    private T Side<T>(int pair, string label, List<Note> notes, Func<Group, T> compute)
    {
        int[] found = Array.FindAll(members[pair], group => column.Text(group) == label);
        if (found.Length == 0)
        {
            throw new InputException($"there are no rows with {column.Header}={label} to compare with. Add them, leave the group out with --where, or name the columns to match on with --by.", data.Place);
        }

        try
        {
            return Batch.With(data.GroupAt(found[0]), notes, compute);
        }
        catch (InputException fault)
        {
            throw new InputException($"for {column.Header}={label}, {fault.Problem}", fault.Place);
        }
    }
}
