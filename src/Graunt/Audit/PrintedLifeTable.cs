namespace Graunt;

/// <summary>A life table as someone printed it: any of its columns, over any run of ages, with each figure's precision.</summary>
public sealed class PrintedLifeTable
{
    private readonly (double[] Values, double[] Units)?[] columns;

    /// <summary>A table with no columns yet. If it stops short of its open group, end <paramref name="ages"/> with a closed one.</summary>
    public PrintedLifeTable(AgeGroups ages)
        : this(ages ?? throw new ArgumentNullException(nameof(ages)), new (double[], double[])?[(int)PrintedColumn.Expectancies + 1])
    {
    }

    private PrintedLifeTable(AgeGroups ages, (double[], double[])?[] columns) => (Ages, this.columns) = (ages, columns);

    /// <summary>The age groups.</summary>
    public AgeGroups Ages { get; }

    /// <summary>The table with a column whose figures are rounded to <paramref name="decimals"/> places. NaN is a blank cell.</summary>
    public PrintedLifeTable With(PrintedColumn column, IReadOnlyList<double> values, int decimals) =>
        With(column, values, [.. Enumerable.Repeat(Math.Pow(10, -decimals), Ages.Count)]);

    /// <summary>The table with a column in which each figure has its own unit: that of its last digit, such as 0.01 for 58.95. NaN is a blank cell.</summary>
    public PrintedLifeTable With(PrintedColumn column, IReadOnlyList<double> values, IReadOnlyList<double> units)
    {
        double[] figures = Checks.OnePerGroup(Ages, values, nameof(values)), steps = Checks.OnePerGroup(Ages, units, nameof(units));
        for (int i = 0; i < figures.Length; i++)
        {
            if (!double.IsNaN(figures[i]) && !(figures[i] is >= 0 and <= 1e30 && steps[i] is >= 0 and <= 1e30))
            {
                throw new MortalityDataException(
                    Invariant($"At age {Ages[i]}, {figures[i]} to the nearest {steps[i]} is not a figure that a life table can hold."), age: Ages[i]);
            }
        }

        var copy = columns.AsSpan().ToArray();
        copy[(int)Checks.Defined(column)] = (figures, steps);
        return new(Ages, copy);
    }

    /// <summary>Tests every identity that the columns allow, and names the cells that break them.</summary>
    public LifeTableAudit Audit() => new(this);

    /// <summary>NaN where the cell is blank, or beyond the table.</summary>
    internal double ValueAt(PrintedColumn column, int row) => row < Ages.Count && columns[(int)column] is var (values, _) ? values[row] : double.NaN;

    /// <summary>The values that round to a cell's figure, with a little more for the error of floating point.</summary>
    internal Bounds BoundsAt(PrintedColumn column, int row)
    {
        var (values, units) = columns[(int)column].GetValueOrDefault();
        double slack = units[row] / 2 * (1 + 1e-9) + values[row] * 1e-12;
        return new(Math.Max(0, values[row] - slack), values[row] + slack);
    }
}
