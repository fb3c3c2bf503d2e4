namespace Muster.Settings;

/// <summary>Places added or freed by a law that was costed elsewhere.</summary>
internal sealed class OverlaySettings : Section
{
    [Setting("Its name, which is its category in the breakdown `group` unless `in` names a group.", Required = true)]
    public Word Name { get; set; } = null!;

    [Setting(
        "Dates with the places on each, joined by straight lines and level after the last.",
        Required = true,
        Min = -1e7,
        Max = 1e7)]
    public Named<double>[] Places { get; set; } = [];

    [Setting("The first day on which it has any effect; by default the day after the origin.")]
    public DateOnly? From { get; set; }

    [Setting("The categories that its places fall in, as in `{ group: determinate, sex: male }`; otherwise unknown.")]
    public Named<Word>[] In { get; set; } = [];

    /// <summary>Its cell among those without records.</summary>
    public CellTable Cell => In.Aggregate(
        CellTable.Whole.InGroup(Name.Text),
        (cell, one) => cell.With(
            Field.NameFor(one.Name.Text),
            _ => (one.Name.Text == "sex" ? Sex.Standard(one.Value.Text) : null) ?? one.Value.Text));

    public override void Check(Findings findings)
    {
        foreach (var (date, _) in Places.Where(
            one => !Day.TryParse(one.Name.Text, out var day) || day < From?.DayNumber))
        {
            findings.Error(
                date.Place, $"{Phrase.Quote(date.Text)} is not a date on or after `from`.", "Write it as 2026-06-30.");
        }
    }

    /// <summary>The places beyond those that are already in the origin's count.</summary>
    public double[] ByPeriod(Timeline timeline)
    {
        var points = Places.Select(one => (Day: Day.TryParse(one.Name.Text, out var day) ? day : 0, one.Value))
            .ToList();
        var start = From?.DayNumber - 1 ?? Math.Min(timeline.Origin, points.Min().Day - 1);
        var line = Polyline.Through([(start, 0), .. points]);
        return Array.ConvertAll(timeline.Ends, day => line(day) - line(timeline.Origin));
    }
}
