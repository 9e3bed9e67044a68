namespace Graunt;

/// <summary>The cells that an identity can hold: those of one row, in the order of <see cref="PrintedColumn"/>, and three of the next.</summary>
internal enum Term
{
    D, P, m, a, q, l, d, L, T, e, lNext, TNext, eNext,
}

internal enum IdentityRows
{
    All,
    Closed,
    Open,

    /// <summary>Closed groups after the first year of life, whose q is often taken from births while its m is not.</summary>
    ClosedAfterInfancy,
}

/// <summary>Trial values of a row's cells, and its width.</summary>
internal sealed class Trial
{
    public const int TermCount = (int)Term.eNext + 1;

    private readonly double[] values = new double[TermCount];

    public double N { get; set; }

    public double this[Term term]
    {
        get => values[(int)term];
        set => values[(int)term] = value;
    }
}

/// <summary>A relation that the cells of every life table keep, whatever method made it.</summary>
/// <param name="Rule">How it is written.</param>
/// <param name="Rows">Where it holds.</param>
/// <param name="Terms">Its cells.</param>
/// <param name="Margins">Each is 0 or more where it holds. Each is linear in any one cell, so over ranges of the cells it is greatest at a corner.</param>
internal sealed record Identity(string Rule, IdentityRows Rows, Term[] Terms, params Func<Trial, double>[] Margins)
{
    private readonly int needed = Mask(Terms);
    private int[] redundantWith = [];

    public static Identity Equation(string rule, IdentityRows rows, Term[] terms, Func<Trial, double> difference) =>
        new(rule, rows, terms, difference, trial => -difference(trial));

    /// <summary>The identity as a stand-in, used only in rows that lack some of these cells. Otherwise it would count one error twice.</summary>
    public Identity Unless(params Term[] terms) => this with { redundantWith = [.. redundantWith, Mask(terms)] };

    /// <param name="age">The row's age group.</param>
    /// <param name="present">A bit for each term that has a figure.</param>
    public bool AppliesTo(AgeGroup age, int present)
    {
        foreach (int others in redundantWith)
        {
            if ((present & others) == others)
            {
                return false;
            }
        }

        return (present & needed) == needed && Rows switch
        {
            IdentityRows.Closed => !age.IsOpen,
            IdentityRows.Open => age.IsOpen,
            IdentityRows.ClosedAfterInfancy => !age.IsOpen && age.Start > 0,
            _ => true,
        };
    }

    private static int Mask(Term[] terms) => terms.Sum(term => 1 << (int)term);
}
