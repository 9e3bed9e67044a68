namespace Graunt.Analyses;

/// <summary>The methods paragraph of <c>brass</c>.</summary>
internal static class BrassMethods
{
    public static IEnumerable<Method> Describe(BrassChoices choices, bool corrects, bool fromRecords)
    {
        if (choices.Smooths)
        {
            yield return new(
                "Children born and dead per woman were smoothed by three-group moving averages, with the first and last groups unchanged, "
                + "before the parity ratios were formed.");
        }

        string dates = choices.GivesDates ? ", and dated on the assumption that mortality changed steadily" : "";
        yield return new(
            "The proportions dead among children ever born, by five-year age group of mother, "
            + $"were turned into probabilities of dying with {choices.Variant.Description}{dates}.",
            choices.Variant.Sources);

        string family = choices.Families is [ModelFamily one] ? $"the {one.Description} tables" : "each family's tables";
        yield return new(
            $"Each probability was converted to infant and under-five mortality and life expectancy by interpolating between {family} for the children's sex.",
            ModelWords.Sources(choices.Families));
        if (corrects)
        {
            string gain = choices.Given.ExpectancyGain is double years
                ? $"a rise in life expectancy of {years:0.###} years a year"
                : "each group's yearly rise in life expectancy";
            yield return new(
                $"The estimates from mothers aged 20-34 were brought up to the time of the survey by Kraly and Norris's correction, for {gain}.",
                "Kraly, E. P. and Norris, D. A. (1978). An evaluation of Brass mortality estimates under conditions of declining mortality. Demography 15(4).");
        }

        if (choices.Confidence is double level)
        {
            string design = fromRecords
                ? "allow for weights and for deaths that cluster by mother, but not for a clustered sample"
                : "take the children as a simple random sample";
            yield return new(
                $"The {level:0.#%} intervals are Wilson limits for the proportion dead. They {design}, "
                + "and leave out the error of the multipliers and of the model.");
        }
    }
}
