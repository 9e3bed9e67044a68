namespace Graunt.Analyses;

internal static class MeanAges
{
    /// <summary>
    /// The mean age at childbirth from fertility rates or births. Brass's table wants it weighted by rates, and Palloni and Heligman's
    /// regressions by births; the number of women turns one into the other.
    /// </summary>
    public static double? From(AgeGroups ages, double[] values, bool areRates, double[]? women, BrassVariant variant, List<Note> notes)
    {
        if (ages.Start > 15 || ages.End < 45)
        {
            notes.Add(Note.Warning("mean-age-partial", "Fertility is not given for all ages from 15 to 44, so it gives no mean age at childbirth."));
            return null;
        }

        bool wantsRates = variant == BrassVariant.Brass;
        if (areRates != wantsRates && women is not null)
        {
            values = [.. values.Zip(women, (value, count) => areRates ? value * count : count > 0 ? value / count : 0)];
            areRates = wantsRates;
        }

        double mean = areRates ? Childbearing.MeanAge(ages, values) : Childbearing.MeanAgeOfMothers(ages, values);
        string text = $"The mean age at childbirth is {mean:F2}, weighted by {(areRates ? "fertility rates" : "births")} at the middle of each age group.";
        notes.Add(areRates == wantsRates
            ? new("mean-age", text)
            : Note.Warning(
                "mean-age-weights",
                $"{text} {variant.Description} want it weighted by {(wantsRates ? "rates" : "births")}, which can differ by two years. Add a women column, "
                + "or give --mean-age."));
        return mean;
    }
}
