namespace Graunt.Reports;

/// <summary>Files for people to look at.</summary>
internal static class DocumentFormats
{
    public static IReadOnlyList<OutputFormat> All { get; } =
    [
        new(".md", "one table", "text/markdown", (result, stream) => MarkdownWriter.Write(result.Table, stream)),
    ];
}
