using Muster.Fans;
using Muster.Modelling;
using Muster.Scenarios;
using Muster.Uncertainties;

namespace Muster.Settings;

/// <summary>A way of saying how far to trust a projection.</summary>
internal abstract class UncertaintySettings : Section
{
    /// <param name="projection">The loaded project.</param>
    /// <param name="rows">The rows of the layout for which intervals are wanted, the total first.</param>
    /// <param name="seed">Seeds the draws.</param>
    public abstract IErrors Build(Projection projection, int[] rows, int seed);
}

[Method("simulated", "Chance, and drift in arrivals and stays sized from the project's own history.")]
internal sealed class SimulatedSettings : UncertaintySettings
{
    [Setting("How many futures to draw.", Min = 100, Max = 20_000)]
    public int Runs { get; set; } = 1_000;

    [Setting("How many years up to the origin to size the drift from.", Min = 2, Max = 50)]
    public int Years { get; set; } = 10;

    [Setting("The standard deviation of a year's drift in arrivals, in place of the history's.", Min = 0, Max = 1)]
    public Share? ArrivalsDrift { get; set; }

    [Setting("The standard deviation of a year's drift in stays, in place of the history's.", Min = 0, Max = 1)]
    public Share? StayDrift { get; set; }

    public override IErrors Build(Projection projection, int[] rows, int seed) =>
        new SimulatedErrors(projection, this, rows, seed);
}

[Method("fan", "Normal errors as large as those of past editions (Ministry of Justice, 2016).")]
internal sealed class FanSettings : UncertaintySettings
{
    [Setting("Past editions: origin, date, projected.")]
    public FileSettings? Projections { get; set; }

    [Setting("What happened: date, count. By default `data.counts`.")]
    public CountsSettings? Actuals { get; set; }

    [Setting("The furthest months ahead to fit; by default as far as three editions reach.", Min = 1)]
    public int? FitTo { get; set; }

    [Setting("Whether to fit root-mean-square errors, so that the bands take in the bias.")]
    public bool RootMeanSquare { get; set; }

    [Setting("In place of past editions: the standard deviation one month ahead, in percent, as in 0.66.", Min = 0)]
    public double? A { get; set; }

    [Setting("With `a`: the power of the months ahead by which the standard deviation grows.", Min = 0, Max = 2)]
    public double? B { get; set; }

    public override void Check(Findings findings)
    {
        if (Projections is null ? A is null || B is null : (A ?? B) is not null)
            findings.Error(Place, "a fan needs either `projections`, or both `a` and `b`.");
        if (Node["a"] is Yaml.Scalar written && Signed.IsPercent(written))
            findings.Error(written.Place, "`a` is already in percent.", "Leave out the % sign.");
    }

    public override IErrors Build(Projection projection, int[] rows, int seed)
    {
        var (law, measuredTo) = Projections is null
            ? (new FanLaw(A!.Value, B!.Value), FitTo ?? int.MaxValue)
            : Measure(projection.Basis, Projections);
        return new FanErrors(law, measuredTo, projection.Basis.Timeline);
    }

    private (FanLaw Law, int MeasuredTo) Measure(Basis basis, FileSettings editions)
    {
        var actuals = Actuals ?? basis.Project.Data.Counts
            ?? throw new InputException(Place, "`actuals` is missing.", "Name a file of counts: date, count.");
        var options = actuals.Choice(basis.Project.YearEnd) with { By = [] };
        var fan = FanFiles.Read(
            basis.Sources.Table(editions, basis.Findings),
            CountsTable.Read(basis.Sources.Open(actuals), actuals.Options, options, basis.Findings),
            FitTo,
            RootMeanSquare,
            Day.ToDate(basis.Timeline.Origin),
            basis.Findings);
        basis.Learn(
            $"Past editions' errors have a standard deviation of {fan.Law.A:0.####}% × months^{fan.Law.B:0.####}, "
            + $"measured up to {fan.MeasuredTo} months ahead.");
        return (fan.Law, fan.MeasuredTo);
    }
}
