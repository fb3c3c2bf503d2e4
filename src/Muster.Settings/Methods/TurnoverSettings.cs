namespace Muster.Settings;

[Method("turnover", "Stays are exponential, with the mean that the recent population and releases imply.")]
internal sealed record TurnoverSettings : StaySettings, IFadingWindowSettings
{
    [Setting("The columns whose values make a cell; by default, every grouping column of the flows.")]
    public ColumnName[] By { get; init; } = [];

    [Setting("The releases that a cell needs. One with fewer looks further back.", Min = 1)]
    public int MinExits { get; init; } = EnoughReleases;

    [Setting(
        "In place of the exponential: the share released within each length, as in `{ 30 days: 40%, 1 year: 80% }`.",
        Min = 0,
        Max = 1)]
    public Named<Share>[] Lengths { get; init; } = [];

    [Setting(IFadingWindowSettings.AboutYearsOrAuto, Min = 1, Max = 100)]
    public YearsSetting Years { get; init; } = new(1);

    [Setting(IWindowSettings.AboutWindow)]
    public PeriodSettings? Window { get; init; }

    [Setting(IWindowSettings.AboutSkip)]
    public PeriodSettings[] Skip { get; init; } = [];

    /// <summary>The <see cref="Lengths"/> in whole days, with −1 for one that cannot be read.</summary>
    public (int Days, double Released)[] Table => Array.ConvertAll(Lengths, row => (
        Duration.TryParse(row.Name.Text, out var length) && length.Days <= 100 * Duration.DaysInYear
            ? length.WholeDays
            : -1,
        row.Value.Value));

    public override void Check(Findings findings)
    {
        var table = Table;
        foreach (var (at, (days, released)) in table.Index())
        {
            var place = Lengths[at].Name.Place;
            if (days < 0)
            {
                findings.Error(place, "this needs a length of up to 100 years, such as 30 days.");
            }
            else if (at > 0 && (days <= table[at - 1].Days || released < table[at - 1].Released))
            {
                findings.Error(
                    place,
                    "the lengths must rise, and the shares must never fall.",
                    "Each share is of everyone released within that length, the shorter ones included.");
            }
        }

        var before = table.Length > 1 ? table[^2].Released : 0;
        if (table is [.., { Released: < 1 } last] && (last.Released == before || last.Days == 0))
        {
            findings.Error(
                Lengths[^1].Name.Place,
                "nobody is released in the last step of this table, so the rest would never leave.",
                "Add a longer length with a larger share.");
        }
    }
}
