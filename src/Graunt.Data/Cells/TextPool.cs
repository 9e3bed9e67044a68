using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace Graunt.Data;

/// <summary>The distinct cells of a column, numbered in order of first appearance, so that each is stored and parsed once.</summary>
internal sealed class TextPool(int capacity = 16)
{
    private byte[] bytes = new byte[capacity * 10];
    private int[] starts = new int[BitOperations.RoundUpToPowerOf2((uint)capacity) + 1];
    private int[] slots = new int[BitOperations.RoundUpToPowerOf2((uint)capacity) * 2];

    public int Count { get; private set; }

    /// <summary>Whether every cell is ASCII, which one quick pass over them all shows.</summary>
    public bool IsAscii => Ascii.IsValid(bytes.AsSpan(0, starts[Count]));

    public ReadOnlySpan<byte> this[int code]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => bytes.AsSpan(starts[code], starts[code + 1] - starts[code]);
    }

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

    /// <summary>Makes room for this many cells like those so far, to spare the steps of growing.</summary>
    public void Expect(int count)
    {
        if (Count > 0 && count >= starts.Length)
        {
            Array.Resize(ref bytes, (int)Math.Clamp(1.05 * starts[Count] / Count * count, bytes.Length, Array.MaxLength));
            Rehash(count);
        }
    }

    private void Rehash(int capacity)
    {
        Array.Resize(ref starts, capacity + 1);
        slots = new int[BitOperations.RoundUpToPowerOf2((uint)capacity * 2)];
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
            Rehash(Count * 2);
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
