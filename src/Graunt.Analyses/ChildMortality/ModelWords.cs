namespace Graunt.Analyses;

/// <summary>How model families are named in options and in prose.</summary>
internal static class ModelWords
{
    /// <summary>--family, whose value is null for all.</summary>
    public static Option<ModelFamily?> FamilyOption(string help) =>
        Option.Choice<ModelFamily?>("family", help, [.. ModelFamily.All.Select(family => (family.Name, (ModelFamily?)family)), ("all", null)]);

    /// <summary>"Coale-Demeny West for females, level 11".</summary>
    public static string Describe(ModelLifeTable model) =>
        $"{Capitalized(model.Family.Description)} for {People(model.Sex)}{(model.Level is double level ? $", level {level:0.##}" : "")}";

    public static string People(Sex sex) => sex switch { Sex.Male => "males", Sex.Female => "females", _ => "both sexes" };

    public static string Capitalized(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    public static string[] Sources(IEnumerable<ModelFamily> families) => [.. families.SelectMany(family => family.Sources).Distinct()];
}
