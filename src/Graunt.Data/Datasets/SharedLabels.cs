namespace Graunt.Data;

/// <summary>Two files may head the same places differently, as "region" and "area". The same names under both show that they are one column.</summary>
internal static class SharedLabels
{
    /// <summary>The tables, with such columns under the first one's header.</summary>
    public static Table[] Align(Table[] tables, ReadOptions options, List<Note> notes)
    {
        if (tables.Length < 2)
        {
            return tables;
        }

        Table first = tables[0];
        Column Aligned(Table table, Column column)
        {
            if (Names(column, first) is not { Count: > 1 } names || ColumnChoices.IsAskedFor(column, options)
                || first.Columns.Where(each => names.SetEquals(Names(each, table))).ToArray() is not [Column model])
            {
                return column;
            }

            notes.Add(new("same-labels", $"{table.Place}: {Words.Quote(column.Header)} holds the same names as {Words.Quote(model.Header)} in {first.Place}, and was joined to it."));
            return column with { Header = model.Header };
        }

        return [first, .. tables.Skip(1).Select(table => table with { Columns = [.. table.Columns.Select(column => Aligned(table, column))] })];
    }

    /// <summary>The words in a plain column that the other table lacks. Numbers do not count, since codes such as 1 and 2 match by chance.</summary>
    private static HashSet<string> Names(Column column, Table other) => column.Role is null && other.Counterpart(column) is null && column.HoldsOnlyWords()
        ? [.. column.ParseDistinct(Words.Fold)] : [];
}
