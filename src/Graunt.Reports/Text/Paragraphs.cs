namespace Graunt.Reports;

internal static class Paragraphs
{
    /// <summary>Breaks text at spaces. The first line starts with <paramref name="lead"/>, and the others line up under its end.</summary>
    public static string Wrap(string text, int width, string lead = "")
    {
        List<string> lines = [""];
        foreach (string word in TextGrid.OnOneLine(text).Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (lines[^1].Length > 0 && lead.Length + lines[^1].Length + 1 + word.Length > width)
            {
                lines.Add(word);
            }
            else
            {
                lines[^1] += lines[^1].Length == 0 ? word : " " + word;
            }
        }

        return lead + string.Join("\n" + new string(' ', lead.Length), lines);
    }
}
