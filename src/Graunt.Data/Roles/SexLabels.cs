namespace Graunt.Data;

internal static class SexLabels
{
    /// <summary>The sex that a cell stands for; null where it is not known.</summary>
    public static Sex? Parse(string label) => Words.Fold(label) switch
    {
        "male" or "males" or "m" or "men" or "1" => Sex.Male,
        "female" or "females" or "f" or "women" or "2" => Sex.Female,
        "both" or "both sexes" or "total" or "all" or "t" => Sex.Both,
        _ => null,
    };

    public static string Name(this Sex sex) => sex switch { Sex.Male => "male", Sex.Female => "female", _ => "both" };
}
