using System.Runtime.CompilerServices;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Graunt.Data;

/// <summary>The sheets of an .xlsx, .xlsb or .xls workbook. Each is decoded once, when its rows are first wanted.</summary>
internal static class ExcelSheets
{
    /// <summary>The last sheet of a workbook that Graunt wrote, by which it is known again.</summary>
    public const string AboutSheet = "About these results";

    private const string Format = "Excel workbook";

    // Opening a workbook parses all of it, and the web page asks again at each change of an option.
    private static readonly ConditionalWeakTable<InputFile, Sheet[]> Opened = [];

    public static IReadOnlyList<Sheet> Open(InputFile file) => Opened.GetValue(file, Parse);

    private static Sheet[] Parse(InputFile file)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

        // In memory, the reader holds no file open and so needs no disposal.
        MemoryStream content = new(file.ReadAll(), writable: false);
        IExcelDataReader reader = Damage.Guard(Format, file.Place, () => Create(content, file.Place));
        List<(string Name, bool Hidden)> names = Damage.Guard(Format, file.Place, () => Names(reader));
        bool isGraunts = names is [_, .., (AboutSheet, _)];
        return names.Count == 0 ? throw Damage.In(Format, file.Place) : [.. names.Select((sheet, index) =>
        {
            Place place = file.Place with { Sheet = sheet.Name };
            ExcelGrid? grid = null;
            return new Sheet(place, () => (grid ??= Damage.Guard(Format, place, () => Load(reader, index, place))).OpenRows())
            {
                OnlyOnRequest = isGraunts ? index > 0 : sheet.Hidden && names.Exists(other => !other.Hidden),
            };
        })];
    }

    private static IExcelDataReader Create(MemoryStream content, Place place)
    {
        try
        {
            return ExcelReaderFactory.CreateReader(content, new() { LeaveOpen = true });
        }
        catch (InvalidPasswordException)
        {
            throw new InputException("this workbook has a password. Save a copy without one.", place);
        }
        catch (ExcelReaderException)
        {
            throw new InputException("this is a damaged Excel workbook, or another kind of Office document. Save the table as .xlsx or CSV.", place);
        }
    }

    private static List<(string Name, bool Hidden)> Names(IExcelDataReader reader)
    {
        List<(string, bool)> names = [];
        for (bool more = reader.ResultsCount > 0; more; more = reader.NextResult())
        {
            names.Add((reader.Name ?? $"Sheet{names.Count + 1}", reader.VisibleState is "hidden" or "veryhidden"));
        }

        return names;
    }

    private static ExcelGrid Load(IExcelDataReader reader, int index, Place place)
    {
        reader.Reset();
        for (int skipped = 0; skipped < index; skipped++)
        {
            reader.NextResult();
        }

        return new(reader, place);
    }
}
