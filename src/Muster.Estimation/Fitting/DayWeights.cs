namespace Muster.Estimation;

/// <summary>
/// How much each past day counts in what is learned: 0 outside a window, and within it 1, or with <c>auto</c> a weight
/// that fades from 1 on its last day. Weigh events and days at risk alike, and divide the one sum by the other.
/// </summary>
internal sealed class DayWeights
{
    /// <summary>The half-lives that are averaged, as multiples of the mean stay.</summary>
    private static readonly double[] HalfLives = [1 / 3.0, 4 / 3.0, 4];

    private readonly int first;
    private readonly double[] weights;
    private readonly double[] sums;

    private DayWeights(Window window, Func<int, double> ofAge)
    {
        (Window, first) = (window, window.First);
        weights = new double[window.Last - first + 1];
        var age = 0;
        for (var day = window.Last; day >= first; day--)
            weights[day - first] = window.Contains(day) ? ofAge(age++) : 0;
        sums = new double[weights.Length + 1];
        for (var day = 0; day < weights.Length; day++)
            sums[day + 1] = sums[day] + weights[day];
    }

    /// <summary>The days that count at all.</summary>
    public Window Window { get; }

    public double this[int day] => day >= first && day <= Window.Last ? weights[day - first] : 0;

    /// <summary>For learning the pace at which some records are released.</summary>
    /// <param name="settings">The settings that name the window.</param>
    /// <param name="window">Their days, from <see cref="Windows.Watched"/>.</param>
    /// <param name="records">All the records.</param>
    /// <param name="peers">Those that are learned from.</param>
    public static DayWeights OfReleases(IWindowSettings settings, Window window, Records records, int[] peers)
    {
        if (!settings.Fades)
            return new DayWeights(window, _ => 1);
        var even = new DayWeights(window, _ => 1);
        var days = peers.Where(row => records.Released[row] != Day.Missing)
            .Sum(row => records.Weight[row] * even.Between(records.Admitted[row], records.Released[row] - 1));
        var stay = Math.Max(30, days / Math.Max(1, records.ReleasedIn(window, peers)));
        var whole = HalfLives.Sum(life => 1 / life);
        return new DayWeights(window, age => HalfLives.Sum(life => Math.Pow(0.5, age / (life * stay)) / life) / whole);
    }

    /// <summary>The sum of the weights from one day to another, both included.</summary>
    public double Between(int from, int to)
    {
        (from, to) = (Math.Max(from, first), Math.Min(to, Window.Last));
        return from > to ? 0 : sums[to - first + 1] - sums[from - first];
    }
}
