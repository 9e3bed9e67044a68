namespace Graunt;

/// <summary>The four regional patterns of mortality of Coale and Demeny (1966).</summary>
internal enum CoaleDemenyRegion
{
    /// <summary>The average pattern.</summary>
    West,

    /// <summary>Low infant mortality for the level at ages 1-4.</summary>
    North,

    /// <summary>High infant mortality for the level at ages 1-4.</summary>
    East,

    /// <summary>High mortality under 5 and over 65.</summary>
    South,
}
