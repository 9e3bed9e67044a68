namespace Graunt.Analyses;

/// <summary>Related analyses and their built-in data, under the heading that the help and the web page show.</summary>
internal sealed record Subject(string Title, IReadOnlyList<Analysis> Analyses, IReadOnlyList<Example> Examples);
