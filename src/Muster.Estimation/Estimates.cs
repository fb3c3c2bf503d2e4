namespace Muster.Estimation;

/// <summary>
/// All that is learned from the evidence: who arrives, how long they stay, who dies, and how the courts, the parole
/// board and recall work. It is fitted once, for the baseline.
/// </summary>
internal sealed class Estimates
{
    private readonly Estimator fit;
    private readonly HearingHistory hearings;

    private Estimates(Estimator fit, Layout layout, Estimates? baseline)
    {
        (this.fit, hearings) = (fit, baseline?.hearings ?? new HearingHistory(fit));
        Mortality = Settings.Mortality is not { } deaths ? null
            : deaths == baseline?.Settings.Mortality ? baseline.Mortality
            : fit.Findings.Try(() => MortalityFit.Of(fit, deaths));
        Courts = Settings.Courts is not { } courts ? null
            : courts == baseline?.Settings.Courts ? baseline.Courts
            : fit.Findings.Try(() => new CourtFit(fit, courts, baseline?.Courts));
        if (Settings.Courts is not null)
            fit.Findings.StopOnErrors();
        Groups = new GroupFit(fit, hearings, Mortality, Courts, baseline).All();

        var prison = new Stock(fit.Records, Groups, Mortality, layout, fit.Timeline);
        CheckLives(prison);
        WarnOfOverdue(prison);
        System = Around(prison, baseline);
        if (Groups.Count > 0 && System.Levels.Count == 0 && prison.Cohorts.All(cohort => cohort.Year == 0)
            && !Groups.SelectMany(group => group.Arrivals).OfType<Recalls>().Any()
            && Settings.Caseloads.All(caseload => caseload.Revocations is null)
            && !Settings.Changes.Any(change => change.Admissions is { Percent: null, Number: > 0 }))
        {
            fit.Learn(new RunOff());
        }
    }

    /// <summary>The evidence, less any records that a method could not use and that were skipped.</summary>
    public Evidence Evidence => fit.Evidence;

    public ProjectSettings Settings => fit.Project;

    /// <summary>What is worth telling the reader. A scenario's are only those that it has had to learn anew.</summary>
    public IReadOnlyList<Fact> Facts => fit.Facts;

    /// <summary>Null if nobody dies.</summary>
    public Mortality? Mortality { get; }

    public CourtFit? Courts { get; }

    public IReadOnlyList<Group> Groups { get; }

    /// <summary>The prison and its links, with these estimates in them.</summary>
    public JusticeSystem System { get; }

    public static Estimates Fit(
        Evidence evidence, ProjectSettings settings, Timeline timeline, Layout layout, Findings findings) =>
        new(new Estimator(evidence, settings, timeline, findings), layout, baseline: null);

    /// <summary>
    /// These estimates under a scenario's settings. A part whose settings are the same is shared. Any other is set up
    /// anew, but keeps the rates that were calibrated here: those describe the past, which no scenario can change.
    /// </summary>
    public Estimates Assuming(ProjectSettings settings, Layout layout, Findings findings) =>
        new(fit.For(settings, findings), layout, baseline: this);

    /// <summary>A caseload's own people, and those who will join it from outside prison.</summary>
    private Stock OwnStock(CaseloadSettings caseload, Evidence own) => fit.Once(
        (caseload.Name.Text, caseload.Arrivals, caseload.Term),
        findings => new Estimates(
            new Estimator(own, CaseloadEvidence.SettingsOf(caseload, Settings), fit.Timeline, findings),
            new Layout(own.Records, [], AgeBands.None, []),
            baseline: null).System.Prison);

    private JusticeSystem Around(Stock prison, Estimates? baseline)
    {
        var findings = fit.Findings;
        List<LevelGroup?> levels =
        [
            .. from own in fit.Groups
               where own.Level is not null
               let counted = new CountedGroup(fit, own.Name.Text)
               select findings.Try(
                   () => new LevelGroup(fit.Counts.CellsOf(counted.Name), LevelFit.Of(counted, own.Level!, Courts))),
        ];
        var seasons = fit.Groups.Where(group => group.Seasonal is not null).ToDictionary(
            group => group.Name.Text,
            group => findings.Try(() => Seasonality.ByPeriod(fit, group, group.Seasonal!, prison.TotalLayout))!);
        findings.StopOnErrors();
        string[] paroled =
            [.. Groups.Where(own => own.Rules.Any(rule => rule.Method is ParoleStay)).Select(own => own.Name)];
        if (Settings.ParoleBoard is { } board && paroled.Length == 0)
            findings.Warn(board.Place, "no group's stay is `parole`, so the board has no effect.");
        var transfers = TransferFit.Of(fit, prison);
        return new JusticeSystem(prison)
        {
            Caseloads = CaseloadFit.All(fit, prison, transfers, OwnStock, baseline?.System.Caseloads),
            Links =
            [
                .. Courts is null ? [] : (ILink[])[Courts.Courts],
                .. from own in Groups
                   from recalls in own.Arrivals.OfType<Recalls>()
                   select new RecallLink(own.Name, recalls),
                .. transfers is null ? [] : (ILink[])[transfers],
                .. paroled.Length == 0 ? [] : (ILink[])[new ParoleBoard(paroled, Settings.ParoleBoard?.Hearings)],
            ],
            Levels = [.. levels.OfType<LevelGroup>()],
            Seasons = seasons,
            Overlays = Array.ConvertAll(
                Settings.Overlays,
                one => new Overlaid(one.CellAmong(prison.Layout.Counted), one.ByPeriod(Settings, fit.Timeline))),
        };
    }

    private void CheckLives(Stock prison)
    {
        var records = prison.Records;
        var mortal = prison.Cohorts.Select(cohort => cohort.Pattern).Distinct().SelectMany(pattern => pattern.Records(
            stay => prison.Mortality is null
                ? stay.Length.IsLife && stay.Review is null
                : !stay.Observed && records.Born[stay.Record] == Day.Missing));
        if (mortal.Distinct().ToList() is not [var first, ..] found)
            return;
        if (prison.Mortality is null)
        {
            throw new InputException(
                prison.RuleFor(first).Place,
                $"{Phrase.Count(found.Count, "record has", "records have")} a life stay (the first is "
                + $"{records.PlaceOf(found.Min())}), "
                + "but there is no `mortality`, so nobody would ever die.",
                MortalityFit.Remedy);
        }

        fit.Findings.Warn(
            Settings.Mortality!.Place,
            $"for mortality, {Phrase.Count(found.Count, "record")} of unknown age {(found.Count == 1 ? "is" : "are")} "
            + "given the "
            + $"median age at admission, {(int)(prison.UsualAge / Duration.DaysInYear)}.");
    }

    private void WarnOfOverdue(Stock prison)
    {
        foreach (var (group, rule, people) in prison.Overdue)
        {
            fit.Findings.Warn(
                rule.Place,
                $"{Phrase.Count(people, "person", "people")} in \"{group.Name}\" {(people == 1 ? "is" : "are")} "
                + "overdue: inside "
                + $"at the origin although the stay should be over. They are assumed to {rule.Overdue.Assumption}.");
        }
    }
}
