using System.Runtime.InteropServices;

namespace Graunt.Analyses;

/// <summary>Reads the person in one place of a row's history; null where the place is unused or the person is left out.</summary>
internal delegate TPerson? PersonReader<TPerson>(int row, int interviewMonth, Omissions omissions)
    where TPerson : struct;

/// <summary>One group's outcome: a value for each window, in the order of <see cref="SurveyOptions.Windows"/>.</summary>
internal sealed record SurveyReport<T>(IReadOnlyList<(SurveyWindow Window, T Rates)> Windows, Omissions People);

/// <summary>The one pass over a survey's rows, which adds each history to its group's tallies. A bad cell fails only its own group.</summary>
internal abstract class SurveyPass<TPerson, TTally, TRates>(Request request, RecordStream records, SurveyOptions options)
    where TPerson : struct
{
    private readonly SurveyDesign design = new(request, records, needsClusters: options.Confidence is not null);
    private readonly DateReader dates = new();
    private readonly List<GroupTally> groups = [];

    public bool IsWeighted => design.IsWeighted;

    /// <summary>"birth" or "sibling".</summary>
    protected abstract string Noun { get; }

    /// <summary>The share of people that may be left out without a warning.</summary>
    protected abstract double ToleratedLoss { get; }

    public Batch<SurveyReport<TRates>> Run()
    {
        Field?[][] places = HistoryColumns.Places(request, records, FieldsOf(request, records));
        foreach (RecordBatch batch in records.Read([.. design.Fields.Union(places.SelectMany(place => place).OfType<Field>())]))
        {
            Add(batch, design.Bind(batch, dates), [.. places.Select(place => Bind([.. place.Select(field => field is null ? null : batch[field])], dates))]);
        }

        return Batch.Of(request, records.Keys, (group, notes) => Report(groups[group], notes));
    }

    /// <summary>The columns that describe a person, with null for any that the file lacks.</summary>
    protected abstract Field?[] FieldsOf(Request request, RecordStream records);

    /// <summary>Prepares to read one place from its columns, which are in the order of <see cref="FieldsOf"/>.</summary>
    protected abstract PersonReader<TPerson> Bind(Column?[] columns, DateReader dates);

    protected abstract TTally NewTally(SurveyWindow window);

    protected abstract void Add(TTally tally, SurveyRespondent respondent, ReadOnlySpan<TPerson> people);

    /// <summary>A tally's rates, with their notes, and whether anyone was at risk.</summary>
    protected abstract (TRates Rates, bool HasExposure) RatesOf(TTally tally, double? confidence, List<Note> notes);

    private void Add(RecordBatch batch, Func<int, SurveyRespondent?> respondentAt, PersonReader<TPerson>[] readers)
    {
        List<TPerson> people = [];
        for (int row = 0; row < batch.Count; row++)
        {
            while (groups.Count <= batch.Groups[row])
            {
                groups.Add(new(Array.ConvertAll(options.Windows, NewTally)));
            }

            GroupTally group = groups[batch.Groups[row]];
            try
            {
                if (group.Fault is null)
                {
                    AddRow(group, row, respondentAt(row), readers, people);
                }
            }
            catch (Exception fault) when (fault is InputException or MortalityDataException)
            {
                group.Fault = fault as InputException ?? LibraryFaults.Explain((MortalityDataException)fault, batch.Columns[0].PlaceOf(row));
            }
        }
    }

    private void AddRow(GroupTally group, int row, SurveyRespondent? interviewed, PersonReader<TPerson>[] readers, List<TPerson> people)
    {
        if (interviewed is not SurveyRespondent respondent)
        {
            group.People.WeightlessRows++;
            return;
        }

        people.Clear();
        foreach (PersonReader<TPerson> read in readers)
        {
            if (read(row, respondent.InterviewMonth, group.People) is TPerson person)
            {
                people.Add(person);
            }
        }

        group.People.Used += people.Count;
        foreach (TTally tally in group.Tallies)
        {
            Add(tally, respondent, CollectionsMarshal.AsSpan(people));
        }
    }

    private SurveyReport<TRates> Report(GroupTally group, List<Note> notes)
    {
        if (group.Fault is not null)
        {
            throw group.Fault;
        }

        Note[] omitted = [.. group.People.Notes(Noun, ToleratedLoss)];
        notes.AddRange(omitted);
        var results = Array.ConvertAll(group.Tallies, tally => RatesOf(tally, options.Confidence, notes));
        return results.Any(result => result.HasExposure)
            ? new([.. options.Windows.Zip(results.Select(result => result.Rates))], group.People)
            : throw new InputException(
                $"nobody was at risk in {Words.List(options.Windows.Select(window => $"{window}"), "or")}, out of {Words.Count(group.People.Used, Noun)}. "
                + $"Check the dates, and --years or --period. {string.Join(' ', omitted.Select(note => note.Text))}".TrimEnd(),
                records.Head.Place);
    }

    private sealed record GroupTally(TTally[] Tallies)
    {
        public Omissions People { get; } = new();

        public InputException? Fault { get; set; }
    }
}
