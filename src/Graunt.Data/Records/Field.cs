namespace Graunt.Data;

/// <summary>A column that an analysis wants from a stream of records.</summary>
/// <param name="Header">Its header in the first file.</param>
/// <param name="Role">Its role, by which it is found in the other files.</param>
/// <param name="IsNumber">Whether its cells are read as numbers, into <see cref="Column.Numbers"/>.</param>
internal sealed record Field(string Header, Role? Role, bool IsNumber);
