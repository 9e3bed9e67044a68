namespace Graunt.Data;

/// <summary>Joins a header of several rows into one name a column, spreading each merged cell over the columns under it.</summary>
internal static class HeaderRows
{
    public static string[] Join(IReadOnlyList<TextRow> rows, HeadingReader reader)
    {
        int width = rows.Max(row => row.Cells.Length);
        string[][] grid = [.. rows.Select(row => Enumerable.Range(0, width).Select(column => row[column]).ToArray())];
        if (grid.Length == 1)
        {
            return grid[0];
        }

        for (int level = 0; level < grid.Length - 1; level++)
        {
            Spread(grid, level, rows);
        }

        string[][] parts = [.. Enumerable.Range(0, width)
            .Select(column => grid.Select(row => row[column]).Where(part => part.Length > 0 && part != "-").Distinct().ToArray())];
        HashSet<string> repeated = [.. parts.Where(each => each.Length > 0).CountBy(each => each[^1]).Where(count => count.Value > 1).Select(count => count.Key)];
        return Array.ConvertAll(parts, each => each is [_, .., string lowest] && IsUnit(lowest) && Unit.Take(lowest).Unit is null
            && reader.Read(lowest).Role?.IsNumber != true && each.Length == 2 ? each[0]
            : each is [_, .., string label] && reader.Read(label) is { Role.IsNumber: false, Fit: Fit.Words } ? label
            : string.Join(HeadingReader.Joint, each.Where((part, i) => i == each.Length - 1 || repeated.Contains(each[^1]) || Matters(part, each, reader))));
    }

    /// <summary>Whether a cell is of the kind that a row of units holds.</summary>
    public static bool IsUnit(string cell) => cell is "-" or "#" or "%" || cell is ['(' or '[', .., ')' or ']'] && Symbols.Read(cell) is null
        || Words.Fold(cell) is "number" or "count" or "no" or "persons" or "people" or "years" or "in years" or "ans" or "anos" or "nombre" or "numero"
        || Unit.Take(cell) is (not null, string rest) && rest.Trim().Length == 0;

    private static bool Matters(string part, string[] all, HeadingReader reader) =>
        reader.Read(part) is { SaysNothing: false, IsValue: false } || new TitleFacts([part]).Sex is not null || IsUnit(all[^1])
        || (reader.Read(all[^1]).Role is null && reader.Read(string.Join(HeadingReader.Joint, all)).Role is not null);

    private static void Spread(string[][] grid, int level, IReadOnlyList<TextRow> typed)
    {
        string[] row = grid[level];
        bool HasBelow(int column) => grid.Skip(level + 1).Any(below => below[column].Length > 0);
        if (level == grid.Length - 2 && SpreadOverBlocks(row, grid[^1]))
        {
            return;
        }

        for (int column = 1; column < row.Length; column++)
        {
            if (row[column].Length == 0 && HasBelow(column) && HasBelow(column - 1) && !typed.Take(level).Any(above => above[column].Length > 0))
            {
                row[column] = row[column - 1];
            }
        }
    }

    /// <summary>Where the lower row repeats in blocks and one cell stands over each, it holds for its block wherever it was typed, as when it is centred by hand.</summary>
    private static bool SpreadOverBlocks(string[] row, string[] lower)
    {
        int start = Array.FindIndex(lower, name => name.Length > 0 && Array.IndexOf(lower, name) != Array.LastIndexOf(lower, name));
        if (start < 0)
        {
            return false;
        }

        int[] starts = [.. Enumerable.Range(0, lower.Length).Where(column => lower[column] == lower[start]), lower.Length];
        Range[] blocks = [.. starts.Zip(starts.Skip(1), (from, to) => from..to)];
        if (!blocks.All(block => row[block].Count(cell => cell.Length > 0) == 1))
        {
            return false;
        }

        foreach (Range block in blocks)
        {
            int own = Array.FindIndex(row, block.Start.Value, cell => cell.Length > 0);
            for (int column = block.Start.Value; column < block.End.Value; column++)
            {
                row[column] = lower[column].Length > 0 ? row[own] : row[column];
            }
        }

        return true;
    }
}
