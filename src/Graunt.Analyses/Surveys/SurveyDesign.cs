namespace Graunt.Analyses;

/// <summary>The columns that describe a respondent: her interview, weight and cluster.</summary>
internal sealed class SurveyDesign
{
    private const double DhsWeightScale = 1e6;

    private readonly Field interview;
    private readonly Field? weight, cluster;
    private readonly TextPool clusters = new();

    public SurveyDesign(Request request, RecordStream records, bool needsClusters)
    {
        interview = Choose(request, records, SurveyRoles.InterviewCode, SurveyRoles.InterviewDate)!;
        weight = Choose(request, records, Roles.Weight, SurveyRoles.WeightCode);
        cluster = needsClusters ? FindCluster(request, records) : null;
        if (weight is null)
        {
            request.Notes.Add(new(
                "unweighted", "There is no column of weights (v005 or weight), so every row counts once. If there is one, name it with --column weight=HEADER."));
        }
    }

    public bool IsWeighted => weight is not null;

    public IEnumerable<Field> Fields => new[] { interview, weight, cluster }.OfType<Field>();

    /// <summary>The column of either role: the one that --column names, or else the first.</summary>
    public static Field? Choose(Request request, RecordStream records, Role first, Role second)
    {
        if ((records.Find(first), records.Find(second)) is not (Field chosen, Field other))
        {
            return records.Find(first) ?? records.Find(second);
        }

        bool named = request.ReadOptions.Columns.Any(column => Words.Fold(column.Role) == Words.Fold(second.Name));
        (chosen, other) = named ? (other, chosen) : (chosen, other);
        request.Notes.Add(new($"two-{first}",
            $"{Words.Quote(chosen.Header)} was used, and not {Words.Quote(other.Header)}. To change that, add --column {other.Role}={other.Header}."));
        return chosen;
    }

    /// <summary>Gives each row's respondent; null where her weight is 0.</summary>
    public Func<int, SurveyRespondent?> Bind(RecordBatch batch, DateReader dates)
    {
        Answers months = Answers.Dates(batch[interview], dates);
        Column? weights = weight is null ? null : batch[weight];
        double scale = weight?.Role == SurveyRoles.WeightCode || string.Equals(weight?.Header, "v005", StringComparison.OrdinalIgnoreCase) ? DhsWeightScale : 1;
        Answers labels = new(cluster is null ? null : batch[cluster], (cells, row) => Words.Fold(cells.Text(row)) is "" or "na"
            ? throw Answers.Fault(cells, row, "is not a cluster, and standard errors need one on every row. Fill it in, or leave out --ci.")
            : new(clusters.Intern(cells.Text(row))));
        return row => (weights?.Number(row) ?? 1) switch
        {
            0 => null,
            double given and > 0 and < 1e30 => new(
                months[row].Value ?? throw months.Fault(row, "is not a date of interview, and every row needs one. Fill it in."), given / scale, labels[row].Value),
            _ => throw Answers.Fault(weights!, row, "is not a weight. Give a number above 0, or 0 to leave the row out."),
        };
    }

    private static Field? FindCluster(Request request, RecordStream records)
    {
        Field? field = Choose(request, records, SurveyRoles.ClusterCode, SurveyRoles.Cluster);

        // Early DHS files have v021 but leave it empty or 0.
        bool unused =
            field is null || (field.Role == SurveyRoles.ClusterCode && records.Head[field.Role]!.ParseDistinct(text => text).All(text => text is "" or "0"));
        if (unused && records.Head.Find("v001") is Column numbers)
        {
            request.Notes.Add(new("cluster-number", $"There is no v021 with values, so the clusters are those of {Words.Quote(numbers.Header)}."));
            return new(numbers.Header, null, IsNumber: false);
        }

        if (field is null)
        {
            request.Notes.Add(new("no-clusters",
                "No column holds the cluster (v021 or cluster). Name it with --column cluster=HEADER; in an unclustered sample, name the respondent's identifier."));
        }
        else if (request.Files.Count > 1)
        {
            request.Notes.Add(new("clusters-shared",
                "A cluster label that stands in several files was taken as one cluster. If the files are different surveys, make the labels distinct."));
        }

        return field;
    }
}
