namespace Graunt.Data;

/// <summary>Some thousands of records, after --where.</summary>
/// <param name="Fields">The fields that were asked for.</param>
/// <param name="Columns">Their cells, in the same order.</param>
/// <param name="Groups">Each record's position in <see cref="RecordStream.Keys"/>.</param>
internal sealed record RecordBatch(IReadOnlyList<Field> Fields, IReadOnlyList<Column> Columns, int[] Groups)
{
    public int Count => Groups.Length;

    public Column this[Field field] => Columns[Fields.Index().First(each => each.Item == field).Index];
}
