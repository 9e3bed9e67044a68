using System.Globalization;
using System.Text;
using Graunt.Reports;

namespace Graunt.Tests;

public class ShortestDecimalTests
{
    [Theory]
    [InlineData(0, "0"), InlineData(-12, "-12"), InlineData(0.1, "0.1"), InlineData(-2.5, "-2.5"), InlineData(0.5, "0.5")]
    [InlineData(0.00003, "0.00003"), InlineData(0.1 + 0.2, "0.30000000000000004"), InlineData(1e-12, "1E-12"), InlineData(999999999999999.9, "999999999999999.9")]
    public void Numbers_are_written_plainly(double value, string text) => Assert.Equal(text, Written(value));

    [Fact]
    public void The_digits_are_the_runtimes_own()
    {
        Random random = new(1);
        for (int i = 0; i < 100_000; i++)
        {
            double value = Math.Pow(10, random.NextDouble() * 26 - 10);
            value = (i % 4) switch { 0 => value, 1 => -Math.Round(value, i % 15), 2 => (float)value, _ => Math.BitIncrement(Math.Round(value, 3)) };
            string written = Written(value);

            Assert.Equal(value, double.Parse(written, CultureInfo.InvariantCulture));
            Assert.Equal(Significant(value.ToString("R", CultureInfo.InvariantCulture)), Significant(written));
        }
    }

    private static string Significant(string number) => number.Split('E')[0].Replace(".", "").Trim('-', '0');

    private static string Written(double value)
    {
        byte[] text = new byte[ShortestDecimal.Longest];
        return Encoding.ASCII.GetString(text, 0, ShortestDecimal.Write(value, text));
    }
}
