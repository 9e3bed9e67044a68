namespace Graunt.Data;

/// <summary>Leaves out the causes that lie within others, going by their ICD-10 codes, so that no death is counted twice.</summary>
internal static class NestedCauses
{
    public static void KeepOutermost(Draft draft)
    {
        if (draft[Roles.Cause] is not HeadedColumn causes)
        {
            return;
        }

        HeadedColumn[] twins = [.. draft.Columns.Where(column =>
            column.IsLabel && column.Role is null && causes.Column.Determines(column.Column) && !column.Column.IsConstant())];
        int[][] containers = Containers(causes.Column, [causes, .. twins.Where(twin => twin.Column.Determines(causes.Column))], draft);
        if (containers.All(each => each.Length == 0))
        {
            return;
        }

        // Lists differ between countries and years, so a cause is left out only where one that holds it stands beside it.
        (int[] cells, _) = Partition.Number([.. draft.Columns.Where(column => column.IsLabel && column != causes && !twins.Contains(column))
            .Select(column => column.Column)], draft.RowCount);
        int[] codes = causes.Column.Codes;
        HashSet<(int Cell, int Cause)> present = [.. cells.Zip(codes)];
        bool[] inner = [.. codes.Select((code, row) => containers[code].Any(outer => present.Contains((cells[row], outer))))];
        if (codes.Where((_, row) => inner[row]).Distinct().Select(code => Words.Quote(causes.Column.TextOfCode(code))).ToArray() is [_, ..] names)
        {
            draft.KeepRows(row => !inner[row]);
            draft.Notes.Add(Note.Warning(
                "nested-causes",
                $"{draft.Place}: left out {Words.List(names, most: 3)}, since their deaths lie within wider causes and would be counted twice. To study such causes, choose them with --where {causes.Header}=A,B."));
        }
    }

    /// <summary>For each cause, the others that hold it and that --where keeps.</summary>
    private static int[][] Containers(Column causes, HeadedColumn[] sources, Draft draft)
    {
        int[] firstRows = Partition.Of([causes], causes.RowCount).FirstRows();
        Table rows = new Table(draft.Place, [.. sources.Select(source => source.Column with { Role = source.Role })], causes.RowCount).Take(firstRows);
        foreach (RowFilter filter in draft.Options.Where)
        {
            rows = rows.Find(filter.Column) is Column column ? filter.Apply(rows, column) : rows;
        }

        var coded = Enumerable.Range(0, rows.RowCount).Where(row => !TotalLabels.IsAllCauses(rows.Columns[0].Text(row)))
            .Select(row => (Cause: rows.Columns[0].Codes[row], Spans: rows.Columns.Select(column => Spans(column.Text(row)))
            .FirstOrDefault(spans => spans.Length > 0) ?? []))
            .Where(each => each.Spans.Length > 0).ToArray();
        static bool Holds(Icd10Range[] outer, Icd10Range[] inner) => inner.All(part => outer.Any(whole => whole.Contains(part)));
        var wide = Array.FindAll(coded, each => each.Spans is not [var only] || only.First != only.Last);
        int[][] containers = [.. Enumerable.Repeat(Array.Empty<int>(), causes.Cells.Count)];
        foreach (var (cause, spans) in coded)
        {
            containers[cause] = [.. wide.Where(other => Holds(other.Spans, spans) && !Holds(spans, other.Spans)).Select(other => other.Cause)];
        }

        return containers;
    }

    /// <summary>The codes in a label. A cause that is a remainder is what its neighbours leave, and holds none of them.</summary>
    private static Icd10Range[] Spans(string label) => Words.Fold(label).Split(' ').Any(word =>
        word is "remainder" or "rest" or "residual" or "except" or "excluding" or "excl" or "resto" or "restante" or "reste" or "sauf" or "excepto" or "exceto")
        || Words.Fold(label).StartsWith("all other", StringComparison.Ordinal) ? [] : [.. Icd10Range.FindIn(label)];
}
