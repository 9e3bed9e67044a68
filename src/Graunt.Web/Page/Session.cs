using System.Runtime.InteropServices.JavaScript;
using System.Text.Json;

namespace Graunt.Web;

/// <summary>The page's state: what the user has asked, and the engine's latest answer.</summary>
internal sealed partial class Session(Action changed)
{
    private bool isAsking;
    private Question? asked;

    public Question Question { get; private set; } = Question.Blank;

    public Answer? Answer { get; private set; }

    public bool IsOpen => Question.Files.Length > 0 || Question.Analysis is not null;

    /// <summary>False while new data is read, before it has chosen its analysis.</summary>
    public bool HasAnalysis => Question.Analysis is not null || Answer is not null;

    public Analysis Analysis => (Question.Analysis ?? Answer?.Analysis) is string name ? Declared.Named(name) : Declared.Usual;

    /// <summary>The stage of the work under way and the share of it that is done, where that is known; null when there is none.</summary>
    public (string Stage, double? Share)? Work { get; private set; }

    /// <summary>Why the page did not do what was last asked, with the command that will.</summary>
    public (string Text, string? Command)? Setback { get; private set; }

    /// <summary>The options that give the table on view.</summary>
    private Setting[] SettingsWithTable => Answer?.Outcome is Outcome outcome && outcome.Table.Name != outcome.Tables[0].Name
        ? [.. Question.Settings, new(CommonOptions.Table.Name, outcome.Table.Name)] : Question.Settings;

    public string Command => CommandFor(Question.Files, SettingsWithTable);

    public string FileName(string ending)
    {
        string source = Question.Files is [string first, ..] ? Path.GetFileNameWithoutExtension(first.Replace(Example.Prefix, "")) + "-" : "";
        return source + Analysis.Name + ending;
    }

    public Task Download(OutputFormat format) => Write(format.Extension, (question, name) => Browser.Download(question, format.Extension, name, format.MediaType));

    public void Report(string stage, double share)
    {
        Work = Work is null ? null : (stage, share);
        changed();
    }

    public void Stop()
    {
        Browser.Stop();
        Setback = ("You stopped the work. The command line does it many times faster:", Command);
        if (isAsking)
        {
            asked = Question;
            DropResult();
        }
    }

    public void Retry() => Change(Question with { });

    public void Dismiss()
    {
        Setback = null;
        changed();
    }

    private static string Json(Question question) => JsonSerializer.Serialize(question, Wire.Default.Question);

    /// <summary>Hands the question for the whole result, and a name for its file, to whatever writes it.</summary>
    private Task Write(string extension, Func<string, string, Task> write)
    {
        string table = SettingsWithTable.Length > Question.Settings.Length ? $"-{SettingsWithTable[^1].Value}" : "";
        return Attempt("Writing the file", () => write(Json(new(Analysis.Name, Question.Files, SettingsWithTable)), FileName(table + extension)));
    }

    private string CommandFor(string[] files, Setting[] settings) => new Request(
        Analysis,
        files,
        settings.Where(setting => Analysis.Find(setting.Name) is Option option && option.FaultIn(setting.Value) is null).AsOptions(),
        name => InputFile.FromText(name, "")).CommandLine;

    /// <summary>An earlier result must not stand beside options that did not give it.</summary>
    private void DropResult() => Answer = Answer is null ? null : Answer with { Outcome = null, Problem = null, Notes = [] };

    private void Change(Question question)
    {
        bool wasOpen = IsOpen;
        (Question, Setback) = (question, null);
        Browser.KeepOnly([.. question.Files, .. question.Settings.Select(setting => setting.Value)]);
        changed();
        if (wasOpen != IsOpen)
        {
            Browser.Enter(IsOpen);
        }

        if (!isAsking && IsOpen)
        {
            _ = Attempt("Working", AskUntilCurrent);
        }
    }

    /// <summary>Changes made while the engine works are answered together afterwards.</summary>
    private async Task AskUntilCurrent()
    {
        isAsking = true;
        try
        {
            while (IsOpen && !ReferenceEquals(asked, Question))
            {
                string? reply = await Browser.Ask(Json(asked = Question));
                if (reply is not null && ReferenceEquals(asked, Question))
                {
                    Answer = JsonSerializer.Deserialize(reply, Wire.Default.Answer);
                }
            }
        }
        catch (JSException)
        {
            DropResult();
            throw;
        }
        finally
        {
            isAsking = false;
        }
    }

    private async Task Attempt(string stage, Func<Task> work)
    {
        (Work, Setback) = ((stage, null), null);
        changed();
        try
        {
            await work();
        }
        catch (JSException fault)
        {
            Setback = ($"The page could not finish: {fault.Message.Replace("Error: ", "").TrimEnd('.')}. The same work on the command line is:", Command);
        }

        Work = isAsking ? Work : null;
        changed();
    }
}
