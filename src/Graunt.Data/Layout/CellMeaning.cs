namespace Graunt.Data;

/// <summary>Settles what a table's cells hold where no header says: by --values, the title, the file's name or the other files.</summary>
internal static class CellMeaning
{
    public static Role? Given(Draft draft) =>
        draft.Options.Values is string name ? ColumnChoices.RoleNamed(name, "--values", draft.Reader.Vocabulary) is { IsNumber: true } role ? role
        : throw new InputException($"--values is {Words.Quote(name)}, but it takes what the figures are, such as deaths, population or nmx.") : null;

    public static void Settle(Draft[] drafts)
    {
        Draft[] open = [.. drafts.Where(draft => draft.Unnamed is not null)];
        bool valuesUsed = drafts.Any(draft => draft.Options.CauseColumns.Count > 0);
        foreach (Draft draft in open)
        {
            // Of several files, --values is for those that do not say.
            Role? titled = FromTitles(draft), given = Given(draft);
            if (given is not null && (titled is null || open.Length == 1))
            {
                valuesUsed = true;
                Name(draft, given, null);
            }
            else if (titled is not null && draft[titled] is null)
            {
                Name(draft, titled, "as its title says");
            }
            else if (!HasFigures(draft) && FromFileName(draft) is Role named)
            {
                Name(draft, named, "going by the file's name. If they are not, say what they are with --values");
            }
        }

        if (drafts.Where(draft => draft.Unnamed is not null && !HasFigures(draft)).ToArray() is [Draft lone])
        {
            Role[] lacking = [.. new[] { Roles.Deaths, Roles.Population }.Where(role => drafts.All(draft => draft[role] is null))];
            if (lacking is [Role partner] && lone.Options.Wanted.Contains(partner))
            {
                Name(lone, partner, "which the other files lack. If they are not, say what they are with --values");
            }
            else if (lone.Options.UsualValues is Role usual && drafts.Length == 1)
            {
                Name(lone, usual, "since nothing says otherwise");
            }
        }

        if (valuesUsed && open is [Draft first, Draft second] && drafts.Length == 2 && Given(first) is { Kind: RoleKind.Count } both
            && first[both] is not null && second[both] is not null)
        {
            first.Notes.Add(new("values-both", $"Both files were read as {both}. If they differ, give one role for each: --values deaths,population."));
        }

        if (!valuesUsed && drafts[0].Options.Values is not null && !drafts.Any(draft => open.Contains(draft) && draft[Given(draft)!] is not null))
        {
            drafts[0].Notes.Add(new("values-unused", "The headers or titles say what the figures are, so --values was not used."));
        }
    }

    /// <summary>The error for a table whose only figures are still without a name.</summary>
    public static InputException? Refusal(Draft draft, int files = 1) =>
        draft.Unnamed is HeadedColumn values && !HasFigures(draft) && draft.Options.Wanted.Any(role => role.IsNumber)
        ? new($"nothing says what the figures{(draft.Typed.Any(column => column.Header == values.Header) ? $" under {Words.Quote(values.Header)}" : "")} are. Say it with --values, as in "
            + $"{Words.List(draft.Options.Wanted.Where(role => role.IsNumber && role != Roles.Width).Take(3).Select(role => $"--values {role}"), "or")}, or name a column with --column ROLE=HEADER."
            + (files > 1 ? " Where files differ, give one role for each: --values deaths,population." : ""), draft.Place)
        : null;

    private static bool HasFigures(Draft draft) => draft.Columns.Any(column => column.Role?.IsNumber == true && column.Role != Roles.Width);

    /// <summary>A column that says the same on every row, such as the name of a data set, is a title too.</summary>
    private static Role? FromTitles(Draft draft) => new TitleFacts([
        .. draft.Titles, draft.Place.Sheet ?? "",
        .. draft.Columns.Where(column => column.IsLabel && column.Role is null && column.Column.IsConstant()).Select(column => column.Column.Text(0))])
            .RoleOfFigures(draft.Reader.Vocabulary);

    private static Role? FromFileName(Draft draft)
    {
        string name = Path.GetFileName(draft.Place.File);
        return Eurostat.RoleOfDataSet(name) ?? new TitleFacts([string.Join(' ', HeadingReader.Tokens(name))]).RoleOfFigures(draft.Reader.Vocabulary);
    }

    private static void Name(Draft draft, Role role, string? reason)
    {
        HeadedColumn values = draft.Unnamed!;
        Heading heading = HeadingReader.WithUnit(new() { Role = role, Fit = reason is null ? Fit.Given : Fit.Loose }, values.Heading.Unit);
        if (draft.Columns.Where(column => column.Role is null && column.Heading.IsValue && !column.Column.IsEmpty()).ToArray() is [var one, var other, ..])
        {
            throw new InputException($"{Words.Quote(one.Header)} and {Words.Quote(other.Header)} could each be {role}. Choose one with --column {role}=HEADER.",
                draft.Place);
        }

        bool typed = draft.Typed.Any(column => column.Header == values.Header);
        draft.Replace(values, new(typed ? values.Column : values.Column with { Header = heading.Role?.Name ?? values.Header }, heading));
        if (reason is not null)
        {
            draft.Say("cell-meaning", $"its figures were read as {heading.Role}, {reason}.");
        }
    }
}
