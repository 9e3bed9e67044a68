using MathNet.Numerics.Optimization;

namespace Graunt;

/// <summary>The table of one family that lies nearest to an observed life table.</summary>
public sealed class ModelFit
{
    private const int OldestAge = 80, FewestGroups = 3;

    private ModelFit(ModelLifeTable model, double distance, AgeGroups ages, ImmutableArray<Note> notes) =>
        (Model, Distance, Ages, Notes) = (model, distance, ages, notes);

    /// <summary>The nearest table.</summary>
    public ModelLifeTable Model { get; }

    /// <summary>The root mean square difference in ½ ln(nqx / (1 − nqx)). Small values are about half the typical relative difference in nqx.</summary>
    public double Distance { get; }

    /// <summary>The groups compared: the closed ones below 80 that the observed table and the model have in common.</summary>
    public AgeGroups Ages { get; }

    /// <summary>Groups that were left out, and cautions about the model table.</summary>
    public ImmutableArray<Note> Notes { get; }

    /// <summary>Fits each of the ten families, for the table's own sex, and puts the nearest first.</summary>
    public static ImmutableArray<ModelFit> Rank(LifeTable observed) => [.. ModelFamily.All.Select(family => FromTable(observed, family)).OrderBy(fit => fit.Distance)];

    /// <summary>Fits one family, for the table's own sex. The log-quadratic model is held to its typical pattern, so that every family has one parameter.</summary>
    public static ModelFit FromTable(LifeTable observed, ModelFamily family)
    {
        ArgumentNullException.ThrowIfNull(observed);
        ArgumentNullException.ThrowIfNull(family);
        AgeGroups ages = ComparedAges(observed);
        (int From, int To, double Logit)[] points = [.. ages
            .Select(age => (age.Start, age.End!.Value, Logit: ModelMath.Logit(observed.ProbabilityOfDying(age.Start, age.End.Value))))
            .Where(point => double.IsFinite(point.Logit))];
        if (points.Length < FewestGroups)
        {
            throw TooFewGroups();
        }

        double DistanceTo(ModelSchedule model) =>
            Math.Sqrt(points.Average(point => Math.Pow(ModelMath.Logit(model.ProbabilityOfDying(point.From, point.To)) - point.Logit, 2)));
        Sex sex = observed.Options.Sex;
        int nearest = family.Ladder(sex).Index().MinBy(rung => DistanceTo(rung.Item)).Index, last = family.Rungs - 1;
        double DistanceAt(double position) => DistanceTo(family.OnLadder(Math.Clamp(position, 0, last), sex).Schedule) + Beyond(position, last);
        double best = Math.Clamp(
            GoldenSectionMinimizer.Minimum(ObjectiveFunction.ScalarValue(DistanceAt), nearest - 1, nearest + 1, xTolerance: 1e-6).MinimizingPoint, 0, last);

        ModelLifeTable model = family.OnLadder(best, sex);
        return new(
            model, DistanceTo(model.Schedule), ages, [.. model.Notes, .. Cautions(family, ages.Count - points.Length, atEnd: best < 1e-4 || best > last - 1e-4)]);
    }

    /// <summary>A penalty that turns the search back at the ends of the ladder.</summary>
    private static double Beyond(double position, int last) => 10 * Math.Abs(position - Math.Clamp(position, 0, last));

    private static AgeGroups ComparedAges(LifeTable observed)
    {
        int[] bounds = [.. AgeGroups.Abridged(OldestAge).Select(age => age.Start).Where(observed.HasAge)];
        return bounds.Length > FewestGroups ? AgeGroups.FromStarts(bounds[..^1], bounds[^1]) : throw TooFewGroups();
    }

    private static MortalityDataException TooFewGroups() =>
        new("A pattern cannot be told from fewer than three age groups below 80 that have deaths and whose bounds are 0, 1 or multiples of 5.");

    private static IEnumerable<Note> Cautions(ModelFamily family, int leftOut, bool atEnd)
    {
        if (leftOut > 0)
        {
            yield return Note.Warning(
                "fit-no-deaths",
                Invariant($"Age groups with no deaths ({leftOut}) have no logit and were left out, so the fit overstates mortality. Pool years or areas."));
        }

        if (atEnd)
        {
            yield return Note.Warning("fit-at-end", $"The nearest {family.Description} table is the last that the family has; the data lies beyond its range.");
        }
    }
}
