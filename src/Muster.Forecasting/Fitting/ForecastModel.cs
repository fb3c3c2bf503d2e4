namespace Muster.Forecasting;

/// <summary>A way to forecast counts. A model holds only settings, so any number of threads may share it.</summary>
internal abstract class ForecastModel
{
    /// <summary>The model as it is asked for: <c>sarima</c>. A fit is named for what was chosen.</summary>
    public abstract string Name { get; }

    /// <summary>Whether a series' own counts are all that its forecast rests on.</summary>
    public virtual bool UsesCountsAlone => true;

    /// <summary>Whether the model leans on every indicator that a series has.</summary>
    public virtual bool TakesIndicators => false;

    /// <summary>The same model fitted to the logarithm. Models with a scale of their own stay as they are.</summary>
    public virtual ForecastModel OnLogarithm() => new LogModel(this);

    /// <exception cref="CannotFitException">The model does not suit this series.</exception>
    public Fit Fit(Series history)
    {
        // Such a series has nothing to estimate from, and most models would take its step for a trend or an outlier.
        var isFlat = history.Length > 1 && history.Moves().Count(move => move.Size != 0) == Break.In(history).Count;
        if (!UsesCountsAlone || !isFlat)
            return Estimate(history).NotingBreaks();

        var course = history.IsConstant ? "never changes" : "changes only at a break";
        var carried = new NoChangeModel().Estimate(history);
        return carried.Noting($"The count {course}, so it is carried forward.").NotingBreaks();
    }

    /// <summary>One attempt for each series, in the panel's order.</summary>
    public virtual IReadOnlyList<Attempt> FitEach(Panel panel) =>
        Cores.Map(panel.Members, member => Attempt.To(() => Fit(member.Series)));

    /// <summary>The model's own work, without the checks that all models share.</summary>
    protected internal abstract Fit Estimate(Series history);
}
