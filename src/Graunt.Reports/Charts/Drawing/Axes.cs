namespace Graunt.Reports;

/// <summary>Draws the grid, ticks and reference line of a panel's axes.</summary>
internal static class Axes
{
    /// <summary>The height that a horizontal axis takes below its panel.</summary>
    public const double Depth = 22;

    public const string ReferenceDash = "4 3";

    /// <summary>The width that a vertical axis takes beside its panel.</summary>
    public static double Gutter(Scale scale) => Font.Small.Widest(scale.Ticks.Select(tick => tick.Label)) + 8;

    /// <summary>Whether a label centred under a panel stays on the page, and clear of the labels of any panel beside it.</summary>
    public static bool HasRoom(Box box, double x, double width)
    {
        double left = box.Left - PanelGrid.Gap - box.Width < Figure.Left - 1 ? box.Left - PanelGrid.Gap : box.Left - PanelGrid.Gap / 2 + 1;
        double right = box.Right + PanelGrid.Gap + box.Width > Figure.Right + 1 ? Figure.Width - 1 : box.Right + PanelGrid.Gap / 2 - 1;
        return x - width / 2 >= left && x + width / 2 <= right;
    }

    public static void UprightAxis(this Canvas canvas, Scale scale, Box box, bool labelled)
    {
        foreach (Tick tick in scale.Ticks)
        {
            double y = scale.Y(tick.Value, box);
            canvas.Line(box.Left, y, box.Right, y, tick.Value == 0 ? Palette.Rule : Palette.Grid);
            if (labelled)
            {
                canvas.Text(tick.Label, box.Left - 7, y, Font.Small, Anchor.End);
            }
        }

        if (scale.Axis.Reference is double reference && Scale.Shows(scale.Axis, reference))
        {
            canvas.Line(box.Left, scale.Y(reference, box), box.Right, scale.Y(reference, box), Palette.Muted, dash: ReferenceDash);
        }
    }

    public static void LevelAxis(this Canvas canvas, Scale scale, Box box, bool gridded)
    {
        foreach (Tick tick in scale.Ticks)
        {
            double x = scale.X(tick.Value, box);
            if (gridded)
            {
                canvas.Line(x, box.Top, x, box.Bottom, tick.Value == 0 ? Palette.Rule : Palette.Grid);
            }

            if (HasRoom(box, x, Font.Small.Width(tick.Label)))
            {
                canvas.Line(x, box.Bottom, x, box.Bottom + 4, Palette.Rule);
                canvas.Text(tick.Label, x, box.Bottom + 13, Font.Small, Anchor.Middle);
            }
        }

        canvas.Line(box.Left, box.Bottom, box.Right, box.Bottom, Palette.Rule);
        if (scale.Axis.Reference is double reference && Scale.Shows(scale.Axis, reference))
        {
            canvas.Line(scale.X(reference, box), box.Top, scale.X(reference, box), box.Bottom, Palette.Muted, dash: ReferenceDash);
        }
    }
}
