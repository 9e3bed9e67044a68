namespace Graunt.Data;

/// <summary>A column of cells: a code for each row, and each distinct cell once.</summary>
/// <param name="Header">The header as typed.</param>
/// <param name="Codes">Each row's position in <paramref name="Cells"/>.</param>
/// <param name="Cells">The distinct cells. After rows are dropped, some may no longer occur.</param>
/// <param name="PlaceOf">Where a row's cell stood in the file, however the table has been reshaped since.</param>
internal sealed record Column(string Header, int[] Codes, TextPool Cells, Func<int, Place> PlaceOf)
{
    public Role? Role { get; init; }

    /// <summary>The value of each distinct cell, NaN where it is not a number. <see cref="NumberReader"/> sets it.</summary>
    public double[]? Numbers { get; init; }

    /// <summary>The factor by which <see cref="Numbers"/> differ from the cells as typed: 0.001 under a header that says "per 1,000".</summary>
    public double Scale { get; init; } = 1;

    public int RowCount => Codes.Length;

    /// <summary>A column with the same text on every row.</summary>
    public static Column Constant(string header, string text, int rows, Place place)
    {
        TextPool cells = new();
        cells.Intern(text);
        return new(header, new int[rows], cells, _ => place);
    }

    /// <summary>One column under another, with the first one's header and role.</summary>
    public static Column Concat(IReadOnlyList<Column> parts)
    {
        TextPool cells = new();
        List<double> numbers = [];
        int[] codes = new int[parts.Sum(part => part.RowCount)], offsets = new int[parts.Count];
        for (int index = 0, row = 0; index < parts.Count; index++)
        {
            Column part = parts[index];
            int[] recoded = new int[part.Cells.Count];
            for (int code = 0; code < recoded.Length; code++)
            {
                double number = part.Numbers?[code] ?? double.NaN;
                int known = cells.Intern(part.Cells[code]);

                // The same text can be two numbers in two files, such as 1.234; the second is then kept as a typed number.
                if (known < numbers.Count && part.Numbers is not null && !numbers[known].Equals(number))
                {
                    known = cells.Intern([CellBytes.NumberMark, .. System.Text.Encoding.UTF8.GetBytes($"{number:R}"), CellBytes.LabelMark, .. CellBytes.Shown(part.Cells[code])]);
                }

                if ((recoded[code] = known) == numbers.Count)
                {
                    numbers.Add(number);
                }
            }

            offsets[index] = row;
            foreach (int code in part.Codes)
            {
                codes[row++] = recoded[code];
            }
        }

        Func<int, Place>[] places = [.. parts.Select(part => part.PlaceOf)];
        Place PlaceOf(int row)
        {
            int index = Array.FindLastIndex(offsets, offset => offset <= row);
            return places[index](row - offsets[index]);
        }

        return new(parts[0].Header, codes, cells, PlaceOf) { Role = parts[0].Role, Scale = parts[0].Scale, Numbers = parts.All(part => part.Numbers is not null) ? [.. numbers] : null };
    }

    public string Text(int row) => TextOfCode(Codes[row]);

    public string TextOfCode(int code) => CellBytes.Text(Cells[code]);

    public bool IsBlank(int row) => Cells[Codes[row]].IsEmpty;

    /// <summary>A row's value, once <see cref="Numbers"/> have been read; NaN where the cell is not a number.</summary>
    public double Number(int row) => Numbers![Codes[row]];

    /// <summary>Parses each distinct cell once. Look a row up as <c>parsed[Codes[row]]</c>.</summary>
    public T[] ParseDistinct<T>(Func<string, T> parse) => [.. Enumerable.Range(0, Cells.Count).Select(code => parse(TextOfCode(code)))];

    /// <summary>These rows, in this order.</summary>
    public Column Take(int[] rows)
    {
        Func<int, Place> placeOf = PlaceOf;
        return this with { Codes = Array.ConvertAll(rows, row => Codes[row]), PlaceOf = row => placeOf(rows[row]) };
    }
}
