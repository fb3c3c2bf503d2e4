using Muster.Forecasting;

namespace Muster.Estimation;

/// <summary>
/// How a monthly rate wanders, on the logarithm: a random walk that levels off, with a steady trend and passing noise.
/// A history cannot fix the walk's size exactly, so each size keeps the chance that the history gives it.
/// </summary>
internal sealed class Drift
{
    /// <summary>The fewest months from which a drift is sized.</summary>
    public const int FewestMonths = 24;

    /// <summary>A past trend is carried on, either way, fading by this factor each month.</summary>
    private const double Damping = 0.98;

    /// <summary>
    /// The standard deviation at which the walk levels off, as a first-order autoregression does. A walk of 5% a year
    /// hardly feels it within ten years, and one of 40% a year has all but reached it in three.
    /// </summary>
    private const double Ceiling = 0.4;

    private static readonly double[] Steps = [.. Enumerable.Range(0, 28).Select(k => 0.0005 * Math.Pow(1.25, k))];
    private static readonly double[] Noises = [0, .. Enumerable.Range(0, 12).Select(k => 0.01 * Math.Pow(1.4, k))];

    private readonly (Size Size, double UpTo)[] sizes;

    private Drift(IEnumerable<(Size Size, double LogChance)> candidates)
    {
        var all = candidates.ToList();
        var best = all.Max(one => one.LogChance);
        var (sum, whole) = (0.0, all.Sum(one => Math.Exp(one.LogChance - best)));
        sizes = [.. all.Select(one => (one.Size, sum += Math.Exp(one.LogChance - best) / whole))];
    }

    /// <summary>The standard deviation of a year's drift that a history gives this chance of not exceeding.</summary>
    public double Yearly(double chance = 0.5) => At(chance).Step * Math.Sqrt(12);

    /// <summary>A large drift levels off higher than usual, so that its first year is still about as stated.</summary>
    public static Drift Given(Share aYear) =>
        new([(new Size(aYear.Value / Math.Sqrt(12), 0, 0, Math.Max(Ceiling, 2 * aYear.Value)), 0)]);

    /// <param name="events">The admissions or releases in each month; NaN in a month that is skipped.</param>
    /// <param name="expected">How many there would be at a steady rate.</param>
    public static Drift Learn(double[] events, double[] expected)
    {
        double[] logs = [.. events.Zip(expected, (seen, due) => Math.Log((seen + 0.5) / (due + 0.5)))];
        var seasons = new Seasons(logs, 12);
        double[] rates = [.. logs.Select((rate, month) => rate - seasons.Credibility * seasons[month])];
        var chance = Array.ConvertAll(expected, due => 1 / (due + 0.5));

        // Halfway between a flat prior on the step and one on its logarithm, which would cling to no drift at all.
        return new Drift(
            from step in Steps
            from noise in Noises
            let fit = Filter(rates, chance, step, noise)
            select (new Size(step, noise, fit.Trend, Ceiling), fit.LogLikelihood + Math.Log(step) / 2));
    }

    /// <summary>
    /// The logarithm of the rate in each period over its mean in the months that the projection learned from, by
    /// period and then by run. Period 0 is left at 0.
    /// </summary>
    /// <param name="shocks">The draws.</param>
    /// <param name="withNoise">Whether passing noise counts, as it does in arrivals.</param>
    /// <param name="scale">What the drift is multiplied by. A larger one still levels off at the same height.</param>
    public double[][] Paths(Shocks shocks, bool withNoise, double scale)
    {
        var (memory, months) = (shocks.Memory.Months, shocks.Steps.Length);
        var cycle = shocks.Memory.RepeatsMonths ? 12 : 1;
        var paths = RunTables.Zeros(months - memory, shocks.Picks.Length);
        var noises = new double[cycle];
        for (var run = 0; run < shocks.Picks.Length; run++)
        {
            var size = At(shocks.Picks[run]);
            var (level, trend, learned) = (0.0, size.Trend * shocks.Trends[run], 0.0);
            var kept = Math.Sqrt(Math.Max(0, 1 - Math.Pow(Math.Max(1, scale) * size.Step / size.Ceiling, 2)));
            Array.Clear(noises);
            for (var month = 0; month < months; month++)
            {
                trend *= month < memory ? 1 : Damping;
                level = kept * level + trend + size.Step * shocks.Steps[month][run];
                var noise = withNoise ? size.Noise * shocks.Noises[month][run] : 0;
                if (month < memory)
                {
                    learned += level / memory;
                    noises[month % cycle] += noise * cycle / memory;
                }
                else
                {
                    paths[month - memory + 1][run] = scale * (level - learned + noise - noises[month % cycle]);
                }
            }
        }

        return paths;
    }

