namespace Muster.Tests.Justice;

/// <summary>
/// Parole and recall, person by person and day by day, with dice. One lifer comes each day, with a tariff of three
/// years, a hearing each year and a chance of 30%. A licence lasts two years, with 0.3 recalls a year. The recalled
/// are heard every six months, with a chance of 50%. The board has no limit until the origin.
/// </summary>
internal sealed class SlowPrison
{
    private const int Licence = 731;
    private const int Open = 50_000;

    private readonly Random dice;
    private readonly List<Inmate> ended = [];
    private readonly HashSet<Prisoner> inside = [];

    /// <summary>For each person on licence, the day on which it ends, and whether it does so in a recall.</summary>
    private readonly PriorityQueue<bool, DateOnly> licences = new();

    public SlowPrison(int seed, int hearingsAMonth)
    {
        dice = new Random(seed);
        foreach (var end in SteadyPast.MonthEnds(-12 * 15, 60))
        {
            // The board draws its list for the month by lot from those who are due by its end.
            var due = inside.Where(one => one.Due <= end).ToArray();
            dice.Shuffle(due);
            var first = end.AddDays(1 - end.Day);
            var listed = due.Take(end > SteadyPast.Origin ? hearingsAMonth : due.Length)
                .ToLookup(one => one.Due >= first ? one.Due : first.AddDays(dice.Next(end.Day)));
            for (var day = first; day <= end; day = day.AddDays(1))
                Pass(day, listed[day]);

            if (end == SteadyPast.Origin)
                Records = [.. ended, .. inside.Select(one => new Inmate(one.Admitted, Open) { Kind = one.Kind })];
            if (end >= SteadyPast.Origin)
            {
                var lifers = inside.Count(one => one.Kind == "life");
                Counts.Add([lifers, inside.Count - lifers, licences.Count]);
            }
        }
    }

    /// <summary>The stays that were open at the origin, or ended in the four years before it.</summary>
    public List<Inmate> Records { get; }

    /// <summary>At the origin and each month's end: the lifers, the recalled and those on licence.</summary>
    public List<int[]> Counts { get; } = [];

    private void Pass(DateOnly day, IEnumerable<Prisoner> heard)
    {
        inside.Add(new Prisoner("life", day) { Due = day.AddYears(3) });
        while (licences.TryPeek(out _, out var end) && end <= day)
        {
            if (licences.Dequeue())
                inside.Add(new Prisoner("recall", day) { Due = day.AddMonths(6) });
        }

        foreach (var one in heard)
        {
            if (dice.NextDouble() >= (one.Kind == "life" ? 0.3 : 0.5))
            {
                one.Due = day.AddMonths(one.Kind == "life" ? 12 : 6);
                continue;
            }

            inside.Remove(one);
            var toRecall = 1 + (int)(-Math.Log(1 - dice.NextDouble()) * 365.25 / 0.3);
            licences.Enqueue(toRecall <= Licence, day.AddDays(Math.Min(toRecall, Licence)));
            if (day > SteadyPast.Origin.AddYears(-4))
                ended.Add(new Inmate(one.Admitted, day.DayNumber - one.Admitted.DayNumber) { Kind = one.Kind });
        }
    }

    private sealed class Prisoner(string kind, DateOnly admitted)
    {
        public string Kind => kind;

        public DateOnly Admitted => admitted;

        public DateOnly Due { get; set; }
    }
}
