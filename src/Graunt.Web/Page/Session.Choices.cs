namespace Graunt.Web;

// The user's choice of analysis, options, roles and view.
internal sealed partial class Session
{
    /// <summary>The columns of every file, before and after reshaping, each header once.</summary>
    public IEnumerable<GridColumn> Columns => Answer?.Files.SelectMany(file => (file.Reshaped?.Columns ?? []).Concat(file.Typed.Columns))
        .Where(column => column.Header.Length > 0).DistinctBy(column => column.Header) ?? [];

    public IEnumerable<string> Headers => Columns.Select(column => column.Header).Union(Answer?.Files.SelectMany(file => file.Typed.Hidden) ?? []);

    /// <summary>The roles that the user set by hand.</summary>
    public IEnumerable<(string Role, string Header)> Corrections => ValuesOf(CommonOptions.Column).Select(CommonOptions.Column.Parse);

    public IEnumerable<string> ValuesOf(Option option) => Question.Settings.Where(setting => setting.Name == option.Name).Select(setting => setting.Value);

    public string? ValueOf(Option option) => ValuesOf(option).LastOrDefault();

    /// <summary>Options carry over where the new analysis has the very same one: its --method may be another matter.</summary>
    public void Choose(Analysis analysis)
    {
        Setting[] kept = [.. Question.Settings.Where(setting => analysis.Find(setting.Name) == Analysis.Find(setting.Name))];
        string[] roles = [ColumnChoices.Ignore, ColumnChoices.Group, .. analysis.AllRoles.Union(Roles.All).Select(role => role.Name)];
        SetColumns(Corrections.Where(correction => roles.Contains(correction.Role)), Question with { Analysis = analysis.Name, Settings = kept, Table = null });
    }

    /// <summary>Gives an option these values, or none.</summary>
    public void Set(Option option, params IEnumerable<string> values)
    {
        Setting[] settings = [.. values.Select(value => new Setting(option.Name, value))];
        if (!settings.Select(setting => setting.Value).SequenceEqual(ValuesOf(option)))
        {
            // Until an analysis's own option is set, a change in how the data is read may change which analysis suits it.
            string? analysis = Analysis.Options.Contains(option) ? Analysis.Name : Question.Analysis;
            Change(Question with { Analysis = analysis, Settings = [.. Without(option.Name), .. settings], Page = 0 });
        }
    }

    /// <summary>Sets an option from a control, where nothing, or the default, means that it is not given.</summary>
    public void SetText(Option option, string? text) => Set(option, string.IsNullOrWhiteSpace(text) || (option.Choices.Count > 0 && text == option.Default) ? [] : [text]);

    /// <summary>Gives a column a role, which no other column of its file then keeps. With no role, the reader decides again.</summary>
    public void Correct(FileView file, GridColumn column, string role)
    {
        bool isCorrected = Corrections.Any(other => other.Header == column.Header), isShared = role is ColumnChoices.Ignore or ColumnChoices.Group;
        if (column.SharesValues && !isCorrected && (role.Length == 0 || Analysis.AllRoles.Union(Roles.All).Any(known => known.Name == role && known.IsNumber)))
        {
            SetText(CommonOptions.Values, role);
            return;
        }

        var kept = Corrections.Where(other => other.Header != column.Header && (isShared || other.Role != role || file.Typed.Columns.All(each => each.Header != other.Header)));
        SetColumns(role.Length == 0 ? kept : kept.Append((role, column.Header)), Question);
    }

    public void Pin(string header) => Change(Question with { Pinned = [.. Question.Pinned, header] });

    public void ShowGroups(string header, string? label) =>
        Change(Question with { Shown = [.. Question.Shown.Where(other => other.Name != header), .. label is null ? (Setting[])[] : [new(header, label)]], Page = 0 });

    public void ShowTable(string name) => Change(Question with { Table = name, Page = 0 });

    public void ShowPage(int page) => Change(Question with { Page = page });

    private IEnumerable<Setting> Without(string option) => Question.Settings.Where(setting => setting.Name != option);

    private void SetColumns(IEnumerable<(string Role, string Header)> corrections, Question question)
    {
        string name = CommonOptions.Column.Name;
        Change(question with
        {
            Settings = [.. question.Settings.Where(setting => setting.Name != name), .. corrections.Select(each => new Setting(name, $"{each.Role}={each.Header}"))],
            Page = 0,
        });
    }
}
