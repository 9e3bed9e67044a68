using System.Text;

namespace Graunt.Reports;

/// <summary>Files for people to look at.</summary>
internal static class DocumentFormats
{
    public static IReadOnlyList<OutputFormat> All { get; } =
    [
        new(".html", "a report", "text/html", (result, stream) => stream.Write(Encoding.UTF8.GetBytes(HtmlReport.Render(result)))),
        new(".svg", "one chart", "image/svg+xml", (result, stream) => stream.Write(Encoding.UTF8.GetBytes(SvgChart.Render(SvgChart.Chosen(result))))),
        new(".md", "one table", "text/markdown", (result, stream) => MarkdownWriter.Write(result.Table, stream)),
    ];
}
