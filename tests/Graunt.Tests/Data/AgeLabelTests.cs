using CsCheck;
using Graunt.Data;

namespace Graunt.Tests;

public class AgeLabelTests
{
    [Theory]
    [InlineData("0", "0|< 1|<1 year|0 years|Less than 1 year|Y_LT1|Age at time of death, under 1 year|Menor 1 ano|Menos de 1 ano|Menores de 1 año|0 Años|Moins de 1 an|0.0")]
    [InlineData("7", "7|7 years|Y7|7 anos|7.0|٧")]
    [InlineData("0-4", "0-4|0 - 4|Y_LT5|Less than 5 years|0 a 4 anos|De 0 a 4 años|0 à 4 ans|00-04|4 and under|≤4|[0,5)")]
    [InlineData("20-24", "20–24|20-24 years |Y20-24|YEARS20-24|20 to 24|From 20 to 24 years|[20,25[|[20,25)|(19,24]|20 to under 25|20_24|'20-24")]
    [InlineData("85+", "85+|85 +|85&+|85p|85+ år|85 years and over|85 years or over|Y_GE85|85 anos e mais|85 años y más|85 ans et plus|[85,max]|[85,Inf)|≥85|>=85|85over|85-")]
    [InlineData("1-4", "4-Jan|01-Apr|2026-01-04|2026-04-01|1/4/2026|04/01/26|4-ene|46026")]
    [InlineData("5-9", "9-May|5-Sep|May-09|Sep-05|2026-05-09|2009-05-01|09-mai")]
    [InlineData("10-14", "14-Oct|Oct-14|2014-10-01|10/14/2026|14-out")]
    public void Every_spelling_gives_its_ages(string ages, string spellings) =>
        Assert.All(spellings.Split('|'), label => Assert.Equal(ages, $"{AgeLabel.Parse(label).Span}"));

    [Theory]
    [InlineData("Unknown", "UNK|Unknown|Not Stated|NS|Age at time of death, not stated|Idade ignorada|No especificado")]
    [InlineData("Total", "Total|TOTAL|All|All ages|ALLAges|Age at time of death, all ages|00+")]
    [InlineData("Remainder", "Y_OPEN|Open-ended age class")]
    [InlineData("Unreadable", "1-11 months|0 days|2019|2010-2015|2.5|-5|24-20|Table 4|male|3-Mar")]
    public void Other_labels_are_known_for_what_they_are(string kind, string spellings) =>
        Assert.All(spellings.Split('|'), label => Assert.Equal(kind, $"{AgeLabel.Parse(label).Kind}"));

    [Fact]
    public void Any_text_gives_a_label_with_possible_ages() =>
        Gen.OneOf(Gen.String, Gen.OneOf("0", "1", "45", "99999999999", "46026", "-", "+", "<", "[", ")", " ", ".", "under", "Jan", "٣", "/").Array[0, 6].Select(string.Concat))
            .Check(text => Assert.InRange(AgeLabel.Parse(text).Span?.Start ?? 0, 0, 151), cases: 3000);
}
