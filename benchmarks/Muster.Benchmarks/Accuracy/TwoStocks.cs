using Muster.Forecasting;
using Muster.Forecasting.Studies;

namespace Muster.Benchmarks;

/// <summary>It should beat <c>sarima</c> and no change, with bands that hold the rates 80–97% of the time.</summary>
internal sealed class TwoStocks : IBenchmark
{
    public string Name => "two-stock";

    public string Description => "`two-stock` on 200 invented systems whose rates are known, and on two real ones.";

    public IEnumerable<string> Run(Scratch scratch)
    {
        var (study, data) = (new TwoStockStudy(200), OnRealCounts.Data);
        string[] scores =
        [
            .. from model in (string[])["two-stock", "sarima", "no-change"]
               select $"Error of {model} at 12 months: {study.Error(model):F2}%",
            $"Coverage of two-stock's 90% intervals there: {study.ForecastCoverage:F1}%",
            "",
            "| Rate | Coverage % | Width over prior's | Coverage %, anchored | Width, anchored |",
            "|---|--:|--:|--:|--:|",
            .. from rate in Enum.GetValues<Rate>()
               select $"| {Rates.Name(rate)} | {Cells(rate, false)} | {Cells(rate, true)} |",
            "",
            .. OnRealCounts.Scores(
                [("England and Wales", data.EnglandAndWalesByStatus, 5), ("Colombia", data.ColombiaByStatus, 10)],
                [new TwoStockModel(new()), new AutoModel()]),
        ];

        var bestOther = Math.Min(study.Error("sarima"), study.Error("no-change"));
        return scores.Concat(Target.Check(
        [
            new("Error, no more than `sarima`'s or `no-change`'s, %", study.Error("two-stock"), 0, bestOther),
            .. Enum.GetValues<Rate>().SelectMany(TargetsOf),
        ]));

        Target[] TargetsOf(Rate rate) =>
        [
            new($"{Rates.Name(rate)}: coverage, %", study.Coverage(rate, anchored: false), 80, 97),
            new($"{Rates.Name(rate)}: coverage with anchors, %", study.Coverage(rate, anchored: true), 80, 97),
            new($"{Rates.Name(rate)}: width with anchors", study.WidthOverPrior(rate, anchored: true), 0, 0.5),
        ];

        string Cells(Rate rate, bool anchored) =>
            $"{study.Coverage(rate, anchored):F1} | {study.WidthOverPrior(rate, anchored):F2}";
    }
}
