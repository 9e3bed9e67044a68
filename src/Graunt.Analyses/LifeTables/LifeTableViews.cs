using static Graunt.Analyses.Display;

namespace Graunt.Analyses;

/// <summary>The tables and the headline of a life table, for every command that gives one.</summary>
internal static class LifeTableViews
{
    public static TableSpec Full { get; } = new("lifetable", "Life table",
    [
        ResultColumn.Age,
        ResultColumn.Width,
        new("nmx", Rate, "deaths per person-year"),
        new("nax", Ratio, "years lived in the group by those who die in it"),
        new("nqx", Probability, "probability of dying in the group"),
        new("lx", Count, "survivors at the start of the group"),
        new("ndx", Count, "deaths in the group"),
        new("nLx", Count, "person-years lived in the group"),
        new("Tx", Count, "person-years lived from this age up"),
        new("ex", Years, "life expectancy"),
        new("ex_se", Ratio, "standard error of ex (with --ci)"),
        new("ex_lower", Years, "lower limit of ex (with --ci)"),
        new("ex_upper", Years, "upper limit of ex (with --ci)"),
    ]);

    public static TableSpec Summary { get; } = new("summary", "Summary",
    [
        new("e0", Years, "life expectancy at birth"),
        new("e1", Years, "life expectancy at 1"),
        new("e15", Years, "life expectancy at 15"),
        new("e60", Years, "life expectancy at 60"),
        new("e65", Years, "life expectancy at 65"),
        new("q0_1", Probability, "probability of dying before age 1"),
        new("q1_5", Probability, "probability of dying between ages 1 and 5"),
        new("q0_5", Probability, "probability of dying before age 5"),
        new("q15_60", Probability, "probability of dying between ages 15 and 60"),
        new("median_age", Years, "median age at death"),
        new("modal_age", Years, "commonest age at death above 10"),
        new("e_dagger", Years, "life expectancy lost at death"),
        new("e0_lower", Years, "lower limit of e0 (with --ci)"),
        new("e0_upper", Years, "upper limit of e0 (with --ci)"),
    ]);

    /// <summary>The full table and the summary, with intervals where a confidence level is given.</summary>
    public static ResultTable[] Tables<T>(Batch<T> batch, Func<T, LifeTable> tableOf, double? confidence = null, double radix = 100_000)
        where T : class =>
    [
        batch.Table(ForRadix(Full, radix).Showing(confidence is not null, "ex_se", "ex_lower", "ex_upper"), (value, rows) => AddRows(tableOf(value), rows, confidence)),
        batch.Table(Summary.Showing(confidence is not null, "e0_lower", "e0_upper"), (value, rows) => AddSummary(tableOf(value), rows, confidence)),
    ];

    public static string Headline(LifeTable table, double? confidence = null)
    {
        int first = table.Ages.Start;
        string limits = Interval(table, first, confidence) is Estimate range ? $" ({confidence:0.#%} interval {range.Lower:F2} to {range.Upper:F2})" : "";
        string text = $"Life expectancy at {(first == 0 ? "birth" : $"age {first}")} is {table.Expectancies[0]:F2} years{limits}.";
        return (1000 * Dying(table, 0, 1), 1000 * Dying(table, 0, 5)) switch
        {
            (double infant, double underFive) => $"{text} Infant mortality is {infant:F1} and under-five mortality {underFive:F1} per 1,000 births.",
            (null, double underFive) => $"{text} Under-five mortality is {underFive:F1} per 1,000 births.",
            _ => text,
        };
    }

    public static Estimate? Interval(LifeTable table, int age, double? confidence) =>
        confidence is double level && table.HasAge(age) ? table.ExpectancyIntervalAt(age, level) : null;

    /// <summary>Whole numbers of survivors say nothing on a radix of 1.</summary>
    public static TableSpec ForRadix(TableSpec spec, double radix)
    {
        Display counts = Count with { Decimals = Math.Clamp(5 - (int)Math.Floor(Math.Log10(radix)), 0, 12) };
        return spec with { Columns = [.. spec.Columns.Select(column => column.Display == Count ? column with { Display = counts } : column)] };
    }

    private static void AddRows(LifeTable table, RowBlock rows, double? confidence)
    {
        for (int i = 0; i < table.Ages.Count; i++)
        {
            Estimate? range = Interval(table, table.Ages[i].Start, confidence);
            rows.Add(
                table.Ages[i].Start, table.Ages[i].Width, table.Rates[i], table.SeparationFactors[i], table.Probabilities[i], table.Survivors[i],
                table.Deaths[i], table.PersonYears[i], table.PersonYearsAbove[i], table.Expectancies[i], range?.StandardError, range?.Lower, range?.Upper);
        }
    }

    private static void AddSummary(LifeTable table, RowBlock rows, double? confidence)
    {
        double? Expectancy(int age) => table.HasAge(age) ? table.ExpectancyAt(age) : null;
        Estimate? range = Interval(table, 0, confidence);
        rows.Add(
            Expectancy(0), Expectancy(1), Expectancy(15), Expectancy(60), Expectancy(65), Dying(table, 0, 1), Dying(table, 1, 5), Dying(table, 0, 5), Dying(table, 15, 60),
            table.MedianAgeAtDeath, table.ModalAgeAtDeath, table.YearsLostAtDeath, range?.Lower, range?.Upper);
    }

    private static double? Dying(LifeTable table, int from, int to) => table.HasAge(from) && table.HasAge(to) ? table.ProbabilityOfDying(from, to) : null;
}
