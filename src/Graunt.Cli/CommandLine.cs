using System.Globalization;

namespace Graunt.Cli;

/// <summary>Chooses the command, and turns every fault into a message.</summary>
internal static class CommandLine
{
    public static IReadOnlyList<Utility> Utilities { get; } = [ExampleCommand.Utility, ServeCommand.Utility];

    public static int Run(string[] args, Terminal terminal)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return Dispatch(args, terminal);
        }
        catch (Exception fault)
        {
            terminal.Say("error", fault switch
            {
                InputException => fault.Message,
                IOException or UnauthorizedAccessException => $"{fault.Message.TrimEnd('.')}. Check that the file is not open in another program, and that the disk has room.",
                OutOfMemoryException => "the data does not fit in memory. Split the file, or sum one row a person with graunt tabulate first.",
                _ => $"Graunt failed in a way that it should not ({fault.GetType().Name}: {fault.Message}). Please report it, with the command and the file.",
            });
            if (Environment.GetEnvironmentVariable("GRAUNT_DEBUG") is not null)
            {
                terminal.Error.WriteLine(fault);
            }

            return ExitCode.Refused;
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static int Dispatch(string[] args, Terminal terminal)
    {
        switch (args)
        {
            case [] or ["--help" or "-h" or "help"]:
                terminal.Print(Help.Overview(terminal.Width));
                return ExitCode.Done;
            case ["--version"]:
                terminal.Print($"graunt {Product.Version}\n");
                return ExitCode.Done;
            case ["help", string command]:
                return Dispatch([command, "--help"], terminal);
        }

        bool wantsHelp = args.Contains("--help") || args.Contains("-h");
        Analysis? analysis = Catalog.Analyses.FirstOrDefault(each => each.Name == args[0]);
        Utility? utility = Utilities.FirstOrDefault(each => each.Name == args[0]);
        if (analysis is null && utility is null)
        {
            throw new InputException($"there is no command {Words.Quote(args[0])}.{Words.Suggest(args[0], Catalog.Analyses.Select(each => each.Name).Concat(Utilities.Select(each => each.Name)))}");
        }

        if (wantsHelp)
        {
            terminal.Print(analysis is null ? Help.For(utility!, terminal.Width) : Help.For(analysis, terminal.Width));
            return ExitCode.Done;
        }

        return analysis is null ? utility!.Run(Arguments.Parse(args, utility.Options), terminal) : AnalysisCommand.Run(analysis, args, terminal);
    }
}
