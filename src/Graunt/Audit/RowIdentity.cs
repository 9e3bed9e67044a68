namespace Graunt;

/// <summary>Where a figure stands in a printed table.</summary>
internal readonly record struct PrintedCell(PrintedColumn Column, int Row)
{
    public static PrintedCell Of(Term term, int row) => term switch
    {
        Term.lNext => new(PrintedColumn.Survivors, row + 1),
        Term.TNext => new(PrintedColumn.PersonYearsAbove, row + 1),
        Term.eNext => new(PrintedColumn.Expectancies, row + 1),
        _ => new((PrintedColumn)term, row),
    };
}

/// <summary>An identity at one row of a table, worked over the ranges for which the printed figures stand.</summary>
internal readonly record struct RowIdentity(PrintedLifeTable Table, Identity Identity, int Row, Trial Trial)
{
    public PrintedCell[] Cells
    {
        get
        {
            int row = Row;
            return Array.ConvertAll(Identity.Terms, term => PrintedCell.Of(term, row));
        }
    }

    /// <summary>Whether some values that round to the printed figures satisfy it.</summary>
    public bool Holds()
    {
        Span<Bounds> ranges = stackalloc Bounds[Identity.Terms.Length];
        Prepare(ranges);
        foreach (Func<Trial, double> margin in Identity.Margins)
        {
            bool met = false;
            for (int corner = 0; !met && corner < 1 << ranges.Length; corner++)
            {
                MoveTo(corner, ranges);
                met = margin(Trial) >= 0;
            }

            if (!met)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The values that it allows one of its cells, given the others.</summary>
    public Bounds Allows(PrintedCell cell)
    {
        Term term = Identity.Terms[Array.IndexOf(Cells, cell)];
        Span<Bounds> ranges = stackalloc Bounds[Identity.Terms.Length];
        Prepare(ranges);

        // The slope is measured over a step as large as any figure, so that it is not lost in rounding.
        double step = 1;
        foreach (Bounds range in ranges)
        {
            step = Math.Max(step, range.High);
        }

        Bounds allowed = Bounds.NonNegative;
        foreach (Func<Trial, double> margin in Identity.Margins)
        {
            Bounds some = Bounds.Empty;
            for (int corner = 0; corner < 1 << ranges.Length; corner++)
            {
                MoveTo(corner, ranges);
                Trial[term] = 0;
                double atZero = margin(Trial);
                Trial[term] = step;
                some = some.Joined(Solve(atZero, (margin(Trial) - atZero) / step));
            }

            allowed = allowed.Within(some);
        }

        return allowed;
    }

    /// <summary>The x of 0 or more for which <paramref name="atZero"/> + <paramref name="slope"/> x is 0 or more.</summary>
    private static Bounds Solve(double atZero, double slope) => slope > 0 ? new(Math.Max(0, -atZero / slope), double.PositiveInfinity)
        : atZero < 0 ? Bounds.Empty
        : slope < 0 ? new(0, -atZero / slope) : Bounds.NonNegative;

    private void Prepare(Span<Bounds> ranges)
    {
        Trial.N = Table.Ages.WidthOf(Row);
        for (int i = 0; i < ranges.Length; i++)
        {
            var (column, row) = PrintedCell.Of(Identity.Terms[i], Row);
            ranges[i] = Table.BoundsAt(column, row);
        }
    }

    private void MoveTo(int corner, ReadOnlySpan<Bounds> ranges)
    {
        for (int i = 0; i < ranges.Length; i++)
        {
            Trial[Identity.Terms[i]] = (corner >> i & 1) == 0 ? ranges[i].Low : ranges[i].High;
        }
    }
}
