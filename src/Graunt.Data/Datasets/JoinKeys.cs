using System.Text.RegularExpressions;

namespace Graunt.Data;

/// <summary>Makes the labels of several files comparable: loosely, unless that would merge two labels of one file.</summary>
internal sealed partial class JoinKeys(Frame[] frames)
{
    private readonly bool matchesLoosely = frames.SelectMany(frame => frame.Keys.Columns).All(StaysDistinct);

    /// <summary>What a row must match. Where it is for both sexes, the key of one of them may be asked for instead.</summary>
    public string KeyOf(IEnumerable<Column> columns, int row, Sex forBoth = Sex.Both) => string.Join('\n', columns.Select(column =>
        column.Role == Roles.Sex && SexLabels.Parse(column.Text(row)) is Sex sex ? (sex == Sex.Both ? forBoth : sex).Name()
        : matchesLoosely ? Loose(column.Text(row)) : column.Text(row).ToUpperInvariant()));

    /// <summary>A label without its accents, punctuation, leading zeros or a remark such as "(provisional)", which two files seldom keep alike.</summary>
    public static string Loose(string label) => Code().Match(label) is { Success: true } code ? $"#{code.Groups[1].Value}"
        : label.Any(char.IsAsciiDigit) || label.AsSpan().ContainsAny("+<>≤≥") || label.EndsWith('-') ? label.ToUpperInvariant() : Words.Fold(label);

    [GeneratedRegex(@"^0*([0-9]+)(?:\.0| \(\D*\))?$")]
    private static partial Regex Code();

    private static bool StaysDistinct(Column column) => column.ParseDistinct(label => label.ToUpperInvariant()) is var labels
        && labels.Distinct().Count() == column.ParseDistinct(Loose).Distinct().Count();
}
