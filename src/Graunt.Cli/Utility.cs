namespace Graunt.Cli;

/// <summary>A command that is not an analysis.</summary>
internal sealed record Utility(string Name, string Usage, string Summary, IReadOnlyList<Option> Options, Func<Arguments, Terminal, int> Run);
