namespace Graunt.Data;

/// <summary>Gives each column its role, from its header or from --column.</summary>
internal static class RoleFinder
{
    public static Table Assign(Table table, ReadOptions options, List<Note> notes)
    {
        Role[] known = [.. options.Wanted.Union(Roles.All)];
        Role?[] roles = new Role?[table.Columns.Count];
        foreach (var (name, header) in options.Columns)
        {
            roles[table.Columns.ToList().IndexOf(table.Require(header, "--column"))] = known.FirstOrDefault(role => Words.Fold(role.Name) == Words.Fold(name))
                ?? throw new InputException($"--column names the role {Words.Quote(name)}, which does not exist.{Words.Suggest(name, known.Select(role => role.Name))}");
        }

        for (int i = 0; i < roles.Length; i++)
        {
            if (roles[i] is null && Recognise(table.Columns[i].Header, known) is Role role && !roles.Contains(role))
            {
                roles[i] = role;
            }
        }

        table = table with { Columns = [.. table.Columns.Select((column, i) => column with { Role = roles[i] })] };
        string[] used = [.. table.Columns.Where(column => column.Role is Role role && options.Wanted.Contains(role))
            .Select(column => column.Header == column.Role!.Name ? column.Header : $"{Words.Quote(column.Header)} as {column.Role}")];
        if (used.Length > 0)
        {
            notes.Add(new("roles", $"{table.Place}: read {Words.List(used)}."));
        }

        return table;
    }

    private static Role? Recognise(string header, Role[] known) => header switch
    {
        "Lx" => Roles.PersonYears,
        "dx" => Roles.TableDeaths,
        "Dx" => Roles.Deaths,
        "Px" or "Ex" => Roles.Population,
        "mx" => Roles.Rate,
        "qx" => Roles.Probability,
        "ax" => Roles.Separation,
        _ => known.FirstOrDefault(role => role.Headers.Prepend(role.Name).Any(name => Words.Fold(name) == Words.Fold(header))),
    };
}
