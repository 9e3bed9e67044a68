using System.Text.RegularExpressions;

namespace Graunt.Data;

/// <summary>The life table's symbols. Case matters only in lx/Lx, dx/Dx and ex/Ex, and some forms depend on their neighbours.</summary>
internal static partial class Symbols
{
    /// <summary>No life expectancy is as high, and hardly a population so low at every age.</summary>
    private const double LongestLife = 125;

    /// <summary>What a symbol such as nMx or Q(x,n) means by itself.</summary>
    public static Heading? Read(string text)
    {
        if (text is "x" or "X" or "n" or "N")
        {
            return new() { Role = text is "x" or "X" ? Roles.Age : Roles.Width, Fit = Fit.Symbol };
        }

        string symbol = text.Length > 14 ? "" : string.Concat(text.Replace('ₙ', 'n').Replace('ₓ', 'x').Where(char.IsLetterOrDigit));
        if (Form().Match(symbol) is not { Success: true } match)
        {
            return null;
        }

        bool spans = symbol.Length > 2, plain = !text.Contains('(') && symbol.Contains('x');
        Role? role = match.Groups["letter"].Value switch
        {
            "m" or "M" => Roles.Rate,
            "q" or "Q" => Roles.Probability,
            "a" or "A" => Roles.Separation,
            "t" or "T" => Roles.PersonYearsAbove,
            "l" => spans ? Roles.PersonYears : Roles.Survivors,
            "L" => symbol == "LX" ? Roles.Survivors : Roles.PersonYears,
            "d" => Roles.TableDeaths,
            "D" => Roles.Deaths,
            "e" => Roles.Expectancy,
            "s" or "S" => null,
            _ => Roles.Population,
        };

        // Dx and Ex are counts wherever they stand. D(x,n), E(x), DX and EX are kept in capitals, to be settled by their neighbours.
        return new()
        {
            Role = role,
            Fit = Fit.Symbol,
            IsAside = role is null,
            Symbol = plain || char.IsLower(match.Groups["letter"].Value[0]) ? symbol
            : symbol.ToUpperInvariant()
        };
    }

    /// <summary>The symbol with which a description begins or ends: "nLx - person-years", "Number of survivors (lx)".</summary>
    public static Heading? Within(string text) => text.Contains('x', StringComparison.OrdinalIgnoreCase)
        ? Edges().Matches(text).Select(match => Read(match.Groups["symbol"].Value)).FirstOrDefault(heading => heading?.Symbol is not null)
        : null;

    /// <summary>Settles the symbols that depend on their neighbours or on their figures.</summary>
    /// <param name="headings">Changed in place.</param>
    /// <param name="figures">The first figures under a heading; none where they are not at hand.</param>
    public static void Settle(Heading[] headings, Func<int, double[]> figures)
    {
        bool Has(Role role) => headings.Any(heading => heading.Role == role);
        for (int i = 0; i < headings.Length; i++)
        {
            if (headings[i].Symbol is "Lx" or "LX" or "lx" && headings[i].Role is Role role && (role == Roles.Survivors || role == Roles.PersonYears))
            {
                // Where headers have been put all in one case, only the radix tells lx from Lx.
                Heading heading = headings[i];
                bool twice = headings.Count(other =>
                    other.Symbol == heading.Symbol && (other.Sex, other.Year, other.Other) == (heading.Sex, heading.Year, heading.Other)) > 1;
                if ((twice || !Has(Roles.Survivors)) && figures(i) is [_, _, ..] values && (twice || values.Max() is 1 or 1e3 or 1e4 or 1e5 or 1e6))
                {
                    headings[i] = heading with { Role = values.Max() is 1 or 1e3 or 1e4 or 1e5 or 1e6 ? Roles.Survivors : Roles.PersonYears };
                }
            }
        }

        int survivors = Array.FindIndex(headings, heading => heading.Role == Roles.Survivors);
        for (int i = 0; i < headings.Length; i++)
        {
            if (headings[i] is not { Fit: Fit.Symbol, Symbol: string symbol } heading)
            {
                continue;
            }

            string core = symbol.Length > 2 && symbol[1] is not ('x' or 'X') ? symbol[1..3] : symbol[..2];
            bool Below(double limit) => figures(i) is [_, ..] values && values.Max() <= limit;
            headings[i] = core switch
            {
                "px" or "Px" or "PX" when Below(1) || (core == "px" && figures(i) is []) => new() { IsAside = true },
                "EX" when survivors >= 0 && (Below(LongestLife) || figures(i) is []) => heading with { Role = Roles.Expectancy },
                "Ex" when survivors >= 0 && Below(LongestLife) && !Has(Roles.Expectancy) => heading with { Role = Roles.Expectancy },
                "DX" when survivors >= 0 && (i > survivors || !Has(Roles.Population)) => heading with { Role = Roles.TableDeaths },
                _ => heading,
            };
        }
    }

    [GeneratedRegex("^[nN15]?(?<letter>[mqatldepsMQATLDEPSNK])[xX][nN15]?$")]
    private static partial Regex Form();

    [GeneratedRegex(@"^(?<symbol>\w{1,2}\([xX][^()]{0,4}\)|\w{2,3})(?=\s*[-–:=(\[,]\s*\w)|[\s(\[](?<symbol>\w{1,2} ?\([xX][^()]{0,4}\)|\w{2,3})[)\]]?\s*(?:\(\s*\))?\s*$")]
    private static partial Regex Edges();
}
