using System.Text;

namespace Graunt.Tests;

/// <summary>Long text files are read in blocks, which must give what reading row by row would.</summary>
public class LongFileTests
{
    private const int Rows = 120_000;

    [Theory]
    [InlineData("\n", "A", "A")]
    [InlineData("\r\n", "\"A\"", " A ")]
    [InlineData("\n", "a label of some length", "\"a label of some length\"")]
    [InlineData("\n", "A", "\"A, and\nB \"\"too\"\"\"")]
    public void Every_row_is_counted_once_whatever_interrupts(string lineEnd, string usual, string rare)
    {
        StringBuilder text = new($"note,area,age,weight{lineEnd}");
        for (int row = 0; row < Rows; row++)
        {
            text.Append($"{(row % 50_000 == 49_999 ? rare : usual)},{row % 3:000},{row / 12 % 10},{row % 4}.5{lineEnd}{(row == 70_000 ? lineEnd : "")}");
        }

        Outcome outcome = Workspace.RunOn(text.ToString().TrimEnd(), "tabulate", "--by", "area", "--weight", "weight", "--age-groups", "five");

        // The weights average 2, and three areas and two age groups share them equally.
        Assert.Equal(["000", "000", "001", "001", "002", "002"], outcome.Rows.Select(row => row["area"]));
        Assert.All(outcome.Numbers("count"), count => Assert.Equal(2.0 * Rows / 6, count));
    }

    [Theory, InlineData("lifetable"), InlineData("tabulate")]
    public void A_fault_far_down_is_given_its_own_row(string command)
    {
        string text = "Title\n\narea,age,nmx,weight\n" + string.Concat(Enumerable.Range(0, Rows).Select(row => $"A{row / 60},{row % 60},{(row == 77_777 ? "-1" : "0.1")},1\n"));

        Workspace.RunOn(text, command, command == "tabulate" ? ["--weight", "nmx"] : ["--table", "summary"]).AssertSays("row 77781, column \"nmx\"");
    }
}
