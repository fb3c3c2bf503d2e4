namespace Muster.Examples;

/// <summary>Seeded draws. A seeded <see cref="Random"/> gives the same numbers on every platform and version.</summary>
internal sealed class Dice(int seed)
{
    private readonly Random random = new(seed);

    public double Uniform() => random.NextDouble();

    public bool Chance(double chance) => Uniform() < chance;

    public double Normal() => Math.Sqrt(-2 * Math.Log(1 - Uniform())) * Math.Cos(2 * Math.PI * Uniform());

    public double LogNormal(double median, double spread) => median * Math.Exp(spread * Normal());

    public double Exponential(double mean) => -mean * Math.Log(1 - Uniform());

    /// <summary>The number of events in a stretch that has <paramref name="mean"/> on average.</summary>
    public int Poisson(double mean)
    {
        var count = 0;
        for (var time = Exponential(1); time < mean; time += Exponential(1))
            count++;
        return count;
    }

    /// <summary>One of the choices, each as likely as its weight.</summary>
    public T Pick<T>(params ReadOnlySpan<(T Value, double Weight)> choices)
    {
        var point = 0.0;
        foreach (var choice in choices)
            point += choice.Weight;
        point *= Uniform();
        foreach (var (value, weight) in choices)
        {
            if ((point -= weight) < 0)
                return value;
        }

        return choices[^1].Value;
    }

    /// <summary>
    /// The days of life left at an age, by a Gompertz law that doubles the risk every eight and a half years.
    /// </summary>
    public int DaysToLive(double age)
    {
        const double Ageing = 0.082;
        var hazard = 0.00009 * Math.Exp(Ageing * age);
        return 1 + (int)(Duration.DaysInYear * Math.Log(1 + Ageing * Exponential(1) / hazard) / Ageing);
    }
}
