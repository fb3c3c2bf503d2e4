namespace Muster.Reports;

/// <summary>What a report can say of the project's past: the last edition, and any backtest or tracking in its folder.</summary>
internal sealed class TrackRecordView
{
    private readonly Findings findings = new();

    /// <param name="results">The run.</param>
    /// <param name="folder">Where its results go; null if they are only shown.</param>
    /// <param name="words">The reader's language.</param>
    public TrackRecordView(Results results, string? folder, Words words)
    {
        if (results.AgainstPrevious is { } previous)
            Previous = new TrackingView(previous.Suppressing(results.Settings.SuppressBelow), words);
        if (folder is null)
            return;
        if (Try(() => BacktestFiles.In(folder)) is { } record)
            Backtest = new BacktestView(record, words);
        if (Try(() => TrackingFiles.In(folder)) is { } tracked)
            Tracking = new TrackingView(tracked with { YearEnd = results.Settings.YearEnd }, words);
    }

    public TrackingView? Previous { get; }

    public BacktestView? Backtest { get; }

    public TrackingView? Tracking { get; }

    /// <summary>Why a file was passed over. A damaged one is no reason to lose the run.</summary>
    public IReadOnlyList<Problem> Unread => findings.Warnings;

    public bool IsEmpty => Previous is null && Backtest is null && Tracking is null && Unread.Count == 0;

    private T? Try<T>(Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (InputException refusal)
        {
            findings.Warn(refusal.Problems[0]);
            return null;
        }
    }
}
