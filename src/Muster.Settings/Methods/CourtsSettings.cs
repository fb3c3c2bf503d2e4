namespace Muster.Settings;

/// <summary>The courts, from which groups take their arrivals and remand its level.</summary>
internal sealed record CourtsSettings : Section, ISeriesSettings
{
    [Setting("Past defendants proceeded against: date, any columns such as offence, sex, age and region, count.")]
    public CountsSettings? Defendants { get; init; }

    [Setting(
        "The higher court's past cases: date, receipts, disposals, open. It is enough by itself.", Shorthand = true)]
    public CountsSettings? Caseload { get; init; }

    [Setting("The series model for defendants, or without them for receipts, as `muster forecast --model` takes it.")]
    public Word Model { get; init; } = ISeriesSettings.Auto;

    [Setting(ISeriesSettings.AboutLog)]
    public bool Log { get; init; }

    [Setting("The shares of defendants who go by the routes `lower`, `committed` and `higher`.", Min = 0, Max = 1)]
    public Named<Share>[] Routes { get; init; } = [];

    [Setting("Those shares by cell instead: any of the defendants' columns, route, and share or count.")]
    public FileSettings? RoutesFile { get; init; }

    [Setting("The shares of defendants who get each disposal, under names of your own.", Min = 0, Max = 1)]
    public Named<Share>[] Disposals { get; init; } = [];

    [Setting(
        "Those shares by cell instead: any of the defendants' columns, perhaps route, disposal, and share or count.")]
    public FileSettings? DisposalsFile { get; init; }

    [Setting(
        "Routes or disposals, each with the yearly change in its share. The others make room.", Min = -0.9, Max = 1)]
    public Named<Share>[] Trends { get; init; } = [];

    [Setting("The higher court's open cases at the origin; by default the caseload's.", Min = 0)]
    public double? Open { get; init; }

    [Setting("The higher court's sitting days a year.", Min = 1)]
    public double? SittingDays { get; init; }

    [Setting(
        "The hours heard on a sitting day. By default, as many as give the caseload's last year of disposals.",
        Min = 0.1,
        Max = 24)]
    public double? HoursADay { get; init; }

    [Setting("The share of cases for trial that end in a guilty plea.", Min = 0, Max = 1)]
    public Share? GuiltyPleas { get; init; }

    [Setting("The hearing time of a guilty plea.", Min = 0.01)]
    public double? PleaHours { get; init; }

    [Setting("The hearing time of a trial.", Min = 0.01)]
    public double? TrialHours { get; init; }

    [Setting("The hearing time of a case that comes up only for sentence; by default a plea's.", Min = 0.01)]
    public double? SentenceHours { get; init; }

    [Setting(
        "Defendants in a case of the higher court. By default, as many as give the caseload's receipts, or 1.",
        Min = 0.1)]
    public double? DefendantsPerCase { get; init; }

    [Setting("How long a case waits even when the court has time to spare.", Min = 0, Max = 5 * Duration.DaysInYear)]
    public Duration ShortestWait { get; init; }

    [Setting("Weekdays on which courts are shut: dates, or `12-25` for every year.")]
    public Word[] Holidays { get; init; } = [];

    public override void Check(Findings findings)
    {
        findings.Try(((ISeriesSettings)this).Parse);
        var hasRoutes = Routes.Length > 0 || RoutesFile is not null;
        Need(Defendants is not null || Caseload is not null, "`defendants`, `caseload` or both");
        Need(Defendants is null || hasRoutes, "`routes` or `routes-file` to go with `defendants`");
        Need(Defendants is not null || !hasRoutes, "`defendants` to go with its routes");
        Need(Routes.Length == 0 || RoutesFile is null, "only one of `routes` and `routes-file`");
        Need(Disposals.Length == 0 || DisposalsFile is null, "only one of `disposals` and `disposals-file`");
        Need(Caseload is not null || Open is not null, "`open` or `caseload`, so that its queue does not start empty");
        Need(Caseload is not null || HoursADay is not null, "`caseload`, or `sitting-days` and `hours-a-day`");
        Need(
            HoursADay is null || (SittingDays is not null && GuiltyPleas is not null),
            "`sitting-days` and hearing times to go with `hours-a-day`");
        Need(
            GuiltyPleas is null
                ? (PleaHours ?? TrialHours ?? SentenceHours) is null
                : PleaHours is not null && TrialHours is not null,
            "`guilty-pleas`, `plea-hours` and `trial-hours` together");
        foreach (var day in Holidays.Where(
            day => !Day.TryParse(day.Text, out _) && !Day.TryParse($"2000-{day}", out _)))
        {
            findings.Error(
                day.Place, $"{Phrase.Quote(day.Text)} is not a day.", "Write 2025-04-18, or 12-25 for every year.");
        }

        void Need(bool met, string what)
        {
            if (!met)
                findings.Error(Place, $"`courts` needs {what}.");
        }
    }
}
