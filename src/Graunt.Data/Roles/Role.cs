namespace Graunt.Data;

internal enum RoleKind
{
    /// <summary>Text that names a group, an age or a date.</summary>
    Label,

    /// <summary>A number that can be summed over ages and groups.</summary>
    Count,

    /// <summary>A number that cannot: a rate, a probability, a mean or a code.</summary>
    Measure,
}

/// <summary>What a column holds, whatever its header says.</summary>
/// <param name="name">The name in --column role=header.</param>
/// <param name="kind">How its cells are read and combined.</param>
/// <param name="description">What it is, in a demographer's words.</param>
/// <param name="headers">Other headers that stand for it, whatever their case, accents and punctuation.</param>
internal sealed class Role(string name, RoleKind kind, string description, params string[] headers)
{
    public string Name => name;

    public RoleKind Kind => kind;

    public string Description => description;

    public IReadOnlyList<string> Headers => headers;

    public bool IsNumber => kind != RoleKind.Label;

    /// <summary>Whether each cause's row holds a part of it, rather than repeating the whole.</summary>
    public bool SplitsByCause { get; init; }

    public bool MayBeNegative { get; init; }

    public override string ToString() => name;
}
