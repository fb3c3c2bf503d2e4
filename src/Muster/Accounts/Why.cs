namespace Muster;

/// <summary><c>muster why</c>: why the population moved between two dates, past or projected.</summary>
/// <param name="Account">The answer.</param>
/// <param name="Settings">The project.</param>
/// <param name="Inputs">The project file, then every file that was read.</param>
/// <param name="Warnings">What was missing or assumed in the files.</param>
internal sealed record Why(
    Account Account,
    ProjectSettings Settings,
    IReadOnlyList<InputFile> Inputs,
    IReadOnlyList<Problem> Warnings)
{
    /// <param name="project">The project.</param>
    /// <param name="dates">The two dates. The second is by default the origin, or from then on the horizon.</param>
    /// <param name="by">A column to divide the people by, besides their group.</param>
    /// <param name="scenario">The scenario that the future follows; null for the baseline.</param>
    /// <param name="cancellation">Stops the counting.</param>
    public static Why Of(
        LoadedProject project,
        (DateOnly From, DateOnly? To) dates,
        string? by,
        string? scenario,
        CancellationToken cancellation = default)
    {
        var column = by is null ? null : new ColumnName(Field.NameFor(by), default);
        Refuse(
            column?.Text == HousingRules.Column && project.Plan.Settings.Housing is not null,
            "people move between levels of `housing` during a stay, so the causes cannot be divided by it.",
            "Choose a column of the records. The flows of each level are in population.csv.");
        var plan = project.Plan.Changed(settings => settings.WithoutBeds() with
        {
            ReportBy = column is null ? [] : [[column]],
            Measure = MonthlyMeasure.End,
        });
        var (settings, sources) = (plan.Settings, project.Sources.Keeping(name => name == column?.Text));
        var horizon = Day.ToDate(new Timeline(settings.Origin, settings.Months).LastDay);
        var (from, to) = (dates.From, dates.To ?? (dates.From < settings.Origin ? settings.Origin : horizon));
        Refuse(
            to > horizon || from >= horizon,
            $"{Day.Text(to > horizon ? to : from)} is not within the projection, which ends on {Day.Text(horizon)}.",
            "Choose an earlier date, or lengthen `horizon`.");
        Refuse(to <= from, $"--to, {Day.Text(to)}, must be after --from, {Day.Text(from)}.");
        Refuse(
            scenario is not null && to <= settings.Origin,
            "--scenario has no meaning for dates in the past.",
            "Leave it out.");

        var findings = new Findings();
        var evidence = new EvidenceReader(settings, sources, findings).Present();
        if (column is not null)
            evidence.Records.RefuseToReportBy(column.Text, column.Place);
        Accounts.RefuseUncovered(evidence, settings, from, to);
        Account account;
        if (to > settings.Origin)
        {
            var projection = new Projection(plan, sources, evidence, findings, cancellation).WithHeadline();
            var result = ScenarioRun.Of(projection, plan.Find(scenario), RunOptions.UsualSeed, withParts: false);
            account = Accounts.Projected(projection, result, projection.Breakdowns.Reported, (from, to), column);
        }
        else
        {
            // Totals say who is left of each month's admissions only on the day that they are read up to.
            if (evidence.Totals is not null && to < settings.Origin)
                evidence = new EvidenceReader(settings, sources, new Findings()).At(to);
            var counted = ActualCounts.Of(evidence, settings, findings);
            account = Accounts.Past(counted, settings, (from, to), column, cancellation);
        }

        return new Why(account, settings, [project.File, .. sources.Opened], findings.Warnings);
    }

    private static void Refuse(bool isWrong, string message, string? remedy = null)
    {
        if (isWrong)
            throw new InputException(default, message, remedy);
    }
}
