namespace Graunt.Web;

/// <summary>The part of a result that is on view: the chosen groups, and one page of the chosen table.</summary>
internal static class Outcomes
{
    private const int MostFailures = 20, MostExcerpts = 3, MostLabels = 5000;

    public static Outcome Of(Result result, Question question, Func<Exception, Problem> explain)
    {
        Selection selection = Select(result.Keys, question.Shown);
        ResultTable table = result.Tables.FirstOrDefault(each => each.Name == question.Table) ?? result.Table;
        bool isEmpty = selection.Groups is [];
        return new(
            result.Title,
            isEmpty ? ["No group has these labels together."] : [.. result.Findings(selection)],
            [.. result.Keys.Columns.Select(Labels).Where(column => column.Labels.Length > 1)],
            isEmpty ? [] : [.. result.Charts(selection).Select(chart => new Picture(chart.Name, chart.Title, SvgChart.Render(chart)))],
            [.. result.Tables.Select(each => new TableName(each.Name, each.Title))],
            PageOf(table, [.. table.RowsOf(Select(table.Keys, question.Shown))], question.Page),
            [.. result.Failures.Take(MostFailures).Select((failure, index) => new Problem(failure.ToString(), index < MostExcerpts ? explain(failure.Fault).Excerpt : null))],
            result.Failures.Count,
            [.. result.Methods.Select(Citations.Cited)],
            [.. result.Methods.SelectMany(method => method.Sources).Distinct()]);
    }

    private static GroupColumn Labels(Column column) => new(column.Header, [.. column.Codes.Distinct().Take(MostLabels).Select(column.TextOfCode)]);

    /// <summary>A choice that the groups no longer offer, after a change of options, is passed over.</summary>
    private static Selection Select(GroupKeys keys, Setting[] shown)
    {
        IEnumerable<int>? groups = null;
        foreach (Setting choice in shown)
        {
            if (keys.Columns.FirstOrDefault(column => column.Header == choice.Name) is Column column && Labels(column).Labels.Contains(choice.Value))
            {
                bool[] matches = column.ParseDistinct(label => label == choice.Value);
                groups = (groups ?? Enumerable.Range(0, keys.Count)).Where(group => matches[column.Codes[group]]);
            }
        }

        return groups is null ? Selection.All : new([.. groups]);
    }

    private static TablePage PageOf(ResultTable table, ResultRow[] selected, int page)
    {
        int total = selected.Length, first = Math.Min(page, Math.Max(0, total - 1) / TablePage.Size) * TablePage.Size;
        ResultRow[] rows = [.. selected.Skip(first).Take(TablePage.Size)];
        int[] keys = [.. Enumerable.Range(0, table.GroupHeaders.Count)], values = [.. Enumerable.Range(0, table.Columns.Count)];
        return new(
            table.Name,
            [.. table.GroupHeaders.Select(header => new TableColumn(header, null, false)),
                .. table.Columns.Select(column => new TableColumn(column.Name, column.Meaning, !column.Display.IsText))],
            [.. rows.Select(row => keys.Select(row.GroupLabel).Concat(values.Select(row.Shown)).ToArray())],
            [.. rows.SelectMany((row, index) =>
                values.Where(column => row.Remark(column) is not null).Select(column => new MarkedCell(index, keys.Length + column, row.Remark(column)!)))],
            first,
            total);
    }
}
