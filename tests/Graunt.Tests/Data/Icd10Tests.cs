using Graunt.Data;

namespace Graunt.Tests;

public class Icd10Tests
{
    [Theory]
    [InlineData("I21", "I00"), InlineData("i21.9", "I00"), InlineData("I219", "I00"), InlineData("I10X", "I00"), InlineData("I20–I25", "I00"), InlineData("C00-97", "C00")]
    [InlineData("D48.9", "C00"), InlineData("D50", "D50"), InlineData("H59", "H00"), InlineData("H60", "H60"), InlineData("W00-X59", "V01"), InlineData("COVID-19 (U07.1)", "U00")]
    [InlineData("Vitamin B12 deficiency anaemia (D51)", "D50"), InlineData("#Assault (homicide) (*U01-*U02,X85-Y09,Y87.1)", "V01")]
    [InlineData("COVID-19", null), InlineData("GR113-019", null), InlineData("A00-Y89", null), InlineData("Stroke (I60-I69, G45)", null), InlineData("", null)]
    public void A_label_is_in_the_chapter_of_its_codes(string label, string? firstCode) =>
        Assert.Equal(firstCode, Icd10.ChapterOf(label)?[^8..^5]);
}
