using CsCheck;
using Graunt.Analyses;
using Graunt.Data;

namespace Graunt.Tests;

public class AnyLayoutTests
{
    private static readonly Gen<string> Word = Gen.OneOf(
        "", "", "", "Age", "Age", "Deaths", "Population", "Male", "Females", "Total", "2019", "2020", "0", "1-4", "5+", "Year", "Sex", "Value", "lx", "Lx", "mx", "Cause", "North",
        "Source: made up", "---", "per 1000", "deaths_m", "deaths_f", "pop_2010", "Unknown", "Women", "n", "A00-B99", "A09", "Age Code", "Notes", "%", "M", "F");

    private static readonly Gen<string> Figure = Gen.OneOf("0", "1", "5", "1-4", "5+", "40", "2000", "0.02", "2019", "", "-");

    private static readonly Gen<string> Grid = Gen.Int[1, 6].SelectMany(width =>
    {
        Gen<string> Row(Gen<string> first, Gen<string> others) => Gen.Select(first, others.Array[width - 1], (head, rest) => string.Join(',', rest.Prepend(head)));
        return Gen.Select(Row(Word, Word).Array[1, 3], Gen.Frequency((4, Row(Figure, Figure)), (3, Row(Word, Figure)), (1, Row(Word, Word)), (1, Word)).Array[0, 8],
            (above, below) => string.Join('\n', above.Concat(below)));
    });

    [Theory]
    [InlineData("inspect")]
    [InlineData("lifetable")]
    [InlineData("lifetable", "values", "deaths")]
    public void Any_grid_of_cells_gives_a_result_or_a_clear_error(string command, string? option = null, string value = "") => Grid.Check(
        text =>
        {
            Analysis analysis = Catalog.Analyses.Single(each => each.Name == command);
            Exception? fault = Record.Exception(() => analysis.Execute(new(analysis, ["a.csv"], option is null ? [] : [(option, value)], name => InputFile.FromText(name, text))));
            Assert.True(fault is null or InputException, $"{text}\n{fault}");
        },
        cases: 60);
}
