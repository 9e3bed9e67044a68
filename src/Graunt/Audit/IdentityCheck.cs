namespace Graunt;

/// <summary>How one identity fared in an audit.</summary>
public sealed class IdentityCheck
{
    internal IdentityCheck(string rule, int tested, int broken) => (Rule, Tested, Broken) = (rule, tested, broken);

    /// <summary>The identity, such as <c>e = T/l</c>.</summary>
    public string Rule { get; }

    /// <summary>The number of rows that have the cells for it.</summary>
    public int Tested { get; }

    /// <summary>The number of those in which it fails.</summary>
    public int Broken { get; }
}
