namespace Muster.Settings;

/// <summary>Places added or freed by a law that was costed elsewhere.</summary>
internal sealed record OverlaySettings : Section
{
    [Setting("Its name, which is its category in the breakdown `group` unless `in` names a group.", Required = true)]
    public Word Name { get; init; } = null!;

    [Setting(
        "Dates with the places on each, joined by straight lines and level after the last.",
        Required = true,
        Min = -1e7,
        Max = 1e7)]
    public Named<double>[] Places { get; init; } = [];

    [Setting("The first day on which it has any effect; by default the day after the origin.")]
    public DateOnly? From { get; init; }

    [Setting("The categories that its places fall in, as in `{ group: determinate, sex: male }`; otherwise unknown.")]
    public Named<Word>[] In { get; init; } = [];

    public override void Check(Findings findings)
    {
        foreach (var (date, _) in Places.Where(
            one => !Day.TryParse(one.Name.Text, out var day) || day < From?.DayNumber))
        {
            findings.Error(
                date.Place, $"{Phrase.Quote(date.Text)} is not a date on or after `from`.", "Write it as 2026-06-30.");
        }
    }
}
