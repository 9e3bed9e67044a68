namespace Graunt.Analyses;

internal enum IpumsProject
{
    International,
    Usa,
}

/// <summary>Reads a woman's age and her counts of children, with the codes that surveys and censuses put in their place.</summary>
internal static class ChildCodes
{
    /// <summary>She did not know, or the answer was lost.</summary>
    public const int Unknown = -1;

    /// <summary>The question was skipped, as "how many are living?" is for a woman who has had no child.</summary>
    public const int NotAsked = -2;

    public const int Unreadable = -3;

    /// <summary>Censuses top-code at about 30; a larger number is a total, or a code that is not known here.</summary>
    private const int MostChildren = 40;

    /// <summary>Each distinct cell as a number of children, or one of the constants.</summary>
    public static int[] Children(Column column, IpumsProject? ipums) => [.. column.Numbers!.Select((number, code) => (number, ipums) switch
    {
        (double.NaN, _) => ChildrenInWords(Words.Fold(column.TextOfCode(code))),
        (0, IpumsProject.Usa) or (99, IpumsProject.International) => NotAsked,
        (98 or 99, _) => Unknown,
        ( >= 0 and <= MostChildren, _) when double.IsInteger(number) => (int)number - (ipums == IpumsProject.Usa ? 1 : 0),
        _ => Unreadable,
    })];

    /// <summary>Each distinct cell as an age that lies in the woman's five-year group, or one of the constants.</summary>
    public static int[] Ages(Column column) => column.ParseDistinct(text =>
    {
        if (Option.ParseNumber(text.Replace(',', '.')) is double number)
        {
            return number is 999 ? Unknown : number is < 0 or > 150 ? Unreadable : column.Role == BrassRoles.DhsAgeGroup && number <= 11 ? 10 + 5 * (int)number : (int)number;
        }

        return AgeLabel.Parse(text).Span is not AgeGroup span ? text.Any(char.IsAsciiDigit) ? Unreadable : Unknown
            : span.Start >= 50 || span.End <= 15 || span.Start / 5 == (span.End - 1) / 5 ? span.Start
            : Unreadable;
    });

    private static int ChildrenInWords(string folded) => folded switch
    {
        "" or "na" or "n a" or "nan" or "null" or "not applicable" or "niu" or "niu not in universe" => NotAsked,
        "unknown" or "missing" or "not stated" or "ns" or "dk" or "don t know" or "dont know" or "refused" or { Length: 1 } => Unknown,
        "none" or "no children" => 0,
        _ => Unreadable,
    };
}
