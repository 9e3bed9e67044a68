namespace Graunt.Analyses;

/// <summary>Works that several analyses cite, as the library writes them, so that a report lists each once.</summary>
internal static class Textbooks
{
    public static string Preston => SeparationRule.Constant.Sources[0];
}
