namespace Graunt.Analyses;

internal static class CellText { public static bool IsFigure(string t) => Option.ParseNumber(t.Replace(',', '.')) is not null; public static bool IsMissingMark(string t) => t is "NA" or ".."; }
