namespace Graunt.Data;

/// <summary>A column with what its header says, while the table's shape is being worked out.</summary>
internal sealed record HeadedColumn(Column Column, Heading Heading)
{
    public string Header => Column.Header;

    public Role? Role => Heading.Role;

    /// <summary>Whether it holds what is measured, under a name or not, rather than labels.</summary>
    public bool IsMeasured => Role?.IsNumber == true || (Role is null && Heading.IsValue);

    /// <summary>Whether it can tell rows apart.</summary>
    public bool IsLabel => !IsMeasured && !Heading.IsAside;

    /// <summary>A column of labels that stood elsewhere in the file: in headers, titles or above blocks.</summary>
    /// <param name="header">Its name.</param>
    /// <param name="role">Its role.</param>
    /// <param name="labels">The text of each source.</param>
    /// <param name="sources">Each row's position in <paramref name="labels"/>.</param>
    /// <param name="placeOf">Where a row's label stood.</param>
    public static HeadedColumn Of(string header, Role? role, IEnumerable<string> labels, int[] sources, Func<int, Place> placeOf)
    {
        TextPool cells = new();
        int[] codes = [.. labels.Select(cells.Intern)];
        return new(new(header, Array.ConvertAll(sources, source => codes[source]), cells, placeOf), new() { Role = role, Fit = Fit.Words });
    }

    public HeadedColumn Take(int[] rows) => this with { Column = Column.Take(rows) };
}
