using static Graunt.Analyses.SurveyRoles;

namespace Graunt.Analyses;

/// <summary>Reads birth histories.</summary>
internal sealed class BirthPass(Request request, RecordStream records, SurveyOptions options)
    : SurveyPass<SurveyBirth, BirthHistoryTally, BirthHistoryRates>(request, records, options)
{
    protected override string Noun => "birth";

    // Dead children's dates are the likeliest to be unknown, so even a few losses lower the rates.
    protected override double ToleratedLoss => 0;

    protected override Field?[] FieldsOf(Request request, RecordStream records) =>
    [
        SurveyDesign.Choose(request, records, ChildBorn, BirthDate),
        SurveyDesign.Choose(request, records, ChildAlive, Alive),
        SurveyDesign.Choose(request, records, ChildAgeAtDeath, AgeAtDeath),
        records.Find(DeathDate),
    ];

    protected override PersonReader<SurveyBirth> Bind(Column?[] columns, DateReader dates) =>
        new Cells(Answers.Dates(columns[0], dates), Answers.Status(columns[1]), Answers.Months(columns[2]), Answers.Dates(columns[3], dates)).Read;

    protected override BirthHistoryTally NewTally(SurveyWindow window) => new(window);

    protected override void Add(BirthHistoryTally tally, SurveyRespondent respondent, ReadOnlySpan<SurveyBirth> people) => tally.Add(respondent, people);

    protected override (BirthHistoryRates Rates, bool HasExposure) RatesOf(BirthHistoryTally tally, double? confidence, List<Note> notes)
    {
        BirthHistoryRates rates = tally.Rates(confidence);
        notes.AddRange(rates.Notes);
        return (rates, rates.Segments.Any(segment => segment.AtRisk > 0));
    }

    private sealed class Cells(Answers births, Answers statuses, Answers ages, Answers deaths)
    {
        public SurveyBirth? Read(int row, int interview, Omissions omissions)
        {
            Answers source = ages.Exist && (!ages[row].IsBlank || deaths[row].IsBlank) ? ages : deaths;
            (Answer birth, Answer status, Answer death) = (births[row], statuses[row], source[row]);
            if (birth.Value is not int born)
            {
                return birth.IsBlank && status.IsBlank && death.IsBlank ? null : omissions.LeaveOut<SurveyBirth>("no date of birth", births, row);
            }

            if (born > interview)
            {
                return omissions.LeaveOut<SurveyBirth>("a date of birth after the interview", births, row);
            }

            int? age = source == ages ? death.Value : death.Value - born - (death.Day < birth.Day ? 1 : 0);

            // 98 and 99 are real ages at death, unless the child was born too lately to have reached them.
            bool unknown = death.IsUnknown || (source == ages && age is 98 or 99 && born + age > interview);
            return (status.Value, age) switch
            {
                (1, _) when unknown || age is null => new(born),
                (1, _) => throw source.Fault(row, "gives a death, but the child is marked as alive. Empty the cell, or correct the status."),
                _ when unknown => omissions.LeaveOut<SurveyBirth>("an unknown age at death", source, row),
                (0, null) => throw source.Fault(row, "gives no age at death, but the child is marked as dead. Fill it in, or remove the row."),
                (_, null) => status.IsUnknown ? omissions.LeaveOut<SurveyBirth>("a status that is neither alive (1) nor dead (0)", statuses, row) : new(born),
                (_, < 0) => throw source.Fault(row, "is a death before the birth. Correct one of the dates."),
                (_, int months) => Died(born, months, interview, source, row, omissions),
            };
        }

        private static SurveyBirth Died(int born, int months, int interview, Answers source, int row, Omissions omissions)
        {
            if (born + months > interview)
            {
                omissions.Doubt("a death after the interview", source, row);
            }

            return new(born, months);
        }
    }
}
