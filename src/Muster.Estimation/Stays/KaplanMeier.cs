namespace Muster.Estimation;

/// <summary>A spell that was watched until it ended or the data did.</summary>
/// <param name="Start">The date of its day 0.</param>
/// <param name="End">The date on which it ended, or was last seen.</param>
/// <param name="Ended">Whether it ended then.</param>
/// <param name="Weight">How many people it stands for.</param>
internal readonly record struct Spell(int Start, int End, bool Ended, double Weight);

/// <summary>
/// The product-limit estimate (Kaplan and Meier, 1958) by day. Only days in a window count, so spells that began
/// before it or are still open add what was seen of them and no more.
/// </summary>
internal sealed class KaplanMeier
{
    /// <summary>The fewest releases that a curve, or its tail, should rest on.</summary>
    public const int EnoughReleases = StaySettings.EnoughReleases;

    private readonly int longestWatched;
    private readonly List<(int FirstDay, Curve Curve)> runs = [];
    private readonly Curve tail;

    /// <summary>With every day of a window alike. At least one of the spells must end within it.</summary>
    public KaplanMeier(IReadOnlyList<Spell> spells, Window window, bool compact = false)
        : this(spells, Array.ConvertAll(window.Stretches, days => (days.First, days.Last, 1.0)), compact)
    {
    }

    /// <summary>With a weight for each day, which counts for those at risk on it and for those who leave.</summary>
    /// <param name="spells">The spells.</param>
    /// <param name="stretches">The days to learn from, as in <see cref="DayWeights.Stretches"/>.</param>
    /// <param name="compact">Whether to save memory at some cost in speed, where there are many curves.</param>
    public KaplanMeier(IReadOnlyList<Spell> spells, (int First, int Last, double Weight)[] stretches, bool compact)
    {
        var (atRisk, ended) = Watch(spells, stretches);
        Releases = ended.Sum();
        longestWatched = atRisk.Length - 1;
        var tailHazard = TailHazard(atRisk, ended);
        tail = CurveOf([1]);

        // Where all who are watched on some day leave on it, the curve is at 0. Someone inside may yet have served
        // longer, having passed that day before the window opened; for them a new run starts from 1.
        var survival = new List<double>();
        for (var day = 0; day <= longestWatched; day++)
        {
            var stays = ended[day] == 0 ? 1 : 1 - ended[day] / atRisk[day];
            survival.Add(stays < 1e-9 ? 0 : stays * (survival.Count == 0 ? 1 : survival[^1]));
            if (survival[^1] == 0 || day == longestWatched)
            {
                runs.Add((day + 1 - survival.Count, CurveOf([.. survival])));
                survival.Clear();
            }
        }

        Curve CurveOf(double[] daily) => compact ? new StepCurve(daily, tailHazard) : new DailyCurve(daily, tailHazard);
    }

    /// <summary>The releases that it rests on.</summary>
    public double Releases { get; }

    /// <summary>
    /// The length of a spell that has lasted beyond <paramref name="served"/> days; −1 for a new one.
    /// </summary>
    public Length After(int served)
    {
        if (served >= longestWatched)
            return Length.Spread(tail).Shift(served);
        var run = runs.Count - 1;
        while (runs[run].FirstDay > served + 1)
            run--;
        var (firstDay, curve) = runs[run];
        return Length.Spread(curve, served - firstDay).Shift(firstDay);
    }

    /// <summary>For each day of a spell, the people who were watched on it and the people who left on it.</summary>
    private static (double[] AtRisk, double[] Ended) Watch(
        IReadOnlyList<Spell> spells, (int First, int Last, double Weight)[] stretches)
    {
        var days = spells.Max(spell => spell.End - spell.Start) + 1;
        var (atRisk, ended) = (new double[days + 1], new double[days]);
        var (longest, lasts) = (0, Array.ConvertAll(stretches, stretch => stretch.Last));
        foreach (var spell in spells)
        {
            var found = Array.BinarySearch(lasts, spell.Start);
            foreach (var (first, last, weight) in stretches.AsSpan(found < 0 ? ~found : found))
            {
                var (from, to) = (Math.Max(first - spell.Start, 0), Math.Min(last, spell.End) - spell.Start);
                if (from > to)
                    break;
                atRisk[from] += spell.Weight * weight;
                atRisk[to + 1] -= spell.Weight * weight;
                longest = Math.Max(longest, to);
                if (spell.Ended && spell.End <= last)
                    ended[to] += spell.Weight * weight;
            }
        }

        for (var day = 1; day <= longest; day++)
            atRisk[day] += atRisk[day - 1];
        return (atRisk[..(longest + 1)], ended[..(longest + 1)]);
    }

    /// <summary>Releases for each day at risk, from the day of the fifteenth-longest release onwards.</summary>
    private static double TailHazard(double[] atRisk, double[] ended)
    {
        var (releases, exposure) = (0.0, 0.0);
        for (var day = atRisk.Length - 1; day >= 0 && releases < EnoughReleases; day--)
            (releases, exposure) = (releases + ended[day], exposure + atRisk[day]);
        return Math.Min(1, releases / exposure);
    }
}
