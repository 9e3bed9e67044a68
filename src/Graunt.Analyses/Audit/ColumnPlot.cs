namespace Graunt.Analyses;

/// <summary>How a printed column is drawn against the rebuilt table.</summary>
internal sealed record ColumnPlot(PrintedColumn Column, string Name, string Title, Axis Axis, Func<LifeTable, IReadOnlyList<double>> Rebuilt)
{
    public static IReadOnlyList<ColumnPlot> All { get; } =
    [
        new(PrintedColumn.Expectancies, "expectancy", "Life expectancy as printed", new("Years left to live") { IncludesZero = true }, table => table.Expectancies),
        new(PrintedColumn.Rates, "rates", "Death rates as printed", new("Deaths per person-year (log scale)") { IsLogarithmic = true }, table => table.Rates),
        new(PrintedColumn.Probabilities, "probabilities", "Probabilities of dying as printed", new("nqx (log scale)") { IsLogarithmic = true },
            table => table.Probabilities),
        new(PrintedColumn.Survivors, "survivors", "Survivors as printed", new("Survivors (lx)") { IncludesZero = true }, table => table.Survivors),
        new(PrintedColumn.Deaths, "deaths", "Life-table deaths as printed", new("Deaths in the age group (ndx)") { IncludesZero = true }, table => table.Deaths),
        new(PrintedColumn.PersonYears, "person-years", "Person-years as printed", new("Person-years in the age group (nLx)") { IncludesZero = true },
            table => table.PersonYears),
        new(PrintedColumn.PersonYearsAbove, "years-above", "Person-years above each age as printed", new("Person-years (Tx)") { IncludesZero = true },
            table => table.PersonYearsAbove),
    ];

    /// <summary>None where the table lacks the column.</summary>
    public Curve[] Curves(AuditedTable table, LifeTable? rebuilt)
    {
        double[] ages = LifeTableCharts.Starts(table.Printed.Ages);
        double Point(int row, bool wrong) =>
            table.Printed.At(Column, row) is double value && (table.FindingAt(Column, row) is not null) == wrong && (value > 0 || !Axis.IsLogarithmic) ? value
                : double.NaN;
        Curve Points(string name, bool wrong) => new(name, ages, [.. ages.Select((_, row) => Point(row, wrong))], Mark.Points);
        Curve[] printed = Array.FindAll([Points("Printed", wrong: false), Points("Printed, and wrong", wrong: true)], curve => !curve.Y.All(double.IsNaN));
        return printed.Length == 0 || rebuilt is null ? printed
            : [.. printed, new(
                "Rebuilt", ages, [.. table.Printed.Ages.Select(age => rebuilt.Ages.IndexOf(age.Start) is int row and >= 0 ? Rebuilt(rebuilt)[row] : double.NaN)])];
    }
}
