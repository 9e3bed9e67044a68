namespace Graunt.Data;

/// <summary>Sizes far above real use, past which a file is refused before it can exhaust time or memory.</summary>
internal static class Limits
{
    /// <summary>Above Stata's own 120,000.</summary>
    public const int Columns = 125_000;

    public const int CellBytes = 16 << 20;

    /// <summary>Rows times columns, empty cells included.</summary>
    public const int SheetCells = 200_000_000;

    /// <summary>For what must be held in memory whole: a workbook, JSON, or a packed file that is not text.</summary>
    public const int UnpackedBytes = 1 << 30;

    /// <summary>Packed text is streamed, so it may be of any size that is a believable multiple of the packed size.</summary>
    public static long UnpackedText(long packedBytes) => Math.Max(256 << 20, packedBytes * 300);

    public static void CheckColumns(long count, Place place)
    {
        if (count > Columns)
        {
            throw new InputException($"there are more than {Columns:N0} columns, which is the limit. Keep only the columns that you need.", place);
        }
    }

    public static InputException CellTooLong(Place place) => new($"a cell is longer than {CellBytes >> 20} MB, which is the limit. Remove it, or its column.", place);

    public static InputException TooLarge(Place place) =>
        new($"its content is larger than {UnpackedBytes >> 30} GB, which is the limit for this format. Save the table as CSV or Parquet, which have no limit.", place);
}
