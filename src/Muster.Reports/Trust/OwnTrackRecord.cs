namespace Muster.Reports;

/// <summary>
/// The tracking and the backtest in a results folder, as far as they are of the model that has just run.
/// </summary>
internal sealed class OwnTrackRecord
{
    private readonly List<Problem> leftOut = [];

    /// <param name="results">The run.</param>
    /// <param name="folder">Its results folder; null for none.</param>
    public OwnTrackRecord(Results results, string? folder)
    {
        if (folder is null)
            return;
        var tracking = Read(() => TrackingFiles.In(folder, DisclosureRules.Of(results.Settings)));
        if (tracking is not null && !IsOf(tracking, results))
        {
            leftOut.Add(new Problem(
                new Place("tracking.csv"),
                "this tracks a projection with other settings or other data, so it is left out of the report.",
                "Run `muster track` again, or delete it."));
        }
        else
        {
            Tracking = tracking;
        }

        var (backtest, model) = Read(() => BacktestFiles.In(folder, DisclosureRules.Of(results.Settings))) ?? default;
        if (backtest is not null && model != results.Model)
        {
            var fault = model is null
                ? "does not say which settings and data it tested"
                : "tested other settings or other data";
            leftOut.Add(new Problem(
                new Place("backtest.csv"),
                $"this {fault}, so it is left out of the report.",
                "Run `muster backtest` again, or delete it."));
        }
        else
        {
            Backtest = backtest;
        }
    }

    public EditionComparison? Tracking { get; }

    public TrackRecord? Backtest { get; }

    /// <summary>The files that are damaged, or are of another model.</summary>
    public IReadOnlyList<Problem> LeftOut => leftOut;

    /// <summary>Whether it tracked the very figures that this run gives, on the dates that both have.</summary>
    private static bool IsOf(EditionComparison tracking, Results results)
    {
        if (results.All.FirstOrDefault(one => one.Name == tracking.Scenario) is not { } scenario)
            return false;
        var figures = results.Dates.Zip(scenario.Population()).ToDictionary();
        var shared = tracking.Totals.FindAll(gap => figures.ContainsKey(gap.Date));
        bool Agree(Func<Gap, double> figure) =>
            shared.TrueForAll(gap => Math.Abs(figure(gap) - figures[gap.Date]) < 0.01);
        return shared.Count > 0 && ((tracking.Origin == results.Dates[0] && Agree(gap => gap.Projected))
            || (tracking.Against == Against.Edition && Agree(gap => gap.Actual)));
    }

    /// <summary>A damaged file is no reason to lose the run.</summary>
    private T? Read<T>(Func<T?> read)
    {
        try
        {
            return read();
        }
        catch (InputException refusal)
        {
            leftOut.Add(refusal.Problems[0]);
            return default;
        }
    }
}
