using static Graunt.Analyses.SurveyRoles;

namespace Graunt.Analyses;

/// <summary>Reads sibling histories, and gives the rates of brothers and then of sisters.</summary>
internal sealed class SiblingPass(Request request, RecordStream records, SurveyOptions options)
    : SurveyPass<SurveySibling, SiblingHistoryTally, SiblingHistoryRates[]>(request, records, options)
{
    protected override string Noun => "sibling";

    protected override double ToleratedLoss => 0.05;

    protected override Field?[] FieldsOf(Request request, RecordStream records)
    {
        if (records.Head.Find("bidx") is not null)
        {
            request.Notes.Add(Note.Warning(
                "births-file", "The column bidx marks a births file, which repeats each mother's siblings and lacks childless women. Use the women's file (IR)."));
        }

        // Beside the DHS variables, plain names such as sex and birth_date are the respondent's own.
        return records.Has(SiblingSex) && records.Has(SiblingAlive) && records.Has(SiblingBorn) && records.Has(SiblingDied)
            ? [records.Find(SiblingSex), records.Find(SiblingAlive), records.Find(SiblingBorn), records.Find(SiblingDied)]
            : [.. new[] { (SiblingSex, Roles.Sex), (SiblingAlive, Alive), (SiblingBorn, BirthDate), (SiblingDied, DeathDate) }
                .Select(pair => SurveyDesign.Choose(request, records, pair.Item1, pair.Item2))];
    }

    protected override PersonReader<SurveySibling> Bind(Column?[] columns, DateReader dates) =>
        new Cells(Answers.Sexes(columns[0]), Answers.Status(columns[1]), Answers.Dates(columns[2], dates), Answers.Dates(columns[3], dates)).Read;

    protected override SiblingHistoryTally NewTally(SurveyWindow window) => new(window);

    protected override void Add(SiblingHistoryTally tally, SurveyRespondent respondent, ReadOnlySpan<SurveySibling> people) => tally.Add(respondent, people);

    protected override (SiblingHistoryRates[] Rates, bool HasExposure) RatesOf(SiblingHistoryTally tally, double? confidence, List<Note> notes)
    {
        SiblingHistoryRates[] sexes = [tally.Rates(Sex.Male, confidence), tally.Rates(Sex.Female, confidence)];
        notes.AddRange(sexes.SelectMany(rates => rates.Notes));
        return (sexes, sexes.Any(rates => rates.PersonYears.Sum() > 0));
    }

    private sealed class Cells(Answers sexes, Answers statuses, Answers births, Answers deaths)
    {
        public SurveySibling? Read(int row, int interview, Omissions omissions)
        {
            int? alive = statuses.Exist ? statuses[row].Value : deaths[row].IsBlank ? 1 : 0;
            if (sexes[row].Value is not int code || alive is null)
            {
                return sexes[row].IsBlank && statuses[row].IsBlank && births[row].IsBlank ? null
                    : omissions.LeaveOut<SurveySibling>("unknown sex or survival", alive is null ? statuses : sexes, row);
            }

            if (births[row].Value is not int born)
            {
                return omissions.LeaveOut<SurveySibling>("no date of birth", births, row);
            }

            int? died = alive == 1 ? null : deaths[row].Value;
            return alive == 0 && died is null ? omissions.LeaveOut<SurveySibling>("no date for their death", deaths, row)
                : born > interview || died < born ? omissions.LeaveOut<SurveySibling>("a birth after the interview or after their death", births, row)
                : new(code == 1 ? Sex.Male : Sex.Female, born, died);
        }
    }
}
