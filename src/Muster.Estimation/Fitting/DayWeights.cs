namespace Muster.Estimation;

/// <summary>
/// How much each past day counts in what is learned: 0 outside a window, and within it 1, or with <c>auto</c> a weight
/// that fades month by month. Weigh events and days at risk alike, and divide the one sum by the other.
/// </summary>
/// <remarks>
/// Fading weights are scaled so that their sum is their effective number of days (Kish, 1965). A weighted count of
/// releases then says how many unweighted ones would be as precise.
/// </remarks>
internal sealed class DayWeights
{
    /// <summary>The half-lives, in days, that keep a part of the weight however fast a rate moves.</summary>
    private const double LastingAdmissions = 90;
    private const double LastingReleases = 365;

    private readonly int first;
    private readonly double[] weights;
    private readonly double[] sums;

    private DayWeights(Window window, Func<int, double> weightOn)
    {
        (Window, first) = (window, window.First);
        weights = Array.ConvertAll(
            Rows.All(window.Last - first + 1), day => window.Contains(first + day) ? weightOn(first + day) : 0);
        sums = new double[weights.Length + 1];
        var stretches = new List<(int First, int Last, double Weight)>();
        foreach (var (day, weight) in weights.Index())
        {
            sums[day + 1] = sums[day] + weight;
            if (weight > 0 && day > 0 && weight == weights[day - 1])
                stretches[^1] = stretches[^1] with { Last = first + day };
            else if (weight > 0)
                stretches.Add((first + day, first + day, weight));
        }

        Stretches = [.. stretches];
    }

    /// <summary>The days that count at all.</summary>
    public Window Window { get; }

    /// <summary>The runs of days that have one weight, in order, each with both ends included.</summary>
    public (int First, int Last, double Weight)[] Stretches { get; }

    public bool Fades { get; private init; }

    /// <summary>How many months of equal weight these days are worth.</summary>
    public double Months => sums[^1] / Duration.DaysInMonth;

    public double this[int day] => day >= first && day - first < weights.Length ? weights[day - first] : 0;

    /// <summary>Every day of a window alike.</summary>
    public static DayWeights Even(Window window) => new(window, _ => 1);

    /// <summary>For learning the level of admissions.</summary>
    public static DayWeights OfAdmissions(MonthlyRate admissions) => Faded(admissions, LastingAdmissions);

    /// <summary>For learning the pace at which some records are released.</summary>
    /// <param name="settings">The settings that name the window.</param>
    /// <param name="window">Their days, from <see cref="Windows.Watched"/>.</param>
    /// <param name="records">All the records.</param>
    /// <param name="peers">Those that are learned from.</param>
    public static DayWeights OfReleases(IWindowSettings settings, Window window, Records records, int[] peers) =>
        settings.Fades ? Faded(MonthlyRate.OfReleases(records, peers, window), LastingReleases) : Even(window);

    /// <summary>The sum of the weights from one day to another, both included.</summary>
    public double Between(int from, int to)
    {
        (from, to) = (Math.Max(from, first), Math.Min(to, Window.Last));
        return from > to ? 0 : sums[to - first + 1] - sums[from - first];
    }

    private static DayWeights Faded(MonthlyRate rate, double lasting)
    {
        var byMonth = Fading.Weights(rate, lasting);
        var effectiveDays = 1 / byMonth.Zip(rate.Days, (weight, days) => weight * weight * days).Sum();
        return new DayWeights(rate.Window, day => effectiveDays * byMonth[rate.IndexOf(day)]) { Fades = true };
    }
}
