namespace Graunt.Data;

internal enum AgeLabelKind
{
    Unreadable,
    Blank,

    /// <summary>A number alone, whose end the neighbouring labels give.</summary>
    Bare,
    Closed,
    Open,

    /// <summary>An open group that begins wherever the others end.</summary>
    Remainder,
    Unknown,
    Total,
}

/// <summary>What an age label says by itself. <see cref="AgeSpans"/> reads it with its neighbours.</summary>
/// <param name="Kind">The form of the label.</param>
/// <param name="First">The first age.</param>
/// <param name="Last">The last age of a closed label, unless its neighbours show that it is the next group's first.</param>
internal readonly record struct AgeLabel(AgeLabelKind Kind, int First = 0, int Last = 0)
{
    /// <summary>Whether the label leaves no doubt that <see cref="Last"/> is included, as "under 5" and "[20,25)" do.</summary>
    public bool IsExact { get; init; }

    /// <summary>Whether it says "over 84" or ">84", which begins at 85 if another label has age 84.</summary>
    public bool MayExcludeFirst { get; init; }

    /// <summary>Whether it is written "15-", which runs up to the next label if there is one.</summary>
    public bool RunsOn { get; init; }

    /// <summary>Whether a spreadsheet had turned it into a date.</summary>
    public bool WasDate { get; init; }

    /// <summary>The ages that the label covers when it stands alone, as on the command line: 10-64 ends at exact age 65.</summary>
    public AgeGroup? Span => Kind switch
    {
        AgeLabelKind.Bare => AgeGroup.Closed(First, 1),
        AgeLabelKind.Closed => AgeGroup.Closed(First, Last + 1 - First),
        AgeLabelKind.Open => AgeGroup.Open(First),
        _ => null,
    };

    public static AgeLabel Parse(string text) => AgeLabelParser.Parse(text);
}
