namespace Graunt.Analyses;

/// <summary>Everything that Graunt can do.</summary>
internal static class Catalog
{
    public static IReadOnlyList<Subject> Subjects { get; } =
    [
        LifeTableSubject.Subject,
        CauseSubject.Subject,
        RateSubject.Subject,
        ChildMortalitySubject.Subject,
        SurveySubject.Subject,
        TabulationSubject.Subject,
        InspectionSubject.Subject,
    ];

    public static IEnumerable<Analysis> Analyses => Subjects.SelectMany(subject => subject.Analyses);

    public static IEnumerable<Example> Examples => Subjects.SelectMany(subject => subject.Examples);

    public static Example RequireExample(string name) => Examples.FirstOrDefault(example => string.Equals(example.Name, name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException($"there is no example {Words.Quote(name)}.{Words.Suggest(name, Examples.Select(example => example.Name))}");
}
