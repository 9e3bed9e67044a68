namespace Graunt.Reports;

/// <summary>A whole result as one page, which runs no script and asks for nothing outside itself.</summary>
internal sealed class HtmlReport(Result result)
{
    private const int MostListed = 50;

    private readonly Markup html = new();

    public static string Render(Result result) => new HtmlReport(result).Page();

    private string Page()
    {
        string files = Words.List(result.Request.Files.Select(file => Path.GetFileName(file.Name)), most: 4);
        html.Trusted("<!DOCTYPE html>\n");
        using (html.Open("html", ("lang", "en")))
        {
            using (html.Open("head"))
            {
                html.Empty("meta", ("charset", "utf-8"));
                html.Empty("meta", ("name", "viewport"), ("content", "width=device-width, initial-scale=1"));
                html.Empty("meta", ("http-equiv", "Content-Security-Policy"), ("content", "default-src 'none'; style-src 'unsafe-inline'"));
                html.Element("title", files.Length > 0 ? $"{result.Title}: {files}" : result.Title);
                html.Trusted($"<style>\n{ReportStyle.Css}\n</style>\n");
            }

            using (html.Open("body"))
            using (html.Open("main"))
            {
                WriteOpening(files);
                WriteChartsAndTables();
                WriteList("warnings", "Warnings", [.. result.Notes.Where(note => note.IsWarning).Select(note => note.Text)]);
                WriteList("failures", "Groups that could not be computed", [.. result.Failures.Select(failure => failure.ToString())]);
                WriteList("notes", "Notes", [.. result.Notes.Where(note => !note.IsWarning).Select(note => note.Text)]);
                WriteMethods();
                WriteReproduction();
            }
        }

        return html.ToString();
    }

    private void WriteOpening(string files)
    {
        html.Element("h1", result.Title);
        string[] facts = [files, result.Keys.Count > 1 ? $"{result.Keys.Count:N0} groups by {Words.List(result.Keys.Columns.Select(column => column.Header))}" : ""];
        html.Element("p", string.Join(" · ", facts.Where(fact => fact.Length > 0)), ("class", "source"));
        using (html.Open("section", ("id", "findings")))
        {
            string[] names = [.. Enumerable.Range(0, Math.Min(result.Keys.Count, MostListed)).Select(result.Keys.Name).Where(name => name.Length > 0)];
            result.Findings(Selection.All).ToList().ForEach(finding => WriteFinding(finding, names));
        }

        // Cautions stand far below, so the reader who stops at the finding is told of them here.
        (int warnings, int failures) = (result.Notes.Count(note => note.IsWarning), result.Failures.Count);
        if (warnings + failures > 0)
        {
            using Markup.Scope paragraph = html.Open("p", ("class", "caution"));
            Link("failures", failures, $"{Words.Count(failures, "group")} could not be computed.");
            Link("warnings", warnings, $"Read the {(warnings == 1 ? "warning" : $"{warnings:N0} warnings")} before you use these results.");
        }
    }

    /// <summary>A group's name that leads a finding is set apart, which also keeps a right-to-left name from reordering the words after it.</summary>
    private void WriteFinding(string finding, string[] names)
    {
        using Markup.Scope paragraph = html.Open("p");
        string? lead = Array.Find(names, name => finding.StartsWith($"{name}: ", StringComparison.Ordinal));
        if (lead is not null)
        {
            html.Element("bdi", lead);
        }

        html.Text(finding[(lead?.Length ?? 0)..]);
    }

    private void Link(string section, int count, string sentence)
    {
        if (count > 0)
        {
            html.Element("a", sentence, ("href", $"#{section}"));
        }
    }

    private void WriteCharts()
    {
        foreach (Chart chart in result.Charts(Selection.All))
        {
            using Markup.Scope figure = html.Open("figure");
            html.Trusted(SvgChart.Render(chart));
        }
    }

    /// <summary>
    /// A table with marks is itself the finding, so it stands before the charts. With many groups, a summary of all says more than the full tables
    /// of a few.
    /// </summary>
    private void WriteChartsAndTables()
    {
        ResultTable? asked = result.Request.Has(CommonOptions.Table) ? result.Table : null;
        var tables = result.Tables.Select(table => new TableExcerpt(table, isBuilt: table == result.Table))
            .OrderBy(each => (!each.HasMarks, each.Table != asked, each.Omission is not null)).Index().ToList();
        tables.FindAll(each => each.Item.HasMarks).ForEach(WriteTable);
        WriteCharts();
        tables.FindAll(each => !each.Item.HasMarks).ForEach(WriteTable);
    }

    private void WriteTable((int Index, TableExcerpt Excerpt) table)
    {
        string title = table.Excerpt.Table.Title;
        using Markup.Scope section = Section($"table-{table.Index + 1}", result.Tables.Count > 1 ? $"Table {table.Index + 1}. {title}" : title);
        HtmlTable.Write(html, table.Excerpt);
    }

    private void WriteList(string id, string heading, string[] items)
    {
        if (items.Length == 0)
        {
            return;
        }

        using Markup.Scope section = Section(id, heading);
        using (html.Open("ul"))
        {
            Array.ForEach([.. items.Take(MostListed)], item => html.Element("li", item));
        }

        if (items.Length > MostListed)
        {
            html.Element("p", $"These are the first {MostListed} of {items.Length:N0}. The command prints the rest.", ("class", "aside"));
        }
    }

    private void WriteMethods()
    {
        string[] sources = [.. result.Methods.SelectMany(method => method.Sources).Distinct().Order(StringComparer.OrdinalIgnoreCase)];
        using Markup.Scope section = Section("methods", "Methods");
        html.Element("p", string.Join(' ', result.Methods.Select(Citations.Cited).Distinct().Append($"The calculations were made with Graunt {Product.Version}.")));
        if (sources.Length > 0)
        {
            html.Element("h3", "Sources");
            Array.ForEach(sources, source => html.Element("p", source, ("class", "reference")));
        }
    }

    private void WriteReproduction()
    {
        using Markup.Scope section = Section("reproduce", "How to reproduce this");
        var inputs = Provenance.Inputs(result.Request).ToArray();
        html.Element("p", $"Run this with Graunt {Product.Version}:");
        html.Element("pre", $"{result.Request.CommandLine} --output report.html");
        if (inputs.Length > 0)
        {
            html.Element("p", inputs.Length == 1 ? "The input, with its SHA-256 checksum:" : "The inputs, with their SHA-256 checksums:");
            Array.ForEach(inputs, input => html.Element("pre", $"{input.Checksum}  {input.Name}"));
        }
    }

    private Markup.Scope Section(string id, string heading)
    {
        Markup.Scope section = html.Open("section", ("id", id));
        html.Element("h2", heading);
        return section;
    }
}
