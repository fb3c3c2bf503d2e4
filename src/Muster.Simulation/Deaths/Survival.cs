namespace Muster.Simulation;

/// <summary>The chance of staying alive, for people who share a life table and a ratio.</summary>
internal sealed class Survival
{
    /// <summary>The days of which <see cref="Within"/> knows the chance: none, up to a month.</summary>
    private const int Spans = 32;

    private readonly int oldest;
    private readonly double[] daily;
    private readonly double[] logDaily;
    private readonly double[] bySpan;
    private readonly double[] expectancy;

    public Survival(double[] qx, double ratio)
    {
        oldest = qx.Length - 1;
        daily = Array.ConvertAll(qx, q => Daily(q, ratio));
        logDaily = Array.ConvertAll(daily, Math.Log);
        bySpan = new double[qx.Length * Spans];
        for (var i = 0; i < bySpan.Length; i++)
            bySpan[i] = i % Spans == 0 ? 1 : bySpan[i - 1] * daily[i / Spans];

        expectancy = new double[qx.Length];
        expectancy[oldest] = daily[oldest] == 1 ? double.PositiveInfinity : -1 / logDaily[oldest];
        for (var age = oldest - 1; age >= 0; age--)
            expectancy[age] = Expectancy(age, Duration.DaysInYear);
    }

    /// <summary>The chance of surviving one day: (1 − ratio × qx)^(1/365.25).</summary>
    public static double Daily(double qx, double ratio) =>
        Math.Pow(Math.Max(0, 1 - ratio * qx), 1 / Duration.DaysInYear);

    /// <summary>The chance of surviving up to 31 days at one age.</summary>
    public double Within(int age, int days) => bySpan[Math.Clamp(age, 0, oldest) * Spans + days];

    /// <summary>
    /// The chance of surviving each day after <paramref name="from"/>, up to and including <paramref name="to"/>.
    /// </summary>
    public double Between(Anniversary born, int from, int to)
    {
        var logChance = 0.0;
        for (var age = born.AgeOn(from + 1); from < to; age++)
        {
            var stop = Math.Min(to, born.Birthday(age + 1) - 1);
            logChance += (stop - from) * logDaily[Math.Clamp(age, 0, oldest)];
            from = stop;
        }

        return Math.Exp(logChance);
    }

    /// <summary>The day on which someone alive on <paramref name="day"/> reaches their life expectancy.</summary>
    public int ExpectedDeath(Anniversary born, int day)
    {
        var age = Math.Max(0, born.AgeOn(day));
        var remaining = age >= oldest ? expectancy[oldest] : Expectancy(age, born.Birthday(age + 1) - day);
        return day + Math.Max(1, Day.Round(remaining));
    }

    /// <summary>
    /// Days of life expected with <paramref name="days"/> to go to the next birthday, at a constant hazard till then.
    /// </summary>
    private double Expectancy(int age, double days)
    {
        var reaching = Math.Pow(daily[age], days);
        var lived = daily[age] == 1 ? days : (reaching - 1) / logDaily[age];
        return reaching == 0 ? lived : lived + reaching * expectancy[age + 1];
    }
}
