namespace Muster.Simulation;

/// <summary>Turns those revoked to one group in a month into admissions, spread over its days.</summary>
internal sealed class Revoked
{
    /// <summary>
    /// Up to so many sorts, each is divided exactly among the age bands. Of more, the rare take their ages in turn.
    /// </summary>
    private const int MostDivided = 300;

    private readonly Stock prison;
    private readonly AgeBands bands;
    private readonly int first;
    private readonly Sort[] sorts;

    /// <param name="census">The count that they will be in.</param>
    /// <param name="first">The group's record of the first kind.</param>
    /// <param name="kinds">The kinds of each sort.</param>
    /// <param name="joined">The people of each kind who have joined a caseload.</param>
    /// <param name="spread">
    /// For each kind, the days of a month to spread its sort over, and a number to vary them by.
    /// </param>
    public Revoked(Census census, int first, int[][] kinds, double[] joined, Func<int, (int Days, int Turn)> spread)
    {
        (prison, bands, this.first) = (census.Stock, census.Layout.Bands, first);
        sorts = Array.ConvertAll(kinds, own =>
        {
            var sum = 0.0;
            return new Sort(own, Array.ConvertAll(own, kind => sum += Math.Max(0, joined[kind])), spread(own[0]));
        });
    }

    /// <summary>Takes a sort's revoked, by year of birth from a first one.</summary>
    public void Add(int sort, int firstYear, double[] people) => sorts[sort].Add(firstYear, people);

    /// <summary>Adds the stays of those revoked since it was last asked.</summary>
    public void Admit(int period, List<Stay> stays)
    {
        var (start, days) = (prison.Timeline.Ends[period - 1] + 1, prison.Timeline.Days(period));
        var now = AgeShares.InYears(start + days / 2);
        var cuts = new List<double>();
        foreach (var sort in sorts.Where(sort => sort.People != 0))
        {
            sort.AddUp();
            // Each day takes an equal slice of the births, the first of them moving on from month to month.
            var slices = Math.Min(days, sort.Spread.Days);
            var turn = (period + sort.Spread.Turn * EvenYear.Step) * EvenYear.Step % 1;
            cuts.Clear();
            for (var slice = 0; slice <= slices; slice++)
                cuts.Add((double)slice / slices);
            for (var band = 0; band < bands.Count - 1 && (slices > 1 || sorts.Length <= MostDivided); band++)
                cuts.Add(sort.BornBefore(now - bands.Outgrown(band)));
            cuts.Sort();
            for (var at = 1; at < cuts.Count; at++)
            {
                var share = cuts[at] - cuts[at - 1];
                if (share <= 0)
                    continue;
                var slice = ((int)((cuts[at - 1] + share / 2) * slices) + (int)(turn * slices)) % slices;
                var within = slices == 1 ? turn : 0.5;
                Admit(
                    first + sort.KindAt((turn + stays.Count * EvenYear.Step) % 1),
                    start + (int)((slice + within) * days / slices),
                    sort.BirthAt(cuts[at - 1] + share * (turn * slices % 1)) - now,
                    share * sort.People,
                    stays);
            }

            sort.Clear();
        }
    }

    private void Admit(int record, int day, double yearsToBirth, double people, List<Stay> stays)
    {
        var rule = prison.RuleFor(record);
        if (rule.Method.Lacks(record) is { } lack)
        {
            throw new InputException(
                rule.Place,
                $"some of those revoked to \"{rule.Group}\" have {lack}, such as {prison.Records.PlaceOf(record)}.",
                "An `except` entry can give such people another method.");
        }

        var born = day + (prison.Records.Born[record] == Day.Missing
            ? -prison.UsualAge
            : (int)Math.Floor(Math.Min(0, yearsToBirth) * Duration.DaysInYear));
        rule.Method.Add(
            prison.Person(record, people) with { Person = stays.Count, Admitted = day, Born = Anniversary.Of(born) },
            stays);
    }

    /// <summary>One sort's people by year of birth. Any of its kinds can stand for them in a count.</summary>
    private sealed class Sort(int[] kinds, double[] joinedUpTo, (int Days, int Turn) spread)
    {
        private double[] byYear = [];
        private int firstYear;

        public (int Days, int Turn) Spread => spread;

        public double People { get; private set; }

        /// <summary>The years of every caseload end with the horizon's, but may start sooner or later.</summary>
        public void Add(int from, double[] people)
        {
            if (people.Length > byYear.Length)
                (firstYear, byYear) = (from, [.. new double[people.Length - byYear.Length], .. byYear]);
            for (var at = 0; at < people.Length; at++)
            {
                byYear[from - firstYear + at] += people[at];
                People += people[at];
            }
        }

        /// <summary>Turns each year's people into the share born by its end.</summary>
        public void AddUp()
        {
            for (var at = 0; at < byYear.Length; at++)
                byYear[at] = (at == 0 ? 0 : byYear[at - 1]) + byYear[at] / People;
        }

        public void Clear()
        {
            Array.Clear(byYear);
            People = 0;
        }

        /// <summary>The kinds are taken in turn as they have joined, so that exported people have their mix.</summary>
        public int KindAt(double rank)
        {
            var found = Array.BinarySearch(joinedUpTo, rank * joinedUpTo[^1]);
            return kinds[Math.Min(kinds.Length - 1, found < 0 ? ~found : found)];
        }

        public double BornBefore(double year)
        {
            var at = (int)Math.Floor(year - firstYear);
            var share = at < 0 ? 0 : at >= byYear.Length ? 1 : double.Lerp(Before(at), byYear[at], year % 1);
            return share < 1 - 1e-12 ? Math.Max(0, share) : 1;
        }

        public double BirthAt(double rank)
        {
            var at = Math.Max(0, byYear.AsSpan().BinarySearch(rank) is var found && found < 0 ? ~found : found);
            at = Math.Min(at, byYear.Length - 1);
            return firstYear + at
                + (byYear[at] > Before(at) ? Math.Clamp((rank - Before(at)) / (byYear[at] - Before(at)), 0, 1) : 0.5);
        }

        private double Before(int at) => at == 0 ? 0 : byYear[at - 1];
    }
}
