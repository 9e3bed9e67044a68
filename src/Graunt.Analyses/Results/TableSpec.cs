namespace Graunt.Analyses;

/// <summary>How a column is rounded for people. Files for programs keep every digit.</summary>
/// <param name="Decimals">Null for text.</param>
/// <param name="Grouped">Whether thousands are marked.</param>
/// <param name="Padded">Whether trailing zeros are shown.</param>
internal sealed record Display(int? Decimals, bool Grouped = false, bool Padded = true)
{
    public static Display Text { get; } = new(Decimals: null);

    /// <summary>Text that is "true" or "false", and a Boolean in formats that have one.</summary>
    public static Display Boolean { get; } = new(Decimals: null, Padded: false);

    /// <summary>An age, a year or a rank.</summary>
    public static Display Whole { get; } = new(0);

    public static Display Count { get; } = new(0, Grouped: true);

    /// <summary>A figure whose size is not known beforehand.</summary>
    public static Display General { get; } = new(6, Grouped: true, Padded: false);

    public static Display Years { get; } = new(2);

    public static Display Ratio { get; } = new(3);

    public static Display Probability { get; } = new(5);

    public static Display Rate { get; } = new(6);

    public bool IsText => Decimals is null;

    /// <summary>A pattern that .NET and spreadsheets read alike.</summary>
    public string Pattern => (Grouped ? "#,##0" : "0") + (Decimals > 0 ? "." + new string(Padded ? '0' : '#', Decimals.Value) : "");
}

/// <summary>A column of a result. Its name is a promise to programs; its meaning is for people.</summary>
internal sealed record ResultColumn(string Name, Display Display, string Meaning)
{
    public static ResultColumn Age { get; } = new("age", Display.Whole, "first age of the group");

    public static ResultColumn Width { get; } = new("n", Display.Whole, "width of the group; empty for the open group");
}

internal sealed record TableSpec(string Name, string Title, IReadOnlyList<ResultColumn> Columns)
{
    /// <summary>Columns that this run does not give. Rows are still added with a cell for each.</summary>
    public IReadOnlyList<string> Hidden { get; private init; } = [];

    public bool IsNamed(string name) => string.Equals(Name, name, StringComparison.OrdinalIgnoreCase);

    /// <summary>The table with these columns only where <paramref name="shown"/> holds.</summary>
    public TableSpec Showing(bool shown, params string[] columns) => shown ? this : this with { Hidden = [.. Hidden, .. columns] };
}
