namespace Graunt.Reports;

/// <summary>A kind of file that any result can be written as.</summary>
/// <param name="Extension">With its dot.</param>
/// <param name="Description">What the file holds.</param>
/// <param name="MediaType">For a browser's download.</param>
/// <param name="Write">Writes the result and leaves the stream open. It throws <see cref="InputException"/> where the result does not suit the format.</param>
internal sealed record OutputFormat(string Extension, string Description, string MediaType, Action<Result, Stream> Write)
{
    public static IReadOnlyList<OutputFormat> All => field ??= [.. DataFormats.All, .. DocumentFormats.All];

    public static OutputFormat Of(string fileName) => All.FirstOrDefault(format => fileName.EndsWith(format.Extension, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException($"--output chooses the format by the extension, so the name must end in {Words.List(All.Select(format => format.Extension), "or")}.", new(fileName));
}
