using System.Text.Json.Serialization;

namespace Graunt.Web;

// The page and the engine talk in these, as JSON, because for a large file the engine runs in a worker.

/// <summary>An option as it would be typed: its name without dashes, and its value, which is empty for a flag.</summary>
internal sealed record Setting(string Name, string Value);

/// <summary>Everything that the user has chosen.</summary>
/// <param name="Analysis">Null lets the data choose.</param>
/// <param name="Files">The names of the data files.</param>
/// <param name="Settings">The options.</param>
internal sealed record Question(string? Analysis, string[] Files, Setting[] Settings)
{
    public static Question Blank => new(null, [], []);

    /// <summary>The label to show, by the header of its group column. A column that is not named shows every label.</summary>
    public Setting[] Shown { get; set; } = [];

    /// <summary>Headers that a very wide preview must find room for.</summary>
    public string[] Pinned { get; set; } = [];

    public string? Table { get; set; }

    public int Page { get; set; }
}

/// <param name="Analysis">The analysis that was run.</param>
/// <param name="Files">The files as they were understood.</param>
/// <param name="Unsuited">The analyses that the data does not allow.</param>
/// <param name="Notes">Notes and warnings, which are often the clue to a problem.</param>
/// <param name="Outcome">Null where there is a problem.</param>
/// <param name="Problem">Why nothing could be computed.</param>
internal sealed record Answer(string Analysis, FileView[] Files, Shortfall[] Unsuited, Remark[] Notes, Outcome? Outcome, Problem? Problem);

/// <summary>The roles that an analysis lacks, by the way of running it that the data comes nearest to.</summary>
internal sealed record Shortfall(string Analysis, string[] Lacks);

internal sealed record Remark(string Text, bool IsWarning);

/// <param name="Name">The file's name.</param>
/// <param name="Sheet">The sheet that was read.</param>
/// <param name="Sheets">The sheets to choose from.</param>
/// <param name="Typed">The table with the file's own columns.</param>
/// <param name="Reshaped">The table as the analyses get it, where that has other columns.</param>
internal sealed record FileView(string Name, string? Sheet, string[] Sheets, Grid Typed, Grid? Reshaped);

/// <summary>A table's first rows. The row count is null where no table was found, and the cells are just the file's first.</summary>
internal sealed record Grid(GridColumn[] Columns, GridRow[] Rows, long? RowCount)
{
    public static Grid Empty => new([], [], null);

    /// <summary>The headers of the columns for which there was no room.</summary>
    public string[] Hidden { get; set; } = [];
}

/// <param name="Header">The header as typed.</param>
/// <param name="Role">Its role's name.</param>
/// <param name="Meaning">The role, with any sex, year or age that the header stands for.</param>
/// <param name="IsNumber">Whether it holds figures.</param>
/// <param name="Labels">Its distinct cells, where they could name groups.</param>
internal sealed record GridColumn(string Header, string? Role, string Meaning, bool IsNumber, string[] Labels)
{
    /// <summary>Whether it is one of several columns, such as Male and Female, that take their role together.</summary>
    public bool SharesValues { get; set; }

    [JsonIgnore]
    public bool CanGroup => Labels.Length > 1;
}

/// <summary>A row of a file, with its number as the user's spreadsheet shows it.</summary>
internal sealed record GridRow(long? Number, string[] Cells);

internal sealed record Problem(string Text, Excerpt? Excerpt);

/// <summary>The cells round a fault, as they stand in the file. The column is -1 where the whole row is at fault.</summary>
internal sealed record Excerpt(string[] Headers, GridRow[] Rows, long Row, int Column);

internal sealed record Outcome(
    string Title, string[] Findings, GroupColumn[] Groups, Picture[] Charts, TableName[] Tables,
        TablePage Table, Problem[] Failures, int FailureCount, string[] Methods, string[] Sources);

internal sealed record GroupColumn(string Header, string[] Labels);

internal sealed record Picture(string Name, string Title, string Svg);

internal sealed record TableName(string Name, string Title);

/// <summary>Some rows of a result's table, rounded for people.</summary>
internal sealed record TablePage(string Name, TableColumn[] Columns, string[][] Rows, MarkedCell[] Marks, int First, int Total)
{
    public const int Size = 250;
}

internal sealed record TableColumn(string Header, string? Meaning, bool IsNumber);

internal sealed record MarkedCell(int Row, int Column, string Why);

/// <summary>A file that the user gave the page, or that it made from pasted cells or a result. The size is -1 where it could not be read.</summary>
internal sealed record Arrival(string Name, long Size, bool IsMadeHere);

[JsonSerializable(typeof(Question))]
[JsonSerializable(typeof(Answer))]
[JsonSerializable(typeof(Arrival[]))]
internal sealed partial class Wire : JsonSerializerContext;
