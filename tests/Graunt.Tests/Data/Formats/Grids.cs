using System.Text;
using CsCheck;
using Graunt.Data;

namespace Graunt.Tests;

/// <summary>Shows what the format readers make of some bytes, before any table is looked for.</summary>
internal static class Grids
{
    public static IReadOnlyList<Sheet> Open(byte[] bytes, List<Note>? notes = null) => SheetFormats.Open(InputFile.FromBytes("data", bytes), notes ?? []);

    /// <summary>Each row's cells as they are shown, parted by bars.</summary>
    public static string[] Rows(this Sheet sheet)
    {
        using RowReader rows = sheet.OpenRows();
        List<string> lines = [];
        while (rows.Next())
        {
            lines.Add(string.Join('|', Enumerable.Range(0, rows.Width).Select(column => CellBytes.Text(rows[column]))));
        }

        return [.. lines];
    }

    public static string[] Rows(byte[] bytes, List<Note>? notes = null) => Assert.Single(Open(bytes, notes)).Rows();

    public static string[] Rows(string text) => Rows(Encoding.UTF8.GetBytes(text));

    public static string Refusal(byte[] bytes) => Assert.Throws<InputException>(() => Open(bytes).Select(Rows).ToList()).Message;

    /// <summary>Any exception but a refusal that names the file fails the test.</summary>
    public static void AssertReadOrRefused(byte[] bytes)
    {
        if (Record.Exception(() => Open(bytes).Select(Rows).ToList()) is Exception fault)
        {
            Assert.True(fault is InputException { Place.File: "data" }, fault.ToString());
        }
    }

    /// <summary>The file with a few bytes changed, and sometimes cut short.</summary>
    public static Gen<byte[]> Damaged(byte[] sound) => Gen.Select(Gen.Select(Gen.Int[0, sound.Length - 1], Gen.Byte).Array[0, 4], Gen.Int[1, sound.Length * 3], (changes, length) =>
    {
        byte[] bytes = [.. sound];
        Array.ForEach(changes, change => bytes[change.Item1] = change.Item2);
        return bytes[..Math.Min(length, bytes.Length)];
    });
}
