namespace Graunt.Data;

/// <summary>Labels that stand for all the others in their column.</summary>
internal static class TotalLabels
{
    public static bool IsTotal(string label, Role? role) => (role == Roles.Sex && SexLabels.Parse(label) == Sex.Both) || Words.Fold(label).Split(' ') switch
    {
        ["all" or "todas" or "todos" or "toutes" or "tous", .. var rest] => !rest.Any(word =>
            word is "other" or "others" or "remaining" or "otras" or "otros" or "demas" or "outras" or "outros" or "demais" or "autres" or "except" or "excluding")
            && (rest.Length == 0 || (role == Roles.Cause ? rest.Any(IsWordForCauses) : rest is [.., [.., 's']] && rest.Length <= 2 && rest is not ["saints"] and not [.., "santos"])),
        ["total" or "totals" or "totale", .. var rest] =>
            rest.Length == 0 || role != Roles.Cause || rest.All(word => IsWordForCauses(word) || word is "all" or "of" or "general" or "geral"),
        ["both" or "ensemble" or "overall" or "ambos"] or ["grand", "total"] => true,
        _ => false,
    };

    /// <summary>A blank cause is a total too, as it is in CDC WONDER's exports; AAA is the WHO's code for all causes.</summary>
    public static bool IsAllCauses(string label) => label is "" or "AAA" || IsTotal(label, Roles.Cause)
        || (Words.Fold(label) is var words && (words is "allcause" or "allcauses" or "any cause" or "ensemble des causes" or "total des causes" or "total de causas"
            or "total de defunciones" or "total de obitos" or "total des deces" || words.Contains(" all causes", StringComparison.Ordinal)));

    private static bool IsWordForCauses(string word) => word is "cause" or "causes" or "causas" or "deaths" or "death" or "deces" or "defunciones" or "obitos";
}
