using System.Security.Cryptography;

namespace Graunt.Reports;

/// <summary>What a run read, so that a reader can tell whether they hold the same files.</summary>
internal static class Provenance
{
    /// <summary>The data files and those that options name, each with its SHA-256.</summary>
    public static IEnumerable<(string Name, string Checksum)> Inputs(Request request) =>
        request.Files.Concat(request.Options.Select(given => FileOf(request, given.Name, given.Value)).OfType<InputFile>())
            .DistinctBy(file => file.Name).Select(file => (file.Name, Checksum(file)));

    private static InputFile? FileOf(Request request, string name, string value)
    {
        Option option = request.Analysis.AllOptions.First(option => option.Name == name);
        try
        {
            return option.Kind != OptionKind.File || option.Choices.Contains(value, StringComparer.OrdinalIgnoreCase) ? null : request.Open(value);
        }
        catch (InputException)
        {
            // The run succeeded without such a file, so the value named something built in.
            return null;
        }
    }

    private static string Checksum(InputFile file)
    {
        using Stream stream = file.Open();
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }
}
