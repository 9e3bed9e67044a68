namespace Graunt.Data;

/// <summary>What an analysis wants from the files, and what the user said about them.</summary>
internal sealed record ReadOptions
{
    /// <summary>The roles that the analysis uses. They are recognised beside <see cref="Roles.All"/>, and win where both fit a header.</summary>
    public IReadOnlyList<Role> Wanted { get; init; } = [];

    /// <summary>--by; null lets the columns that tell repeated ages apart be the groups.</summary>
    public IReadOnlyList<string>? By { get; init; }

    /// <summary>Columns that join <see cref="By"/>, or the groups that were found, whatever the user said. Those the data lacks are ignored.</summary>
    public IReadOnlyList<string> AlsoBy { get; init; } = [];

    public IReadOnlyList<RowFilter> Where { get; init; } = [];

    /// <summary>--ages.</summary>
    public AgeGroup? Ages { get; init; }

    /// <summary>--column role=header.</summary>
    public IReadOnlyList<(string Role, string Header)> Columns { get; init; } = [];

    /// <summary>--values: the role of the cells of a wide table.</summary>
    public string? Values { get; init; }

    /// <summary>The role of figures that nothing names, such as tabulate's count, where the analysis has one obvious use for them.</summary>
    public Role? UsualValues { get; init; }

    /// <summary>--causes: columns that each hold one cause's deaths or rates.</summary>
    public IReadOnlyList<string> CauseColumns { get; init; } = [];

    public bool DropUnknownAge { get; init; }

    /// <summary>Whether a bare last age is as wide as the group before it, as mothers' ages are, instead of open.</summary>
    public bool BareLastAgeIsClosed { get; init; }

    public string? Sheet { get; init; }

    /// <summary>--decimal: '.' or ','.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>--sex, for data with no sex column.</summary>
    public Sex? Sex { get; init; }

    /// <summary>Told the share of the input read so far, from 0 to 1. It may throw to cancel the work.</summary>
    public Action<double>? Progress { get; init; }
}
