using Muster.Forecasting;

namespace Muster.Examples;

/// <summary>Invents four monthly counts from known, drifting rates, at about the scale of Colombia's prisons.</summary>
internal static class Colombia
{
    private const int Months = 27 * 12;

    private static readonly Month First = new(1991, 1);

    public static IEnumerable<ExampleFile> Files()
    {
        var residents = new Series(
            First - 1,
            Frequency.Annual,
            Enumerable.Range(0, 35).Select(year => Math.Round(34e6 * Math.Pow(1.014, year))));
        var sexes = new[] { (Sex: "male", Size: 1.0, Seed: 1991), (Sex: "female", Size: 0.07, Seed: 2017) }
            .Select(one => (one.Sex, Run: Prisons(one.Size, new Indicator("population", residents))
                .Simulate(First, Months, one.Seed)))
            .ToList();
        var rows = from month in Enumerable.Range(0, Months)
                   from sex in sexes
                   select (Date: Day.Text((First + month).LastDay), sex.Sex, sex.Run, month);
        return
        [
            ExampleFile.Csv("invented-counts.csv", "date,status,sex,count", rows.SelectMany(row => (string[])
            [
                $"{row.Date},remand,{row.Sex},{row.Run.Remand[row.month]}",
                $"{row.Date},sentenced,{row.Sex},{row.Run.Sentenced[row.month]}",
            ])),
            ExampleFile.Csv(
                "invented-population.csv",
                "date,population",
                residents.Values.Select((people, year) => $"{Day.Text(residents.MonthAt(year).LastDay)},{people}")),
            ExampleFile.Csv(
                "invented-true-rates.csv",
                "date,sex,entry,trial,conviction,release",
                from row in rows
                let rates = row.Run.Rates[row.month]
                select $"{row.Date},{row.Sex},{rates.Entry:0.#########},{rates.Trial:0.####},"
                    + $"{rates.Conviction:0.####},{rates.Release:0.####}"),
        ];
    }

    private static InventedSystem Prisons(double size, Indicator residents) =>
        new(new Stocks(13_000 * size, 14_500 * size), new Rates(1_450 * size / 34e6, 0.11, 0.45, 0.044))
        {
            Drift = new Rates(0.012, 0.004, 0.004, 0.008),
            Trend = new Rates(0.002, 0, 0, -0.002),
            Noise = new Stocks(0.6, 0.4),
            Mortality = 0.003,
            Population = residents,
        };
}
