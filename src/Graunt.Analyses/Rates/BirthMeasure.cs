namespace Graunt.Analyses;

/// <summary>A rate that is measured against births.</summary>
/// <param name="Column">Its name in the summary.</param>
/// <param name="Name">Its name in a sentence.</param>
/// <param name="Meaning">Its definition.</param>
/// <param name="Needs">The roles that it needs beside births.</param>
/// <param name="Of">Works it out at a confidence level.</param>
internal sealed record BirthMeasure(string Column, string Name, string Meaning, Role[] Needs, Func<BirthCounts, double, Estimate?> Of)
{
    public static IReadOnlyList<BirthMeasure> All { get; } =
    [
        new("infant_rate", "infant mortality", "deaths under one year, per live birth", [Roles.InfantDeaths], (counts, level) => counts.InfantMortality(level)),
        new("neonatal_rate", "neonatal mortality", "deaths under 28 days, per live birth", [Roles.NeonatalDeaths], (counts, level) => counts.NeonatalMortality(level)),
        new("postneonatal_rate", "postneonatal mortality", "deaths from 28 days to one year, per live birth", [Roles.InfantDeaths, Roles.NeonatalDeaths],
            (counts, level) => counts.PostneonatalMortality(level)),
        new("perinatal_rate", "perinatal mortality", "stillbirths and deaths under 7 days, per live and still birth",
            [Roles.Stillbirths, Roles.EarlyNeonatalDeaths], (counts, level) => counts.PerinatalMortality(level)),
        new("maternal_ratio", "maternal mortality", "maternal deaths, per live birth", [Roles.MaternalDeaths],
            (counts, level) => counts.MaternalMortality(level)) { Per = 100_000 },
        new("early_neonatal_rate", "early neonatal mortality", "deaths under 7 days, per live birth", [Roles.EarlyNeonatalDeaths],
            (counts, level) => counts.EarlyNeonatalMortality(level)),
        new("stillbirth_rate", "late fetal mortality", "stillbirths, per live and still birth", [Roles.Stillbirths], (counts, level) => counts.StillbirthRate(level)),
    ];

    /// <summary>The number of births per which it is usually quoted.</summary>
    public double Per { get; private init; } = 1000;

    public string ChartName => Column[..Column.LastIndexOf('_')].Replace('_', '-');

    public string Heading => char.ToUpperInvariant(Name[0]) + Name[1..];

    /// <summary>The measures that the data allows. Deaths by age stand in for a column of infant deaths.</summary>
    public static BirthMeasure[] For(Dataset data) =>
        [.. All.Where(measure => data.Has(Roles.Births)
            && measure.Needs.All(role => data.Has(role) || (role == Roles.InfantDeaths && data.Has(Roles.Age) && data.Has(Roles.Deaths))))];

    public Estimate? For(GroupRates rates, double confidence) => rates.Births is null ? null : Of(rates.Births, confidence);
}
