using static Graunt.Data.RoleKind;

namespace Graunt.Analyses;

/// <summary>Columns that only <c>brass</c> reads. Those of DHS and IPUMS files have roles of their own, because their codes mean different things.</summary>
internal static class BrassRoles
{
    public static readonly Role Tabulated = new("count", Count, "number of women, as tabulate names it");

    /// <summary>In other tables these headers give the sex of the figures. Here they count the mothers, and say nothing of the children's sex.</summary>
    public static readonly Role AllWomen = new(
        "all_women", Count, "number of women, as the female population", "total women", "women total", "total number of women", "total females", "number of females",
        "female population", "total femmes", "population feminine", "total mujeres", "total de mujeres", "poblacion femenina", "total de mulheres",
        "populacao feminina");

    public static readonly Role MeanSurviving = new(
        "mean_surviving", Measure, "mean children surviving per woman", "mean cs", "average cs", "mean children surviving", "average children surviving",
        "mean number of children surviving", "average number of children surviving", "mean number of living children");

    public static readonly Role SurveyDate = new("survey_date", Label, "date of the census or survey", "census date");

    public static readonly Role DhsAge = new("v012", Label, "DHS: woman's age");
    public static readonly Role DhsAgeGroup = new("v013", Label, "DHS: woman's age group, coded 1 to 7");
    public static readonly Role DhsBorn = new("v201", Measure, "DHS: children ever born");
    public static readonly Role DhsSurviving = new("v218", Measure, "DHS: living children");
    public static readonly Role AllWomenFactor = new("awfactt", Measure, "DHS: all women per 100 ever-married women");

    public static readonly Role IpumsBorn = new("chborn", Measure, "IPUMS: children ever born");
    public static readonly Role IpumsSurviving = new("chsurv", Measure, "IPUMS: children surviving");
    public static readonly Role IpumsWeight = new("perwt", Measure, "IPUMS: person weight");

    // Each list holds the roles that can stand for one thing, best first.
    public static Role[] Ages { get; } = [Roles.Age, DhsAge, DhsAgeGroup];

    public static Role[] Women { get; } = [Roles.Women, Tabulated, AllWomen];

    public static Role[] Born { get; } = [Roles.Born, DhsBorn, IpumsBorn, Roles.Parity];

    public static Role[] Fates { get; } = [Roles.Surviving, DhsSurviving, IpumsSurviving, Roles.Dead, MeanSurviving];

    public static Role[] Weights { get; } = [Roles.Weight, SurveyRoles.WeightCode, IpumsWeight];
}
