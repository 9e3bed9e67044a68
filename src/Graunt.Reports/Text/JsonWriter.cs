using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace Graunt.Reports;

/// <summary>An array of records, one a row. A value that does not exist is null.</summary>
internal static class JsonWriter
{
    public static void Write(ResultTable table, Stream stream)
    {
        using (Utf8JsonWriter json = new(stream, new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) }))
        {
            json.WriteStartArray();
            foreach (ResultRow row in table.Rows)
            {
                WriteRecord(json, table, row);
                if (json.BytesPending > 1 << 16)
                {
                    json.Flush();
                }
            }

            json.WriteEndArray();
        }

        stream.Write("\n"u8);
    }

    private static void WriteRecord(Utf8JsonWriter json, ResultTable table, ResultRow row)
    {
        json.WriteStartObject();
        for (int column = 0; column < table.GroupHeaders.Count; column++)
        {
            json.WriteString(table.GroupHeaders[column], row.GroupLabel(column));
        }

        for (int column = 0; column < table.Columns.Count; column++)
        {
            json.WritePropertyName(table.Columns[column].Name);
            if (!double.IsNaN(row.Number(column)))
            {
                json.WriteNumberValue(row.Number(column));
            }
            else if (table.Columns[column].Display == Display.Boolean && row.Text(column) is string truth)
            {
                json.WriteBooleanValue(truth == "true");
            }
            else
            {
                json.WriteStringValue(row.Text(column));
            }
        }

        json.WriteEndObject();
    }
}
