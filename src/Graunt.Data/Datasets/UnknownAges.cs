namespace Graunt.Data;

/// <summary>Gathers one role's counts of unknown age, and spreads them over the known ages.</summary>
internal sealed class UnknownAges
{
    /// <summary>Above this share, pro rata is a poor guess, or the row is something else, such as a total.</summary>
    private const double LargeShare = 0.2;

    public double Count { get; set; }

    /// <summary>The counts of known age outside --ages, which take their share too.</summary>
    public double Outside { get; set; }

    /// <summary>The age as typed, in quotation marks.</summary>
    public string Label { get; set; } = "";

    public void Spread(double[] values, Role role, string? cause, ReadOptions options, List<Note> notes)
    {
        if (Count == 0)
        {
            return;
        }

        double known = values.Where(value => value > 0).Sum() + Outside, share = Count / (known + Count);
        bool spread = !options.DropUnknownAge && known > 0;
        string kind = $"unknown-age-{role}", fate = spread ? "spread over the known ages pro rata" : "left out";

        // With causes, the first one's note stands for the rest.
        if (cause is null || !notes.Exists(note => note.Kind == kind))
        {
            string counts = cause is null ? $"{role}" : $"{role} from {cause}";
            notes.Add(new(kind, $"Of the {counts}, {Count:#,0.##} ({share:0.0##%}) have the age {Label}; such counts were {fate}.", cause is null && share > LargeShare));
        }

        for (int i = 0; spread && i < values.Length; i++)
        {
            values[i] *= 1 + Count / known;
        }
    }
}
