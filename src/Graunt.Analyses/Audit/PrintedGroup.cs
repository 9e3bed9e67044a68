namespace Graunt.Analyses;

/// <summary>One group's printed table: each column's figures per person, with the units of their last digits.</summary>
internal sealed class PrintedGroup
{
    private readonly (double[] Values, double[] Units)?[] columns;

    public PrintedGroup(Group group)
    {
        Source = group;
        columns = [.. ColumnRoles.Select(role => group.Has(role) && group.OptionalValues(role) is double[] values
            ? (values, PrintedPrecision.Units(group.Texts(role), values)) : ((double[], double[])?)null)];
        TakeRadixAsExact();
        FindUnstatedScale(PrintedColumn.Probabilities, i => At(PrintedColumn.Deaths, i) / At(PrintedColumn.Survivors, i),
            i => 1 - At(PrintedColumn.Survivors, i + 1) / At(PrintedColumn.Survivors, i));
        FindUnstatedScale(
            PrintedColumn.Rates,
            i => At(PrintedColumn.Deaths, i) / At(PrintedColumn.PersonYears, i),
            i => At(PrintedColumn.Probabilities, i) / group.Ages[i].Width ?? double.NaN,
            i => (1 - At(PrintedColumn.Survivors, i + 1) / At(PrintedColumn.Survivors, i)) / group.Ages[i].Width ?? double.NaN,
            i => At(PrintedColumn.ObservedDeaths, i) / At(PrintedColumn.Population, i));
        FindFractionalSeparation();
        Ages = AgesAsPrinted();
    }

    /// <summary>The role of each <see cref="PrintedColumn"/>.</summary>
    public static Role[] ColumnRoles { get; } =
        [Roles.Deaths, Roles.Population, Roles.Rate, Roles.Separation, Roles.Probability, Roles.Survivors, Roles.TableDeaths, Roles.PersonYears,
            Roles.PersonYearsAbove, Roles.Expectancy];

    public Group Source { get; }

    /// <summary>The group's ages, but closed where the table simply stops.</summary>
    public AgeGroups Ages { get; }

    /// <summary>NaN where there is no figure.</summary>
    public double At(PrintedColumn column, int row) => columns[(int)column] is var (values, _) && row < values.Length ? values[row] : double.NaN;

    /// <summary>A value to as many decimals as a cell has.</summary>
    public string Show(double value, PrintedColumn column, int row) => PrintedPrecision.Show(value, columns[(int)column]!.Value.Units[row]);

    public LifeTableAudit Audit() => Enum.GetValues<PrintedColumn>()
        .Aggregate(new PrintedLifeTable(Ages), (table, column) => columns[(int)column] is var (values, units) ? table.With(column, values, units) : table).Audit();

    private static double Median(IEnumerable<double> values) =>
        values.Where(value => value > 0 && double.IsFinite(value)).Order().ToArray() is { Length: > 2 } sorted ? sorted[sorted.Length / 2] : double.NaN;

    /// <summary>A radix of 1 is not "between 0.5 and 1.5".</summary>
    private void TakeRadixAsExact()
    {
        if (columns[(int)PrintedColumn.Survivors] is var (values, units) && values.Length > 1 && double.IsInteger(Math.Log10(values[0])) && units[1] < units[0])
        {
            units[0] = units[1];
        }
    }

    /// <summary>Tables often print 1,000 q under the heading q. That is one convention, not an error in every row.</summary>
    private void FindUnstatedScale(PrintedColumn column, params Func<int, double>[] implied)
    {
        if (columns[(int)column] is not var (values, _) || !values.Any(value => value > 1))
        {
            return;
        }

        double power = implied.Select(other => Math.Log10(Median(values.Select((value, i) => value / other(i))))).FirstOrDefault(double.IsFinite);
        if (power > 1.5 && Math.Abs(power - Math.Round(power)) < 0.2)
        {
            double per = Math.Pow(10, Math.Round(power));
            Rescale(column, _ => 1 / per);
            Source.Notes.Add(new(
                $"unstated-scale-{column}", $"The other columns show that {ColumnRoles[(int)column]} is printed per {per:N0}, so it was divided by that."));
        }
    }

    /// <summary>Chiang's tables give nax as a fraction of the group.</summary>
    private void FindFractionalSeparation()
    {
        AgeGroups ages = Source.Ages;
        if (Median(ages.Select((age, i) => age.Width >= 4 ? At(PrintedColumn.SeparationFactors, i) : double.NaN)) < 1)
        {
            Rescale(PrintedColumn.SeparationFactors, i => ages[i].Width ?? double.NaN);
            Source.Notes.Add(new("nax-fraction", "nax is printed as a fraction of the age group, so it was multiplied by the width."));
        }
    }

    private void Rescale(PrintedColumn column, Func<int, double> factor)
    {
        var (values, units) = columns[(int)column]!.Value;
        columns[(int)column] = ([.. values.Select((value, i) => value * factor(i))], [.. units.Select((unit, i) => unit * factor(i))]);
    }

    /// <summary>A bare last age is read as open, but many tables just stop there. It is open only if its own row says so.</summary>
    private AgeGroups AgesAsPrinted()
    {
        AgeGroups ages = Source.Ages;
        int last = ages.Count - 1;
        static bool Same(double a, double b, double within = 1e-4) => a > 0 && Math.Abs(a - b) <= within * a;
        if (last == 0 || !ages.IsOpen || !Source.Has(Roles.Age) || AgeLabel.Parse(Source.Texts(Roles.Age)[last]).Kind != AgeLabelKind.Bare
            || Same(At(PrintedColumn.Probabilities, last), 1)
            || Same(At(PrintedColumn.Survivors, last), At(PrintedColumn.Deaths, last))
            || Same(At(PrintedColumn.PersonYearsAbove, last), At(PrintedColumn.PersonYears, last))
            || Same(At(PrintedColumn.PersonYears, last), At(PrintedColumn.Survivors, last) * At(PrintedColumn.Expectancies, last), within: 0.01))
        {
            return ages;
        }

        AgeGroups closed = AgeGroups.FromStarts(ages.Select(age => age.Start), ages[last].Start + (ages[last].Start == 5 && last == 2 ? 5 : ages[last - 1].Width));
        Source.Notes.RemoveAll(note => note.Kind == "bare-last-age");
        Source.Notes.Add(new("table-stops", $"Nothing shows the last row to be an open group, so the table was taken to stop at age {closed[last]}."));
        return closed;
    }
}
