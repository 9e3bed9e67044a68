namespace Graunt.Data;

/// <summary>The rows of one population in one table: each age once, or once for each cause.</summary>
internal sealed class Series(Frame frame, ArraySegment<int> rows, List<Note> notes, AgeLayout? borrowed = null)
{
    private static readonly Role[] WholeCounts =
        [Roles.Births, Roles.Stillbirths, Roles.InfantDeaths, Roles.NeonatalDeaths, Roles.EarlyNeonatalDeaths, Roles.MaternalDeaths];

    public Frame Frame => frame;

    public ArraySegment<int> Rows => rows;

    public AgeGroups Ages => Layout.Ages;

    public Sex? Sex => frame[Roles.Sex] is Column column ? frame.Sexes[column.Codes[rows[0]]] : null;

    public IEnumerable<string> Causes => frame.Cause is Column cause
        ? rows.Select(row => frame.Causes[cause.Codes[row]]).OfType<string>().Distinct().Where(name => name != Frame.LeftOut) : [];

    /// <summary>A total over ages as well as causes is no use as a base, so only totals by age count.</summary>
    public bool HasAllCauseTotal => frame.Cause is Column cause && rows.Where((row, i) => frame.Causes[cause.Codes[row]] is null && Layout.Slots[i] >= 0).Any();

    public AgeLayout Layout
    {
        get
        {
            if (field is null)
            {
                field = borrowed ?? frame.LayoutOf(rows);
                notes.AddRange(field.Notes);
            }

            return field;
        }
    }

    /// <summary>A role's values by age, for one cause or for all.</summary>
    /// <remarks>Counts of unknown age go to the pool where there is one, to be spread over the sum of several series.</remarks>
    public double[] Values(Role role, bool required, string? cause = null, UnknownAges? pool = null)
    {
        if (role != Roles.Deaths && role != Roles.Population && role.Kind == RoleKind.Count && WholeCount(role) is double whole)
        {
            return [whole, .. new double[Ages.Count - 1]];
        }

        if (frame.Cause is null && Layout.IsPlain && PlainValues(frame[role]!) is double[] values)
        {
            return values;
        }

        if (frame.Cause is null || !role.SplitsByCause || cause is not null || HasAllCauseTotal)
        {
            return new SeriesColumn(this, role, cause, notes).Values(required, pool);
        }

        double[][] parts = [.. Causes.Select(each => Values(role, required, each))];
        if (role == Roles.Rate && frame[Roles.Deaths] is not null && parts.Length > 1 && Repeated(parts) is double[] shared)
        {
            notes.Add(new("rate-repeats", "The death rate is the same on each cause's row, so it was read as the rate from all causes."));
            return shared;
        }

        notes.Add(new("causes-summed", $"All causes together are the sum of the rows for each cause ({role})."));
        double[] all = parts.Aggregate(new double[Ages.Count], (sum, part) => sum.Plus(part));
        if (parts.Length > 2 && all.Count(value => value > 0) > 2
            && Array.FindIndex(parts, part => part.Zip(all).All(age => Math.Abs(2 * age.First - age.Second) <= 1e-6 * age.Second)) is int total and >= 0
            && parts.Count(part => part.Any(value => value > 0)) > 2)
        {
            notes.Add(Note.Warning("unmarked-all-causes", $"The cause {Words.Quote(Causes.ElementAt(total))} equals all the others together at every age. "
                + "If it is their total, every death was counted twice: label it All causes."));
        }

        return all;
    }

    /// <summary>A role's cells by age, as typed.</summary>
    public string[] Texts(Role role) => Array.ConvertAll(new SeriesColumn(this, role, cause: null, notes).RowsByAge, row => row < 0 ? "" : frame[role]!.Text(row));

    /// <summary>A role's one value, which stands on every row or only on some.</summary>
    public double? Single(Role role)
    {
        Column column = frame[role]!;
        double? single = null;
        foreach (int row in rows.Where(row => !column.IsBlank(row)))
        {
            double value = SeriesColumn.Read(column, row, required: true);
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

    /// <summary>The values on which all the causes that have a row agree; null if they differ at any age, or never meet.</summary>
    private static double[]? Repeated(double[][] parts)
    {
        double[][] byAge = [.. parts[0].Select((_, age) => parts.Select(part => part[age]).Where(value => value != 0).ToArray())];
        return byAge.All(values => values.Distinct().Count() <= 1) && byAge.Any(values => values.Length > 1) ? Array.ConvertAll(byAge, values => values.FirstOrDefault()) : null;
    }

    /// <summary>Births and the like belong to the whole population. They may be copied down every row, or stand only on the row of totals.</summary>
    private double? WholeCount(Role role)
    {
        if (rows.Count < 2 || Ages.Count < 2 || Ages.Start >= 10 || !WholeCounts.Contains(role))
        {
            return null;
        }

        Column column = frame[role]!;
        int[] filled = [.. Enumerable.Range(0, rows.Count).Where(i => !column.IsBlank(rows[i]))];
        if (filled.Select(i => column.Number(rows[i])).Distinct().ToArray() is not [> 0 and double count])
        {
            return null;
        }

        bool repeats = !Enumerable.Range(0, Ages.Count).Except(filled.Select(i => Layout.Slots[i])).Any();
        if (repeats)
        {
            notes.Add(new($"repeats-{role}", $"The same number of {role} stands at every age, so it was counted once."));
        }

        return repeats || filled.All(i => Layout.Slots[i] == AgeLayout.Total && Layout.Spans[i] == AgeGroup.Open(0)) ? count : null;
    }

    /// <summary>The usual case, made quick: a good number for each age, in order. Otherwise null.</summary>
    private double[]? PlainValues(Column column)
    {
        (double[] values, double[] numbers, int[] codes) = (new double[rows.Count], column.Numbers!, column.Codes);
        ReadOnlySpan<int> positions = rows;
        for (int i = 0; i < values.Length; i++)
        {
            if (!((values[i] = numbers[codes[positions[i]]]) >= 0))
            {
                return null;
            }
        }

        return values;
    }
}
