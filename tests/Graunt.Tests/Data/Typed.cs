using System.Globalization;

namespace Graunt.Tests;

/// <summary>
/// Files typed with made-up figures. Each population has one death rate at all ages, so under a constant hazard its life expectancy
/// is the inverse of that rate. Populations differ by age, so a figure read from the wrong row or column changes the answer.
/// </summary>
internal static class Typed
{
    public static readonly string[] Summary = ["--method", "constant", "--table", "summary"];

    /// <summary>One line for each of three age groups. {a} is its label, {p} its population, and {d40} the deaths that give a life expectancy of 40.</summary>
    public static string Rows(string pattern, params string[] ages) => string.Concat((ages is [] ? ["0", "1-4", "5+"] : ages).Select((age, i) =>
    {
        int population = 2000 * (i + 1) * (i + 1);
        string line = pattern.Replace("{a}", age).Replace("{p}", $"{population}").Replace("{2p}", $"{2 * population}");
        return new[] { 20, 25, 40, 50, 80 }.Aggregate(line, (text, e0) => text.Replace($"{{d{e0}}}", $"{population / e0}")) + "\n";
    }));

    public static Outcome LifeTables(string text, params string[] options) => Workspace.RunOn(text, "lifetable", [.. Summary, .. options]);

    public static Outcome LifeTables((string Name, string Text)[] files, params string[] options)
    {
        using Workspace workspace = new();
        return workspace.Run(["lifetable", .. files.Select(file => workspace.Write(file.Name, file.Text)), .. Summary, .. options]);
    }

    /// <summary>Checks every group's labels and life expectancy, written as "sex=male:40 | sex=female:50", in any order.</summary>
    public static void AssertExpectancies(this Outcome outcome, string expected)
    {
        Assert.True(outcome.Exit == 0, outcome.Error);
        IEnumerable<string> found = outcome.Rows.Select(row =>
            string.Join(',', row.TakeWhile(cell => cell.Key != "e0").Select(cell => $"{cell.Key}={cell.Value}").Order(StringComparer.Ordinal))
            + ":" + double.Parse(row["e0"], CultureInfo.InvariantCulture).ToString("0.####", CultureInfo.InvariantCulture));
        Assert.Equal(string.Join(" | ", expected.Split(" | ").Order(StringComparer.Ordinal)), string.Join(" | ", found.Order(StringComparer.Ordinal)));
    }
}
