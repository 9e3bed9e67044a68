namespace Graunt.Analyses;

/// <summary>What a chart shows. Sizes, colours, ticks and the arrangement of panels are the renderer's business. NaN is a missing value.</summary>
/// <param name="Name">The name that --chart takes.</param>
/// <param name="Title">The heading.</param>
internal abstract record Chart(string Name, string Title)
{
    /// <summary>A line under the chart: what was left out, or what the bands mean.</summary>
    public string? Caption { get; init; }
}

/// <summary>A numeric axis. Its title includes the unit.</summary>
internal sealed record Axis(string Title)
{
    public bool IsLogarithmic { get; init; }

    public bool IncludesZero { get; init; }

    /// <summary>Whether the values are calendar years, which take no thousands mark.</summary>
    public bool IsYear { get; init; }

    /// <summary>A value to mark with a line across the chart, such as an SMR of 1.</summary>
    public double? Reference { get; init; }
}

/// <summary>One of a chart's small multiples. They share their axes and their legend.</summary>
internal sealed record Panel<T>(string Title, IReadOnlyList<T> Items);
