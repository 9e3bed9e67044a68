using System.Reflection;
using System.Runtime.CompilerServices;

namespace Graunt.Tests;

/// <summary>What the library's manual promises of every subject.</summary>
public class ConventionTests
{
    private static readonly Type[] Public = typeof(LifeTable).Assembly.GetExportedTypes();
    private static readonly AgeGroups Ages = AgeGroups.FiveYears(85);
    private static readonly double[] Flat = [.. Ages.Select(_ => 0.02)];

    [Fact]
    public void No_property_can_be_set_twice_or_hands_out_an_array() => Assert.All(Public.SelectMany(DeclaredProperties), property =>
    {
        Assert.False(property.PropertyType.IsArray);
        Assert.True(property.GetSetMethod()?.ReturnParameter.GetRequiredCustomModifiers().Contains(typeof(IsExternalInit)) ?? true);
    });

    [Fact]
    public void Every_list_of_named_methods_has_the_same_members()
    {
        Type[] named = [.. Public.Where(type => type.GetProperty("All", BindingFlags.Public | BindingFlags.Static) is not null)];
        Assert.NotEmpty(named);
        Assert.All(named, type => Assert.All(["Name", "Description", "Sources"], member => Assert.NotNull(type.GetProperty(member))));
    }

    [Fact]
    public void An_impossible_figure_is_a_fault_of_the_data_and_is_named()
    {
        LifeTable table = LifeTable.FromRates(Ages, Flat);
        CensusPair Censuses(double years) => new(Ages, Flat, Flat, Flat, years);
        (string Quantity, Func<object> Call)[] calls =
        [
            ("growth", () => StablePopulation.FromGrowth(table, 2.5)),
            ("sex_ratio", () => StablePopulation.FromFertility(table, Ages, Flat, sexRatio: 105)),
            ("radix", () => Crossover.FromExpectancies(70, radix: double.NaN)),
            ("reduction", () => MultipleDecrementTable.FromRates(table, Ages, [("a", Flat)]).Eliminate("a", reduction: 25)),
            ("years", () => Censuses(years: 0)),
            ("ex", () => Censuses(years: 10).Completeness(CompletenessMethod.Combined, new() { OpenExpectancy = -1 })),
        ];
        Assert.All(calls, each => Assert.Equal(each.Quantity, Assert.Throws<MortalityDataException>(each.Call).Quantity));
    }

    [Fact]
    public void A_choice_that_does_not_exist_is_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => ModelFamily.West.AtExpectancy(60, (Sex)9));
        Assert.Throws<ArgumentOutOfRangeException>(() => DirectStandardization.FromCounts(Ages, Flat, Flat, StandardPopulation.Segi).RateInterval(method: (IntervalMethod)9));
    }

    [Fact]
    public void A_respondent_counts_once_however_she_is_made() => Assert.Equal(new SurveyRespondent(1441), new SurveyRespondent { InterviewMonth = 1441 });

    [Fact]
    public void An_estimate_says_whether_it_has_limits()
    {
        BirthHistoryTally tally = new(SurveyWindow.YearsBefore(0, 4));
        tally.Add(new(InterviewMonth: 1441), new SurveyBirth(1420, 0), new SurveyBirth(1410));

        Assert.Equal("0.5", $"{tally.Rates().NeonatalMortality}");

        // With no deaths the upper limit is −ln 0.025.
        Assert.Equal("0 (0 to 3.68888)", $"{DeathRates.Of(0, 1)}");
    }

    private static IEnumerable<PropertyInfo> DeclaredProperties(Type type) => type.GetProperties().Where(property => property.DeclaringType == type);
}
