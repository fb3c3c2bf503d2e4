namespace Muster.Settings;

[Method("roster", "Admissions are inferred from the people inside, allowing for those who have already left.")]
internal sealed record RosterArrivalsSettings : ArrivalsSettings
{
    [Setting(
        "The group's true number of admissions in the last year; by default, that of the `flows`.",
        Min = 0,
        Max = 1e8)]
    public double? Total { get; init; }

    [Setting(ReplaySettings.AboutGrowth, Min = -1, Max = 1)]
    public Share Growth { get; init; }

    public override bool HasSeason => false;
}

[Method("roster", "Lengths are inferred from how long the people inside have served, and from any earlier rosters.")]
internal sealed record RosterStaySettings : StaySettings
{
    [Setting("The columns whose values make a cell. A cell with too few people drops the last.")]
    public ColumnName[] By { get; init; } = [];

    [Setting("The people inside that a cell needs.", Min = 1)]
    public int MinPeople { get; init; } = 30;
}
