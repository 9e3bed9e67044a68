namespace Graunt.Data;

/// <summary>Columns of equal length, with the text that stood above them.</summary>
internal sealed record Table(Place Place, IReadOnlyList<Column> Columns, int RowCount)
{
    public IReadOnlyList<string> Titles { get; init; } = [];

    /// <summary>The codes of the causes that --where leaves out, but whose rows were kept.</summary>
    public IReadOnlyList<int> CausesLeftOut { get; init; } = [];

    public Column? this[Role role] => Columns.FirstOrDefault(column => column.Role == role);

    public Table Take(int[] rows) => this with { Columns = [.. Columns.Select(column => column.Take(rows))], RowCount = rows.Length };

    /// <summary>The column that a user means: by its exact header, else whatever the case and accents, else by its role.</summary>
    public Column? Find(string name) =>
        Columns.FirstOrDefault(column => column.Header == name)
        ?? Columns.FirstOrDefault(column => Words.Fold(column.Header) == Words.Fold(name))
        ?? Columns.FirstOrDefault(column => string.Equals(column.Role?.Name, name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The column that stands for another table's: the one with its role, else with its header.</summary>
    public Column? Counterpart(Column other) =>
        (other.Role is Role role && Roles.All.Contains(role) ? this[role] : null)
        ?? Columns.FirstOrDefault(column => column.Header == other.Header && column.Role?.Name == other.Role?.Name)
        ?? Columns.FirstOrDefault(column => column.Role?.IsNumber != true && other.Role?.IsNumber != true && Words.Fold(column.Header) == Words.Fold(other.Header));

    /// <summary>As <see cref="Find"/>, with an error that names the option where there is no such column.</summary>
    public Column Require(string name, string option) => Find(name)
        ?? throw new InputException($"{option} names {Words.Quote(name)}, but there is no such column.{Words.Suggest(name, Columns.Select(column => column.Header))}", Place);
}
