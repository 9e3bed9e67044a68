namespace Graunt.Analyses;

/// <summary>The groups that a reader wants to see, as positions in <see cref="Result.Keys"/>; null for all.</summary>
internal sealed record Selection(IReadOnlyList<int>? Groups)
{
    public static Selection All { get; } = new(Groups: null);
}

/// <summary>One group's outcome.</summary>
internal sealed record Computed<T>(int Group, GroupKeys Keys, T Value)
{
    /// <summary>"North, male"; empty where the data has no groups.</summary>
    public string Name => Keys.Name(Group);

    /// <summary>A sentence about this group, led by its name.</summary>
    public string Say(string sentence) => Name.Length == 0 ? sentence : $"{Name}: {sentence}";
}

/// <summary>As many groups as fit a chart or a paragraph.</summary>
/// <param name="Items">The groups shown.</param>
/// <param name="Caption">Says what was left out; null where nothing was.</param>
internal sealed record Sample<T>(IReadOnlyList<Computed<T>> Items, string? Caption)
{
    /// <summary>One sentence for each group, and then the caption.</summary>
    public IReadOnlyList<string> Say(Func<T, string> sentence) => [.. Items.Select(item => item.Say(sentence(item.Value))), .. Caption is null ? (string[])[] : [Caption]];
}
