namespace Muster.Settings;

[Method(
    "share-served", "People serve the share of their sentence that others like them have (Ministry of Justice, 2016).")]
internal sealed record ShareServedSettings : StaySettings, IWindowSettings
{
    [Setting(
        "The columns whose values, after the band of sentence, make a cell. A cell with too few releases drops the "
        + "last.")]
    public ColumnName[] By { get; init; } = [];

    [Setting("The shortest sentence of each band but the first.", Min = 1)]
    public Duration[] Bands { get; init; } =
        [new(Duration.DaysInYear / 2), new(Duration.DaysInYear), new(4 * Duration.DaysInYear)];

    [Setting("Raises any lower share to this one, as for extended sentences.", Min = 0, Max = 1)]
    public Share AtLeast { get; init; }

    [Setting("The releases that a cell needs.", Min = 1)]
    public int MinExits { get; init; } = EnoughReleases;

    [Setting(IWindowSettings.AboutYears, Min = 1, Max = 100)]
    public int Years { get; init; } = 3;

    [Setting(IWindowSettings.AboutWindow)]
    public PeriodSettings? Window { get; init; }

    [Setting(IWindowSettings.AboutSkip)]
    public PeriodSettings[] Skip { get; init; } = [];
}
