namespace Graunt.Data;

/// <summary>A file's decimal mark, and the cell that settled it; none where --decimal did.</summary>
internal sealed record DecimalChoice(char Mark, Witness? Witness)
{
    private const string Either = "--decimal point or --decimal comma";

    public static string Name(char mark) => mark == '.' ? "point" : "comma";

    /// <summary>Null where no cell holds a point or a comma.</summary>
    public static DecimalChoice? From(IEnumerable<Column> columns, List<Note> notes)
    {
        MarkEvidence[] evidence = [.. columns.Select(column => new MarkEvidence(column))];
        return Array.Exists(evidence, column => column.Proofs.Count > 0) ? Proved(evidence, notes)
            : Array.Exists(evidence, column => column.Doubts.Count > 0) ? Assumed(evidence, notes)
            : null;
    }

    public static char Other(char mark) => mark == '.' ? ',' : '.';

    /// <summary>The majority decides, so that the stray cell is the one that gets the error.</summary>
    private static DecimalChoice Proved(MarkEvidence[] evidence, List<Note> notes)
    {
        char mark = evidence.Sum(column => column.Proofs.Sum(proof => proof.Mark == '.' ? 1 : -1)) >= 0 ? '.' : ',';
        MarkEvidence prover = evidence.First(column => column.Proofs.Exists(proof => proof.Mark == mark));
        Witness witness = new(prover.Column, prover.Proofs.Find(proof => proof.Mark == mark).Code);
        if (mark == ',')
        {
            notes.Add(new("decimal-comma", $"{witness.Place.File}: the comma is the decimal mark, as {witness.Quoted} shows."));
        }

        if (evidence.Select(column => FirstDoubt(column, Other(mark))).FirstOrDefault(cell => cell is not null) is Witness grouped)
        {
            notes.Add(new("thousands", $"{witness.Place.File}: the {Name(Other(mark))} parts thousands, as in {grouped.Quoted}."));
        }

        // One slip such as 12,5 among counts such as 1,234 would shrink them all a thousandfold.
        if (evidence.FirstOrDefault(column => column.CountsPeople && column.Doubts.Count(doubt => doubt.Mark == mark) > 2 + 5 * column.Proofs.Count
            && !column.IsInThousands) is MarkEvidence counts
            && evidence.Sum(column => column.CountsPeople ? column.Proofs.Count : 0) <= 1)
        {
            notes.Add(Note.Warning("decimal-doubt",
                $"{witness.Place.File}: the {Name(mark)} in counts such as {FirstDoubt(counts, mark)} was read as a decimal mark, because it is one in {witness}. "
                + "If it parts thousands there, remove it from the counts."));
        }

        return new(mark, witness);
    }

    /// <summary>Every mark stands before exactly three digits. In counts it then parts thousands.</summary>
    private static DecimalChoice Assumed(MarkEvidence[] evidence, List<Note> notes)
    {
        Witness? Find(bool inCounts, char mark) => evidence
            .Where(column => (column.CountsPeople && !(mark == '.' && column.Doubts.Count > 0 && column.IsInThousands)) == inCounts)
            .Select(column => FirstDoubt(column, mark)).FirstOrDefault(cell => cell is not null);
        Witness? forPoint = Find(inCounts: true, ',') ?? Find(inCounts: false, '.'), forComma = Find(inCounts: true, '.'), unsure = Find(inCounts: false, ',');
        if (forComma is null ? unsure is not null : forPoint is not null)
        {
            Witness cell = forComma ?? unsure!;
            throw new InputException(
                $"the mark in {cell.Quoted} could be decimal or could part thousands, and no other cell settles it. Say which mark is decimal with {Either}.", cell.Place);
        }

        (char mark, Witness witness) = forComma is null ? ('.', forPoint!) : (',', forComma);
        double value = WrittenNumber.Of(witness.Column.Cells[witness.Code])!.Value.Value(mark);
        bool isDecimal = witness.Column.Cells[witness.Code].Contains((byte)mark);
        notes.Add(new(
            isDecimal ? "decimal-point" : "thousands",
            $"{witness.Place.File}: {witness.Quoted} was read as {value}, with the {Name(isDecimal ? mark : Other(mark))} as a {(isDecimal ? "decimal" : "thousands")} mark. "
                + $"If that is wrong, use --decimal {Name(Other(mark))}.",
            IsWarning: !isDecimal && HasUnmarkedThousands(witness.Column)));
        return new(mark, witness);
    }

    private static Witness? FirstDoubt(MarkEvidence column, char mark) =>
        column.Doubts.FindIndex(doubt => doubt.Mark == mark) is int index and >= 0 ? new(column.Column, column.Doubts[index].Code) : null;

    /// <summary>A column that writes 15000 without a mark is unlikely to write 12,125 with one.</summary>
    private static bool HasUnmarkedThousands(Column column) => column.Codes.Any(code => PlainNumber.Parse(column.Cells[code], 0) >= 10_000);
}
