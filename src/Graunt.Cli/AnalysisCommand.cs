namespace Graunt.Cli;

/// <summary>Runs any analysis: results to standard output or to files, and everything else to standard error.</summary>
internal static class AnalysisCommand
{
    public static readonly Option<string?> Format = Option.Choice<string?>(
        "format", "How to print. The default is table on a terminal and csv otherwise.", ("table", "table"), ("csv", ".csv"), ("json", ".json"), ("markdown", ".md"));

    public static readonly Option<string?> Output = Option.Text(
        "output", "FILE", $"Write a file: {string.Join(", ", OutputFormat.All.Select(format => $"{format.Extension} ({format.Description})"))}.") with
    { Repeats = true };

    private const int MostFailuresNamed = 50;

    public static int Run(Analysis analysis, string[] args, Terminal terminal)
    {
        Arguments arguments = Arguments.Parse(args, [.. analysis.AllOptions, Format, Output]);
        string? format = arguments.All(Format).FirstOrDefault();
        using InputFiles inputs = new(terminal);
        using ProgressBar progress = new(terminal);
        Request request = new(analysis, arguments.Names, [.. arguments.Options.Where(given => given.Name != Format.Name && given.Name != Output.Name)], inputs.Open)
        {
            Progress = terminal.ErrorIsScreen ? progress.Show : null,
        };
        using OutputFiles outputs = new([.. arguments.All(Output).OfType<string>()], terminal.Folder);

        Result result;
        try
        {
            result = analysis.Execute(request);
            outputs.Write(result, inputs.Paths);
        }
        catch (InputException)
        {
            // How the file was read is often the clue to what went wrong.
            progress.Clear();
            SayNotes(request.Notes.Distinct(), terminal);
            throw;
        }

        // Notes go above the result and warnings below it, so that what matters most stays on the screen.
        progress.Clear();
        SayNotes(result.Notes.Where(note => !note.IsWarning), terminal);
        terminal.Error.Write(terminal.ErrorIsScreen && terminal.OutputIsScreen && outputs.Names.Count == 0 && result.Notes.Count > 0 ? "\n" : "");
        if (outputs.Names.Count == 0 || format is not null)
        {
            Print(result, format ?? (terminal.OutputIsScreen ? "table" : ".csv"), terminal);
        }

        SayNotes(result.Notes.Where(note => note.IsWarning), terminal);
        SayFailures(result.Failures, terminal);
        if (outputs.Names.Count > 0)
        {
            terminal.Say("note", $"Wrote {Words.List(outputs.Names)}.");
        }

        return result.Failures.Count > 0 || result.FoundErrors() ? ExitCode.DoneWithFaults : ExitCode.Done;
    }

    private static void Print(Result result, string format, Terminal terminal)
    {
        if (format == "table")
        {
            using StreamWriter writer = new(terminal.Output, leaveOpen: true) { NewLine = "\n" };
            new TerminalWriter(writer, terminal.ScreenWidth, terminal.IsStyled).Write(result, terminal.Width);
        }
        else
        {
            OutputFormat.Of(format).Write(result, terminal.Output);
        }

        terminal.Output.Flush();
    }

    private static void SayNotes(IEnumerable<Note> notes, Terminal terminal)
    {
        foreach (Note note in notes.OrderBy(note => note.IsWarning))
        {
            terminal.Say(note.IsWarning ? "warning" : "note", note.Text);
        }
    }

    /// <summary>Every failed group is named, but only the first few with their reasons.</summary>
    private static void SayFailures(IReadOnlyList<Failure> failures, Terminal terminal)
    {
        foreach (Failure failure in failures.Take(MostFailuresNamed))
        {
            terminal.Say("error", failure.ToString());
        }

        if (failures.Count > MostFailuresNamed)
        {
            terminal.Error.WriteLine($"error: these failed too; choose one with --where to see why: {TextGrid.OnOneLine(string.Join("; ", failures.Skip(MostFailuresNamed).Select(failure => failure.Group)))}");
        }

        if (failures.Count > 0)
        {
            terminal.Say("error", $"{Words.Count(failures.Count, "group")} could not be computed; the others were written.");
        }
    }
}
