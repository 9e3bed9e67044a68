namespace Graunt.Data;

/// <summary>Makes a column of the sex or the year that only a title names.</summary>
internal static class TitleColumns
{
    public static void Add(Draft[] drafts)
    {
        TitleFacts[] facts = Array.ConvertAll(drafts, draft => new TitleFacts([.. draft.Titles, draft.Place.Sheet ?? ""]));
        string?[] years = [.. facts.Select(each => drafts.Length == 1 ? each.StatedYear : each.Year)];

        // Years in the titles of files that are joined often differ, as a census year does from the years of deaths around it.
        bool stacked = drafts.All(draft => draft.Columns.Any(column => column.Role?.IsNumber == true && drafts[0][column.Role] is not null));
        bool yearsPart = drafts.Length == 1 || (!years.Contains(null) && years.Distinct().Count() > 1
            && (stacked || years.CountBy(year => year!).All(count => count.Value > 1)));
        foreach (var (i, draft) in drafts.Index())
        {
            if (yearsPart && years[i] is string year && draft[Roles.Year] is null)
            {
                draft.AddConstant(Roles.Year, year);
                draft.Say("title-year", $"the year, {year}, came from the title.");
            }

            // In a table of children or births, the women of the title are the mothers.
            bool ofMothers = new[] { Roles.Born, Roles.Parity, Roles.ProportionDead, Roles.Women }.Any(role => draft[role] is not null);
            if (facts[i].Sex is Sex sex && draft[Roles.Sex] is null && !ofMothers)
            {
                AddSex(draft, sex, drafts.Length == 1);
            }
        }
    }

    private static void AddSex(Draft draft, Sex sex, bool alone)
    {
        if (alone && draft.Options.Sex is Sex given && given != sex)
        {
            draft.Notes.Add(Note.Warning("title-sex", $"{draft.Place}: the title speaks of the sex {sex.Name()}, but --sex {given.Name()} was followed."));
            return;
        }

        draft.AddConstant(Roles.Sex, sex.Name());
        draft.Say("title-sex", $"the sex, {sex.Name()}, came from the title.");
    }
}
