using System.Globalization;

namespace Graunt.Data;

internal enum AgeLabelKind
{
    Unreadable,

    /// <summary>A number alone: the first age of a group whose end the next label gives.</summary>
    Bare,
    Closed,
    Open,
    Unknown,
    Total,
}

/// <summary>What an age label says by itself. <see cref="AgeLayout"/> reads it with its neighbours.</summary>
/// <param name="Kind">The form of the label.</param>
/// <param name="First">The first age.</param>
/// <param name="Last">The upper number of a closed label, as typed.</param>
internal readonly record struct AgeLabel(AgeLabelKind Kind, int First = 0, int Last = 0)
{
    /// <summary>The ages that the label covers when it stands alone, as on the command line: 10-64 ends at exact age 65.</summary>
    public AgeGroup? Span => Kind switch
    {
        AgeLabelKind.Bare => AgeGroup.Closed(First, 1),
        AgeLabelKind.Closed => AgeGroup.Closed(First, Last + 1 - First),
        AgeLabelKind.Open => AgeGroup.Open(First),
        _ => null,
    };

    public static AgeLabel Parse(string text)
    {
        static int? Age(string digits) => int.TryParse(digits.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out int age) && age <= 150 ? age : null;
        return Age(text) is int bare ? new(AgeLabelKind.Bare, bare)
            : text.EndsWith('+') && Age(text[..^1]) is int open ? new(AgeLabelKind.Open, open)
            : text.EndsWith("over", StringComparison.Ordinal) && Age(text[..^4]) is int over ? new(AgeLabelKind.Open, over)
            : text.Split('-') is [string from, string to] && Age(from) is int first && Age(to) is int last && last >= first ? new(AgeLabelKind.Closed, first, last)
            : Words.Fold(text) switch
            {
                "total" or "all" or "all ages" => new(AgeLabelKind.Total),
                "unknown" or "not stated" => new(AgeLabelKind.Unknown),
                _ => new(AgeLabelKind.Unreadable),
            };
    }
}
