namespace Graunt.Data;

/// <summary>The WHO Mortality Database numbers its 26 columns of ages, and each row's Frmat says which of them were merged.</summary>
internal static class WhoMortalityDatabase
{
    private const int ColumnCount = 26;
    private const string AllCauses = "1000";

    /// <summary>The chapters of ICD-10 Mortality Tabulation List 1. Every other code of that list lies within one of them.</summary>
    private const string Chapters = "1001 1026 1048 1051 1055 1058 1062 1063 1064 1072 1078 1082 1083 1084 1087 1092 1093 1094 1095";

    public static void Unpivot(Draft draft)
    {
        HeadedColumn? Named(string header) => draft.Columns.Find(column => column.Header.Equals(header, StringComparison.OrdinalIgnoreCase));
        string stem = Named("Deaths1") is null ? "Pop" : "Deaths";
        if (Named("Frmat") is null || Enumerable.Range(1, ColumnCount).Any(number => Named($"{stem}{number}") is null))
        {
            return;
        }

        KeepChapters(draft, Named("List")?.Column);
        Column format = Named("Frmat")!.Column;
        Column[] counts = [.. Enumerable.Range(1, ColumnCount).Select(number => Named($"{stem}{number}")!.Column)];
        string?[]?[] labels = format.ParseDistinct(AgeLabels);
        var cells = Enumerable.Range(0, draft.RowCount).SelectMany(row => (labels[format.Codes[row]] ?? throw UnknownFormat(format, row)).Index()
            .Where(each => each.Item is not null && (each.Index < ColumnCount - 1 || !counts[^1].IsBlank(row)))
            .Select(each => (Row: row, Column: each.Index, Age: each.Item!))).ToArray();
        int[] rows = Array.ConvertAll(cells, cell => cell.Row);
        Role role = stem == "Pop" ? Roles.Population : Roles.Deaths;
        Column values = Column.Concat(counts).Take(Array.ConvertAll(cells, cell => cell.Column * format.RowCount + cell.Row)) with { Header = role.Name };
        IEnumerable<HeadedColumn> keys = draft.Columns.Where(column =>
            Words.Fold(column.Header) is "country" or "admin1" or "subdiv" or "year" or "list" or "cause" or "sex" || column.Heading.Fit == Fit.Given);
        draft.LeftOut.AddRange(draft.Columns.Except(keys).Where(column => column.Column != format && !counts.Contains(column.Column))
            .Select(column => column.Header));
        draft.Columns =
        [
            .. keys.Select(key => key.Take(rows)),
            HeadedColumn.Of(Roles.Age.Name, Roles.Age, cells.Select(cell => cell.Age), [.. Enumerable.Range(0, cells.Length)], values.PlaceOf),
            new(values, new() { Role = role, Fit = Fit.Words }),
        ];
        draft.Say("wide", $"the ages of {Words.Quote(counts[0].Header)} to {Words.Quote(counts[^1].Header)} follow each row's Frmat, as in the WHO Mortality Database.");
    }

    private static InputException UnknownFormat(Column format, int row) =>
        new($"{Words.Quote(format.Text(row))} is not one of the WHO's age formats, 00 to 09. Correct the cell.", format.PlaceOf(row));

    /// <summary>The age label of each of the 26 columns; null where a column is merged into an earlier one.</summary>
    private static string?[]? AgeLabels(string format)
    {
        if (!int.TryParse(format, out int code) || code is < 0 or > 9)
        {
            return null;
        }

        string?[] labels = new string?[ColumnCount];
        if (code == 9)
        {
            labels[0] = "0+";
            return labels;
        }

        int open = code switch { 0 => 95, 1 or 2 => 85, 3 or 4 or 7 => 75, 5 => 70, _ => 65 }, width = code >= 7 ? 10 : 5;
        int[] starts = [.. code is 0 or 1 or 3 ? [0, 1, 2, 3, 4] : new[] { 0, 1 }, .. Enumerable.Range(0, (open - 5) / width + 1).Select(step => 5 + step * width)];
        foreach (var (i, start) in starts.Index())
        {
            labels[start < 5 ? start + 1 : start / 5 + 5] = (start == open ? AgeGroup.Open(start) : AgeGroup.Closed(start, starts[i + 1] - start)).ToString();
        }

        (labels[0], labels[^1]) = (WideHeadings.AllAges, "Unknown");
        return labels;
    }

    private static void KeepChapters(Draft draft, Column? lists)
    {
        if (lists is null || draft[Roles.Cause] is not HeadedColumn causes || !lists.FirstTexts().Contains("101"))
        {
            return;
        }

        // A filter on the cause shows that the user has chosen a level.
        bool chosen = draft.Options.Where.Any(filter => Words.Fold(filter.Column) == Roles.Cause.Name);
        bool[] kept = causes.Column.ParseDistinct(code => chosen || code == AllCauses || Chapters.Split(' ').Contains(code));
        string[] names = causes.Column.ParseDistinct(code => code == AllCauses ? "AAA" : code);
        draft.Replace(causes, HeadedColumn.Of(causes.Header, Roles.Cause, names, causes.Column.Codes, causes.Column.PlaceOf));
        int before = draft.RowCount;
        draft.KeepRows(row => kept[causes.Column.Codes[row]] || lists.Text(row) != "101");
        draft.Say("nested-causes", $"in list 101, the cause {AllCauses} is all causes and was renamed AAA."
            + (draft.RowCount < before ? $" Only its chapters were kept, since the other {Words.Count(before - draft.RowCount, "row")} lie within them. To study those, choose them with --where Cause=AAA,A,B." : ""));
    }
}
