using Muster.Forecasting.Studies;

namespace Muster.Forecasting.Benchmarks;

/// <summary>Prints the tables of <c>docs/accuracy.md</c>.</summary>
internal static class Accuracy
{
    public static void OnRealCounts(RealCounts data, IReadOnlyList<Model> models)
    {
        (string Name, Panel Panel, int Years)[] systems =
        [
            ("US states", data.UsStates, 5),
            ("Australia", data.Australia, 5),
            ("England and Wales", new Panel(data.EnglandAndWales), 5),
            ("England and Wales by custody", data.EnglandAndWalesByCustody, 5),
            ("Wisconsin", new Panel(data.Wisconsin), 5),
            ("Colombia", new Panel(data.Colombia), 10),
            ("New York City jails", new Panel(data.NewYorkCityJails), 2),
        ];
        Print(systems, models);
    }

    public static void OfTwoStockOnRealCounts(RealCounts data) => Print(
        [("England and Wales", data.EnglandAndWalesByStatus, 5), ("Colombia", data.ColombiaByStatus, 10)],
        [new TwoStockModel(new()), new AutoModel()]);

    public static void AgainstTheMinistry(RealCounts data)
    {
        var (points, ministry, noChange, auto) = AccuracyStudy.AgainstTheMinistry(data);
        Console.WriteLine(
            $"Error over {points} points: ministry {ministry:F2}%, no-change {noChange:F2}%, auto {auto:F2}%");
    }

    public static void OfTwoStock(int systems)
    {
        var study = new TwoStockStudy(systems);
        foreach (var model in (string[])["two-stock", "sarima", "no-change"])
            Console.WriteLine($"Error of {model} at 12 months: {study.Error(model):F2}%");
        Console.WriteLine($"Coverage of two-stock's 90% intervals there: {study.ForecastCoverage:F1}%");

        Console.WriteLine("\n| Rate | Coverage % | Width over prior's | Coverage %, anchored | Width, anchored |");
        Console.WriteLine("|---|--:|--:|--:|--:|");
        foreach (var rate in Enum.GetValues<Rate>())
        {
            string Cells(bool anchored) =>
                $"{study.Coverage(rate, anchored):F1} | {study.WidthOverPrior(rate, anchored):F2}";
            Console.WriteLine($"| {Rates.Name(rate)} | {Cells(false)} | {Cells(true)} |");
        }
    }

    private static void Print(IEnumerable<(string, Panel, int)> systems, IReadOnlyList<Model> models)
    {
        Console.WriteLine("| Counts | Model | Points | Error % | Bias % | MASE | Coverage % | Interval score % |");
        Console.WriteLine("|---|---|--:|--:|--:|--:|--:|--:|");
        foreach (var (name, panel, years) in systems)
        {
            foreach (var score in AccuracyStudy.Yearly(panel, models, years).Overall)
            {
                Console.WriteLine(
                    $"| {name} | `{score.Model}` | {score.Points} | {score.PercentageError:F2} | {score.Bias:F2} "
                    + $"| {score.Mase:F2} | {score.Coverage:F1} | {score.IntervalScore:F1} |");
            }
        }
    }
}
