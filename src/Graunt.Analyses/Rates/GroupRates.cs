namespace Graunt.Analyses;

/// <summary>One cause's part of a group's deaths.</summary>
internal sealed record CauseShare(string Cause, double Deaths, double Share, Estimate? Rate);

/// <summary>One group's counts. Limits are worked out only for the table that shows them.</summary>
internal sealed class GroupRates
{
    private readonly double confidence;

    public GroupRates(Group group, string? cause, (string Cause, double[] Deaths)[] causes, double confidence)
    {
        (Ages, this.confidence) = (group.Ages, confidence);
        Deaths = group.Has(Roles.Deaths) ? group.Values(Roles.Deaths, cause) : null;
        Population = Deaths is not null && group.Has(Roles.Population) ? group.Values(Roles.Population) : null;
        (TotalDeaths, TotalPopulation) = (Deaths?.Sum(), Population?.Sum());
        Crude = RateOf(TotalDeaths);
        Births = BirthColumns.Read(group, Deaths, cause);
        Causes = Array.ConvertAll(causes,
            each => new CauseShare(each.Cause, each.Deaths.Sum(), each.Deaths.Sum() / TotalDeaths.GetValueOrDefault(), RateOf(each.Deaths.Sum())));
        NoteDoubts(group.Notes);
    }

    public AgeGroups Ages { get; }

    public double[]? Deaths { get; }

    public double[]? Population { get; }

    public double? TotalDeaths { get; }

    public double? TotalPopulation { get; }

    public Estimate? Crude { get; }

    public BirthCounts? Births { get; }

    public CauseShare[] Causes { get; }

    public IReadOnlyList<Estimate?> ByAge => DeathRates.ByAge(Ages, Deaths!, Population!, confidence);

    /// <summary>" at ages 0-74"; empty for all ages.</summary>
    public static string SpanInWords(AgeGroups ages) => (ages.Start, ages.End - 1) switch
    {
        (0, null) => "",
        (int first, null) => $" at ages {first}+",
        var (first, last) => first == last ? $" at age {first}" : $" at ages {first}-{last}",
    };

    /// <summary>Warns where deaths outnumber the people below the ages at which that can happen, which often means a population in thousands.</summary>
    public static void CheckScale(AgeGroups ages, IReadOnlyList<double> deaths, IReadOnlyList<double> population, List<Note> notes)
    {
        for (int i = 0; i < ages.Count; i++)
        {
            if (deaths[i] > population[i] && (ages[i].Start < 90 || population[i] == 0))
            {
                notes.Add(Note.Warning("deaths-exceed",
                    $"At age {ages[i]} there are more deaths ({deaths[i]:#,0.##}) than people ({population[i]:#,0.##}). Check the columns and their units."));
                return;
            }
        }
    }

    private Estimate? RateOf(double? deaths) => deaths is double count && TotalPopulation is double people ? DeathRates.Of(count, people, confidence) : null;

    private void NoteDoubts(List<Note> notes)
    {
        if (Population is not null)
        {
            CheckScale(Ages, Deaths!, Population, notes);
            if (Array.IndexOf(Population, 0) >= 0)
            {
                notes.Add(new("no-population",
                    $"The population is 0 at age {Words.List(Ages.Where((_, i) => Population[i] == 0).Select(age => $"{age}"), most: 4)}, so the rate there is empty."));
            }
        }

        double listed = Causes.Sum(cause => cause.Share);
        if (Causes.Length > 0 && Math.Abs(listed - 1) > 1e-6)
        {
            string text = $"Shares are of the total for all causes, and the causes listed make up {listed:0.0##%} of it.";
            notes.Add(listed < 1 ? new("causes-short", text) : Note.Warning("causes-overlap", $"{text} Some causes may be parts of others."));
        }
    }
}