    /// <summary>
    /// The Kalman filter of a local level, run beside that of time so as to estimate a steady trend and leave it out
    /// of the likelihood (Durbin and Koopman, 2012, section 6.2). The trend keeps only what exceeds its own error.
    /// After skipped months the level starts afresh, so that a step across them is not taken for drift.
    /// </summary>
    private static (double LogLikelihood, double Trend) Filter(
        double[] rates, double[] chance, double step, double noise)
    {
        double level = double.NaN, time = 0, variance = 0;
        double logs = 0, squares = 0, cross = 0, information = 0;
        for (var month = 0; month < rates.Length; month++)
        {
            if (double.IsNaN(level) || double.IsNaN(rates[month]))
            {
                (level, time, variance) = (rates[month], month, chance[month] + noise * noise);
                continue;
            }

            variance += step * step;
            var spread = variance + chance[month] + noise * noise;
            var (error, lag, gain) = (rates[month] - level, month - time, variance / spread);
            logs += Math.Log(spread);
            squares += error * error / spread;
            cross += error * lag / spread;
            information += lag * lag / spread;
            (level, time, variance) = (level + gain * error, time + gain * lag, variance * (1 - gain));
        }

        var trend = cross / information;
        return (
            -(logs + squares - trend * cross + Math.Log(information)) / 2,
            Math.Sqrt(Math.Max(0, trend * trend - 1 / information)));
    }

    private Size At(double chance) => sizes.FirstOrDefault(one => one.UpTo >= chance, sizes[^1]).Size;

    /// <summary>
    /// The standard deviations of a month's step, of its noise beyond chance, of the trend, and of the walk at length.
    /// </summary>
    private readonly record struct Size(double Step, double Noise, double Trend, double Ceiling);
}

/// <summary>The past that a projection takes its arrivals or its stays from.</summary>
/// <param name="Months">The months before the origin, or what fading weights are worth in months.</param>
/// <param name="RepeatsMonths">Whether each month of the year is repeated with its noise, as in a replay.</param>
internal readonly record struct LearningPeriod(int Months, bool RepeatsMonths);

/// <summary>The random numbers behind one kind of drift, which all rows and scenarios share.</summary>
/// <param name="Memory">The past that the projection learns from.</param>
/// <param name="Picks">For each run, a number between 0 and 1 that picks the drift's size.</param>
/// <param name="Trends">For each run, the trend's standard score.</param>
/// <param name="Steps">The walk's standard scores, by month from the start of memory and then by run.</param>
/// <param name="Noises">The noise's, likewise.</param>
internal sealed record Shocks(
    LearningPeriod Memory, double[] Picks, double[] Trends, double[][] Steps, double[][] Noises)
{
    public static Shocks Draw(Random random, LearningPeriod memory, int periods, int runs) => new(
        memory,
        RunTables.Spaced(random, runs),
        RunTables.Scores(random, 1, runs)[0],
        RunTables.Scores(random, memory.Months + periods, runs),
        RunTables.Scores(random, memory.Months + periods, runs));
}
