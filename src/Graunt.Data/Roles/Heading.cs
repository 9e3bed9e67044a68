namespace Graunt.Data;

/// <summary>How well a header fits its role. Of two columns the better fit takes it.</summary>
internal enum Fit
{
    None,

    /// <summary>A word that can mean other things, such as "rate", or one with a qualifier, such as "Deaths (cancer)".</summary>
    Loose,
    Symbol,
    Words,

    /// <summary>Named with --column.</summary>
    Given,
}

/// <summary>What a header, or a row's label, says of its figures.</summary>
internal sealed record Heading
{
    public static Heading Nothing { get; } = new();

    public Role? Role { get; init; }

    public Fit Fit { get; init; }

    /// <summary>The life-table symbol in it, without brackets or spaces. Some depend on their neighbours: see <see cref="Symbols"/>.</summary>
    public string? Symbol { get; init; }

    public Unit? Unit { get; init; }

    public Sex? Sex { get; init; }

    /// <summary>"m", "f" or "h", where only a letter names the sex.</summary>
    public string? SexLetter { get; init; }

    public string? Year { get; init; }

    public string? Age { get; init; }

    /// <summary>A part of a header of several rows that is not understood, such as "Urban" over "Deaths".</summary>
    public string? Other { get; init; }

    /// <summary>Whether it says "total": of the sexes, the ages or the years, as its neighbours show.</summary>
    public bool IsTotal { get; init; }

    /// <summary>Whether it says only that here are figures, as "Value" and "count" do.</summary>
    public bool IsValue { get; init; }

    /// <summary>Whether it only accompanies figures: a limit, a standard error, a share or a flag.</summary>
    public bool IsAside { get; init; }

    /// <summary>Whether it stands for one sex, year or age.</summary>
    public bool HasFacet => Sex is not null || Year is not null || Age is not null;

    public bool SaysNothing => Role is null && Unit is null && !HasFacet && !IsTotal && !IsValue && !IsAside;
}
