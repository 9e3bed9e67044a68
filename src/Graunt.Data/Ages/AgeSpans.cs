using static Graunt.Data.AgeLabelKind;

namespace Graunt.Data;

/// <summary>One of a series' distinct age labels, with a row on which it stands and that row's cell in the width column.</summary>
internal readonly record struct LabelledRow(int Row, AgeLabel Label, double? Width);

/// <summary>Reads each age label with its neighbours: "0-1", a bare "1" and a bare last age mean nothing alone.</summary>
internal sealed class AgeSpans
{
    /// <summary>No closed group is this wide, so such a width stands for an open one.</summary>
    private const int OpenWidth = 50;

    private readonly Column column;
    private readonly List<Note> notes;
    private readonly LabelledRow[] labels;
    private readonly bool hasRanges, areLowerBounds, hasWidths, excludesEnds, bareLastIsClosed;

    public AgeSpans(Column column, IEnumerable<LabelledRow> distinct, bool bareLastIsClosed, List<Note> notes)
    {
        (this.column, this.notes, this.bareLastIsClosed) = (column, notes, bareLastIsClosed);
        labels = [.. distinct.Where(each => each.Label.Kind is Bare or Closed or Open or Remainder).OrderBy(each => each.Label.Kind == Remainder ? int.MaxValue : each.Label.First)];
        hasRanges = labels.Any(each => IsRange(each.Label));
        if (!hasRanges && labels.Count(each => each.Label.RunsOn) > 1)
        {
            labels = Array.ConvertAll(labels, each => each.Label.RunsOn ? each with { Label = new(Bare, each.Label.First) } : each);
        }

        areLowerBounds = labels.Where(each => each.Label is { Kind: Bare, First: >= 5 }).ToArray() is { Length: > 3 } bare && bare.All(each => each.Label.First % 5 == 0);

        // A column called n may be a count, so it is believed only where it mostly agrees with the ages.
        hasWidths = labels.Any(each => each.Width is not null) && 2 * labels.Count(each => each.Width == NextStart(each) - each.Label.First) >= labels.Length - 1;

        // Single ages have no say: beside 0, 1, 2, 3 and 4, the subtotal 0-4 still includes age 4.
        AgeLabel[] ranges = [.. labels.Select(each => each.Label).Where(label => IsRange(label) && !label.IsExact)];
        AgeLabel[] meeting = [.. ranges.Where(range => GroupStartsAt(range.Last))];
        excludesEnds = meeting.Any(range => range.Last > 1)
            && meeting.Length > ranges.Except(meeting).Count(range => labels.Any(other => other.Label.First == range.Last + 1));
    }

    public (int Row, AgeGroup Span)[] Read()
    {
        if (labels.Where(each => each.Label.WasDate).Select(each => $"{Quoted(each)} as {each.Label.Span}").ToArray() is [_, ..] dates)
        {
            notes.Add(new("ages-were-dates", $"A spreadsheet had turned age labels into dates; read {Words.List(dates)}."));
        }

        if (excludesEnds)
        {
            notes.Add(new("ages-exclude-ends", "Each age label ends where the next begins, so its upper age was read as excluded: 5-10 is ages 5 to 9."));
        }

        if ((!hasRanges || areLowerBounds) && !hasWidths)
        {
            RequireRegularSteps();
        }

        (int Row, AgeGroup Span)[] spans = [.. labels.Where(each => each.Label.Kind != Remainder).Select(each => (each.Row, SpanOf(each)))];
        return [.. spans, .. labels.Where(each => each.Label.Kind == Remainder).Select(each => (each.Row, AgeGroup.Open(spans.Max(span => span.Span.End) ?? 0)))];
    }

    private static bool IsRange(AgeLabel label) => label.Kind == Closed && label.Last > label.First;

    private bool GroupStartsAt(int age) => labels.Any(other => other.Label.First == age && (IsRange(other.Label) || other.Label.Kind == Open));

    private bool ExcludesEnd(AgeLabel label) => IsRange(label) && !label.IsExact && (excludesEnds
        ? GroupStartsAt(label.Last) || !GroupStartsAt(label.Last + 1)
        : label.Last == 1 && labels.Any(other => other.Label.First == 1) && !labels.Any(other => other.Label.Span == AgeGroup.Closed(0, 1)));

