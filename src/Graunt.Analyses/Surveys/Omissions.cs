namespace Graunt.Analyses;

/// <summary>Counts the people in one group's histories, and those who were left out or doubted, by reason.</summary>
internal sealed class Omissions
{
    private readonly OrderedDictionary<(string Reason, bool IsLeftOut), (long Count, Place First)> reasons = [];

    public long Used { get; set; }

    public long WeightlessRows { get; set; }

    public long LeftOut => reasons.Where(each => each.Key.IsLeftOut).Sum(each => each.Value.Count);

    /// <summary>Records someone who is left out. The reason follows "with": "no date of birth".</summary>
    public T? LeaveOut<T>(string reason, Answers cells, int row)
        where T : struct
    {
        Count((reason, true), cells, row);
        return null;
    }

    /// <summary>Records someone who is used as reported, although the report cannot be right.</summary>
    public void Doubt(string reason, Answers cells, int row) => Count((reason, false), cells, row);

    /// <param name="noun">"birth" or "sibling".</param>
    /// <param name="tolerated">The share that may be left out without a warning.</param>
    public IEnumerable<Note> Notes(string noun, double tolerated)
    {
        string Reasons(bool leftOut) => string.Join("; ",
            reasons.Where(each => each.Key.IsLeftOut == leftOut).Select(each => $"{each.Value.Count:N0} with {each.Key.Reason} (first at {each.Value.First})"));
        if (WeightlessRows > 0)
        {
            yield return new("weightless", $"Dropped {Words.Count(WeightlessRows, "row")} with a weight of 0.");
        }

        if (LeftOut > 0)
        {
            double share = (double)LeftOut / (Used + LeftOut);
            yield return new(
                "left-out", $"Left out {LeftOut:N0} of {Words.Count(Used + LeftOut, noun)} ({share:0.0#%}): {Reasons(true)}.", IsWarning: share > tolerated);
        }

        if (Reasons(false) is { Length: > 0 } doubts)
        {
            yield return Note.Warning("doubted", $"Some {noun}s were used although their reports cannot be right: {doubts}.");
        }
    }

    private void Count((string, bool) key, Answers cells, int row) =>
        reasons[key] = reasons.TryGetValue(key, out var known) ? (known.Count + 1, known.First) : (1, cells.PlaceOf(row));
}
