using System.Text.RegularExpressions;

namespace Graunt.Data;

/// <summary>Finds years and periods in headers and titles: 2019, 1950-1955, 2022/24, X1950.1955.</summary>
internal static partial class YearLabels
{
    private const string Year = @"(?:1[6-9]|2[01])\d\d";

    /// <summary>The one year or period that the text names, and the text without it.</summary>
    public static (string? Year, string Remainder) Take(string text)
    {
        if (!text.AsSpan().ContainsAny('1', '2'))
        {
            return (null, text);
        }

        string[] found = [.. Period().Matches(text).Select(Label).Distinct()];
        return found is [string only] ? (only, Period().Replace(text, " ")) : (null, text);
    }

    /// <summary>Whether a cell is a year or period and no more, but for a mark such as "(p)".</summary>
    public static bool IsYear(string text) => text.Length < 32 && Take(text) is (not null, string rest) && Words.Fold(rest).Split(' ').All(IsMark);

    /// <summary>Whether a folded word merely goes with a year.</summary>
    public static bool IsMark(string word) =>
        word is "" or "x" or "y" or "yr" or "p" or "r" or "e" or "provisional" or "provisoire" or "provisorio" or "preliminar" or "revised";

    private static string Label(Match match) =>
        match.Groups["to"].Success ? $"{match.Groups["from"]}{(match.Groups["mark"].Value == "/" ? '/' : '-')}{match.Groups["to"]}" : match.Groups["from"].Value;

    [GeneratedRegex($@"(?<![\d]|\d[.,/-])(?<from>{Year})(?:(?:\s*(?<mark>[-–—/_]|to|à|a)\s*(?<to>{Year})|\.(?<to>{Year})|(?<mark>[-–/])(?<to>\d\d)))?(?!\d|[.,/-]\d)")]
    private static partial Regex Period();
}
