namespace Graunt.Data;

/// <summary>A table in long form, with its roles and numbers read, parted into series: one row for each age (and cause) of each.</summary>
internal sealed class Frame
{
    /// <summary>Stands in <see cref="Causes"/> for those that --where leaves out. Their rows still give the ages and the population.</summary>
    public const string LeftOut = "\0";

    private readonly Column[] withRoles;
    private readonly AgeLabel[] ageLabels;
    private (int[] Rows, AgeLayout Layout)[] recentLayouts = [];

    /// <param name="table">The rows.</param>
    /// <param name="options">The user's choices.</param>
    /// <param name="groupColumns">Columns that must part the series.</param>
    /// <param name="notes">Receives doubts about the labels of sex.</param>
    public Frame(Table table, ReadOptions options, Column[] groupColumns, List<Note> notes)
    {
        (Table, Options, withRoles) = (table, options, [.. table.Columns.Where(column => column.Role is not null)]);
        (Age, Cause) = (this[Roles.Age], this[Roles.Cause]);
        ageLabels = Age?.ParseDistinct(AgeLabelParser.ParseAmongAges) ?? [];
        Causes = Cause?.ParseDistinct(cause => TotalLabels.IsAllCauses(cause) ? null : cause) ?? [];
        foreach (int code in table.CausesLeftOut)
        {
            Causes[code] = LeftOut;
        }

        Sexes = this[Roles.Sex] is Column sexes && (options.Wanted.Count == 0 || options.Wanted.Contains(Roles.Sex))
            ? ReadSexes(sexes, notes) : this[Roles.Sex]?.ParseDistinct(SexLabels.Parse) ?? [];
        (Series, Parting, Column[] all) = GroupFinder.Find(table, [.. new[] { Age, Cause }.OfType<Column>()], groupColumns);
        Keys = Series.KeysOf(all);
    }

    public Table Table { get; }

    public ReadOptions Options { get; }

    public Partition Series { get; }

    /// <summary>Each series' labels.</summary>
    public GroupKeys Keys { get; }

    /// <summary>The columns that say what a series is, without those that merely repeat them.</summary>
    public Column[] Parting { get; }

    public Column? Age { get; }

    public Column? Cause { get; }

    /// <summary>By the code of a cell in the cause column; null for all causes.</summary>
    public string?[] Causes { get; }

    /// <summary>By the code of a cell in the sex column.</summary>
    public Sex?[] Sexes { get; }

    public Column? this[Role role]
    {
        get
        {
            foreach (Column column in withRoles)
            {
                if (column.Role == role)
                {
                    return column;
                }
            }

            return null;
        }
    }

    public Series[] SeriesAt(int[] positions, List<Note> notes)
    {
        var series = new Series[positions.Length];
        for (int i = 0; i < series.Length; i++)
        {
            series[i] = new(this, Series.RowsOf(positions[i]), notes);
        }

        return series.Length > 1 && Age is not null ? SparseSeries.Fit(series, notes) : series;
    }

    public AgeLayout LayoutOf(ReadOnlySpan<int> rows)
    {
        if (Age is null)
        {
            return AgeLayout.AllAges(rows.Length);
        }

        Column? widths = this[Roles.Width];
        foreach (var (model, known) in recentLayouts)
        {
            if (model.Length == rows.Length && Alike(Age.Codes, model, rows) && (widths is null || Alike(widths.Codes, model, rows)))
            {
                return known;
            }
        }

        int[] copy = rows.ToArray();
        AgeLayout layout = AgeLayout.Read(Age, ageLabels, widths, copy, Options);

        // Replaced whole, so that threads may share it without a lock.
        recentLayouts = [(copy, layout), .. recentLayouts.Take(7)];
        return layout;
    }

    private static bool Alike(int[] codes, int[] model, ReadOnlySpan<int> rows)
    {
        for (int i = 0; i < model.Length; i++)
        {
            if (codes[model[i]] != codes[rows[i]])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>1 and 2 are male and female by convention, but beside a 0 they could be anything.</summary>
    private static Sex?[] ReadSexes(Column column, List<Note> notes)
    {
        string[] labels = column.ParseDistinct(label => label);
        bool zeroAndOne = labels.Contains("0") && !labels.Contains("2");
        Sex?[] sexes = Array.ConvertAll(labels, label => zeroAndOne ? null : SexLabels.Parse(label));
        if (labels.Where((_, code) => sexes[code] is null && column.Codes.AsSpan().Contains(code)).Select(Words.Quote).ToArray() is [_, ..] unknown)
        {
            notes.Add(Note.Warning("sex-unknown", $"The sex {Words.List(unknown)} is not male, female or both, so those rows were treated as both sexes."));
        }

        if (!zeroAndOne && (labels.Contains("1") || labels.Contains("2")))
        {
            notes.Add(new("sex-codes", "Sex 1 was read as male, and 2 as female."));
        }

        return sexes;
    }
}
