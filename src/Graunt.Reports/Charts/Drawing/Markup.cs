using System.Globalization;
using System.Text;

namespace Graunt.Reports;

/// <summary>Builds SVG or HTML. Every text and attribute value passes through one escape, so users' words stay words.</summary>
internal sealed class Markup
{
    private readonly StringBuilder written = new();

    /// <summary>A coordinate, to a tenth of a pixel.</summary>
    public static string Number(double value) => (Math.Round(value, 1) + 0).ToString(CultureInfo.InvariantCulture);

    /// <summary>Starts an element, which ends when the scope is disposed. An attribute whose value is null is left out.</summary>
    public Scope Open(string name, params ReadOnlySpan<(string Name, object? Value)> attributes)
    {
        Tag(name, attributes, ">");
        return new(this, name);
    }

    public void Element(string name, string text, params ReadOnlySpan<(string Name, object? Value)> attributes)
    {
        using (Open(name, attributes))
        {
            Text(text);
        }
    }

    public void Empty(string name, params ReadOnlySpan<(string Name, object? Value)> attributes) => Tag(name, attributes, "/>\n");

    /// <summary>Drops the characters that XML forbids, and those that would reverse the text after them.</summary>
    public void Text(string text)
    {
        foreach (Rune rune in text.EnumerateRunes())
        {
            _ = rune.Value switch
            {
                '&' => written.Append("&amp;"),
                '<' => written.Append("&lt;"),
                '>' => written.Append("&gt;"),
                '"' => written.Append("&quot;"),
                '\t' or '\n' or '\r' => written.Append(' '),
                < 0x20 or (>= 0x7F and <= 0x9F) or (>= 0x202A and <= 0x202E) or 0xFFFE or 0xFFFF => written,
                <= char.MaxValue => written.Append((char)rune.Value),
                _ => written.Append(rune.ToString()),
            };
        }
    }

    /// <summary>Adds markup that this program wrote. Never give it users' text.</summary>
    public void Trusted(string markup) => written.Append(markup);

    public override string ToString() => written.ToString();

    private void Tag(string name, ReadOnlySpan<(string Name, object? Value)> attributes, string end)
    {
        written.Append('<').Append(name);
        foreach (var (key, value) in attributes)
        {
            if (value is not null)
            {
                written.Append(' ').Append(key).Append("=\"");
                Text(value is double number ? Number(number) : Convert.ToString(value, CultureInfo.InvariantCulture)!);
                written.Append('"');
            }
        }

        written.Append(end);
    }

    public readonly struct Scope(Markup markup, string name) : IDisposable
    {
        public void Dispose() => markup.written.Append("</").Append(name).Append(name is "td" or "th" or "a" or "sup" or "code" or "span" or "bdi" ? ">" : ">\n");
    }
}
