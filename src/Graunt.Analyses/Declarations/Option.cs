using System.Globalization;

namespace Graunt.Analyses;

internal enum OptionKind
{
    Flag,
    Number,
    Text,
    Choice,

    /// <summary>The name of a file, or one of the option's choices.</summary>
    File,

    /// <summary>The header of a column in the data.</summary>
    Column,
}

/// <summary>An option, declared once for the command line, its help and the web page.</summary>
internal abstract record Option(string Name, OptionKind Kind, string ValueName, string Help)
{
    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>The value that holds when none is given, as a user would type it.</summary>
    public string? Default { get; init; }

    /// <summary>Whether the web page folds it away.</summary>
    public bool IsRare { get; init; }

    public bool Repeats { get; init; }

    public static Option<bool> Flag(string name, string help) => new(name, OptionKind.Flag, "", help, _ => true);

    public static Option<string?> Text(string name, string valueName, string help, OptionKind kind = OptionKind.Text) => new(name, kind, valueName, help, text => text);

    public static Option<string[]?> List(string name, string valueName, string help) =>
        new(name, OptionKind.Text, valueName, help, text => text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));

    /// <summary>A number for which <paramref name="allows"/> holds. <paramref name="rule"/> says so in words: "a share between 0 and 1".</summary>
    public static Option<double?> Number(string name, string valueName, string help, Func<double, bool> allows, string rule) =>
        new(name, OptionKind.Number, valueName, help, text => ParseNumber(text) is double value && allows(value) ? value : throw Refusal(name, text, rule));

    public static Option<int?> Age(string name, string help) => new(name, OptionKind.Number, "AGE", help, text =>
        int.TryParse(text.TrimEnd('+'), NumberStyles.None, CultureInfo.InvariantCulture, out int age)
            && age <= 150 ? age : throw Refusal(name, text, "an age in whole years, such as 85"));

    /// <summary>A span that reads like an age label: 10-64 runs from exact age 10 to exact age 65.</summary>
    public static Option<AgeGroup?> Span(string name, string help) =>
        new(name, OptionKind.Text, "A-B", help, text => AgeLabel.Parse(text) is var label && label.Kind == AgeLabelKind.Total ? AgeGroup.Open(0)
            : label.Span ?? throw Refusal(name, text, "a span such as 15-59 or 65+"));

    /// <summary>One of some named values. Make T nullable where the option has no default.</summary>
    public static Option<T> Choice<T>(string name, string help, params (string Name, T Value)[] choices) => new(name, OptionKind.Choice, "NAME", help, text =>
        Array.FindIndex(choices, choice => Words.Fold(choice.Name) == Words.Fold(text)) is int index and >= 0
            ? choices[index].Value
            : throw new InputException($"--{name} has no choice {Words.Quote(text)}.{Words.Suggest(text, choices.Select(choice => choice.Name))}"))
    {
        Choices = [.. choices.Select(choice => choice.Name)],
    };

    /// <summary>name=value, as --where and --column take it.</summary>
    public static Option<(string Name, string Value)> Pair(string name, string valueName, string help) => new(name, OptionKind.Text, valueName, help, text =>
        text.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } left, string right] ? (left, right) : throw Refusal(name, text, valueName));

    public static double? ParseNumber(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : null;

    public static InputException Refusal(string name, string text, string rule) => new($"--{name} is {Words.Quote(text)}, but it takes {rule}.");

    /// <summary>Throws the error that a bad value would give, before any file is read.</summary>
    public abstract void Check(string text);
}

internal sealed record Option<T>(string Name, OptionKind Kind, string ValueName, string Help, Func<string, T> Parse) : Option(Name, Kind, ValueName, Help)
{
    public override void Check(string text) => Parse(text);
}
