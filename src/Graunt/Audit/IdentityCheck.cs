namespace Graunt;

/// <summary>How one identity fared in an audit.</summary>
public sealed class IdentityCheck
{
    internal IdentityCheck(string identity, int tested, int broken) => (Identity, Tested, Broken) = (identity, tested, broken);

    /// <summary>The identity, such as <c>e = T/l</c>.</summary>
    public string Identity { get; }

    /// <summary>The number of rows that have the cells for it.</summary>
    public int Tested { get; }

    /// <summary>The number of those in which it fails.</summary>
    public int Broken { get; }
}
