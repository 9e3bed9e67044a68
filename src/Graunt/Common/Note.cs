namespace Graunt;

/// <summary>An assumption, repair or caution that goes with a result.</summary>
/// <param name="Kind">A stable name shared by notes that say the same thing, such as <c>open-age-lowered</c>.</param>
/// <param name="Text">The note, in full sentences.</param>
/// <param name="IsWarning">Whether the result may mislead, rather than merely rest on a stated assumption.</param>
public sealed record Note(string Kind, string Text, bool IsWarning = false)
{
    /// <summary>Makes a note that the result may mislead.</summary>
    public static Note Warning(string kind, string text) => new(kind, text, IsWarning: true);

    /// <inheritdoc/>
    public override string ToString() => Text;
}
