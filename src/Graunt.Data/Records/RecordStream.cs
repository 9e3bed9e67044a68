using System.Runtime.CompilerServices;

namespace Graunt.Data;

/// <summary>Files with one row a person, a birth or a death. They pass in batches, so memory does not grow with their length.</summary>
internal sealed class RecordStream
{
    private const int HeadRows = 200;
    private const int BatchRows = 1 << 14;

    private readonly (FoundTable Found, Table Head)[] files;
    private readonly ReadOptions options;
    private readonly List<Note> notes;
    private readonly Field[] by;
    private readonly ConditionalWeakTable<TextPool, double[]> readNumbers = [];
    private GroupIndex groups;

    public RecordStream(IReadOnlyList<InputFile> inputs, ReadOptions options, List<Note> notes)
    {
        (this.options, this.notes) = (options, notes);
        files = [.. inputs.Select(input => TableFinder.Find(input, options, notes)).Select(found =>
            (found, RoleFinder.Assign(found.Batches([.. Enumerable.Range(0, found.Headers.Count)], HeadRows).First(), options, notes)))];
        by = [.. (options.By ?? []).Select(name => Require(name, "--by", isNumber: false))
            .Union(options.AlsoBy.Select(Head.Find).OfType<Column>().Select(column => new Field(column.Header, column.Role, IsNumber: false)))];
        groups = new(by.Length);
    }

    /// <summary>The first rows of the first file, with every column and its role.</summary>
    public Table Head => files[0].Head;

    /// <summary>The groups of --by met so far, in order of appearance. It is whole once the batches have been read.</summary>
    public GroupKeys Keys => groups.ToKeys(by);

    public bool Has(Role role) => Head[role] is not null;

    public Field? Find(Role role) => Head[role] is Column column ? new(column.Header, role, role.IsNumber) : null;

    public Field Require(Role role) => Find(role)
        ?? throw new InputException($"no column holds {role} ({role.Description}). Name one with --column {role}=HEADER.", Head.Place);

    /// <summary>The column that the user named in an option.</summary>
    public Field Require(string name, string option, bool isNumber)
    {
        Column column = Head.Require(name, option);
        return new(column.Header, column.Role, isNumber);
    }

    /// <summary>Reads every file once, decoding only these fields.</summary>
    public IEnumerable<RecordBatch> Read(IReadOnlyList<Field> fields)
    {
        Field[] all = [.. fields, .. by, .. options.Where.Select(filter => Require(filter.Column, "--where", isNumber: false))];
        groups = new(by.Length);
        long kept = 0;
        for (int file = 0; file < files.Length; file++)
        {
            var (found, head) = files[file];
            int[] positions = [.. all.Select(field => PositionOf(field, head))];
            NumberReader numbers = NumberReader.For(positions.Where((_, i) => all[i].IsNumber).Select(position => head.Columns[position]), options, notes);
            int done = file;
            foreach (Table read in found.Batches(positions, BatchRows, share => options.Progress?.Invoke((done + share) / files.Length)))
            {
                Table batch = read with { Columns = [.. read.Columns.Select((column, i) => column with { Role = all[i].Role })] };
                for (int i = 0; i < options.Where.Count; i++)
                {
                    batch = options.Where[i].Apply(batch, batch.Columns[fields.Count + by.Length + i]);
                }

                kept += batch.RowCount;
                yield return new(
                    fields,
                    [.. fields.Select((field, i) => field.IsNumber ? WithNumbers(batch.Columns[i], numbers) : batch.Columns[i])],
                    groups.Assign([.. batch.Columns.Skip(fields.Count).Take(by.Length)], batch.RowCount));
            }
        }

        if (kept == 0)
        {
            throw options.Where is [RowFilter filter, ..]
                ? filter.NoMatch(Head.Place, Head.Require(filter.Column, "--where").ParseDistinct(text => text))
                : new InputException("there are headers but no rows. Check that the file was saved whole.", Head.Place);
        }
    }

    /// <summary>Batches of a long file share their distinct cells, which need not be read again until there are more of them.</summary>
    private Column WithNumbers(Column column, NumberReader reader)
    {
        if (readNumbers.TryGetValue(column.Cells, out double[]? known) && known.Length == column.Cells.Count)
        {
            return column with { Numbers = known };
        }

        Column read = reader.Read(column);

        // The reader passes over odd cells that are not in this batch, so a column with any gap is read afresh each time.
        if (!read.Numbers!.Contains(double.NaN))
        {
            readNumbers.AddOrUpdate(column.Cells, read.Numbers!);
        }

        return read;
    }

    private static int PositionOf(Field field, Table head)
    {
        Column column = (field.Role is null ? null : head[field.Role]) ?? head.Require(field.Header, "The first file");
        return head.Columns.Index().First(each => ReferenceEquals(each.Item, column)).Index;
    }
}
