namespace Muster;

/// <summary><c>muster track</c>: a results folder against whatever has come since.</summary>
/// <param name="Edition">The earlier results.</param>
/// <param name="Later">What they are set against.</param>
/// <param name="Comparison">The two side by side.</param>
/// <param name="Warnings">What was assumed or left out.</param>
internal sealed record Track(
    Edition Edition, TrackedFigures Later, EditionComparison Comparison, IReadOnlyList<Problem> Warnings)
{
    /// <summary>Revisions move a count at the origin by less than this; another definition often by more.</summary>
    private const double UsualRevision = 0.01;

    /// <summary>The stricter of the two editions' limits on small categories.</summary>
    public double SuppressBelow => Math.Max(Edition.SuppressBelow, (Later as Edition)?.SuppressBelow ?? 0);

    /// <summary>The stricter of their disclosure rules.</summary>
    public DisclosureRules Rules =>
        new((int)SuppressBelow, (int)Math.Max(Edition.RoundCounts, (Later as Edition)?.RoundCounts ?? 0));

    /// <param name="results">The results folder.</param>
    /// <param name="actuals">A table of counts or stays, a project, or another results folder.</param>
    /// <param name="scenario">The scenario to track.</param>
    /// <param name="asOf">The last day that a table of stays covers.</param>
    /// <param name="tolerance">The gap at which to project again, whatever the fan says.</param>
    /// <param name="cancellation">Stops the counting.</param>
    public static Track Of(
        string results, CountsFile actuals, string scenario, DateOnly? asOf,
        Share? tolerance = null,
        CancellationToken cancellation = default)
    {
        var (edition, findings) = (Edition.Read(results, scenario), new Findings());
        var later = Read(actuals, edition, asOf, findings, cancellation);
        if (later is Edition other && other.Origin < edition.Origin)
            (edition, later) = (other, edition);

        var comparison = EditionComparison.Of(edition, later) with { GivenTolerance = tolerance?.Value };
        if (tolerance is not null && later is Edition)
            findings.Warn(default, "--tolerance has no meaning between two editions.", "Leave it out.");
        WarnOfMismatches(edition, later, comparison, findings);
        return new Track(edition, later, comparison, findings.Warnings);
    }

    private static TrackedFigures Read(
        CountsFile actuals, Edition edition, DateOnly? asOf, Findings findings, CancellationToken cancellation)
    {
        var path = actuals.Path;
        var isProject = Directory.Exists(path)
            ? File.Exists(Path.Combine(path, ProjectSettings.FileName))
            : Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml";
        var isTable = !isProject && !Directory.Exists(path);
        if (isTable && LaterRecords.In(actuals, edition) is { } records)
            return Remedies.WithFlags(() => Count(records, actuals.Path, edition, asOf, findings));
        if (asOf is not null)
            throw new InputException(default, "--as-of is for a table of stays.", "Leave it out.");
        if (isTable)
            return Remedies.WithFlags(() => LaterCounts.Read(actuals, edition, findings));
        if (!isProject)
            return Edition.Read(path, edition.Scenario);

        var project = LoadedProject.Load(path);
        var present = new Reruns(project.Plan, project.Sources, cancellation).Present();
        foreach (var warning in present.Findings.Warnings.Where(one => one.Place.File != project.File.Name))
            findings.Warn(warning);
        return Figures(present, project.Sources, path, edition);
    }

    private static TrackedFigures Count(
        LaterRecords records, string name, Edition edition, DateOnly? asOf, Findings findings)
    {
        var (settings, sources) = records.Rules(asOf, findings);
        var own = new Findings();
        var present = ActualCounts.Of(new EvidenceReader(settings, sources, own).At(settings.Origin), settings, own);
        foreach (var warning in own.Warnings.Where(warning => warning.Place.File != LaterRecords.Recorded.File))
            findings.Warn(warning);
        return Figures(present, sources, name, edition);
    }

    private static TrackedFigures Figures(ActualCounts present, Sources sources, string name, Edition edition) =>
        new(
            present.Evidence.Records.Recorded > 0 ? Against.Records : Against.Counts,
            name,
            present.Count(edition.Origin))
        {
            Inputs = [.. sources.Opened],
        };

    private static void WarnOfMismatches(
        Edition edition, TrackedFigures later, EditionComparison comparison, Findings findings)
    {
        var (place, own, theirs) = (new Place(later.Name), edition.Counts, later.Counts);
        if (edition.HoldsAverages != later is Edition { HoldsAverages: true })
        {
            findings.Warn(
                place,
                $"{(edition.HoldsAverages ? "the edition" : "this")} holds each month's average. If the other side is "
                + "counted at the month's end, part of every gap is that difference.",
                "Compare averages with averages, or run with `measure: end`.");
        }

        if (comparison.Totals[0] is var first && first.Date == edition.Origin && Math.Abs(first.Share) > UsualRevision)
        {
            findings.Warn(
                place,
                $"at the edition's origin this has {Phrase.People(Math.Round(first.Actual))}, where the edition "
                + $"started from {Phrase.Number(Math.Round(first.Projected))}. Part of every gap is that difference.",
                "Check that both count the same people, and that records include everyone who was inside then.");
        }

        var shared = edition.Counts.Categories.Select(category => category.Breakdown)
            .Intersect(comparison.Gaps.Select(gap => gap.Category.Breakdown).Union(
                later.Counts.Categories.Where(category => category.Name != Trait.Unknown)
                    .Select(one => one.Breakdown)));
        foreach (var breakdown in shared)
        {
            List<string> unmatched = [.. OnlyIn(theirs, own, breakdown), .. OnlyIn(own, theirs, breakdown)];
            if (unmatched.Count > 0)
            {
                findings.Warn(
                    place,
                    $"by {breakdown}, only one side has {Phrase.Some(unmatched, 6)}, so the gaps there do not add up "
                    + "to the total's.",
                    "If they are the same people, spell them as population.csv does.");
            }
        }

        static IEnumerable<string> OnlyIn(Headcounts one, Headcounts other, string breakdown) =>
            from category in one.Categories
            where category.Breakdown == breakdown && other[category].Count == 0
                && one[category].Values.Any(count => count.Population >= 0.5)
            select Phrase.Quote(category.Name);
    }
}
