using Muster.Forecasting;
using Muster.Forecasting.Benchmarks;
using Muster.Forecasting.Studies;

static string Locate(string name) => Path.Combine("..", "shared", "data", name);
var data = new RealCounts(Locate);

switch (args)
{
    case ["accuracy", .. var models]:
        Accuracy.OnRealCounts(data, [.. models.DefaultIfEmpty("auto").Select(model => ModelText.Parse(model))]);
        return 0;
    case ["ministry"]:
        Accuracy.AgainstTheMinistry(data);
        return 0;
    case ["two-stock"]:
        Accuracy.OfTwoStock(systems: 200);
        return 0;
    case ["two-stock-real"]:
        Accuracy.OfTwoStockOnRealCounts(data);
        return 0;
    case ["sarima-speed"]:
        Speed.OfSarima(data, Locate("us-states/monthly.csv"));
        return 0;
    case ["auto-speed"]:
        Speed.OfAuto(data);
        return 0;
    default:
        Console.Error.WriteLine("""
            Run from the repository's root, with the real data in ../shared/data:
              accuracy [MODEL…]  backtests on seven sets of real counts, beside no-change
              ministry           auto against the published projections for England and Wales
              two-stock          200 invented systems whose rates are known
              two-stock-real     backtests of remand and sentenced in two countries
              sarima-speed       order selection on eleven series, beside R's auto.arima
              auto-speed         auto on Australia's 64 series
            """);
        return 2;
}
