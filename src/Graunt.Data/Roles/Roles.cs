using static Graunt.Data.RoleKind;

namespace Graunt.Data;

/// <summary>The roles that every command recognises, so that a column which a command does not use is never taken for a group.</summary>
internal static class Roles
{
    public static readonly Role Age = new("age", Label, "age or age group", "age group", "ages", "x");
    public static readonly Role Width = new("n", Measure, "width of the age group") { MayBeNegative = true };
    public static readonly Role Sex = new("sex", Label, "male, female or both", "gender");
    public static readonly Role Year = new("year", Label, "year or period", "period");
    public static readonly Role Cause = new("cause", Label, "cause of death", "cause of death");

    public static readonly Role Deaths = new("deaths", Count, "number of deaths", "death", "number of deaths") { SplitsByCause = true };
    public static readonly Role Population = new("population", Count, "mid-year population or person-years", "pop", "exposure", "person years");

    public static readonly Role Rate = new("nmx", Measure, "death rate", "death rate") { SplitsByCause = true };
    public static readonly Role Separation = new("nax", Measure, "years lived in the age group by those who die in it");
    public static readonly Role Probability = new("nqx", Measure, "probability of dying");
    public static readonly Role Survivors = new("lx", Measure, "survivors");
    public static readonly Role TableDeaths = new("ndx", Measure, "life-table deaths");
    public static readonly Role PersonYears = new("nLx", Measure, "person-years lived in the age group");
    public static readonly Role PersonYearsAbove = new("Tx", Measure, "person-years lived above the age");
    public static readonly Role Expectancy = new("ex", Measure, "life expectancy");

    public static readonly Role ExpectancyAtBirth = new("e0", Measure, "life expectancy at birth");
    public static readonly Role ExpectancyAtOne = new("e1", Measure, "life expectancy at age 1");
    public static readonly Role InfantRate = new("m0", Measure, "death rate at age 0");
    public static readonly Role Completeness = new("completeness", Measure, "share of deaths that were recorded");

    public static readonly Role Births = new("births", Count, "live births", "live births");
    public static readonly Role Fertility = new("asfr", Measure, "births a year per woman", "fertility rate");
    public static readonly Role Stillbirths = new("stillbirths", Count, "stillbirths");
    public static readonly Role InfantDeaths = new("infant_deaths", Count, "deaths under one year");
    public static readonly Role NeonatalDeaths = new("neonatal_deaths", Count, "deaths under 28 days");
    public static readonly Role EarlyNeonatalDeaths = new("early_neonatal_deaths", Count, "deaths under 7 days");
    public static readonly Role MaternalDeaths = new("maternal_deaths", Count, "maternal deaths");

    public static readonly Role Women = new("women", Count, "number of women");
    public static readonly Role Born = new("born", Count, "children ever born", "ceb", "children ever born");
    public static readonly Role Surviving = new("surviving", Count, "children surviving", "cs", "children surviving");
    public static readonly Role Dead = new("dead", Count, "children dead", "cd", "children dead");
    public static readonly Role Parity = new("parity", Measure, "mean children ever born per woman");
    public static readonly Role ProportionDead = new("proportion_dead", Measure, "proportion of children dead");
    public static readonly Role FirstParityRatio = new("p1_p2", Measure, "parity at 15-19 over parity at 20-24");
    public static readonly Role SecondParityRatio = new("p2_p3", Measure, "parity at 20-24 over parity at 25-29");
    public static readonly Role MeanAge = new("mean_age", Measure, "mean age of mothers at childbirth");
    public static readonly Role ExpectancyGain = new("e0_gain", Measure, "yearly gain in life expectancy") { MayBeNegative = true };

    public static readonly Role FirstCensus = new("population1", Count, "population at the first census", "pop1");
    public static readonly Role SecondCensus = new("population2", Count, "population at the second census", "pop2");
    public static readonly Role Weight = new("weight", Measure, "sample weight");

    /// <summary>Marks limits, flags and other figures that no analysis reads, so that they are never taken for groups. Their numbers are not read.</summary>
    public static readonly Role Unused = new("unused", Measure, "figures or flags with no role");

    public static IReadOnlyList<Role> All { get; } =
    [
        Age, Width, Sex, Year, Cause, Deaths, Population,
        Rate, Separation, Probability, Survivors, TableDeaths, PersonYears, PersonYearsAbove, Expectancy,
        ExpectancyAtBirth, ExpectancyAtOne, InfantRate, Completeness,
        Births, Fertility, Stillbirths, InfantDeaths, NeonatalDeaths, EarlyNeonatalDeaths, MaternalDeaths,
        Women, Born, Surviving, Dead, Parity, ProportionDead, FirstParityRatio, SecondParityRatio, MeanAge, ExpectancyGain,
        FirstCensus, SecondCensus, Weight,
    ];
}
