using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;

namespace Graunt.Data;

/// <summary>The distinct cells of a column, numbered in order of first appearance, so that each is stored and parsed once.</summary>
internal sealed class TextPool
{
    private byte[] bytes = new byte[256];
    private int[] starts = new int[17];
    private int[] slots = new int[32];

    public int Count { get; private set; }

    public ReadOnlySpan<byte> this[int code] => bytes.AsSpan(starts[code], starts[code + 1] - starts[code]);

    public int Intern(string text) => Intern(Encoding.UTF8.GetBytes(text));

    public int Intern(ReadOnlySpan<byte> cell)
    {
        int slot = FirstSlot(cell);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.Length - 1))
        {
            if (this[slots[slot] - 1].SequenceEqual(cell))
            {
                return slots[slot] - 1;
            }
        }

        slots[slot] = Count + 1;
        return Append(cell);
    }

    private int Append(ReadOnlySpan<byte> cell)
    {
        int start = starts[Count];
        if (start + cell.Length > bytes.Length)
        {
            Array.Resize(ref bytes, Math.Max(start + cell.Length, (int)Math.Min(Array.MaxLength, bytes.Length * 2L)));
        }

        cell.CopyTo(bytes.AsSpan(start));
        starts[++Count] = start + cell.Length;
        if (Count == starts.Length - 1)
        {
            Array.Resize(ref starts, Count * 2 + 1);
            slots = new int[Count * 4];
            for (int code = 0; code < Count; code++)
            {
                int slot = FirstSlot(this[code]);
                while (slots[slot] != 0)
                {
                    slot = (slot + 1) & (slots.Length - 1);
                }

                slots[slot] = code + 1;
            }
        }

        return Count - 1;
    }

    private int FirstSlot(ReadOnlySpan<byte> cell)
    {
        const ulong Multiplier = 0x9E3779B97F4A7C15;
        ulong hash = (ulong)cell.Length;
        for (; cell.Length >= 8; cell = cell[8..])
        {
            hash = BitOperations.RotateLeft((hash ^ MemoryMarshal.Read<ulong>(cell)) * Multiplier, 29);
        }

        foreach (byte next in cell)
        {
            hash = BitOperations.RotateLeft(hash, 8) ^ next;
        }

        return (int)((hash * Multiplier) >> 33) & (slots.Length - 1);
    }
}
