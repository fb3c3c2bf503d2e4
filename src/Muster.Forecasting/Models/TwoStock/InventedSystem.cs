using MathNet.Numerics.Random;

namespace Muster.Forecasting;

/// <summary>A prison system that follows equations 9 and 10 with known, drifting rates.</summary>
internal sealed record InventedSystem(Stocks Start, Rates Rates)
{
    /// <summary>The standard deviation of each rate's monthly step, on the link scale: 0.01 is about 1%.</summary>
    public Rates Drift { get; init; }

    /// <summary>The mean of that step.</summary>
    public Rates Trend { get; init; }

    /// <summary>The standard deviation of each equation's error, over the root of its stock.</summary>
    public Stocks Noise { get; init; }

    /// <summary>The share who die in a year.</summary>
    public double Mortality { get; init; }

    /// <summary>The national population. Without it, entry is a number of people.</summary>
    public Indicator? Population { get; init; }

    /// <summary>Monthly counts in whole people, the first being <see cref="Start"/>, and each month's rates.</summary>
    public (Series Remand, Series Sentenced, IReadOnlyList<Rates> Rates) Simulate(Month first, int months, int seed)
    {
        var (random, equations) = (new MersenneTwister(seed), StockEquations.WithAnnualMortality(Mortality));
        var links = Enum.GetValues<Rate>().Select(rate => equations.ToLink(rate, Rates[rate])).ToArray();
        List<Stocks> stocks = [Start];
        List<Rates> rates = [Rates];
        for (var month = 1; month < months; month++)
        {
            foreach (var rate in Enum.GetValues<Rate>())
                links[(int)rate] += Trend[rate] + Drift[rate] * random.NextNormal();
            rates.Add(equations.FromLinks(links));
            var expected = equations.Next(stocks[^1], rates[^1], Population?.At(first + month) ?? 1);
            stocks.Add(expected.Disturbed(Noise, random));
        }

        Series Counts(Func<Stocks, double> part) =>
            new(first, Frequency.Monthly, stocks.Select(each => Math.Round(part(each))));
        return (Counts(each => each.Remand), Counts(each => each.Sentenced), rates);
    }
}
