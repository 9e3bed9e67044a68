using SpreadCheetah;

namespace Graunt.Web.Tests;

/// <summary>A made-up town in which 1 person in 50 dies each year at every age, so that life expectancy is 50 years.</summary>
internal static class Town
{
    public const string Expectancy = "50.0";

    public static IReadOnlyList<(string Age, int Deaths, int Population)> Rows { get; } =
    [
        ("0", 40, 2000),
        ("1-4", 150, 7500),
        .. Enumerable.Range(1, 16).Select(i => ($"{5 * i}-{5 * i + 4}", 190 - 10 * i, 9500 - 500 * i)),
        ("85+", 30, 1500),
    ];

    public static string Csv => Text("age,deaths,population", row => $"{row.Age},{row.Deaths},{row.Population}");

    public static string Text(string headers, Func<(string Age, int Deaths, int Population), string> line) => string.Join('\n', Rows.Select(line).Prepend(headers)) + "\n";

    /// <summary>As an office would publish it: a cover sheet, titles, French headers and labels, a total and a footnote.</summary>
    public static async Task WriteWorkbook(string path, params string[] sheets)
    {
        await using FileStream file = File.Create(path);
        await using Spreadsheet book = await Spreadsheet.CreateNewAsync(file);
        await book.StartWorksheetAsync("Lisez-moi");
        await book.AddRowAsync([new DataCell("Données fictives, pour un essai.")]);
        DataCell[][] rows =
        [
            [new("Tableau 4. Décès et population par âge")],
            [],
            [new("Groupe d'âge"), new("Décès"), new("Population")],
            .. Rows.Select(row => new DataCell[] { new(InFrench(row.Age)), new(row.Deaths), new(row.Population) }),
            [new("Total"), new(Rows.Sum(row => row.Deaths)), new(Rows.Sum(row => row.Population))],
            [],
            [new("Source : état civil.")],
        ];
        foreach (string sheet in sheets)
        {
            await book.StartWorksheetAsync(sheet);
            foreach (DataCell[] row in rows)
            {
                await book.AddRowAsync(row);
            }
        }

        await book.FinishAsync();
    }

    private static string InFrench(string age) => age switch { "0" => "Moins de 1 an", "85+" => "85 ans et plus", _ => $"{age.Replace("-", " à ")} ans" };
}
