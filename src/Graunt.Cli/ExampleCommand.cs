namespace Graunt.Cli;

internal static class ExampleCommand
{
    public static Utility Utility { get; } = new("example", "[NAME]", "List the built-in data sets, or print one. Any command reads one as the file example:NAME.", [], Run);

    private static int Run(Arguments arguments, Terminal terminal)
    {
        terminal.Print(arguments.Names switch
        {
            [] => Help.Definitions(Catalog.Examples.Select(example => (example.Name, example.Description)), terminal.Width, indent: 0),
            [string name] => Catalog.RequireExample(name.Replace(Example.Prefix, "")).Text(),
            _ => throw new InputException("example prints one data set at a time. Give one name."),
        });
        return ExitCode.Done;
    }
}
