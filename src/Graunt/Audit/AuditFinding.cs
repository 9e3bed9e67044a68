namespace Graunt;

/// <summary>A cell that the other cells contradict by more than rounding explains.</summary>
public sealed class AuditFinding
{
    internal AuditFinding(AgeGroup age, PrintedColumn column, double printed, Bounds allowed, ImmutableArray<string> identities, bool isAmbiguous)
    {
        (Age, Column, Printed, Identities, IsAmbiguous) = (age, column, printed, identities, isAmbiguous);
        if (!allowed.IsEmpty)
        {
            (Expected, Lowest, Highest) = (allowed.Middle, allowed.Low, double.IsFinite(allowed.High) ? allowed.High : null);
        }
    }

    /// <summary>The cell's row.</summary>
    public AgeGroup Age { get; }

    /// <summary>The cell's column.</summary>
    public PrintedColumn Column { get; }

    /// <summary>The figure as printed.</summary>
    public double Printed { get; }

    /// <summary>The middle of the range that the cell's identities allow; where they disagree, that of the narrowest broken one. Null where no value would do.</summary>
    public double? Expected { get; }

    /// <summary>The lower end of that range.</summary>
    public double? Lowest { get; }

    /// <summary>The upper end of that range; null where it has none, and <see cref="Expected"/> is then its lower end.</summary>
    public double? Highest { get; }

    /// <summary>The identities that the cell breaks, such as <c>m = d/L</c>.</summary>
    public ImmutableArray<string> Identities { get; }

    /// <summary>Whether another cell would explain the error as well, or no one value satisfies all of this cell's identities, or one of them holds another wrong cell.</summary>
    public bool IsAmbiguous { get; }

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{Column} at {Age}: printed {Printed}, expected {Expected:G6} ({string.Join("; ", Identities)})");
}
