namespace Graunt.Data;

/// <summary>Joins the labels that are one name typed in two ways, such as "North" and "north.", which would otherwise cut a group in two.</summary>
internal static class Spellings
{
    /// <summary>A column with more labels than this was written by a program.</summary>
    private const int MostLabels = 10_000;

    public static void Unify(Draft draft)
    {
        foreach (HeadedColumn labels in draft.Keys.Where(column => column.Role != Roles.Age && column.Column.Cells.Count is > 1 and <= MostLabels).ToArray())
        {
            Column column = labels.Column;
            int[][] alike = [.. column.ParseDistinct(Words.Fold).Index().Where(each => each.Item.Any(char.IsLetter))
                .GroupBy(each => each.Item, each => each.Index).Where(codes => codes.Count() > 1).Select(codes => codes.ToArray())];
            if (alike.Length == 0)
            {
                continue;
            }

            int[] usual = [.. Enumerable.Range(0, column.Cells.Count)];
            Dictionary<int, int> uses = column.Codes.CountBy(code => code).ToDictionary();
            foreach (int[] codes in alike)
            {
                int commonest = codes.MaxBy(uses.GetValueOrDefault);
                Array.ForEach(codes, code => usual[code] = commonest);
            }

            // Labels that each have their own row for the same age are different names after all.
            HeadedColumn joined = labels with { Column = column with { Codes = Array.ConvertAll(column.Codes, code => usual[code]) } };
            int[] changed = [.. uses.Keys.Where(code => usual[code] != code)];
            if (changed.Length > 0 && draft[Roles.Age] is not null
                && draft.Repeats(draft.Keys.Select(key => key == labels ? joined : key)) == draft.Repeats(draft.Keys))
            {
                draft.Replace(labels, joined);
                string pairs = Words.List(changed.Select(code =>
                    $"{Words.Quote(column.TextOfCode(code))} as {Words.Quote(column.TextOfCode(usual[code]))}"), most: 4);
                draft.Say("spellings", $"in {Words.Quote(column.Header)}, read {pairs}.");
            }
        }
    }
}
