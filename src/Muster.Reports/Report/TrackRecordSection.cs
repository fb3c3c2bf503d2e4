using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>The last edition, and any tracking or backtest that has been written into the results folder.</summary>
internal sealed class TrackRecordSection : ReportSection
{
    private readonly IReadOnlyList<Problem> leftOut;
    private readonly TrackingView? previous;
    private readonly TrackingView? tracking;
    private readonly BacktestView? backtest;

    public TrackRecordSection(ReportView view)
        : base(view)
    {
        if (Results.AgainstPrevious is { } editions)
            previous = ViewOf(editions.WithoutCauses());
        var own = new OwnTrackRecord(Results, View.Folder);
        leftOut = own.LeftOut;
        if (own.Tracking is { } tracked)
            tracking = ViewOf(tracked);
        if (own.Backtest is { } record)
            backtest = new BacktestView(record, Words);

        TrackingView ViewOf(EditionComparison comparison) =>
            new(comparison.Suppressing(Published.Threshold) with { YearEnd = Results.Settings.YearEnd }, Words)
            {
                People = View.People,
            };
    }

    public override string Id => "track-record";

    public override string Title => Words["Track record"];

    public override IEnumerable<RenderFragment> Parts()
    {
        if (previous is not null)
        {
            yield return Show.Heading(Words["Against the last edition"]);
            yield return Show.Paragraph($"{previous.Scope}.");
            yield return TrustParts.Tracking(previous, Words);
            if (Results.Bridge is { } bridge)
            {
                var bridging = new BridgeView(bridge, Words);
                yield return Show.Paragraph(bridging.Sentences());
                yield return Show.Figure(bridging.Chart, Words);
            }

            foreach (var table in previous.ByCategory.Take(2))
                yield return Show.Table(table);
        }

        if (tracking is not null)
        {
            yield return Show.Heading(Words["Tracking"]);
            yield return Show.Paragraph($"{tracking.Scope} (tracking.csv).");
            yield return TrustParts.Tracking(tracking, Words);
        }

        if (backtest is not null)
        {
            yield return Show.Heading(Words["Backtest"]);
            yield return Show.Paragraph($"{backtest.Scope} (backtest.csv).");
            yield return TrustParts.Backtest(backtest, Words);
            if (backtest.IsScored)
                yield return Show.Table(backtest.ByHorizon);
        }

        foreach (var problem in leftOut)
            yield return Show.Paragraph(Words[$"Left out: {Words.Message(problem)}"]);
    }

    public override IEnumerable<string> Findings()
    {
        if (Results.Settings.Headline == HeadlineMethod.Blend)
        {
            var alone = View.Count(Results.Facts.OfType<BlendWeight>().Single().ProjectionAlone);
            yield return Words[
                $"The baseline is a blend of the model and a forecast from past counts. The model alone gives "
                + $"{alone} in {View.End}. Flows and impacts are the model’s."];
        }

        if (previous is not null)
            yield return previous.Verdict();
        if (backtest is { IsScored: true })
            yield return Words["It was tested on the past."] + $" {backtest.Verdict()}";
    }
}
