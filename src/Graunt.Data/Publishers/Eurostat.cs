namespace Graunt.Data;

/// <summary>Eurostat's bulk files, whose first cell holds all the keys and which name their contents only by a code.</summary>
internal static class Eurostat
{
    /// <summary>Parts a first column such as "freq,unit,sex,age,geo\TIME_PERIOD".</summary>
    public static Table SplitKeys(Table table)
    {
        Column keys = table.Columns[0];
        if (keys.Header.Split('\\') is not [string names, _] || !names.Contains(','))
        {
            return table;
        }

        string[][] parts = keys.ParseDistinct(text => text.Split(',', StringSplitOptions.TrimEntries));
        IEnumerable<Column> split = names.Split(',')
            .Select((name, i) => HeadedColumn.Of(name, null, parts.Select(each => each.ElementAtOrDefault(i) ?? ""), keys.Codes, keys.PlaceOf).Column);
        return table with { Columns = [.. split, .. table.Columns.Skip(1)] };
    }

    public static Role? RoleOfDataSet(string fileName) =>
        Words.Fold(fileName).Split(' ').SkipWhile(word => word != "demo").FirstOrDefault(word => word is not ("demo" or "r")) switch
        {
            "magec" or "magec3" => Roles.Deaths,
            "pjan" or "pjangroup" or "pjangrp3" or "d2jan" => Roles.Population,
            _ => null,
        };
}
