namespace Graunt.Analyses;

/// <summary>Reads one group of a table by age of mother: counts, means per woman, or proportions.</summary>
/// <param name="parts">The group; or its boys and its girls, who are to be taken together.</param>
/// <param name="choices">The user's options.</param>
/// <param name="notes">Receives what was assumed.</param>
internal sealed class MothersTotals(Group[] parts, BrassChoices choices, List<Note> notes)
{
    private const double MostChildrenPerWoman = 20;

    private Group First => parts[0];

    private AgeGroups Ages => First.Ages;

    public static MothersData Read(Request request, ReadOptions options, BrassChoices choices)
    {
        // Boys and girls have the same mothers, whom a plain sum over --by would count twice.
        Dataset data = request.ReadDataset(options with { BareLastAgeIsClosed = true, AlsoBy = [.. options.AlsoBy, Roles.Sex.Name] });
        int sex = data.Keys.IndexOf(Roles.Sex.Name);
        bool pools = sex >= 0 && options.By?.All(name => data.Keys.Without(sex).Keys.IndexOf(name) >= 0) == true;
        var (keys, members) = pools ? data.Keys.Without(sex) : (data.Keys, null);
        Group[] PartsAt(int index)
        {
            Group[] groups = Array.ConvertAll(members?[index] ?? [index], member => data.GroupAt(member));
            return Array.Find(groups, group => group.Sex == Sex.Both) is Group both ? [both] : groups;
        }

        if (sex >= 0 && MayBeParentsSex(data, sex, options))
        {
            request.Notes.Add(Note.Warning(
                "sex-of-children",
                "The sex in the data was taken as the children's, and chose the model tables. If it is the respondents', keep only the women and take the sex out."));
        }

        return new(
            keys, data.Has, (index, notes) => new MothersTotals(PartsAt(index), choices, notes).Reports(), (index, fault) => PlaceOf(PartsAt(index)[0], fault))
        {
            HasCounts = HasCounts(data.Has),
        };
    }

    /// <summary>A tabulation of people has the respondents' sex, and so, often, has a table that names one sex throughout.</summary>
    private static bool MayBeParentsSex(Dataset data, int column, ReadOptions options) => data.Has(BrassRoles.Tabulated)
        || (options.Where.All(filter => data.Keys.IndexOf(filter.Column) != column)
            && Enumerable.Range(0, data.Count).Select(group => SexLabels.Parse(data.Keys.Label(group, column))).Distinct().ToArray() is [Sex.Male or Sex.Female]);

    private static bool HasCounts(Func<Role, bool> has) =>
        BrassRoles.Women.Any(has) && BrassRoles.Born.Except([Roles.Parity]).Any(has) && BrassRoles.Fates.Except([BrassRoles.MeanSurviving]).Any(has);

    private static Place PlaceOf(Group group, MortalityDataException fault) =>
        group.PlaceOf(Roles.All.FirstOrDefault(role => role.Name == fault.Quantity && group.Has(role)), fault.Age);

    private MothersReports Reports()
    {
        if (parts.Any(part => !part.Ages.Equals(Ages)))
        {
            throw new InputException(
                "the rows for boys and for girls have different ages of mothers, so they cannot be taken together. Add sex to --by.", First.PlaceOf());
        }

        MothersReports reports = new(Children(), new()
        {
            Sex = parts.Length > 1 ? Sex.Both : First.Sex,
            FirstParityRatio = First.Single(Roles.FirstParityRatio),
            SecondParityRatio = First.Single(Roles.SecondParityRatio),
            MeanAge = choices.UsesMeanAge && choices.Given.MeanAge is null ? First.Single(Roles.MeanAge) ?? MeanAgeFromFertility() : null,
            ExpectancyGain = First.Single(Roles.ExpectancyGain),
        });
        notes.AddRange(parts.SelectMany(part => part.Notes));
        return reports;
    }

