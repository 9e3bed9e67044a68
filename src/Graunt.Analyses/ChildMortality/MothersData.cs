namespace Graunt.Analyses;

/// <summary>One group's reports, however the file held them.</summary>
/// <param name="Children">The parities and proportions dead.</param>
/// <param name="Figures">What else the data says: the children's sex, the parity ratios, the mean age, the date and the gain.</param>
internal sealed record MothersReports(ChildrenEverBorn Children, BrassOptions Figures);

/// <summary>The groups of a file of women's reports.</summary>
/// <param name="Keys">The groups' labels.</param>
/// <param name="Has">Whether the data has a role.</param>
/// <param name="ReportsAt">Makes a group's reports, adding to its notes.</param>
/// <param name="PlaceOf">Where in a group the library found a fault.</param>
internal sealed record MothersData(
    GroupKeys Keys, Func<Role, bool> Has, Func<int, List<Note>, MothersReports> ReportsAt, Func<int, MortalityDataException, Place> PlaceOf)
{
    /// <summary>Whether it came from one row a woman.</summary>
    public bool IsOfRecords { get; init; }

    /// <summary>Whether the numbers of children are known, which intervals need.</summary>
    public bool HasCounts { get; init; } = true;
}
