namespace Graunt.Analyses;

/// <summary>The options that say how to read the data and which part of a result to give.</summary>
internal static class CommonOptions
{
    public static readonly Option<string[]?> By = Option.List("by", "A,B", "One result for each combination of these columns; other rows of the same age are summed.");
    public static readonly Option<(string Name, string Value)> Where = Option.Pair("where", "COL=V1,V2", "Keep only these rows.") with { Repeats = true };
    public static readonly Option<AgeGroup?> Ages = Option.Span("ages", "Keep only these ages.") with { IsRare = true };
    public static readonly Option<(string Name, string Value)> Column = Option.Pair("column",
        "ROLE=HEADER", "Name a column that is not recognised.") with
    { Repeats = true, IsRare = true };
    public static readonly Option<string?> Values = Option.Text("values", "ROLE", "What the cells hold, where years, ages or sexes run across the columns.") with { IsRare = true };
    public static readonly Option<bool> DropUnknownAge = Option.Choice("unknown-age",
        "What to do with counts of unknown age.", ("spread", false), ("drop", true)) with
    { Default = "spread", IsRare = true };
    public static readonly Option<string?> Sheet = Option.Text("sheet", "NAME", "The worksheet to read.") with { IsRare = true };
    public static readonly Option<char?> Decimal = Option.Choice<char?>("decimal",
        "The decimal mark, where the file leaves it in doubt.", ("point", '.'), ("comma", ',')) with
    { IsRare = true };

    public static readonly Option<Sex> Sex =
        Option.Choice("sex", "The sex, where the data has no sex column.", ("male", Graunt.Sex.Male),
            ("female", Graunt.Sex.Female), ("both", Graunt.Sex.Both)) with
        { Default = "both" };

    public static readonly Option<string?> Table = Option.Text("table", "NAME", "The result table to give. The default is the first.");
    public static readonly Option<string?> Chart = Option.Text("chart", "NAME", "The chart to write to an .svg file. The default is the first.");

    /// <summary>Not common to all: an analysis that gives intervals lists this and <see cref="Confidence"/> among its own.</summary>
    public static readonly Option<bool> Intervals = Option.Flag("ci", "Add confidence intervals.");

    public static readonly Option<double?> Confidence =
        Option.Number("confidence", "P", "The confidence level of intervals.", level =>
            level is > 0 and < 1, "a level between 0 and 1, such as 0.95") with
        { Default = "0.95", IsRare = true };

    public static IReadOnlyList<Option> Reading { get; } = [By, Where, Ages, Column, Values, DropUnknownAge, Sheet, Decimal, Sex];

    public static IReadOnlyList<Option> Choosing { get; } = [Table, Chart];
}
