namespace Graunt.Analyses;

/// <summary>A built-in data set. Any command reads it under the file name <c>example:NAME</c>.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Description">What it holds, with its source, or saying that it is simulated and what the true value is.</param>
/// <param name="Text">Makes its content.</param>
internal sealed record Example(string Name, string Description, Func<string> Text)
{
    public const string Prefix = "example:";

    public InputFile File => InputFile.FromText(Prefix + Name, Text());

    /// <summary>A file in Examples/Data.</summary>
    public static Example Stored(string fileName, string description) => new(Path.GetFileNameWithoutExtension(fileName), description, () =>
    {
        using StreamReader reader = new(typeof(Example).Assembly.GetManifestResourceStream($"examples/{fileName}")!);
        return reader.ReadToEnd();
    });
}
