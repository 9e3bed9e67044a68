using System.Globalization;
using System.Text;

namespace Graunt.Data;

/// <summary>Helps to compare users' words and to put them in messages.</summary>
internal static class Words
{
    // Spelt out because Unicode normalization is missing where globalization is invariant, as in the browser.
    private const string Accented = "àáâãäåāăąçćčďđèéêëēėęěğìíîïīįıłľĺñńňòóôõöøōőŕřśşšșţťțùúûüūůűųýÿźżžạảấầẩẫậắằẳẵặẹẻẽếềểễệỉịĩọỏốồổỗộơớờởỡợụủũưứừửữựỳỵỷỹ";
    private const string Plain = "aaaaaaaaacccddeeeeeeeegiiiiiiilllnnnoooooooorrsssstttuuuuuuuuyyzzzaaaaaaaaaaaaeeeeeeeeiiiooooooooooooouuuuuuuuuyyyy";

    /// <summary>Lower case with no accents, and one space for each run of anything but letters and digits.</summary>
    public static string Fold(string text)
    {
        StringBuilder folded = new(text.Length);
        foreach (char original in text)
        {
            char letter = original == 'İ' ? 'i' : char.ToLowerInvariant(original);
            if (char.IsLetterOrDigit(letter))
            {
                folded.Append(letter > 127 && Accented.IndexOf(letter) is int index and >= 0 ? Plain[index] : letter);
            }
            else if (char.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark)
            {
                // Only Latin accents go: in other scripts these marks are vowels.
                folded.Append(letter, letter <= '\u036F' ? 0 : 1);
            }
            else if (folded.Length > 0 && folded[^1] != ' ')
            {
                folded.Append(' ');
            }
        }

        return folded.ToString().TrimEnd();
    }

    public static string Quote(string text) => $"\"{(text.Length > 80 ? text[..77] + "..." : text)}\"";

    /// <summary>"a, b and c", cut short after <paramref name="most"/> items.</summary>
    public static string List(IEnumerable<string> items, string conjunction = "and", int most = 12)
    {
        string[] all = [.. items];
        return all.Length <= 1 ? string.Concat(all)
            : all.Length > most ? $"{string.Join(", ", all[..most])} {conjunction} {all.Length - most:N0} more"
            : $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}";
    }

    /// <summary>"1 row" or "2,500 rows".</summary>
    public static string Count(long count, string noun, string? plural = null) => $"{count:N0} {(count == 1 ? noun : plural ?? noun + "s")}";

    /// <summary>" Did you mean X?" where a known name is near the typed one, and otherwise the names there are.</summary>
    public static string Suggest(string typed, IEnumerable<string> known)
    {
        string[] names = [.. known.Where(name => name.Length > 0)];
        return Nearest(typed, names) is string nearest ? $" Did you mean {Quote(nearest)}?"
            : names.Length > 0 ? $" Choose from {List(names.Select(Quote), "or", most: 20)}." : "";
    }

    public static string? Nearest(string typed, IEnumerable<string> known)
    {
        string wanted = Fold(typed);
        return known.Select(name => (Name: name, Folded: Fold(name)))
            .Select(each => (each.Name, Distance: wanted.Length >= 3 && each.Folded.StartsWith(wanted, StringComparison.Ordinal) ? 1 : Distance(wanted, each.Folded)))
            .Where(each => each.Distance <= Math.Max(1, wanted.Length / 3))
            .OrderBy(each => each.Distance).Select(each => each.Name).FirstOrDefault();
    }

    /// <summary>Edits needed, counting a swap of neighbours as one.</summary>
    private static int Distance(string a, string b)
    {
        if (Math.Max(a.Length, b.Length) > 200)
        {
            return a == b ? 0 : int.MaxValue;
        }

        int[] older = [], previous = [.. Enumerable.Range(0, b.Length + 1)];
        for (int i = 1; i <= a.Length; i++)
        {
            int[] row = new int[b.Length + 1];
            row[0] = i;
            for (int j = 1; j <= b.Length; j++)
            {
                row[j] = Math.Min(Math.Min(previous[j], row[j - 1]) + 1, previous[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
                }
            }

            (older, previous) = (previous, row);
        }

        return previous[^1];
    }
}
