using static Graunt.Analyses.Display;

namespace Graunt.Analyses;

/// <summary>The tables and sentences of the ages command.</summary>
internal static class AgeViews
{
    public static TableSpec Quality { get; } = new("quality", "Indices of the reported ages",
    [
        new("index", Text, "whipple, myers, bachi, age_ratio, sex_ratio or un_accuracy"),
        new("value", Years, "100 is no heaping for whipple, and 0 is no error for the others"),
        new("ages_used", Text, "the ages that entered the index"),
        new("verdict", Text, "what the value says about the data"),
    ]);

    public static TableSpec Adjusted { get; } = new("adjusted", "Adjusted counts",
    [
        ResultColumn.Age,
        ResultColumn.Width,
        .. AgesAnalysis.CountRoles.Select(
            role => new ResultColumn(role.Name, Count with { Decimals = 1 }, $"{role.Description}, after --smooth or --split (where the data has it)")),
    ]);

    public static TableSpec Digits { get; } = new("digits", "Last digits of the reported ages",
    [
        new("digit", Whole, "last digit of the age"),
        new("myers_share", Probability, "share of Myers's blended count; 0.1 is no preference"),
        new("bachi_share", Probability, "share by Bachi's method; 0.1 is no preference"),
    ]);

    public static Method IndexMethod => new(
        "Age reporting was judged, as far as the ages allow, by Whipple's index (ages 23-62), Myers's blended index (10-89), Bachi's index (23-77), "
        + "and the United Nations age-ratio, sex-ratio and accuracy scores (five-year groups below 75, with no correction for small populations).",
        "United Nations (1955). Manual II: Methods of Appraisal of Quality of Basic Data for Population Estimates.",
        "Myers, R. J. (1940). Errors and bias in the reporting of ages in census data. Transactions of the Actuarial Society of America 41.",
        "Bachi, R. (1951). The tendency to round off age returns: measurement and correction. Bulletin of the International Statistical Institute 33(4).",
        "United Nations (1952). Accuracy tests for census age distributions tabulated in five-year and ten-year groups. Population Bulletin 2.");

    public static ResultTable QualityTable(Batch<AgeReport> batch, SexFamilies families) => new(Quality, families.WithBoth, selection =>
    {
        RowBlock rows = new(Quality);
        void Add(int group, AgeIndex index)
        {
            // "23 to 62", because a spreadsheet would turn some hyphenated spans into dates.
            rows.CurrentGroup = group;
            rows.Add(index.Name, index.Value, $"{index.AgeSpan.Start} to {index.AgeSpan.End - 1}", index.Verdict);
        }

        HashSet<int>? chosen = selection.Groups?.ToHashSet();
        foreach (var (group, _, report) in batch.Each(new(selection.Groups?.Select(families.HolderOf).Distinct().ToArray())))
        {
            Array.ForEach(chosen?.Contains(group) == false ? [] : report.Indices, index => Add(group, index));
            Array.ForEach(report.JointIndices, index => Add(families.BothOf(group), index));
        }

        return [rows];
    });

    public static ResultTable DigitTable(Batch<AgeReport> batch) => batch.Table(Digits, (report, rows) =>
    {
        (AgeIndex? myers, AgeIndex? bachi) = (Find(report, "myers"), Find(report, "bachi"));
        for (int digit = 0; digit < 10 && (myers ?? bachi) is not null; digit++)
        {
            rows.Add(digit, myers?.DigitShares[digit], bachi?.DigitShares[digit]);
        }
    });

    public static ResultTable AdjustedTable(Batch<AgeReport> batch, Role[] roles) =>
        batch.Table(Adjusted.Showing(false, [.. AgesAnalysis.CountRoles.Except(roles).Select(role => role.Name)]), (report, rows) =>
        {
            AgeCounts first = report.Adjusted[roles[0]];
            double[]?[] columns = [.. AgesAnalysis.CountRoles.Select(
                role => report.Adjusted.TryGetValue(role, out AgeCounts? counts) ? AgeAdjustment.InGroupsOf(first, counts) : null)];
            for (int i = 0; i < first.Ages.Count; i++)
            {
                rows.Add(first.Ages[i].Start, first.Ages[i].Width, columns[0]?[i], columns[1]?[i], columns[2]?[i], columns[3]?[i]);
            }
        });

    public static AgeIndex? Find(AgeReport report, string name) => report.Indices.Concat(report.JointIndices).FirstOrDefault(index => index.Name == name);

    public static string Headline(AgeReport report, Role assessed) =>
        string.Join(' ', Sentences(report, assessed).DefaultIfEmpty("No index can be computed from these ages."));

    private static IEnumerable<string> Sentences(AgeReport report, Role assessed)
    {
        if (Find(report, "whipple") is AgeIndex whipple)
        {
            yield return $"Whipple's index of the reported ages is {whipple.Value:F0} ({whipple.Verdict}; 100 is no heaping).";
        }
        else if (Find(report, "age_ratio") is AgeIndex ratio)
        {
            yield return $"The reported five-year groups are {ratio.Verdict}: they differ from their neighbours' mean by {ratio.Value:F1}% on average.";
        }

        if ((Find(report, "myers") ?? Find(report, "bachi")) is { Value: >= 3 } digits)
        {
            yield return $"About {digits.Value:F0}% of ages or more end in the wrong digit, and {digits.DigitShares.IndexOf(digits.DigitShares.Max())} is the favourite.";
        }

        if (Find(report, "un_accuracy") is AgeIndex accuracy)
        {
            yield return $"For the two sexes together, the UN accuracy index is {accuracy.Value:F1} ({accuracy.Verdict}).";
        }

        if (report.Adjusted.TryGetValue(assessed, out AgeCounts? adjusted) && report.Reported.Counts.Sum() is double total and > 0)
        {
            AgeGroups common = adjusted.Ages.CommonWith(report.Reported.Ages);
            double moved = adjusted.Ages.Sum(adjusted.Counts, common)
                .Zip(report.Reported.Ages.Sum(report.Reported.Counts, common), (a, b) => Math.Abs(a - b)).Sum() / 2 / total;
            yield return moved < 1e-9 ? "The adjustment keeps the total of every reported group."
                : $"The adjustment moves {moved:0.0%} of the {assessed} to another age group.";
        }
    }
}
