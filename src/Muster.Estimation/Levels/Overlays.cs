namespace Muster.Estimation;

/// <summary>Lays the places of a law that was costed elsewhere over the cells and the periods.</summary>
internal static class Overlays
{
    /// <summary>Its cell among those without records.</summary>
    public static CellTable Cell(this OverlaySettings overlay) => overlay.In.Aggregate(
        CellTable.Whole.InGroup(overlay.Name.Text),
        (cell, one) => cell.With(
            Field.NameFor(one.Name.Text),
            _ => (one.Name.Text == "sex" ? Sex.Standard(one.Value.Text) : null) ?? one.Value.Text));

    /// <summary>The places beyond those that are already in the origin's count.</summary>
    public static double[] ByPeriod(this OverlaySettings overlay, ProjectSettings project, Timeline timeline)
    {
        var points = overlay.Places.Select(one => (Day: Day.TryParse(one.Name.Text, out var day) ? day : 0, one.Value))
            .ToList();
        // It starts no sooner for being projected from a past origin.
        var start = overlay.From?.DayNumber - 1 ?? Math.Min(project.Origin.DayNumber, points.Min().Day - 1);
        var line = Polyline.Through([(start, 0), .. points]);
        return Array.ConvertAll(timeline.Ends, day => line(day) - line(timeline.Origin));
    }

    /// <summary>The overlay's cell among all those without records.</summary>
    public static int CellAmong(this OverlaySettings overlay, CellTable cells)
    {
        var own = overlay.Cell();
        return Rows.All(cells.Count).Last(cell =>
            CellTable.Key(cells.ValuesOf(cell, own.Names)) == CellTable.Key(own[0])
            && cells.Names.Where(name => !name.StartsWith('#')).Except(own.Names)
                .All(name => cells.ValueOf(cell, name) == Trait.Unknown));
    }
}
