using Muster.Forecasting;
using Muster.Forecasting.Studies;

namespace Muster.Benchmarks;

/// <summary>Scores the models on real counts, and holds <c>auto</c> to its targets.</summary>
internal sealed class OnRealCounts : IBenchmark
{
    public static RealCounts Data { get; } = new(PathOf);

    public string Name => "counts";

    public string Description => "Backtests on seven sets of real counts, and against the ministry's projections.";

    public static string PathOf(string name) => Path.Combine("..", "shared", "data", name);

    /// <summary>The scores of some models and of no change, from every June with so many years before it.</summary>
    public static IEnumerable<string> Scores(
        IEnumerable<(string Name, Panel Panel, int Years)> sets, ForecastModel[] models) =>
    [
        "| Counts | Model | Points | Error % | Bias % | MASE | Coverage % | Interval score % |",
        "|---|---|--:|--:|--:|--:|--:|--:|",
        .. from set in sets
           from score in AccuracyStudy.Yearly(set.Panel, models, set.Years).Overall
           select $"| {set.Name} | `{score.Model}` | {score.Points} | {score.PercentageError:F2} | {score.Bias:F2} "
               + $"| {score.Mase:F2} | {score.Coverage:F1} | {score.IntervalScore:F1} |",
    ];

    public IEnumerable<string> Run(Scratch scratch)
    {
        (string, Panel, int)[] sets =
        [
            ("US states", Data.UsStates, 5),
            ("Australia", Data.Australia, 5),
            ("England and Wales", new Panel(Data.EnglandAndWales), 5),
            ("England and Wales by custody", Data.EnglandAndWalesByCustody, 5),
            ("Wisconsin", new Panel(Data.Wisconsin), 5),
            ("Colombia", new Panel(Data.Colombia), 10),
            ("New York City jails", new Panel(Data.NewYorkCityJails), 2),
        ];
        var (points, ministry, noChange, auto) = AccuracyStudy.AgainstTheMinistry(Data);
        string[] scores =
        [
            .. Scores(sets, [new AutoModel(), ModelText.Parse("sarima"), ModelText.Parse("ets")]),
            "",
            $"Error over {points} points: ministry {ministry:F2}%, no-change {noChange:F2}%, auto {auto:F2}%",
        ];

        var states = AccuracyStudy.Yearly(Data.UsStates, [new AutoModel()]).Overall[0];
        var australia = AccuracyStudy.Yearly(Data.Australia, [new AutoModel()]).Overall;
        var overNoChange = australia[0].PercentageError!.Value / australia[1].PercentageError!.Value;
        var leastCoverage = Math.Max(85, australia[1].Coverage!.Value);
        return scores.Concat(Target.Check(
            new("US states: error of `auto`, %", states.PercentageError!.Value, 0, 2.20),
            new("US states: its coverage, %", states.Coverage!.Value, 86, 94),
            new("US states: its interval score, %", states.IntervalScore!.Value, 0, 15.5),
            new("England and Wales: its error, no more than the ministry's, %", auto, 0, ministry),
            new("Australia: its error over that of `no-change`", overNoChange, 0, 1.05),
            new("Australia: its coverage, %", australia[0].Coverage!.Value, leastCoverage, 95)));
    }
}
