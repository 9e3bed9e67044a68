namespace Graunt;

/// <summary>The dates of survey histories: months counted from January 1900, which is 1.</summary>
public static class CenturyMonth
{
    /// <summary>The code of a calendar month: January 2010 is 1321.</summary>
    public static int Of(int year, int month)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(month, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(month, 12);
        return 12 * (year - 1900) + month;
    }
}

/// <summary>Someone who told her history in a survey.</summary>
/// <param name="InterviewMonth">The <see cref="CenturyMonth"/> of the interview.</param>
/// <param name="Weight">Her sample weight. With 0, she is left out.</param>
/// <param name="Cluster">Any number that names her sampling cluster. Standard errors need one for every respondent.</param>
public readonly record struct SurveyRespondent(int InterviewMonth, double Weight = 1, int? Cluster = null)
{
    /// <summary>For an object initializer. The weight starts at 1, and not at the 0 that would leave her out.</summary>
    public SurveyRespondent()
        : this(0)
    {
    }
}

/// <summary>A live birth in a birth history.</summary>
/// <param name="BirthMonth">The <see cref="CenturyMonth"/> of birth.</param>
/// <param name="AgeAtDeathInMonths">Completed months; null for a living child.</param>
public readonly record struct SurveyBirth(int BirthMonth, int? AgeAtDeathInMonths = null);

/// <summary>A brother or sister in a sibling history.</summary>
/// <param name="Sex">Male or female.</param>
/// <param name="BirthMonth">The <see cref="CenturyMonth"/> of birth.</param>
/// <param name="DeathMonth">The <see cref="CenturyMonth"/> of death; null for a living sibling.</param>
public readonly record struct SurveySibling(Sex Sex, int BirthMonth, int? DeathMonth = null);
