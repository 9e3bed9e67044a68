namespace Graunt.Data;

/// <summary>One role's cells in a series, for one cause or for all: matched to ages, checked against totals, and with unknown ages spread.</summary>
internal sealed class SeriesColumn
{
    private readonly (Series Series, Role Role, string? Cause, List<Note> Notes) of;
    private readonly Column column;
    private readonly List<(int Row, int Slot, AgeGroup Span)> others = [];

    /// <summary>Rows for an age that already has one, which --by sums.</summary>
    private readonly List<(int Row, int Slot)> further = [];

    public SeriesColumn(Series series, Role role, string? cause, List<Note> notes)
    {
        (of, column) = ((series, role, cause, notes), series.Frame[role]!);
        (Frame frame, AgeLayout layout) = (series.Frame, series.Layout);
        RowsByAge = [.. Enumerable.Repeat(-1, layout.Ages.Count)];
        bool repeats = frame.Cause is not null && !role.SplitsByCause;
        for (int i = 0; i < series.Rows.Count; i++)
        {
            (int row, int slot) = (series.Rows[i], layout.Slots[i]);
            if (frame.Cause is Column causes && !repeats && frame.Causes[causes.Codes[row]] != cause)
            {
                continue;
            }

            if (slot >= 0)
            {
                Place(row, slot, repeats);
            }
            else if (!repeats || !others.Any(other => other.Slot == slot && other.Span == layout.Spans[i]))
            {
                others.Add((row, slot, layout.Spans[i]));
            }
        }
    }

    /// <summary>The row that holds each age's value, or -1.</summary>
    public int[] RowsByAge { get; }

    private AgeGroups Ages => of.Series.Ages;

    public static double Read(Column column, int row, bool required)
    {
        double value = column.Number(row);
        if (double.IsNaN(value) && (required || column.Text(row).Any(char.IsAsciiDigit)))
        {
            throw Missing(column, row, "", "");
        }

        return value < 0 && !column.Role!.MayBeNegative
            ? throw new InputException($"{column.Role} is {Words.Quote(column.Text(row))}, but it cannot be negative. Correct the cell.", column.PlaceOf(row))
            : value;
    }

    public double[] Values(bool required, UnknownAges? pool)
    {
        double absent = of.Cause is not null || (of.Series.Layout.IsBorrowed && of.Role.Kind == RoleKind.Count) ? 0 : double.NaN;
        double[] values = [.. RowsByAge.Select(row => row >= 0 ? Read(column, row, required: false) : absent)];
        further.ForEach(each => values[each.Slot] += Read(column, each.Row, required));
        if (of.Role.Kind == RoleKind.Count)
        {
            others.Where(other => other.Slot == AgeLayout.Total).OrderBy(total => total.Span.Width ?? int.MaxValue).ToList().ForEach(total => Reconcile(values, total.Row, total.Span));
        }

        if (required && Array.FindIndex(values, double.IsNaN) is int missing and >= 0)
        {
            throw RowsByAge[missing] < 0
                ? new InputException($"there is no row for all causes at age {Ages[missing]}. Add it, or remove the other totals.", of.Series.PlaceOf(of.Role, null))
                : Missing(column, RowsByAge[missing], of.Series.Frame.Age is null ? "" : $" at age {Ages[missing]}", OldAgeRemedy(values, missing));
        }

        if (of.Role.Kind == RoleKind.Count && others.Count > 0)
        {
            SpreadUnknown(values, required, pool);
        }

        return values;
    }

    private static InputException Missing(Column column, int row, string age, string remedy) => new(
        column.Text(row).Any(char.IsAsciiDigit)
            ? $"{Words.Quote(column.Text(row))} is not a number, or not written as the file's other numbers are. Correct the cell, or see --decimal."
            : $"{(column.IsBlank(row) ? "the cell is empty" : $"the cell says {Words.Quote(column.Text(row))}")}, so there is no value of {column.Role}{age}, and missing is not zero. "
                + $"Fill it in{(remedy.Length > 0 ? remedy : ", or leave the group out with --where")}.",
        column.PlaceOf(row));

    /// <summary>CDC WONDER gives no population from 85 up except in ten-year groups, and other sources stop at other old ages.</summary>
    private string OldAgeRemedy(double[] values, int missing) => Ages[missing].Start >= 60 && missing > 0 && values.Skip(missing).Count(double.IsNaN) * 2 > values.Length - missing
        ? $", get the data in ten-year groups with an open one, or extrapolate a life table with --ages {Ages.Start}-{Ages[missing].Start - 1} --extend-to 110"
        : "";

