namespace Graunt.Analyses;

/// <summary>Finds each record's age, from an age column or from two dates.</summary>
internal sealed class RecordAges
{
    public const int Oldest = 130;
    public const int Unknown = -1;

    public static readonly Role EventDate = new(
        "event_date", RoleKind.Label, "date of the death, interview or census", "death_date", "date of death", "dod", "interview_date", "date of interview", "census_date", "date",
        "date de deces", "fecha de defuncion", "data do obito");

    private const int NotRead = -2;

    private readonly AgeGroups grid;
    private readonly DateReader dates = new();
    private readonly Dictionary<string, int> known = [];

    public RecordAges(RecordStream records, AgeGroups grid)
    {
        this.grid = grid;
        Fields = records.Find(Roles.Age) is Field age ? [age with { IsNumber = true }] : [records.Require(SurveyRoles.BirthDate), records.Require(EventDate)];
    }

    public Field[] Fields { get; }

    /// <summary>The lowest age at which the data itself has an open label such as 95+.</summary>
    public int? TopCode { get; private set; }

    /// <summary>Completed years for each record, or <see cref="Unknown"/>.</summary>
    public int[] Read(RecordBatch batch)
    {
        if (Fields is not [Field field])
        {
            return FromDates(batch[Fields[0]], batch[Fields[1]]);
        }

        Column column = batch[field];
        int[] byCode = new int[column.Cells.Count], ages = new int[batch.Count], codes = column.Codes;
        Array.Fill(byCode, NotRead);
        for (int row = 0; row < ages.Length; row++)
        {
            ref int age = ref byCode[codes[row]];
            ages[row] = age == NotRead ? age = FromCell(column, row) : age;
        }

        return ages;
    }

    private int FromCell(Column column, int row)
    {
        string text = column.Text(row);
        double number = column.Number(row);
        if (number is >= 0 and <= Oldest && text.All(letter => char.IsAsciiDigit(letter) || letter is '.' or ','))
        {
            return (int)number;
        }

        return known.TryGetValue(text, out int age) ? age : known[text] = FromLabel(AgeLabel.Parse(text), column, row);
    }

    private int FromLabel(AgeLabel label, Column column, int row)
    {
        if (label is { Kind: AgeLabelKind.Open, First: <= Oldest })
        {
            TopCode = Math.Min(TopCode ?? Oldest, label.First);
            return label.First;
        }

        string text = column.Text(row);
        if (label is { Span: AgeGroup span, First: <= Oldest })
        {
            return grid[grid.IndexContaining(span.Start)].Contains(span) ? span.Start
                : throw new InputException($"the age {Words.Quote(text)} does not fit in one of the groups {grid}. Choose other --age-groups.", column.PlaceOf(row));
        }

        return label.Kind is AgeLabelKind.Unknown or AgeLabelKind.Blank || column.Number(row) is 998 or 999 or 9998 or 9999 || Words.Fold(text) is "" or "na" or "n a" or "null" or "nan"
            ? Unknown
            : throw new InputException($"{Words.Quote(text)} is not an age from 0 to {Oldest} years. Correct it, or leave the cell empty if the age is unknown.", column.PlaceOf(row));
    }

    private int[] FromDates(Column births, Column events)
    {
        dates.Observe(events);
        CalendarDate?[] born = dates.Read(births), happened = dates.Read(events);
        return [.. Enumerable.Range(0, births.RowCount).Select(row => born[births.Codes[row]] is CalendarDate birth && happened[events.Codes[row]] is CalendarDate date
            ? date.MonthsSince(birth) is int months and >= 0 and < 12 * (Oldest + 1) ? months / 12
                : throw new InputException($"{Words.Quote(events.Text(row))} is not within a lifetime after the birth on {Words.Quote(births.Text(row))}. Correct one of the dates.", events.PlaceOf(row))
            : Unknown)];
    }
}
