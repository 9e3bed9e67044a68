using System.Globalization;
using System.Text.RegularExpressions;

namespace Graunt.Analyses;

/// <summary>Finds the columns of a history: one set where a row is a person, and a numbered run of sets (mm1_01, mm1_02) where it is a respondent.</summary>
internal static partial class HistoryColumns
{
    /// <summary>One array for each place in the history, with a field for each of <paramref name="first"/>; null where the file lacks it.</summary>
    public static Field?[][] Places(Request request, RecordStream records, params Field?[] first)
    {
        Field[] present = [.. first.OfType<Field>()];
        if (present.All(field => Split(field.Header)?.Number != 1))
        {
            return [first];
        }

        ILookup<int, (string Stem, string Header)> runs = Runs(records.Head, present);
        foreach (string name in (request.ReadOptions.By ?? []).Concat(request.ReadOptions.Where.Select(filter => filter.Column)))
        {
            if (records.Head.Find(name) is Column column && HistoryVariable().IsMatch(column.Header))
            {
                throw new InputException(
                    $"{Words.Quote(column.Header)} describes only one person in each history, so it cannot part or choose respondents. Use a file with one row a person.",
                    records.Head.Place);
            }
        }

        // Columns are taken from the first file, so a longer history in another would be cut short unseen.
        foreach (InputFile file in request.Files.Skip(1).Where(file => Runs(new RecordStream([file], request.ReadOptions, []).Head, present).Count != runs.Count))
        {
            throw new InputException($"its histories do not have {runs.Count} places, as those of the first file do. Give the files the same columns.", file.Place);
        }

        Field InPlace(Field field, IGrouping<int, (string Stem, string Header)> place) =>
            place.FirstOrDefault(column => column.Stem == Split(field.Header)?.Stem).Header is string header ? new(header, null, field.IsNumber)
            : throw new InputException(
                $"{Words.Quote(place.First().Header)} has no partner like {Words.Quote(field.Header)}. Each place in the history needs all its columns.",
                records.Head.Place);
        return [.. runs.Select(place => Array.ConvertAll(first, field => field is null ? null : InPlace(field, place)))];
    }

    private static ILookup<int, (string Stem, string Header)> Runs(Table head, Field[] first)
    {
        string?[] stems = Array.ConvertAll(first, field => Split(field.Header)?.Stem);
        return head.Columns.Select(column => (column.Header, Parts: Split(column.Header))).Where(column => column.Parts is var (stem, _) && stems.Contains(stem))
            .ToLookup(column => column.Parts!.Value.Number, column => (column.Parts!.Value.Stem, column.Header));
    }

    private static (string Stem, int Number)? Split(string header)
    {
        int mark = header.AsSpan().LastIndexOfAny("_$. ");
        return mark > 0 && int.TryParse(header.AsSpan(mark + 1), NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? (header[..mark].ToLowerInvariant(), number) : null;
    }

    [GeneratedRegex(@"^([bB]|mm|MM)\d+[_$.]\d+$")]
    private static partial Regex HistoryVariable();
}
