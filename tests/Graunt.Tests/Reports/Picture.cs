using System.Globalization;
using System.Xml.Linq;
using Graunt.Analyses;
using Graunt.Reports;

namespace Graunt.Tests;

/// <summary>A chart's SVG as the framework's XML parser reads it.</summary>
internal sealed class Picture(Chart chart)
{
    public XElement Root { get; } = XElement.Parse(SvgChart.Render(chart));

    public string[] Texts => [.. All("text").Select(text => text.Value)];

    public string Description => All("desc").Single().Value;

    public static double Number(XElement element, string attribute) => double.Parse(element.Attribute(attribute)!.Value, CultureInfo.InvariantCulture);

    public XElement[] All(string name) => [.. Root.Descendants().Where(element => element.Name.LocalName == name)];

    public XElement Text(string content) => All("text").Single(text => text.Value == content);

    /// <summary>Every number is finite, and no text leaves the picture or touches other text.</summary>
    public void AssertTidy()
    {
        Assert.DoesNotContain(Root.DescendantsAndSelf().Attributes(), attribute => attribute.Value.Contains("NaN") || attribute.Value.Contains("Infinity"));
        (string Text, Box Box)[] texts = [.. All("text").Where(text => text.Value.Length > 0).Select(text => (text.Value, Extent(text)))];
        foreach (var (i, (text, box)) in texts.Index())
        {
            Assert.True(box is { Left: >= 0, Top: >= 0 } && box.Right <= Number(Root, "width")
                && box.Bottom <= Number(Root, "height"), $"{chart.Name}: \"{text}\" is cut off at {box}.");
            string? other = texts.Take(i).FirstOrDefault(earlier => earlier.Box.Overlaps(box)).Text;
            Assert.True(other is null, $"{chart.Name}: \"{text}\" overlaps \"{other}\".");
        }
    }

    private static Box Extent(XElement text)
    {
        Font font = new(Number(text, "font-size"), IsBold: text.Attribute("font-weight") is not null);
        double width = font.Width(text.Value), x = Number(text, "x"), y = Number(text, "y") - font.Drop;
        double before = text.Attribute("text-anchor")?.Value switch { "middle" => width / 2, "end" => width, _ => 0 };
        return text.Attribute("transform") is null ? new(x - before, y - font.Size / 2, width, font.Size)
            : new(x - font.Size / 2, y + before - width, font.Size, width);
    }
}