    private ChildrenEverBorn Children()
    {
        Role? born = Array.Find(BrassRoles.Born, First.Has), fate = Array.Find(BrassRoles.Fates, First.Has);
        bool areMeans = fate == BrassRoles.MeanSurviving || (born is not null && born != Roles.Parity && LookLikeMeans(Values(First, born)));
        if (HasCounts(First.Has) && !areMeans)
        {
            return ChildrenEverBorn.FromCounts(Ages, Women()!, Sum(part => Values(part, born!)), Sum(part => Dead(part, born!, fate!)));
        }

        if (parts.Length > 1)
        {
            throw new InputException("boys and girls can be taken together only from counts of women and children. Add sex to --by.", First.PlaceOf());
        }

        born = fate == BrassRoles.MeanSurviving && First.Has(Roles.Parity) ? Roles.Parity : born;
        double[]? children = born is null ? null : Values(First, born);
        double[] shares = First.Has(Roles.ProportionDead)
            ? Values(First, Roles.ProportionDead)
            : [.. Dead(First, born!, fate!).Zip(children!, (dead, all) => all > 0 ? dead / all : 0)];
        return ChildrenEverBorn.FromProportions(
            Ages, shares, First.Has(Roles.Parity) ? Values(First, Roles.Parity) : children is null ? null : PerWoman(children, born!, areMeans));
    }

    /// <summary>Tables of means often show the number of women too. As totals, such small fractions would give next to no children per woman.</summary>
    private bool LookLikeMeans(double[] children) =>
        children.Max() <= MostChildrenPerWoman && (Women() is not double[] women || (children.Sum() < 0.25 * women.Sum() && !children.All(double.IsInteger)));

    /// <summary>Parities from the children born; null where they are totals and the women are not known.</summary>
    private double[]? PerWoman(double[] children, Role born, bool areMeans)
    {
        if (areMeans)
        {
            notes.Add(new("means", "The numbers of children were taken to be averages per woman."));
            return children;
        }

        if (Women() is double[] women)
        {
            return [.. children.Zip(women, (count, mothers) => mothers > 0 ? count / mothers : 0)];
        }

        return First.Has(Roles.SecondParityRatio) || choices.Given.SecondParityRatio is not null ? null : throw new InputException(
            "no column was recognised as women (the number of women), which parities need. Name it with --column women=HEADER, or give --p1-p2 and --p2-p3.",
            First.PlaceOf(born));
    }

    private double[]? Women()
    {
        if (Array.Find(BrassRoles.Women, First.Has) is not Role role)
        {
            return null;
        }

        double[] women = Values(First, role);
        return parts.All(part => Values(part, role).SequenceEqual(women)) ? women : Sum(part => Values(part, role));
    }

    private double[] Dead(Group part, Role born, Role fate)
    {
        double[] children = Values(part, born), counted = Values(part, fate);
        double[] dead = fate == Roles.Dead ? counted : [.. children.Zip(counted, (all, alive) => all - alive)];
        double[] given = part.Has(Roles.Dead) ? Values(part, Roles.Dead) : dead;
        for (int i = 0; i < Ages.Count; i++)
        {
            if (counted[i] > children[i])
            {
                throw new InputException(
                    $"mothers aged {Ages[i]} have more children {(fate == Roles.Dead ? "dead" : "surviving")} ({counted[i]:#,0.###}) than born "
                    + $"({children[i]:#,0.###}). "
                    + "Correct the cell, or check that the columns are not exchanged.",
                    part.PlaceOf(fate, Ages[i]));
            }
        }

        if (Enumerable.Range(0, Ages.Count).Where(i => Math.Abs(given[i] - dead[i]) > 0.02 * dead[i]).Select(i => Ages[i].ToString()).ToArray() is [_, ..] and var ages)
        {
            notes.Add(Note.Warning(
                "dead-disagree", $"Children surviving and dead do not add up to those born at {Words.List(ages)}. The dead were taken as born less surviving."));
        }

        return dead;
    }

    private double? MeanAgeFromFertility()
    {
        if (Array.Find([Roles.Births, Roles.Fertility], First.Has) is not Role role)
        {
            return null;
        }

        double[] values = Sum(part => Values(part, role, keepsOtherAges: true));
        return MeanAges.From(Ages, values, areRates: role == Roles.Fertility, Women(), choices.Variant, notes);
    }

    private double[] Sum(Func<Group, double[]> values) => parts.Select(values).Aggregate((sum, more) => sum.Plus(more));

    /// <summary>Rows for other ages than 15-49 are often blank or hold codes, and are not used, so they count as 0.</summary>
    private double[] Values(Group part, Role role, bool keepsOtherAges = false) => [.. part.OptionalValues(role).Select((value, i) =>
        !AgeGroup.Closed(15, 35).Contains(Ages[i]) ? keepsOtherAges && value > 0 ? value : 0
        : double.IsNaN(value) ? throw new InputException(
            $"{role} is missing for mothers aged {Ages[i]}, and missing is not zero. Fill it in.", part.PlaceOf(role, Ages[i]))
        : value)];
}
