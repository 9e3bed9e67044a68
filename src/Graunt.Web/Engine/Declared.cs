namespace Graunt.Web;

/// <summary>Look-ups in the declarations that the page and the engine share.</summary>
internal static class Declared
{
    /// <summary>What most users come for, and so what is tried where nothing else is known.</summary>
    public static Analysis Usual => Catalog.Analyses.First();

    public static Analysis Named(string name) => Catalog.Analyses.First(analysis => analysis.Name == name);

    public static Option? Find(this Analysis analysis, string name) => analysis.AllOptions.FirstOrDefault(option => option.Name == name);

    public static bool TakesAnyTable(this Analysis analysis) => analysis.Needs.Any(set => set.Length == 0);

    /// <summary>Whether the option takes a header, or several.</summary>
    public static bool NamesColumns(this Option option) => option.Kind == OptionKind.Column || option is Option<string[]?>;

    public static (string Name, string Value)[] AsOptions(this IEnumerable<Setting> settings) => [.. settings.Select(setting => (setting.Name, setting.Value))];

    /// <summary>Why the option refuses this value; null where it takes it.</summary>
    public static string? FaultIn(this Option option, string value)
    {
        try
        {
            option.Check(value);
            return null;
        }
        catch (InputException fault)
        {
            return fault.Message;
        }
    }
}
