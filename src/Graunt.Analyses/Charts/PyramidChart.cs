namespace Graunt.Analyses;

/// <summary>One side of a pyramid: males to the left, females to the right, and both sexes together as a single side.</summary>
/// <param name="Sex">Which side.</param>
/// <param name="Ages">The age groups.</param>
/// <param name="Values">Each group's total. The renderer divides by the width, so that areas compare.</param>
/// <param name="Outline">Names a second distribution, such as "Smoothed", which is drawn as a line over the bars.</param>
internal sealed record PyramidSide(Sex Sex, AgeGroups Ages, IReadOnlyList<double> Values, string? Outline = null);

/// <summary>An age distribution. The axis is for one year of age.</summary>
internal sealed record PyramidChart(string Name, string Title, Axis Value, IReadOnlyList<Panel<PyramidSide>> Panels) : Chart(Name, Title);
