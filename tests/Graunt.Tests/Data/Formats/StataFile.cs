using System.Text;

namespace Graunt.Tests;

/// <summary>Writes one small data set as Stata's "help dta" lays it out.</summary>
internal sealed class StataFile(int release, bool bigEndian)
{
    private readonly List<byte> bytes = [];

    private bool Tagged => release >= 117;

    private int NameSize => release >= 118 ? 129 : 33;

    public byte[] Write()
    {
        (string Name, int Type, int OldType, string Format)[] variables =
        [
            ("sex", 65530, 251, "%8.0g"), ("born", 65529, 252, "%td"), ("v005", 65528, 253, "%12.0g"), ("rate", 65527, 254, "%9.0g"),
            ("years", 65526, 255, "%10.0g"), ("code", 5, 5, "%5s"), ("place", 32768, 8, "%9s"),
        ];
        Header(variables.Length);
        Section("variable_types", variables, variable => Number(Tagged ? variable.Type : variable.OldType, Tagged ? 2 : 1));
        Section("varnames", variables, variable => Text(variable.Name, NameSize));
        Section("sortlist", new int[variables.Length + 1], _ => Number(0, release == 119 ? 4 : 2));
        Section("formats", variables, variable => Text(variable.Format, release >= 118 ? 57 : 49));
        Section("value_label_names", variables, variable => Text(variable.Name == "sex" ? "SEX" : "", NameSize));
        Section("variable_labels", variables, _ => Text("", release >= 118 ? 321 : 81));
        Section("characteristics", [0], _ => Characteristic());
        Section("data", [0, 1, 2], Observation);
        Section("strls", Tagged ? [0] : Array.Empty<int>(), _ => LongText());
        Section("value_labels", [0], _ => Section("lbl", [0], _ => Labels()));
        Tag("</stata_dta>");
        return [.. bytes];
    }

    private void Header(int count)
    {
        Tag($"<stata_dta><header><release>{release}</release><byteorder>{(bigEndian ? "MSF" : "LSF")}</byteorder><K>");
        bytes.AddRange(Tagged ? [] : [(byte)release, (byte)(bigEndian ? 1 : 2), 1, 0]);
        Number(count, release == 119 ? 4 : 2);
        Tag("</K><N>");
        Number(3, release >= 118 ? 8 : 4);
        Tag("</N><label>");
        Text("", release switch { < 117 => 81 + 18, 117 => 1, _ => 2 });
        Tag($"</label><timestamp>\0</timestamp></header><map>{new string('\0', 112)}</map>");
    }

    private void Characteristic()
    {
        Tag("<ch>");
        Number(1, Tagged ? 0 : 1);
        Number(3, 4);
        Text("abc", Tagged ? 3 : 8);
        Tag("</ch>");
    }

    /// <summary>Ordinary values, then extreme ones, then missing ones: . for the integers and .a or .z for the rest.</summary>
    private void Observation(int row)
    {
        Number(((int[])[2, 100, 101])[row], 1);
        Number(((int[])[18_263, -1, 32_741])[row], 2);
        Number(((int[])[1_000_000, -2_147_483_647, 2_147_483_647])[row], 4);
        Number(((int[])[BitConverter.SingleToInt32Bits(0.1f), BitConverter.SingleToInt32Bits(-2.5f), 0x7F00_0800])[row], 4);
        Number(((long[])[BitConverter.DoubleToInt64Bits(1.234), BitConverter.DoubleToInt64Bits(-1e300), 0x7FE0_1A00_0000_0000])[row], 8);
        Text(((string[])["00007", "a\0old", ""])[row], 5);
        int split = release switch { 117 => 4, 118 => 2, _ => 3 };
        if (Tagged)
        {
            Number(row < 2 ? 7 : 0, split);
            Number(row < 2 ? 1 : 0, 8 - split);
        }
        else
        {
            Text(row < 2 ? "Bogotá" : "", 8);
        }
    }

    private void LongText()
    {
        Tag("GSO");
        Number(7, 4);
        Number(1, release == 117 ? 4 : 8);
        Number(130, 1);
        Number(8, 4);
        Text("Bogotá", 8);
    }

    private void Labels()
    {
        Number(8 + 16 + 12, 4);
        Text("SEX", NameSize + 3);
        Array.ForEach([2, 12, 0, 5, 1, 2], number => Number(number, 4));
        Text("male\0female", 12);
    }

    private void Section<T>(string tag, T[] items, Action<T> write)
    {
        Tag($"<{tag}>");
        Array.ForEach(items, write);
        Tag($"</{tag}>");
    }

    private void Tag(string tag) => bytes.AddRange(Tagged ? Encoding.ASCII.GetBytes(tag) : []);

    private void Text(string text, int size) => bytes.AddRange((release >= 118 ? Encoding.UTF8 : Encoding.Latin1).GetBytes(text).Concat(new byte[size]).Take(size));

    private void Number(long value, int size) => bytes.AddRange(Enumerable.Range(0, size).Select(at => (byte)(value >> (8 * (bigEndian ? size - 1 - at : at)))));
}
