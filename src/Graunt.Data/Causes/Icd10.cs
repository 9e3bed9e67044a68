using System.Collections.Immutable;

namespace Graunt.Data;

/// <summary>The 22 chapters of the International Classification of Diseases, 10th revision (World Health Organization).</summary>
internal static class Icd10
{
    // Each runs up to the next one's first code, which takes in the few codes that national editions add.
    private static readonly (string First, string Title)[] Starts =
    [
        ("A00", "Infectious and parasitic diseases (A00-B99)"),
        ("C00", "Neoplasms (C00-D48)"),
        ("D50", "Blood and immune disorders (D50-D89)"),
        ("E00", "Endocrine, nutritional and metabolic diseases (E00-E90)"),
        ("F00", "Mental and behavioural disorders (F00-F99)"),
        ("G00", "Diseases of the nervous system (G00-G99)"),
        ("H00", "Diseases of the eye (H00-H59)"),
        ("H60", "Diseases of the ear (H60-H95)"),
        ("I00", "Diseases of the circulatory system (I00-I99)"),
        ("J00", "Diseases of the respiratory system (J00-J99)"),
        ("K00", "Diseases of the digestive system (K00-K93)"),
        ("L00", "Diseases of the skin (L00-L99)"),
        ("M00", "Musculoskeletal diseases (M00-M99)"),
        ("N00", "Diseases of the genitourinary system (N00-N99)"),
        ("O00", "Pregnancy and childbirth (O00-O99)"),
        ("P00", "Perinatal conditions (P00-P96)"),
        ("Q00", "Congenital malformations (Q00-Q99)"),
        ("R00", "Symptoms and ill-defined causes (R00-R99)"),
        ("S00", "Injury and poisoning (S00-T98)"),
        ("U00", "Codes for special purposes (U00-U85)"),
        ("V00", "External causes (V01-Y98)"),
        ("Z00", "Factors influencing health status (Z00-Z99)"),
    ];

    /// <summary>The chapters' short titles, with their codes, in the order of the codes.</summary>
    public static ImmutableArray<string> Chapters { get; } = [.. Starts.Select(chapter => chapter.Title)];

    /// <summary>
    /// The chapter of a code (<c>I21</c>, <c>I21.9</c>, <c>I219</c>), a range (<c>I20-I25</c>) or a label that holds some;
    /// null where there is no code, or the codes lie in several chapters.
    /// </summary>
    public static string? ChapterOf(string label)
    {
        static int IndexOf(string code) => Array.FindLastIndex(Starts, chapter => string.CompareOrdinal(chapter.First, code) <= 0);
        int[] found = [.. Icd10Range.FindIn(label).SelectMany(range => new[] { IndexOf(range.First), IndexOf(range.Last) }).Distinct()];
        return found is [int only] ? Chapters[only] : null;
    }
}
