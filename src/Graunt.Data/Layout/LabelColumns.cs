namespace Graunt.Data;

/// <summary>Mends the columns of labels: those known only by their cells, and those written only at the top of each block.</summary>
internal static class LabelColumns
{
    public const string UnnamedLabels = "label";

    /// <summary>Finds the ages, sexes and years under a header that is empty or unknown, or that names what runs across.</summary>
    public static void Recognise(Draft draft)
    {
        bool Across(Func<Heading, bool> has) => draft.Columns.Count(column => has(column.Heading) && column.Role?.IsNumber != false) > 1;
        bool ages = Across(heading => heading.Age is not null), years = Across(heading => heading.Year is not null),
            sexes = Across(heading => heading.Sex is not null);
        foreach (HeadedColumn corner in draft.Columns.Where(column => column.Heading.Fit != Fit.Given && column.Column.FirstTexts() is var texts && (
            (ages && column.Role == Roles.Age && !texts.Any(CellText.IsAge)) || (years && column.Role == Roles.Year && !texts.Any(YearLabels.IsYear))
            || (sexes && column.Role == Roles.Sex && !texts.Any(text => !CellText.IsAge(text) && SexLabels.Parse(text) is Sex.Male or Sex.Female)))).ToArray())
        {
            draft.Replace(corner, new(corner.Column with { Header = "" }, Heading.Nothing));
        }

        Guess(draft, Roles.Age, !ages, (column, texts) =>
            texts.Count(CellText.IsAge) is int count && count > 2 && texts.Count(text => AgeLabel.Parse(text).Kind == AgeLabelKind.Unreadable) * 3 <= count
            && (texts.Count(text => AgeLabel.Parse(text) is { Kind: AgeLabelKind.Closed or AgeLabelKind.Open, WasDate: false }) > 1
                || (ReferenceEquals(column, draft.Columns[0]) && texts is ["0", "1", "2" or "5", ..] or ["0", "5", "10", ..])));
        Guess(draft, Roles.Sex, !sexes, (_, texts) => texts.Select(SexLabels.Parse).ToArray() is var each && texts.All(text => !CellText.IsFigure(text))
            && each.Contains(Sex.Male) && each.Contains(Sex.Female) && each.Count(sex => sex is null) <= 1);
        Guess(draft, Roles.Year, !years, (column, texts) => column.Header.Length == 0 && texts.Length > 0 && texts.All(YearLabels.IsYear));
        SpellOutIberianSexes(draft);
        NameTheRest(draft);
    }

    /// <summary>Copies each label down over the empty cells under it, as merged cells and pivot tables leave them.</summary>
    public static void FillDown(Draft draft)
    {
        foreach (HeadedColumn outer in draft.Keys.Where(column => draft.RowCount > 1 && !column.Column.IsBlank(0) && column.Column.IsBlank(1)).ToArray())
        {
            Column column = outer.Column;
            int[] starts = [.. Enumerable.Range(0, column.RowCount).Where(row => !column.IsBlank(row))];

            // Each label must begin a block: some other label starts afresh beside it.
            bool Restarts(Column inner) => !inner.IsBlank(0) && !inner.IsBlank(1) && inner.Codes[0] != inner.Codes[1]
                && starts.Count(row => inner.Codes[row] == inner.Codes[0]) * 3 >= starts.Length * 2;
            if (starts.Length * 2 > column.RowCount || (starts.Length == 1 && !StandsBeforeAges(outer, draft)) || !draft.Keys.Any(inner => Restarts(inner.Column)))
            {
                continue;
            }

            int[] sources = new int[column.RowCount];
            for (int row = 1; row < sources.Length; row++)
            {
                sources[row] = column.IsBlank(row) ? sources[row - 1] : row;
            }

            draft.Replace(outer, outer with { Column = column.Take(sources) with { PlaceOf = column.PlaceOf } });
            draft.Say("filled-down", $"each label in {Words.Quote(column.Header)} was taken to hold for the empty cells under it.");
        }
    }

    private static bool StandsBeforeAges(HeadedColumn column, Draft draft) =>
        draft[Roles.Age] is HeadedColumn ages && column != ages && (column.Role is not null || draft.Columns.IndexOf(column) < draft.Columns.IndexOf(ages));

    private static void Guess(Draft draft, Role role, bool allowed, Func<HeadedColumn, string[], bool> fits)
    {
        if (allowed && draft[role] is null && draft.Columns.Find(column => column is { Role: null, Heading: { Fit: not Fit.Given, IsAside: false, IsValue: false } }
            && !(role == Roles.Age && HeadingReader.NamesOtherUnit(column.Header)) && fits(column, column.Column.FirstTexts())) is HeadedColumn found)
        {
            // The corner of a table may name its sex, as a title would.
            bool isTitle = role == Roles.Age && SexLabels.Mentioned(Words.Fold(found.Header)) is not null;
            draft.Titles.AddRange(isTitle ? [found.Header] : []);
            draft.Replace(found, new(found.Header.Length == 0 ? found.Column with { Header = role.Name } : found.Column, new() { Role = role, Fit = Fit.Loose }));
        }
    }

    /// <summary>A column with no header holds flags if it stands among the figures. Before them it holds labels, which need a name.</summary>
    private static void NameTheRest(Draft draft)
    {
        int figures = draft.Columns.FindIndex(column => column.IsMeasured || column.Heading.HasFacet), named = 0;
        string? under = draft.Skipped.FirstOrDefault(row => row.Position == 0 && row.Text.EndsWith("(Labels)", StringComparison.Ordinal))?.Text;
        foreach (var (i, column) in draft.Columns.Index().Where(each => each.Item is { Header: "", Role: null, Heading.Fit: not Fit.Given }).ToArray())
        {
            draft.Columns[i] = column.Column.IsEmpty() || (figures >= 0 && i > figures) ? column with { Heading = new() { IsAside = true } }
                : column with { Column = column.Column with { Header = ++named == 1 ? under ?? UnnamedLabels : $"{UnnamedLabels}{named}" } };
        }
    }

    /// <summary>Beside H, for hombres or homens, M is for mujeres or mulheres.</summary>
    private static void SpellOutIberianSexes(Draft draft)
    {
        if (draft[Roles.Sex] is HeadedColumn sexes && sexes.Column.FirstTexts().Select(Words.Fold).ToArray() is var labels && labels.Contains("h")
            && labels.Contains("m") && !labels.Contains("f"))
        {
            string[] spelt = sexes.Column.ParseDistinct(label => Words.Fold(label) switch { "h" => Sex.Male.Name(), "m" => Sex.Female.Name(), _ => label });
            draft.Replace(sexes, HeadedColumn.Of(sexes.Header, Roles.Sex, spelt, sexes.Column.Codes, sexes.Column.PlaceOf) with { Heading = sexes.Heading });
            draft.Say("sex-letters", $"in {Words.Quote(sexes.Header)}, H was read as male and M as female.");
        }
    }
}
