namespace Muster;

/// <summary>What happened, as some files have it up to their own origin. It takes no model to count it.</summary>
/// <param name="Evidence">The records and the counts.</param>
/// <param name="Breakdowns">The categories to count them in.</param>
/// <param name="Findings">The warnings from reading them.</param>
internal sealed record ActualCounts(Evidence Evidence, Breakdowns Breakdowns, Findings Findings)
{
    public static ActualCounts Of(Evidence evidence, ProjectSettings settings, Findings findings) => new(
        evidence,
        new Breakdowns(evidence, [settings with { Horizon = new(Duration.DaysInMonth) }], findings),
        findings);

    /// <param name="since">The first day to give, with the flows after it; null for all days and no flows.</param>
    public Headcounts Count(DateOnly? since = null) =>
        new PastCensus(Evidence, Breakdowns.Layout) { Since = since }.Count(Breakdowns.Reported, years: 100);
}
