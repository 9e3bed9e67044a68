namespace Graunt.Data;

/// <summary>Turns one column a cause (--causes a,b,c) into one row a cause.</summary>
internal static class CauseColumns
{
    public static Table Unpivot(Table table, ReadOptions options)
    {
        if (options.CauseColumns.Count == 0)
        {
            return table;
        }

        Column[] causes = [.. options.CauseColumns.Select(name => table.Require(name, "--causes")).Distinct()];
        Column Repeated(Column column) => Column.Concat([.. causes.Select(_ => column)]);
        Column names = Column.Concat([.. causes.Select(cause => Column.Constant(Roles.Cause.Name, cause.Header, table.RowCount, table.Place))]);
        Column values = Column.Concat(causes) with { Header = options.Values ?? Roles.Deaths.Name };
        return table with { Columns = [names, values, .. table.Columns.Except(causes).Select(Repeated)], RowCount = table.RowCount * causes.Length };
    }
}
