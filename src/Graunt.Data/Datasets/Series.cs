namespace Graunt.Data;

/// <summary>The rows of one population in one table: each age once, or once for each cause.</summary>
internal sealed class Series(Frame frame, ArraySegment<int> rows, List<Note> notes)
{
    /// <summary>Stands for the rows of all causes together, and for every row where there is no cause column.</summary>
    private const string? AllCauses = null;

    public Frame Frame => frame;

    public AgeGroups Ages => Layout.Ages;

    public Sex? Sex => frame[Roles.Sex] is Column column ? frame.Sexes[column.Codes[rows[0]]] : null;

    public IEnumerable<string> Causes => frame.Cause is Column cause
        ? rows.Select(row => cause.Codes[row]).Distinct().Where(code => !frame.IsAllCauses[code]).Select(cause.TextOfCode)
        : [];

    public bool HasAllCauseTotal => frame.Cause is Column cause && rows.Any(row => frame.IsAllCauses[cause.Codes[row]]);

    private AgeLayout Layout
    {
        get
        {
            if (field is null)
            {
                field = frame.LayoutOf(rows);
                notes.AddRange(field.Notes);
            }

            return field;
        }
    }

    /// <summary>A role's values by age, for one cause or for all.</summary>
    public double[] Values(Role role, bool required, string? cause = AllCauses)
    {
        Column column = frame[role]!;
        if (frame.Cause is not null && role.SplitsByCause && cause is null && !HasAllCauseTotal)
        {
            double[] sum = new double[Ages.Count];
            foreach (double[] part in Causes.Select(each => Values(role, required, each)))
            {
                sum = [.. sum.Zip(part, (a, b) => a + b)];
            }

            notes.Add(new("causes-summed", $"The {role} of all causes are the sum of those of each cause."));
            return sum;
        }

        int[] found = RowsByAge(role, cause, out double unknown, out double leftOut);
        double[] values = new double[found.Length];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = found[i] >= 0 ? Read(column, found[i], required)
                : cause is not null ? 0
                : required ? throw new InputException($"there is no row for all causes at age {Ages[i]}. Add it, or remove the other totals.", PlaceOf(role, null))
                : double.NaN;
        }

        if (unknown > 0 && role.Kind == RoleKind.Count)
        {
            SpreadUnknown(role, values, unknown, leftOut);
        }

        return values;
    }

    /// <summary>A role's cells by age, as typed.</summary>
    public string[] Texts(Role role) => Array.ConvertAll(RowsByAge(role, AllCauses, out _, out _), row => row < 0 ? "" : frame[role]!.Text(row));

    /// <summary>A role's one value, which stands on every row or only on some.</summary>
    public double? Single(Role role)
    {
        Column column = frame[role]!;
        double? single = null;
        foreach (int row in rows.Where(row => !column.IsBlank(row)))
        {
            double value = Read(column, row, required: true);
            single = single is null || single == value ? value
                : throw new InputException($"{role} is {Words.Quote(column.Text(row))} here but {single} above, and a group has only one. Correct the cell.", column.PlaceOf(row));
        }

        return single;
    }

    public Place PlaceOf(Role? role, AgeGroup? age)
    {
        Column? column = role is null ? null : frame[role];
        int slot = age is AgeGroup group && frame.Age is not null ? Ages.IndexContaining(group.Start) : -1;
        int position = slot >= 0 ? Array.IndexOf(Layout.Slots, slot) : rows.Count == 1 ? 0 : -1;
        Place place = (column ?? frame.Age ?? frame.Table.Columns[0]).PlaceOf(rows[Math.Max(0, position)]);
        return place with { Row = position < 0 ? null : place.Row, Column = column is null ? null : place.Column };
    }

    private static double Read(Column column, int row, bool required)
    {
        double value = column.Number(row);
        if (double.IsNaN(value) && (required || column.Text(row).Any(char.IsAsciiDigit)))
        {
            string cell = column.IsBlank(row) ? "the cell is empty" : $"{Words.Quote(column.Text(row))} is not a number";
            throw new InputException($"{cell}, and a missing value of {column.Role} is not zero. Fill it in, or leave the group out with --where.", column.PlaceOf(row));
        }

        return value < 0 && !column.Role!.MayBeNegative
            ? throw new InputException($"{column.Role} is {Words.Quote(column.Text(row))}, but it cannot be negative. Correct the cell.", column.PlaceOf(row))
            : value;
    }

    /// <summary>The row that holds each age's value, or -1.</summary>
    private int[] RowsByAge(Role role, string? cause, out double unknown, out double leftOut)
    {
        (AgeLayout layout, Column column) = (Layout, frame[role]!);
        bool repeats = frame.Cause is not null && !role.SplitsByCause;
        int[] found = new int[layout.Ages.Count];
        Array.Fill(found, -1);
        (unknown, leftOut) = (0, 0);
        for (int i = 0; i < rows.Count; i++)
        {
            (int row, int slot) = (rows[i], layout.Slots[i]);
            if (frame.Cause is Column causes && !repeats && (cause is null ? !frame.IsAllCauses[causes.Codes[row]] : causes.Text(row) != cause))
            {
                continue;
            }

            if (slot < 0)
            {
                double count = role.Kind == RoleKind.Count && column.Number(row) is double number and > 0 ? number : 0;
                unknown = slot != AgeLayout.UnknownAge ? unknown : repeats ? count : unknown + count;
                leftOut += slot == AgeLayout.LeftOut ? count : 0;
            }
            else if (found[slot] < 0 || (repeats && column.IsBlank(found[slot])))
            {
                found[slot] = row;
            }
            else if (!repeats || !(column.IsBlank(row) || column.Number(row).Equals(column.Number(found[slot]))))
            {
                throw new InputException(
                    $"age {Words.Quote(frame.Age?.Text(row) ?? "all")} stands twice in one group, here and in row {column.PlaceOf(found[slot]).Row}. Remove one row, or add a column that tells them apart.",
                    column.PlaceOf(row));
            }
        }

        return found;
    }

    private void SpreadUnknown(Role role, double[] values, double unknown, double leftOut)
    {
        double known = values.Where(value => value > 0).Sum() + leftOut;
        string label = Words.Quote(frame.Age!.Text(rows[Array.IndexOf(Layout.Slots, AgeLayout.UnknownAge)]));
        bool spread = !frame.Options.DropUnknownAge && known > 0;
        notes.Add(new($"unknown-age-{role}", $"The {role} of age {label} ({unknown:#,0.##}, or {unknown / (known + unknown):0.0#%} of all) were {(spread ? "spread over the known ages pro rata" : "left out")}."));
        for (int i = 0; spread && i < values.Length; i++)
        {
            values[i] *= 1 + unknown / known;
        }
    }
}