    /// <summary>Whether some closed label has this age among its own.</summary>
    private bool IsTaken(int age) => labels.Any(other => other.Label is { Kind: Closed } label && label.First <= age && age <= label.Last - (ExcludesEnd(label) ? 1 : 0));

    private int? NextStart(LabelledRow label) => labels.FirstOrDefault(other => other.Label.First > label.Label.First) is { Label.Kind: not Unreadable } next ? next.Label.First : null;

    private string Quoted(LabelledRow label) => Words.Quote(column.Text(label.Row));

    private AgeGroup SpanOf(LabelledRow each)
    {
        (AgeLabel label, int? next) = (each.Label, NextStart(each));
        if (label.MayExcludeFirst && !labels.Any(other => other.Label.First > label.First)
            && (IsTaken(label.First) || labels.Any(other => other.Label.Kind == Bare && other.Label.First == label.First)))
        {
            return Noted(AgeGroup.Open(label.First + 1), each, "over-age");
        }

        bool isLast = next is null && !labels.Any(other => other.Row != each.Row
            && (other.Label.Kind == Remainder || other.Label.First == label.First || (IsRange(other.Label) && IsTaken(label.First))));
        if (hasWidths && label.Kind != Open && isLast && !(each.Width is >= 1 and < OpenWidth))
        {
            return AgeGroup.Open(label.First);
        }

        if (ExcludesEnd(label))
        {
            return AgeGroup.Closed(label.First, label.Last - label.First);
        }

        return label.Kind != Bare ? label.Span!.Value
            : hasWidths && each.Width is double width and >= 1 and < OpenWidth ? AgeGroup.Closed(label.First, (int)width)
            : isLast ? BareLast(each)
            : IsInfantCode(label) ? Noted(AgeGroup.Closed(0, 1), each, "infant-code")
            : AgeGroup.Closed(label.First, next is null || (hasRanges && !areLowerBounds) ? 1 : next.Value - label.First);
    }

    /// <summary>Beside "1-4", and with no age 0 or 2, "1" is short for "under 1".</summary>
    private bool IsInfantCode(AgeLabel label) => label.First == 1 && labels[0].Label.First == 1
        && labels.Any(other => other.Label is { Kind: Closed, First: 1, Last: > 1 }) && !labels.Any(other => other.Label.First == 2);

    private AgeGroup BareLast(LabelledRow last) => Noted(
        bareLastIsClosed && labels.Length > 1 ? AgeGroup.Closed(last.Label.First, last.Label.First - labels[^2].Label.First) : AgeGroup.Open(last.Label.First), last, "bare-last-age");

    private AgeGroup Noted(AgeGroup span, LabelledRow label, string kind)
    {
        notes.Add(new(kind, $"The age {Quoted(label)} was read as {span}."));
        return span;
    }

    /// <summary>Where ages are lower bounds alone, a missing row looks like a wide group. One long step among short ones gives it away.</summary>
    private void RequireRegularSteps()
    {
        LabelledRow[] starts = [.. labels.Where(each => each.Label.Kind != Remainder).DistinctBy(each => each.Label.First)];
        int Step(int i) => i >= 0 && i + 1 < starts.Length ? starts[i + 1].Label.First - starts[i].Label.First : 0;
        for (int i = 0; i + 1 < starts.Length; i++)
        {
            int usual = Step(i + 1) > 0 ? Step(i + 1) : Step(i - 1) == Step(i - 2) ? Step(i - 1) : 0;
            bool isChildGroup = starts[i].Label.First < 5 && starts[i + 1].Label.First == 5 && starts[i].Label.First <= 1;
            if (starts[i].Label.Kind == Bare && usual > 0 && Step(i) > usual && !isChildGroup && (usual is 1 or 5 || (usual == 10 && Step(i - 1) == 10 && Step(i + 1) == 10)))
            {
                int from = (starts[i].Label.First / usual + 1) * usual + (usual == 10 ? starts[i].Label.First % 10 : 0), to = starts[i + 1].Label.First;
                throw new InputException(
                    $"ages {AgeGroup.Closed(Math.Min(from, to - 1), Math.Max(1, to - from))} seem to be missing between {Quoted(starts[i])} and {Quoted(starts[i + 1])}. "
                    + $"Add the missing row, or if the group is {AgeGroup.Closed(starts[i].Label.First, Step(i))}, write the ages as ranges.",
                    column.PlaceOf(starts[i + 1].Row));
            }
        }
    }
}
