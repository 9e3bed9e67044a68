using Parser = System.CommandLine;

namespace Graunt.Cli;

/// <summary>A command's arguments, sorted into its declared options and the rest.</summary>
internal sealed record Arguments(IReadOnlyList<string> Names, IReadOnlyList<(string Name, string Value)> Options)
{
    public static Arguments Parse(string[] args, IEnumerable<Option> declared)
    {
        Option[] options = [.. declared];
        Parser.Argument<string[]> names = new("FILE") { Arity = Parser.ArgumentArity.ZeroOrMore };
        Parser.Command command = new(args[0]) { names };
        foreach (Option option in options)
        {
            command.Add(option.Kind == OptionKind.Flag
                ? new Parser.Option<bool>($"--{option.Name}") { Arity = Parser.ArgumentArity.Zero }
                : new Parser.Option<string[]>($"--{option.Name}") { Arity = Parser.ArgumentArity.ZeroOrMore });
        }

        // A file may be called @something, so response files are off.
        Parser.ParseResult parsed = command.Parse(args, new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
        string[] rest = parsed.GetValue(names) ?? [];
        if (rest.FirstOrDefault(name => name is ['-', _, ..] && !args.SkipWhile(word => word != "--").Contains(name)) is string unknown)
        {
            string typed = unknown.Split('=')[0];
            string hint = Words.Nearest(typed, options.Select(option => $"--{option.Name}")) is string nearest ? $"Did you mean {nearest}?" : $"See graunt {args[0]} --help.";
            throw new InputException($"{args[0]} has no option {typed}. {hint}");
        }

        return parsed.Errors is [var error, ..]
            ? throw new InputException($"{error.Message} See graunt {args[0]} --help.")
            : new(rest, [.. options.SelectMany((option, i) => Values(option, parsed.GetResult(command.Options[i])).Select(value => (option.Name, value)))]);
    }

    public IEnumerable<T> All<T>(Option<T> option) => Options.Where(given => given.Name == option.Name).Select(given => option.Parse(given.Value));

    private static IEnumerable<string> Values(Option option, Parser.Parsing.OptionResult? given) => given switch
    {
        null or { Implicit: true } => [],
        _ when option.Kind == OptionKind.Flag => [""],
        _ when given.Tokens.Count < given.IdentifierTokenCount => throw new InputException($"--{option.Name} needs a value: --{option.Name} {Help.ValueOf(option)}."),
        { Tokens.Count: > 1 } when !option.Repeats => throw new InputException($"--{option.Name} is given more than once. Keep one."),
        _ => given.Tokens.Select(token => token.Value),
    };
}
