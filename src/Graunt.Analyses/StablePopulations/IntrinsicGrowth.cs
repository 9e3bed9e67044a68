namespace Graunt.Analyses;

/// <summary>Stable populations from an asfr column. Women's rates set the growth, and the men of the same population share it.</summary>
internal sealed class IntrinsicGrowth
{
    private readonly Dataset data;
    private readonly LifeTableRecipe recipe;
    private readonly double sexRatio;
    private readonly Dictionary<int, int> womenOf = [];

    public IntrinsicGrowth(Dataset data, LifeTableRecipe recipe, double sexRatio)
    {
        (this.data, this.recipe, this.sexRatio) = (data, recipe, sexRatio);
        foreach (int[] members in StableViews.AcrossSexes(data.Keys).Members.Where(members => members.Length > 1))
        {
            foreach (int women in members.Where(member => data.GroupAt(member).Sex == Sex.Female).Take(1))
            {
                Array.ForEach(members, member => womenOf[member] = women);
            }
        }
    }

    public StablePopulation PopulationOf(int index, Group group)
    {
        if (womenOf.TryGetValue(index, out int women) && women != index)
        {
            group.Notes.Add(new("growth-of-women", "The growth rate is that of the women of the same population."));
            return StablePopulation.FromGrowth(recipe.Build(group), Batch.With(data.GroupAt(women), [], OfWomen).Growth);
        }

        if (group.Sex == Sex.Male)
        {
            throw new InputException("an intrinsic growth rate needs women's mortality, but this is men's. Add the women's rows, or give --growth.", group.PlaceOf(Roles.Sex));
        }

        if (group.Sex == Sex.Both)
        {
            group.Notes.Add(new("mortality-of-women", "Mortality of both sexes stands in for women's. If the data is for women, say so with --sex female."));
        }

        return OfWomen(group);
    }

    /// <summary>Blanks before and after the ages of childbearing are no births; one among them is missing.</summary>
    private static double[] RatesOf(Group group)
    {
        double[] rates = group.OptionalValues(Roles.Fertility);
        int first = Array.FindIndex(rates, rate => rate > 0), last = Array.FindLastIndex(rates, rate => rate > 0);
        return [.. rates.Select((rate, i) => !double.IsNaN(rate) ? rate
            : first >= 0 && ((i > first && i < last) || group.Ages[i] is { Start: >= 20, End: <= 40 })
                ? throw new InputException($"asfr is missing at age {group.Ages[i]}, and a missing rate is not zero. Fill it in.", group.PlaceOf(Roles.Fertility, group.Ages[i]))
                : 0)];
    }

    private StablePopulation OfWomen(Group group) => StablePopulation.FromFertility(recipe.Build(group), group.Ages, RatesOf(group), sexRatio);
}
