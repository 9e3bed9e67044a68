namespace Graunt.Data;

/// <summary>Reads a table's headers together, since some mean one thing alone and another beside their neighbours or above their cells.</summary>
internal static class Headings
{
    private const int WidestAgeGroup = 110;

    /// <summary>Every column with its heading. A --column that names none of them is left to the caller.</summary>
    public static List<HeadedColumn> Of(Table table, ReadOptions options, HeadingReader reader)
    {
        string[] headers = [.. table.Columns.Select(column => column.Header)];
        Heading[] headings = [.. table.Columns.Select((column, i) => Checked(reader.Read(column.Header), column, isFirst: i == 0))];
        Symbols.Settle(headings, i => table.Columns[i].FirstFigures());
        SettleSexes(headings, options);
        SettleExposure(headings);
        SettleSurvivors(headings);
        foreach (var (role, name) in options.Columns)
        {
            foreach (int i in ColumnChoices.Matching(headers, name))
            {
                headings[i] = ColumnChoices.Apply(headings[i], role, reader.Vocabulary);
            }
        }

        return [.. table.Columns.Zip(headings, (column, heading) => new HeadedColumn(column, options.Wanted.Contains(Roles.Women) ? AsMothers(heading) : heading))];
    }

    /// <summary>Where children are counted by their mothers, the sex of the population is not the children's.</summary>
    private static Heading AsMothers(Heading heading) => heading.Sex is null || (heading.Role != Roles.Women && heading.Role != Roles.Population) ? heading
        : heading.Sex == Sex.Female || heading.Fit == Fit.Given ? heading with { Sex = null, SexLetter = null }
        : new() { IsAside = true };

    /// <summary>"Women" is a count of mothers unless men stand beside it. M is for mujeres beside H, and alone it is no sex at all.</summary>
    public static void SettleSexes(Heading[] headings, ReadOptions options)
    {
        bool Lettered(string letter) => headings.Any(heading => heading.SexLetter == letter);
        bool iberian = Lettered("h") && Lettered("m") && !Lettered("f"), paired = iberian || ((Lettered("m") || Lettered("h")) && (Lettered("f") || Lettered("w")));
        bool men = !options.Wanted.Contains(Roles.Women) && headings.Any(heading => heading is { Sex: Sex.Male, SexLetter: null, Role: null });
        bool children = options.Wanted.Contains(Roles.Women)
            || headings.Any(heading => heading.Role == Roles.Born || heading.Role == Roles.Births || heading.Role == Roles.MaternalDeaths);
        for (int i = 0; i < headings.Length; i++)
        {
            headings[i] = headings[i] switch
            {
                { SexLetter: not null } when !paired => Heading.Nothing,
                { SexLetter: "m" } when iberian => headings[i] with { Sex = Sex.Female },
                { Sex: Sex.Female } when headings[i].Role == Roles.Women => men || !children ? headings[i] with { Role = null } : headings[i] with { Sex = null },
                _ => headings[i],
            };
        }
    }

    /// <summary>Beside deaths, and with no population or survivors, "person-years lived" are those of the population.</summary>
    private static void SettleExposure(Heading[] headings)
    {
        bool Has(Role role) => Array.Exists(headings, heading => heading.Role == role);
        if (Has(Roles.Deaths) && !Has(Roles.Population) && !Has(Roles.Survivors) && !Has(Roles.Probability))
        {
            for (int i = 0; i < headings.Length; i++)
            {
                headings[i] = headings[i] is { Symbol: null } heading && heading.Role == Roles.PersonYears ? heading with { Role = Roles.Population } : headings[i];
            }
        }
    }

    /// <summary>Beside children ever born, "surviving" and "survivors" are children and not a life table's lx.</summary>
    private static void SettleSurvivors(Heading[] headings)
    {
        if (headings.Any(heading => heading.Role == Roles.Born))
        {
            for (int i = 0; i < headings.Length; i++)
            {
                headings[i] = headings[i] is { Symbol: null } heading && heading.Role == Roles.Survivors ? heading with { Role = Roles.Surviving } : headings[i];
            }
        }
    }

    /// <summary>Takes back a role that the cells belie.</summary>
    private static Heading Checked(Heading heading, Column column, bool isFirst) =>
        heading.Role == Roles.Width && heading.Fit == Fit.Symbol && column.FirstFigures().Any(figure => figure > WidestAgeGroup) ? new() { IsValue = true }
        : heading.Role == Roles.Year && heading.Fit == Fit.Loose && !column.FirstTexts().Any(YearLabels.IsYear) ? Heading.Nothing
        : heading.Role == Roles.Age && heading.Fit == Fit.Symbol && column.HoldsFractions() ? Heading.Nothing
        : heading.Role?.IsNumber == true && heading.Fit == Fit.Loose && !column.HoldsFigures() ? Heading.Nothing
        : heading is { Role: null, Year: null, Age: null } && (heading.HasFacet || heading.IsValue || heading.IsTotal) && column.HoldsOnlyWords() ? Heading.Nothing
        : isFirst && heading is { Role: null, HasFacet: true } && column.HoldsOnlyWords() ? Heading.Nothing
        : heading;
}
