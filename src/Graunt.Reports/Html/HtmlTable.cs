using System.Globalization;
using System.Text.RegularExpressions;

namespace Graunt.Reports;

/// <summary>A table for reading: rounded, with its marked cells explained and the meaning of its columns below.</summary>
internal sealed partial class HtmlTable
{
    private const int RowsForOwnHeading = 5, MostRowsKeptTogether = 30, LongText = 32, MostRemarks = 200;
    private const double PageWidthInPoints = 500;

    private readonly Markup html;
    private readonly ResultTable table;
    private readonly int[] columns, groupColumns;
    private readonly HashSet<int> prose;
    private readonly OrderedDictionary<string, int> remarks = [];

    private HtmlTable(Markup html, TableExcerpt excerpt, bool headed)
    {
        (this.html, table) = (html, excerpt.Table);
        columns = [.. Enumerable.Range(0, table.Columns.Count)
            .Where(column => excerpt.Rows.Any(row => row.Shown(column).Length > 0 || row.Remark(column) is not null))];
        groupColumns = headed ? [] : [.. Enumerable.Range(0, table.GroupHeaders.Count)];
        prose = [.. columns.Where(column => excerpt.Rows.Any(row => row.Text(column)?.Length > LongText))];
    }

    public static void Write(Markup html, TableExcerpt excerpt)
    {
        if (excerpt.Rows.Count == 0)
        {
            html.Element("p", excerpt.Omission ?? "This table has no rows.", ("class", "aside"));
            return;
        }

        // Long tables read better, and are narrower, with each group under its own heading.
        ResultRow[][] groups = [.. excerpt.Rows.GroupBy(row => row.Group).Select(rows => rows.ToArray())];
        bool headed = excerpt.Table.Keys.Columns.Count > 0 && excerpt.Rows.Count >= RowsForOwnHeading * groups.Length;
        HtmlTable writer = new(html, excerpt, headed);
        if (excerpt.Omission is string omission)
        {
            html.Element("p", omission, ("class", "aside"));
        }

        string fit = writer.PrintSize(excerpt.Rows);
        foreach (ResultRow[] rows in headed ? groups : [[.. excerpt.Rows]])
        {
            writer.WriteGrid(rows, headed ? Heading(rows[0]) : null, fit);
            writer.WriteRemarks();
        }

        writer.WriteMeanings();
    }

    private static string Heading(ResultRow row) => string.Join(" · ", row.Table.GroupHeaders.Select((header, column) => $"{header}: {row.GroupLabel(column)}"));

    /// <summary>A column that is in the report needs no hint of the option that adds it.</summary>
    private static string Meaning(ResultColumn column) => OptionHint().Replace(column.Meaning, "");

    [GeneratedRegex(@" \(with --[^)]*\)")]
    private static partial Regex OptionHint();

    /// <summary>The size of type at which the table fits the width of a page.</summary>
    private string PrintSize(IReadOnlyList<ResultRow> rows)
    {
        Font em = new(1, IsBold: true);

        // Long cells wrap, but only between words; East Asian text breaks anywhere.
        double Width(IEnumerable<string> cells, string header, double most) => 1.1 + Math.Max(
            Math.Min(most, em.Widest(cells)), em.Widest(cells.SelectMany(cell => cell.Split(' ')).Where(word => word.All(letter => letter < 0x2E80)).Append(header)));
        double ems = columns.Sum(column => Width(rows.Select(row => row.Shown(column)), table.Columns[column].Name, prose.Contains(column) ? 16 : 30))
            + groupColumns.Sum(column => Width(rows.Select(row => row.GroupLabel(column)), table.GroupHeaders[column], 9));
        return string.Create(CultureInfo.InvariantCulture, $"--fit:{Math.Min(8.5, PageWidthInPoints / ems):0.0}pt");
    }

    private void WriteGrid(ResultRow[] rows, string? heading, string fit)
    {
        using (html.Open("div", ("class", rows.Length <= MostRowsKeptTogether ? "grid whole" : "grid"), ("style", fit)))
        using (html.Open("table"))
        {
            if (heading is not null)
            {
                html.Element("caption", heading);
            }

            using (html.Open("thead"))
            using (html.Open("tr"))
            {
                Array.ForEach(groupColumns, column => html.Element("th", table.GroupHeaders[column], ("scope", "col"), ("class", "label")));
                Array.ForEach(columns, column =>
                    html.Element("th", table.Columns[column].Name, ("scope", "col"), ("class", ClassOf(column)), ("title", Meaning(table.Columns[column]))));
            }

            using (html.Open("tbody"))
            {
                Array.ForEach(rows, WriteRow);
            }
        }
    }

    private void WriteRow(ResultRow row)
    {
        using Markup.Scope scope = html.Open("tr");
        Array.ForEach(groupColumns, column => html.Element("td", row.GroupLabel(column), ("class", "label")));
        foreach (int column in columns)
        {
            string? remark = row.Remark(column);
            using (html.Open("td", ("class", remark is null ? ClassOf(column) : $"marked {ClassOf(column)}".TrimEnd()), ("title", remark)))
            {
                if (remark is not null)
                {
                    remarks.TryAdd(remark, remarks.Count + 1);
                    html.Element("sup", remarks[remark] <= MostRemarks ? $"{remarks[remark]}" : "*");
                }

                html.Text(row.Text(column) ?? row.Shown(column).Replace('-', '−'));
            }
        }
    }

    private string? ClassOf(int column) => prose.Contains(column) ? "prose" : table.Columns[column].Display.IsText ? "text" : null;

    private void WriteRemarks()
    {
        if (remarks.Count > 0)
        {
            using (html.Open("ol", ("class", "remarks")))
            {
                remarks.Keys.Take(MostRemarks).ToList().ForEach(remark => html.Element("li", remark));
            }
        }

        if (remarks.Count > MostRemarks)
        {
            html.Element("p", $"* {Words.Count(remarks.Count - MostRemarks, "more remark")}: point at a marked cell to read its own.", ("class", "aside"));
        }

        remarks.Clear();
    }

    private void WriteMeanings()
    {
        using (html.Open("dl", ("class", "meanings")))
        {
            foreach (ResultColumn column in columns.Select(index => table.Columns[index]).Where(column => column.Meaning.Length > 0))
            {
                using (html.Open("div"))
                {
                    html.Element("dt", column.Name);
                    html.Element("dd", Meaning(column));
                }
            }
        }

        if (columns.Length < table.Columns.Count)
        {
            html.Element("p", $"Empty here, and left out: {Words.List(table.Columns.Where((_, index) => !columns.Contains(index)).Select(column => column.Name), most: 30)}.",
                ("class", "aside"));
        }
    }
}
