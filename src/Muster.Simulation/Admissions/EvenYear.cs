namespace Muster.Simulation;

/// <summary>Spreads admissions evenly over a year, so that the days on which a few happened leave no trace.</summary>
internal static class EvenYear
{
    /// <summary>Fewer entrants than this are each divided among several days.</summary>
    private const int FewestEntrants = 12_000;

    /// <summary>Steps of this size fill a circle more evenly than any others: the golden ratio less one.</summary>
    public const double Step = 0.618_033_988_749_895;

    private const int Days = 365;

    /// <summary>The same people, dated evenly through the first projected year.</summary>
    /// <param name="entrants">In order of their length of stay, so that each month has its share of all.</param>
    /// <param name="timeline">The periods.</param>
    public static Entrant[] Of(IReadOnlyList<Entrant> entrants, Timeline timeline)
    {
        var piece = entrants.Sum(entrant => entrant.Weight) / FewestEntrants;
        var (spread, start) = (new List<Entrant>(), 0.0);
        foreach (var entrant in entrants.Where(entrant => entrant.Weight > 0))
        {
            var copies = (int)Math.Clamp(Math.Round(entrant.Weight / piece), 1, Days);
            start = (start + Step) % 1;
            for (var copy = 0; copy < copies; copy++)
            {
                var slot = (int)((copy + start) / copies * Days);
                var date = new Anniversary(0, (short)(slot < Anniversary.LeapDay ? slot : slot + 1));
                spread.Add(entrant with { Date = timeline.InFirstYear(date), Weight = entrant.Weight / copies });
            }
        }

        return [.. spread];
    }
}
