namespace Graunt.Analyses;

/// <summary>Finds the column to colour by, and those that part a place's several rows.</summary>
internal static class MapColumns
{
    private const int MostPanels = 12;
    private const int CellsSampled = 200;

    /// <summary>Whether a column's role rules it out as the names of places.</summary>
    public static bool MayNamePlaces(Column column) => column.Role is null;

    public static Column OnlyValues(Table table, PlaceLink[] links)
    {
        Column[] candidates = [.. table.Columns.Where(column => links.All(link => link.Column != column) && IsMeasure(column))];
        return candidates is [Column only] ? only : throw new InputException(
            candidates.Length == 0 ? "no column of figures was found to colour the map by. Name one with --value."
                : $"several columns could colour the map. Choose one with --value: {Words.List(candidates.Select(column => Words.Quote(column.Header)), "or", most: 30)}.",
            table.Place);
    }

    /// <summary>The figures as typed, so that the header still gives their unit. NaN where a cell is blank or marked as missing.</summary>
    public static double[] Read(Column column, ReadOptions options, List<Note> notes)
    {
        column = column with { Role = column.Role?.Kind == RoleKind.Count ? column.Role : null };
        Column read = NumberReader.For([column], options, notes).Read(column);
        double[] values = [.. Enumerable.Range(0, read.RowCount).Select(row => read.Number(row) / read.Scale)];
        bool noNumbers = values.All(double.IsNaN);
        int bad = Enumerable.Range(0, values.Length).FirstOrDefault(row => double.IsNaN(values[row]) && (noNumbers || read.Text(row).Any(char.IsAsciiDigit)), -1);
        return bad < 0 ? values : throw new InputException(
            noNumbers ? "the column holds no numbers, so it cannot colour a map. Choose another --value."
                : $"{Words.Quote(read.Text(bad))} is not a number, or not written as the other numbers are. Correct the cell, or see --decimal.",
            read.PlaceOf(bad));
    }

    /// <summary>The fewest columns that leave each place one row in each panel; none where it has only one.</summary>
    /// <param name="table">The rows that match a shape.</param>
    /// <param name="keys">Each row's place.</param>
    /// <param name="place">The column of names.</param>
    /// <param name="value">The column of figures.</param>
    public static Column[] Panels(Table table, string[] keys, Column place, Column value)
    {
        Column places = GroupKeys.FromLabels([place.Header], [.. keys.Select(key => (string[])[key])]).Columns[0];
        int Parts(IEnumerable<Column> columns) => Partition.Of([places, .. columns], table.RowCount).Count;
        List<Column> needed = [.. table.Columns.Where(column => column.Header != place.Header && column.Header != value.Header && !IsMeasure(column)
            && !IsLimit(column))];
        int most = Parts(needed);
        foreach (Column column in needed.OrderBy(column => column.Role?.Kind == RoleKind.Label).ThenByDescending(column => column.Cells.Count).ToArray())
        {
            needed = Parts(needed.Except([column])) == most ? [.. needed.Except([column])] : needed;
        }

        if (most < table.RowCount)
        {
            Partition parts = Partition.Of([places, .. needed], table.RowCount);
            ArraySegment<int> rows = Enumerable.Range(0, parts.Count).Select(parts.RowsOf).First(each => each.Count > 1);
            throw new InputException(
                $"{Words.Quote(place.Text(rows[1]))} stands here and in row {place.PlaceOf(rows[0]).Row}, and no column of labels tells the two apart. Remove one, or choose rows with --where.", place.PlaceOf(rows[1]));
        }

        int count = Partition.Of(needed, table.RowCount).Count;
        Column? widest = needed.MaxBy(column => column.Codes.Distinct().Count());
        return count <= MostPanels ? [.. needed] : throw new InputException(
            $"each place has several rows, told apart by {Words.List(needed.Select(column => Words.Quote(column.Header)))}. That makes {count:N0} maps, and {MostPanels} fit. "
            + $"Choose rows, as in --where {Words.Quote($"{widest!.Header}={widest.Text(0)}")}.", table.Place);
    }

    private static bool IsLimit(Column column) => Words.Fold(column.Header).Split(' ')[^1] is "lower" or "upper" or "se";

    /// <summary>Whether a column holds figures, as opposed to labels, years, codes, or the limits of another column.</summary>
    private static bool IsMeasure(Column column)
    {
        string[] cells = [.. column.Codes.Take(CellsSampled).Select(column.TextOfCode).Where(text => text.Length > 0 && !CellText.IsMissingMark(text))];
        bool isLabel = column.Role?.Kind == RoleKind.Label || column.Role == Roles.Width
            || Words.Fold(column.Header).Split(' ')[^1] is "" or "id" or "code" or "fips" or "cohort" or "level" or "rank";
        return !isLabel && !IsLimit(column) && cells.Count(CellText.IsFigure) * 2 > cells.Length;
    }
}
