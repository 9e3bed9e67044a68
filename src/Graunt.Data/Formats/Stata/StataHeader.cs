using System.Text;

namespace Graunt.Data;

internal enum StataType
{
    Text,
    LongText,
    Byte,
    Int,
    Long,
    Float,
    Double,
}

/// <summary>A variable, and where it lies in each observation.</summary>
internal sealed record StataVariable(byte[] Name, StataType Type, int Offset, int Size, string Format, string LabelSet);

/// <summary>What a .dta file says before its data. Formats 113 to 115 have fixed fields; 117 to 119 put tags round them (Stata's "help dta").</summary>
internal sealed record StataHeader(int Release, bool BigEndian, long Observations, StataVariable[] Variables, long DataStart)
{
    public bool IsTagged => Release >= 117;

    public int NameSize => NameSizeOf(Release);

    public int RecordSize => Variables[^1].Offset + Variables[^1].Size;

    public static bool Starts(ReadOnlySpan<byte> bytes) => bytes is [>= 102 and <= 115, 1 or 2, 1, ..] || bytes.StartsWith("<stata_dta>"u8);

    public static StataHeader Read(StataInput input, Place place)
    {
        bool tagged = input.Takes("<stata_dta><header><release>");
        int release = !tagged ? (int)input.Unsigned(1) : int.TryParse(input.Bytes(3), out int number) ? number : throw input.Damaged();
        if (tagged ? release is < 117 or > 119 : release is < 113 or > 115)
        {
            throw release is < 102 or > 130 ? input.Damaged()
                : new InputException($"this is Stata format {release}, and Graunt reads 113 to 119 (Stata 8 and later). In Stata, save it again with saveold.", place);
        }

        StataHeader header = tagged ? ReadTagged(input, release, place) : ReadFixed(input, release, place);
        input.Position = header.DataStart;
        return header.Observations >= 0 && header.Observations <= input.Remaining / header.RecordSize ? header : throw input.Damaged();
    }

    private static int NameSizeOf(int release) => release >= 118 ? 129 : 33;

    private static StataHeader ReadFixed(StataInput input, int release, Place place)
    {
        input.BigEndian = input.Bytes(3)[0] == 1;
        (long count, long observations) = (input.Unsigned(2), input.Unsigned(4));
        input.Skip(81 + 18);
        StataVariable[] variables = ReadVariables(input, release, count, place);
        input.Skip(81 * count);
        for (bool more = true; more;)
        {
            more = input.Unsigned(1) != 0;
            input.Skip(input.Unsigned(4));
        }

        return new(release, input.BigEndian, observations, variables, input.Position);
    }

    private static StataHeader ReadTagged(StataInput input, int release, Place place)
    {
        input.Expect("</release><byteorder>");
        input.BigEndian = input.Bytes(3)[0] == 'M';
        input.Expect("</byteorder><K>");
        long count = input.Unsigned(release == 119 ? 4 : 2);
        input.Expect("</K><N>");
        long observations = input.Unsigned(release == 117 ? 4 : 8);
        input.Expect("</N><label>");
        input.Skip(input.Unsigned(release == 117 ? 1 : 2));
        input.Expect("</label><timestamp>");
        input.Skip(input.Unsigned(1));
        input.Expect("</timestamp></header><map>");

        // Some writers get the map of offsets wrong, so the sections are walked instead.
        input.Skip(14 * 8);
        input.Expect("</map><variable_types>");
        StataVariable[] variables = ReadVariables(input, release, count, place);
        input.Expect("</value_label_names><variable_labels>");
        input.Skip((release == 117 ? 81 : 321) * count);
        input.Expect("</variable_labels><characteristics>");
        while (input.Takes("<ch>"))
        {
            input.Skip(input.Unsigned(4));
            input.Expect("</ch>");
        }

        input.Expect("</characteristics><data>");
        return new(release, input.BigEndian, observations, variables, input.Position);
    }

    private static StataVariable[] ReadVariables(StataInput input, int release, long count, Place place)
    {
        Limits.CheckColumns(count <= input.Remaining ? count : throw input.Damaged(), place);
        if (count == 0)
        {
            throw new InputException("this Stata file has no variables. Check that the data was in memory when it was saved.", place);
        }

        bool tagged = release >= 117;
        T[] Section<T>(string tags, long items, Func<T> read)
        {
            input.Expect(tagged ? tags : "");
            return [.. Enumerable.Range(0, (int)items).Select(_ => read())];
        }

        var types = Section("", count, () => TypeOf(input.Unsigned(tagged ? 2 : 1), tagged) ?? throw input.Damaged());
        byte[][] names = Section("</variable_types><varnames>", count, () => input.Text(NameSizeOf(release)));
        Section("</varnames><sortlist>", count + 1, () => input.Unsigned(release == 119 ? 4 : 2));
        string[] formats = Section("</sortlist><formats>", count, () => Encoding.Latin1.GetString(input.Text(release switch { 113 => 12, < 118 => 49, _ => 57 })));
        string[] labelSets = Section("</formats><value_label_names>", count, () => Encoding.Latin1.GetString(input.Text(NameSizeOf(release))));
        int end = 0;
        return [.. types.Select((type, i) => new StataVariable(names[i], type.Type, (end += type.Size) - type.Size, type.Size, formats[i], labelSets[i]))];
    }

    private static (StataType Type, int Size)? TypeOf(long code, bool tagged) => (tagged, code) switch
    {
        (false, 251) or (true, 65530) => (StataType.Byte, 1),
        (false, 252) or (true, 65529) => (StataType.Int, 2),
        (false, 253) or (true, 65528) => (StataType.Long, 4),
        (false, 254) or (true, 65527) => (StataType.Float, 4),
        (false, 255) or (true, 65526) => (StataType.Double, 8),
        (true, 32768) => (StataType.LongText, 8),
        (_, >= 1 and <= 2045) => (StataType.Text, (int)code),
        _ => null,
    };
}
