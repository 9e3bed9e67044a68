namespace Graunt.Cli;

/// <summary>Help, written from the commands' declarations.</summary>
internal static class Help
{
    private const int WidestTerm = 28;

    public static string Overview(int width)
    {
        int nameWidth = Catalog.Analyses.Max(analysis => analysis.Name.Length);
        string Section(string title, IEnumerable<(string Name, string Summary)> commands) =>
            $"{title}\n{Definitions(commands.Select(command => (command.Name.PadRight(nameWidth), command.Summary)), width)}";
        return string.Join('\n', [
            "Graunt: how long people live and what they die of, from the file that you have.\n",
            "Usage: graunt <command> [FILE...] [options]\n",
            .. Catalog.Subjects.Select(subject => Section(subject.Title, subject.Analyses.Select(analysis => (analysis.Name, analysis.Summary)))),
            Section("More", CommandLine.Utilities.Select(utility => (utility.Name, utility.Summary))),
            "Try: graunt lifetable example:pakistan-1999\nFor a command's columns and options: graunt <command> --help\n"]);
    }

    public static string For(Analysis analysis, int width) => string.Join('\n', [
        Paragraphs.Wrap(analysis.Summary, width) + "\n",
        $"Usage: graunt {analysis.Name} {(analysis.RunsWithoutFile ? "[FILE...]" : "FILE...")} [options]\n",
        $"Example\n  {Request.For(analysis, analysis.Demonstration).CommandLine}\n",
        .. analysis.AllRoles.Count == 0 ? (string[])[] : [InputColumns(analysis, width)],
        .. analysis.Options.Count == 0 ? (string[])[] : [OptionList("Options", analysis.Options, width)],
        OptionList("Reading the data (a FILE of - is standard input)", analysis.ReadingOptions, width),
        OptionList("Output", [.. CommonOptions.Choosing, AnalysisCommand.Format, AnalysisCommand.Output], width),
        .. analysis.Tables.Select(table => $"--table {table.Name}\n{Definitions(table.Columns.Select(column => (column.Name, column.Meaning)), width)}")]);

    public static string For(Utility utility, int width) =>
        $"{Paragraphs.Wrap(utility.Summary, width)}\n\nUsage: graunt {utility.Name} {utility.Usage}\n{(utility.Options.Count > 0 ? "\n" + OptionList("Options", utility.Options, width) : "")}";

    public static string ValueOf(Option option) => option.Kind == OptionKind.Choice && string.Join('|', option.Choices) is { Length: <= 17 } few ? few : option.ValueName;

    /// <summary>An option's help, with its choices and default.</summary>
    public static string Describe(Option option) => option.Help
        + (option.Choices.Count > 0 && !ValueOf(option).Contains('|') ? $" One of: {string.Join(", ", option.Choices)}{(option.Kind == OptionKind.File ? ", or a file" : "")}." : "")
        + (option.Default is null ? "" : $" Default: {option.Default}.") + (option.Repeats ? " Repeatable." : "");

    public static string Definitions(IEnumerable<(string Term, string Meaning)> entries, int width, int indent = 2)
    {
        (string Term, string Meaning)[] all = [.. entries];
        int column = Math.Min(WidestTerm, all.Select(entry => entry.Term.Length).DefaultIfEmpty().Max());
        return string.Concat(all.Select(entry => Paragraphs.Wrap(entry.Meaning, width, $"{new string(' ', indent)}{entry.Term.PadRight(column)}  ") + "\n"));
    }

    private static string InputColumns(Analysis analysis, int width) => "Input columns\n"
        + Paragraphs.Wrap($"Needs {string.Join(", or ", analysis.Needs.Select(set => set.Length == 0 ? "any table" : string.Join(" + ", set)))}.", width, "  ") + "\n"
        + Definitions(analysis.AllRoles.Select(role => (role.Name, role.Description + (analysis.Needs.Any(set => set.Contains(role)) ? "" : " (optional)"))), width);

    private static string OptionList(string title, IEnumerable<Option> options, int width) =>
        $"{title}\n{Definitions(options.Select(option => ($"--{option.Name} {ValueOf(option)}".TrimEnd(), Describe(option))), width)}";
}
