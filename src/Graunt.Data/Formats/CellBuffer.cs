using System.Buffers;
using System.Globalization;
using System.Numerics;
using System.Text;

namespace Graunt.Data;

/// <summary>Spells typed values as <see cref="CellBytes"/> describes. What it returns lasts until it is cleared.</summary>
internal sealed class CellBuffer
{
    private readonly ArrayBufferWriter<byte> bytes = new(256);

    public void Clear() => bytes.ResetWrittenCount();

    /// <summary>A float is spelt as its own shortest decimal, so 0.1 does not become 0.10000000149. NaN is an empty cell.</summary>
    public ReadOnlySpan<byte> Number<T>(T value, ReadOnlySpan<byte> label = default)
        where T : INumberBase<T>
    {
        if (T.IsNaN(value))
        {
            return default;
        }

        Span<byte> cell = bytes.GetSpan(48 + label.Length);
        cell[0] = CellBytes.NumberMark;
        value.TryFormat(cell[1..], out int digits, default, CultureInfo.InvariantCulture);
        if (label.IsEmpty)
        {
            return Keep(cell[..(1 + digits)]);
        }

        cell[1 + digits] = CellBytes.LabelMark;
        label.CopyTo(cell[(2 + digits)..]);
        return Keep(cell[..(2 + digits + label.Length)]);
    }

    /// <summary>A number that is already spelt with a decimal point.</summary>
    public ReadOnlySpan<byte> Spelt(ReadOnlySpan<byte> number)
    {
        Span<byte> cell = bytes.GetSpan(1 + number.Length);
        cell[0] = CellBytes.NumberMark;
        number.CopyTo(cell[1..]);
        return Keep(cell[..(1 + number.Length)]);
    }

    public ReadOnlySpan<byte> Text(ReadOnlySpan<char> text)
    {
        Span<byte> cell = bytes.GetSpan(Encoding.UTF8.GetMaxByteCount(text.Length));
        return DelimitedReader.Trim(Keep(cell[..Encoding.UTF8.GetBytes(text, cell)]));
    }

    public ReadOnlySpan<byte> Date(DateTime date)
    {
        Span<byte> cell = bytes.GetSpan(32);
        date.TryFormat(cell, out int length, date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-ddTHH:mm:ss", CultureInfo.InvariantCulture);
        return Keep(cell[..length]);
    }

    /// <summary>It reads as 1 or 0 where a number is wanted.</summary>
    public ReadOnlySpan<byte> Truth(bool truth) => truth ? Number(1, "true"u8) : Number(0, "false"u8);

    private ReadOnlySpan<byte> Keep(ReadOnlySpan<byte> cell)
    {
        bytes.Advance(cell.Length);
        return cell;
    }
}
