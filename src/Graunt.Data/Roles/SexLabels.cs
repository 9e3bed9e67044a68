namespace Graunt.Data;

internal static class SexLabels
{
    /// <summary>The sex that a cell stands for; null where it is not known.</summary>
    public static Sex? Parse(string label) => Words.Fold(label) switch
    {
        "m" or "h" or "1" or "01" or "1 0" or "masc" or "mle" or "sex mle" => Sex.Male,
        "f" or "w" or "2" or "02" or "2 0" or "fem" or "fmle" or "sex fmle" => Sex.Female,
        "t" or "b" or "mf" or "btsx" or "sex btsx" or "both" or "persons" or "people" or "all persons" or "ambos" => Sex.Both,
        string words when Vocabulary.IsTotal(words) => Sex.Both,

        // "male,female" is a list of two sexes, as --where takes it.
        string words => !label.Contains(',') && words.Split(' ').All(word => OfWord(word) is not null || IsJoiner(word)) ? Mentioned(words) : null,
    };

    public static string Name(this Sex sex) => sex switch { Sex.Male => "male", Sex.Female => "female", _ => "both" };

    /// <summary>The sex that a folded word names beyond doubt.</summary>
    public static Sex? OfWord(string word) => word switch
    {
        "male" or "males" or "men" or "man" or "boys" or "boy" or "homme" or "hommes" or "masculin" or "masculine" or "garcons" or "sons" or "fils"
            or "hombre" or "hombres" or "varon" or "varones" or "masculino" or "masculina" or "homem" or "homens" => Sex.Male,
        "female" or "females" or "women" or "woman" or "girls" or "girl" or "femme" or "femmes" or "feminin" or "feminine" or "filles" or "daughters"
            or "hijas" or "filhas"
            or "mujer" or "mujeres" or "femenino" or "femenina" or "mulher" or "mulheres" or "feminino" or "feminina" => Sex.Female,
        "sexes" or "sexos" => Sex.Both,
        _ => null,
    };

    /// <summary>The sex that folded text speaks of: both, where it names the two.</summary>
    public static Sex? Mentioned(string words) => words.Split(' ').Select(OfWord).OfType<Sex>().Distinct().ToArray() switch
    {
        [] => null,
        [Sex only] => only,
        _ => Sex.Both,
    };

    /// <summary>Whether a folded word merely goes with the name of a sex, as in "both sexes" or "sexo masculino".</summary>
    public static bool IsJoiner(string word) =>
        word is "sex" or "sexe" or "sexo" or "both" or "ambos" or "los" or "os" or "les" or "deux" or "des" or "ensemble" or "all" or "total" or "combined"
            or "and" or "et" or "y" or "e"
        || word is ['0' or '1' or '2' or '3'];
}
