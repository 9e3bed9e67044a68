namespace Graunt.Analyses;

/// <summary>Regroups data by year and age along its complete diagonals, for --cohort.</summary>
internal static class CohortGroups
{
    public static Dataset Of(Dataset periods, List<Note> notes)
    {
        int yearColumn = periods.Keys.Columns.ToList().FindIndex(column => column.Role == Roles.Year);
        if (yearColumn < 0)
        {
            throw new InputException("--cohort needs a column of calendar years. Name it with --column year=HEADER.", periods.Place);
        }

        Column years = periods.Keys.Columns[yearColumn];
        int YearOf(int group) => int.TryParse(years.Text(group), out int year) ? year
            : throw new InputException($"{Words.Quote(years.Text(group))} is not a single calendar year, which --cohort needs.", years.PlaceOf(group));

        var (populations, members) = periods.Keys.Without(yearColumn);
        List<(int Population, int Cohort, AgeGroups Ages, Dictionary<int, Lazy<Year>> Years)> cohorts = [];
        for (int population = 0; population < populations.Count; population++)
        {
            var byYear = members[population].ToDictionary(YearOf, group => new Lazy<Year>(() => new(periods.GroupAt(group))));
            AgeGroups ages = byYear.Values.First().Value.Group.Ages;
            var complete = Cohorts.Complete(ages, byYear.Keys);
            cohorts.AddRange(complete.Select(cohort => (population, cohort, ages, byYear)));
            if (complete.IsEmpty)
            {
                notes.Add(Note.Warning("no-cohort", $"{populations.Describe(population)} has no cohort that is seen at every age, and was left out."));
            }
        }

        if (cohorts.Count == 0)
        {
            throw new InputException("no cohort is seen at every age: that takes as many consecutive years as there are ages. Add years, or keep fewer ages with --ages.",
                periods.Place);
        }

        notes.Add(new("cohorts", $"The data shows {Words.Count(cohorts.Count, "cohort")} (year minus age) at every age; the others were left out."));
        int[] owners = [.. cohorts.Select(each => each.Population)];
        Column born = GroupKeys.FromLabels(["cohort"], [.. cohorts.Select(each => new[] { $"{each.Cohort}" })]).Columns[0] with { Role = Roles.Year };
        GroupKeys keys = new([.. populations.Columns.Select(column => column.Take(owners)), born], cohorts.Count);
        return periods with { Keys = keys, GroupAt = index => new Diagonal(cohorts[index].Cohort, cohorts[index].Ages, cohorts[index].Years) };
    }

    /// <summary>One calendar year, which many cohorts cross, so its columns are gathered once.</summary>
    private sealed class Year(Group group)
    {
        private readonly Dictionary<Role, double[]> columns = [];

        public Group Group => group;

        public double[] Values(Role role, List<Note> notes)
        {
            lock (columns)
            {
                double[] values = columns.TryGetValue(role, out double[]? known) ? known : columns[role] = group.OptionalValues(role);
                notes.AddRange([.. group.Notes.Except(notes)]);
                return values;
            }
        }
    }

    private sealed class Diagonal(int cohort, AgeGroups ages, Dictionary<int, Lazy<Year>> years) : Group([])
    {
        public override Sex Sex => Birth.Sex;

        public override AgeGroups Ages => ages;

        private Group Birth => years[cohort + ages.Start].Value.Group;

        public override bool Has(Role role) => Birth.Has(role);

        public override double[] Values(Role role, string? cause = null)
        {
            double[] values = OptionalValues(role);
            return Array.FindIndex(values, double.IsNaN) is int missing and >= 0
                ? throw new InputException($"the value of {role} is missing, and the cohort passes through it. Fill it in, or keep fewer ages with --ages.",
                    PlaceOf(role, ages[missing]))
                : values;
        }

        public override double[] OptionalValues(Role role) => [.. Cohorts.Diagonal(ages, cohort, year => years[year].Value is Year crossed && crossed.Group.Ages.Equals(ages)
            ? crossed.Values(role, Notes)
            : throw new InputException($"the ages in {year} differ from those in other years. Choose common ages with --ages.", years[year].Value.Group.PlaceOf()))];

        public override string[] Texts(Role role) => Array.ConvertAll(OptionalValues(role), value => $"{value:R}");

        public override double? Single(Role role) =>
            years.Where(year => ages.IndexOf(year.Key - cohort) >= 0).Select(year => year.Value.Value.Group.Single(role)).Distinct().ToArray() is [var one]
            ? one : throw new InputException($"{role} differs between the years that the cohort passes through. Correct the deaths year by year first.", PlaceOf(role));

        public override Place PlaceOf(Role? role = null, AgeGroup? age = null) => years[cohort + (age?.Start ?? ages.Start)].Value.Group.PlaceOf(role, age);
    }
}
