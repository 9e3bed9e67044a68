using System.Globalization;
using Microsoft.VisualBasic.FileIO;

namespace Graunt.Tests;

/// <summary>What a command printed. The CSV is parsed by the framework, not by the code under test.</summary>
internal sealed record Outcome(int Exit, string Output, string Error)
{
    public IReadOnlyList<Dictionary<string, string>> Rows
    {
        get
        {
            Assert.True(Exit < 2, Error);
            using TextFieldParser parser = new(new StringReader(Output)) { Delimiters = [","], TrimWhiteSpace = false };
            string[] headers = parser.ReadFields()!;
            List<Dictionary<string, string>> rows = [];
            while (parser.ReadFields() is string[] cells)
            {
                rows.Add(headers.Zip(cells).ToDictionary());
            }

            return rows;
        }
    }

    /// <summary>The number in the one row that has these cells.</summary>
    public double Number(string column, params (string Column, string Value)[] where) =>
        Parse(Assert.Single(Rows, row => where.All(cell => row[cell.Column] == cell.Value))[column]);

    public double[] Numbers(string column) => [.. Rows.Select(row => Parse(row[column]))];

    public void AssertRefused(params string[] words)
    {
        Assert.True(Exit == 2, $"Exit {Exit}: {Error}");
        Assert.Empty(Output);
        AssertSays(words);
    }

    public void AssertSays(params string[] words) =>
        Assert.All(words, word => Assert.True(Error.Contains(word, StringComparison.OrdinalIgnoreCase), $"No \"{word}\" in: {Error}"));

    private static double Parse(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
}
