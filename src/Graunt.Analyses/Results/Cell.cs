namespace Graunt.Analyses;

/// <summary>A value on its way into a table. A null, NaN or infinite number becomes an empty cell.</summary>
/// <param name="Number">NaN where there is none.</param>
/// <param name="Text">For a text column; beside a number, how people see it.</param>
/// <param name="Remark">Marks the cell for attention in a report, and says why.</param>
internal readonly record struct Cell(double Number, string? Text = null, string? Remark = null)
{
    public static Cell Empty => new(double.NaN);

    public static implicit operator Cell(double number) => new(number);

    public static implicit operator Cell(double? number) => new(number ?? double.NaN);

    public static implicit operator Cell(string? text) => new(double.NaN, text);

    public static implicit operator Cell(bool? truth) => new(double.NaN, truth switch { true => "true", false => "false", null => null });
}
