namespace Graunt.Web;

/// <summary>Answers the page's questions with the same readers, analyses and writers as the command line.</summary>
internal sealed class Engine
{
    private readonly Dictionary<string, InputFile> files = [];
    private readonly Latest<Reading> readings = new();
    private readonly Latest<FileView[]> views = new();
    private readonly Latest<Result> results = new();

    public Action<string, double>? Progress { get; set; }

    public void Keep(string name, byte[] content) => files[name] = InputFile.FromBytes(name, content);

    public Answer Ask(Question question)
    {
        Reading reading = Read(question);
        Analysis analysis = question.Analysis is null ? reading.Best : Declared.Named(question.Analysis);
        FileView[] previews = views.For(string.Join('\n', [reading.Command, analysis.Name, .. question.Pinned]), () => reading.Views(analysis, question.Pinned));
        Answer answer = new(analysis.Name, previews, reading.Unsuited, [], null, null);
        Request? request = null;
        try
        {
            request = NewRequest(analysis, question.Files, question.Settings);
            Result result = Run(request);
            return answer with { Outcome = Outcomes.Of(result, question, reading.Explain), Notes = Remarks(result.Notes) };
        }
        catch (Exception fault) when (fault is not (OutOfMemoryException or TypeLoadException))
        {
            // Those two are for engine.js, which replaces the worker or turns to it.
            return answer with { Problem = reading.Explain(fault), Notes = Remarks(request?.Notes ?? []) };
        }
    }

    public byte[] Write(Question question, OutputFormat format)
    {
        using MemoryStream stream = new();
        format.Write(Run(NewRequest(Declared.Named(question.Analysis!), question.Files, question.Settings)), stream);
        return stream.ToArray();
    }

    private static Remark[] Remarks(IEnumerable<Note> notes) => [.. notes.Distinct().Select(note => new Remark(note.Text, note.IsWarning))];

    private Result Run(Request request) => results.For(request.CommandLine, () => request.Analysis.Execute(request));

    /// <summary>The files under the options that decide their columns. A bad option is left for the run to report.</summary>
    private Reading Read(Question question)
    {
        Setting[] shaping = [.. question.Settings.Where(setting => Reading.Options.Any(option => option.Name == setting.Name && option.FaultIn(setting.Value) is null))];
        Request request = NewRequest(Declared.Usual, question.Files, shaping);
        return readings.For(request.CommandLine, () => new(request));
    }

    private Request NewRequest(Analysis analysis, string[] names, Setting[] settings) =>
        new(analysis, names, settings.AsOptions(), Open) { Progress = (stage, share) => Progress?.Invoke(stage, share) };

    private InputFile Open(string name) => files.GetValueOrDefault(name) ?? throw new InputException("the page does not have this file. Choose it again.", new(name));

    /// <summary>Remembers one value, so that choosing a group, a table or a page computes nothing again.</summary>
    private sealed class Latest<T>
        where T : class
    {
        private string? key;
        private T? value;

        public T For(string wanted, Func<T> make)
        {
            if (wanted != key)
            {
                // The old value goes first, to leave its memory for the new one.
                (key, value) = (null, null);
                (value, key) = (make(), wanted);
            }

            return value!;
        }
    }
}