    private void Place(int row, int slot, bool repeats)
    {
        int earlier = RowsByAge[slot];
        bool IsLeftOut(int at) => of.Series.Frame is { Cause: Column causes } frame && frame.Causes[causes.Codes[at]] == Frame.LeftOut;
        if (earlier < 0 || (repeats && (column.IsBlank(earlier) || (IsLeftOut(earlier) && !column.IsBlank(row)))))
        {
            RowsByAge[slot] = row;
        }
        else if (of.Series.Frame is { Options.By: not null, Age: Column ages, Cause: null } && of.Role.Kind == RoleKind.Count)
        {
            if (further.Count == 0)
            {
                of.Notes.Add(Note.Warning("repeated-ages", $"{ages.PlaceOf(row)}: age {Words.Quote(ages.Text(row))} also stands in row {ages.PlaceOf(earlier).Row}, "
                    + "and no column tells the two apart. With --by such rows are summed; remove any that is a copy."));
            }

            further.Add((row, slot));
        }
        else if (!repeats || !(column.IsBlank(row) || IsLeftOut(row) || column.Number(row).Equals(column.Number(earlier))))
        {
            string what = of.Series.Frame.Age is Column age ? $"age {Words.Quote(age.Text(row))}" : "the same row";
            throw new InputException(
                repeats ? $"{of.Role} for {what} differs from that in row {column.PlaceOf(earlier).Row}, but every cause of one group shares it. Correct the cell."
                    : $"{what} stands twice in one group, here and in row {column.PlaceOf(earlier).Row}. Remove one, or add a column that tells them apart. For one row a person, run graunt tabulate first.",
                column.PlaceOf(row));
        }
    }

    private double SumOfOthers(int slot, AgeGroup within = default) =>
        others.Where(other => other.Slot == slot && within.Contains(other.Span)).Select(other => column.Number(other.Row)).Where(count => count > 0).Sum();

    /// <summary>A total that equals the sum of its parts proves that their empty cells are zero. One that does not is worth a warning.</summary>
    private void Reconcile(double[] values, int row, AgeGroup span)
    {
        int[] parts = [.. Enumerable.Range(0, values.Length).Where(i => span.Contains(Ages[i]))], gaps = [.. parts.Where(i => double.IsNaN(values[i]))];
        double total = column.Number(row), unknown = SumOfOthers(AgeLayout.UnknownAge, span);
        double sum = parts.Except(gaps).Sum(i => values[i]) + SumOfOthers(AgeLayout.LeftOut, span);
        bool Equal(double parts) => Math.Abs(total - parts) <= 1e-9 * total + (double.IsInteger(parts) ? 0 : 0.5);
        if (Equal(sum + unknown) && gaps.Length > 0 && gaps.All(i => RowsByAge[i] >= 0 && column.Text(RowsByAge[i]) is "" or "-" or "–" or "—"))
        {
            Array.ForEach(gaps, i => values[i] = 0);
            of.Notes.Add(new($"blank-is-zero-{of.Role}", $"Empty or \"-\" cells of {of.Role} were read as 0, because the other cells already make up the total."));
        }
        else if (of.Cause is not null && total > 0 && span != AgeGroup.Open(0) && parts.Length > 0 && parts.All(i => RowsByAge[i] < 0) && sum == 0)
        {
            throw new InputException($"{of.Cause} is given for ages {span} together, but other causes in finer groups. Give all causes for the same ages.", column.PlaceOf(row));
        }
        else if (!Equal(sum + unknown) && !Equal(sum) && total >= 0 && gaps.Length == 0 && parts.Length > 0)
        {
            Column age = of.Series.Frame.Age!;
            string label = age.IsBlank(row) ? "with no age" : Words.Quote(age.Text(row));
            of.Notes.Add(age.IsBlank(row) && total < 0.9 * sum
                ? throw new InputException("the row has no age, and it is not the total of the others. Give its age, or write Unknown.", age.PlaceOf(row))
                : Note.Warning($"total-differs-{of.Role}", $"{column.PlaceOf(row)}: the total {label} is {total:#,0.##}, but its parts sum to {sum + unknown:#,0.##}, "
                    + $"a difference of {Math.Abs(total - sum - unknown):#,0.##}. The parts were used."));
        }
    }

    private void SpreadUnknown(double[] values, bool required, UnknownAges? pool)
    {
        UnknownAges unknown = pool ?? new();
        unknown.Outside += SumOfOthers(AgeLayout.LeftOut);
        if (others.FindIndex(other => other.Slot == AgeLayout.UnknownAge) is int first and >= 0)
        {
            int row = others[first].Row;
            unknown.Count += SumOfOthers(AgeLayout.UnknownAge);
            unknown.Label = Words.Quote(of.Series.Frame.Age!.Text(row));
            if (double.IsNaN(Read(column, row, required: false)) && required)
            {
                of.Notes.Add(Note.Warning($"unknown-age-missing-{of.Role}", $"The row for age {unknown.Label} gives no {of.Role}, so none was added for it."));
            }
        }

        if (pool is null)
        {
            unknown.Spread(values, of.Role, of.Cause, of.Series.Frame.Options, of.Notes);
        }
    }
}
