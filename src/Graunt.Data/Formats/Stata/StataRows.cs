namespace Graunt.Data;

/// <summary>Streams a .dta file's observations. A variable that is never asked for is never decoded.</summary>
internal sealed class StataRows : RecordReader
{
    private static readonly DateTime Epoch = new(1960, 1, 1);

    private readonly Stream stream;
    private readonly StataHeader header;
    private readonly StataTexts texts;
    private readonly StrayBytes stray;
    private readonly Dictionary<int, ReadOnlyMemory<byte>>?[] labels;
    private readonly char[] dateUnits;
    private readonly byte[] block;
    private readonly int recordSize;
    private int offset, filled;

    private StataRows(InputFile file, string[] names, StataHeader header, StataTexts texts, StrayBytes stray)
        : base(names, file.Place)
    {
        (this.header, this.texts, this.stray, recordSize) = (header, texts, stray, header.RecordSize);
        labels = [.. header.Variables.Select(variable => texts.Labels.GetValueOrDefault(variable.LabelSet))];
        dateUnits = [.. header.Variables.Select(variable => DateUnit(variable.Format))];
        block = new byte[Math.Max(1, (1 << 16) / recordSize) * recordSize];
        stream = file.Open();
        stream.Position = header.DataStart;
    }

    public override double Progress => (double)Row / Math.Max(1, header.Observations);

    public static Sheet Open(InputFile file, List<Note> notes)
    {
        using Stream stream = file.Open();
        StataInput input = new(stream, file.Place);
        StataHeader header = StataHeader.Read(input, file.Place);
        StataTexts texts = new(input, header, file.Place);
        StrayBytes stray = new(file.Place, notes);
        string[] names = [.. header.Variables.Select(variable => CellBytes.Text(stray.Mend(variable.Name)))];
        return new(file.Place, () => new StataRows(file, names, header, texts, stray)) { StartsWithHeaders = true };
    }

    public override void Dispose() => stream.Dispose();

    protected override bool Load()
    {
        if (Record >= header.Observations)
        {
            return false;
        }

        if ((offset += recordSize) >= filled)
        {
            (offset, filled) = (0, (int)Math.Min(block.Length, (header.Observations - Record) * recordSize));
            stream.ReadExactly(block, 0, filled);
        }

        return true;
    }

    protected override ReadOnlySpan<byte> Cell(int column)
    {
        StataVariable variable = header.Variables[column];
        ReadOnlySpan<byte> field = block.AsSpan(offset + variable.Offset, variable.Size);
        if (variable.Type is StataType.Text or StataType.LongText)
        {
            return Text(variable.Type == StataType.Text ? StataInput.Terminated(field) : LongText(field));
        }

        double value = Value(variable.Type, StataInput.Unsigned(field, header.BigEndian));
        return double.IsNaN(value) ? default
            : dateUnits[column] != default ? Date(value, dateUnits[column])
            : (int)value == value ? Cells.Number((int)value, labels[column]?.TryGetValue((int)value, out ReadOnlyMemory<byte> label) == true ? Text(label.Span) : default)
            : variable.Type == StataType.Float ? Cells.Number((float)value)
            : Cells.Number(value);
    }

    /// <summary>The top of each type's range stands for the missing values, . and .a to .z.</summary>
    private static double Value(StataType type, long bits) => type switch
    {
        StataType.Byte when (sbyte)bits <= 100 => (sbyte)bits,
        StataType.Int when (short)bits <= 32_740 => (short)bits,
        StataType.Long when (int)bits <= 2_147_483_620 => (int)bits,
        StataType.Float when (int)bits < 0x7F00_0000 => BitConverter.Int32BitsToSingle((int)bits),
        StataType.Double when bits < 0x7FE0_0000_0000_0000 => BitConverter.Int64BitsToDouble(bits),
        _ => double.NaN,
    };

    private static char DateUnit(string format) => format.TrimStart('%', '-') switch
    {
        ['d', ..] or ['t', 'd', ..] => 'd',
        ['t', 'c' or 'C', ..] => 'c',
        ['t', 'm', ..] => 'm',
        _ => default,
    };

    private ReadOnlySpan<byte> Date(double value, char unit)
    {
        double days = unit switch { 'c' => value / 86_400_000, 'm' => value * 30.5, _ => Math.Floor(value) };
        return Math.Abs(days) > 700_000 ? Cells.Number(value)
            : unit == 'm' ? Cells.Date(Epoch.AddMonths((int)value))[.."yyyy-MM".Length]
            : Cells.Date(unit == 'c' ? Epoch.AddMilliseconds(Math.Round(value)) : Epoch.AddDays(days));
    }

    private ReadOnlySpan<byte> Text(ReadOnlySpan<byte> bytes) => DelimitedReader.Trim(stray.Mend(bytes));

    /// <summary>The field names the variable and the observation under which the text was first stored.</summary>
    private byte[]? LongText(ReadOnlySpan<byte> field)
    {
        int split = header.Release switch { 117 => 4, 118 => 2, _ => 3 };
        return texts.LongTexts.GetValueOrDefault((StataInput.Unsigned(field[..split], header.BigEndian), StataInput.Unsigned(field[split..], header.BigEndian)));
    }
}
