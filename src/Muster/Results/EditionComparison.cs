namespace Muster;

/// <summary>Whether a projection still stands.</summary>
internal enum Advice
{
    OnTrack,
    Watch,
    Reproject,
}

/// <summary>An edition set against later counts or records, or against a later edition.</summary>
/// <param name="Scenario">The edition's scenario.</param>
/// <param name="Origin">The edition's origin.</param>
/// <param name="Against">What the later figures are.</param>
/// <param name="Gaps">By date and then category.</param>
internal sealed record EditionComparison(string Scenario, DateOnly Origin, Against Against, IReadOnlyList<Gap> Gaps)
{
    /// <summary>
    /// Without a fan, the gap at which to project again: the accuracy that Illinois SPAC (2018) reports.
    /// </summary>
    public const double Tolerance = 0.03;

    /// <summary>So many counts in a row beyond the 60% band, on one side, are a drift to watch.</summary>
    public const int RunToWatch = 3;

    /// <summary>The month whose ends a table of editions shows.</summary>
    public MonthName YearEnd { get; init; } = MonthName.December;

    public List<Gap> Totals => [.. Gaps.Where(gap => gap.Category == Category.Total)];

    public Gap Latest => Gaps.Last(gap => gap.Category == Category.Total);

    /// <summary>The projected dates up to the latest that have no count.</summary>
    public int Missing { get; init; }

    public Advice Advice
    {
        get
        {
            var recent = Totals.Where(gap => gap.Date > Origin).TakeLast(RunToWatch).ToList();
            var hasFan = !double.IsNaN(Latest.Band);
            if (hasFan ? Latest.Band > 0.9 : Math.Abs(Latest.People) > Tolerance * Latest.Projected)
                return Advice.Reproject;
            return recent.Count == RunToWatch && recent.TrueForAll(gap =>
                Math.Sign(gap.People) == Math.Sign(Latest.People)
                && (hasFan ? gap.Band > 0.6 : Math.Abs(gap.Share) > Tolerance / 2))
                ? Advice.Watch
                : Advice.OnTrack;
        }
    }

    /// <summary>Compares the categories that both have, on each later date within the edition's horizon.</summary>
    public static EditionComparison Of(Edition edition, TrackedFigures later)
    {
        List<Gap> gaps =
        [
            .. edition.Counts.Categories.Where(category => edition.Counts[category].Count == edition.Dates.Count)
                .SelectMany(category => GapsIn(category, edition, later))
                .Where(gap => gap.Category != Category.Total || !double.IsNaN(gap.People)).OrderBy(gap => gap.Date),
        ];
        var dates = gaps.Where(gap => gap.Category == Category.Total).Select(gap => gap.Date).ToList();
        if (dates.Count == 0 || dates[^1] == edition.Origin)
        {
            var known = later.Counts[Category.Total].Keys;
            throw new InputException(
                new Place(later.Name),
                $"there is no total after the edition's origin, {Day.Text(edition.Origin)}, and up to its horizon, "
                + $"{Day.Text(edition.Dates[^1])}."
                + (known.Count == 0 ? "" : $" The last is on {Day.Text(known[^1])}."),
                "Give later figures, or an earlier edition.");
        }

        var months = dates.Select(Month.Of).ToHashSet();
        return new EditionComparison(edition.Scenario, edition.Origin, later.Kind, gaps)
        {
            YearEnd = edition.YearEnd,
            Missing = edition.Dates.Skip(1).Count(date => date < dates[^1] && !months.Contains(Month.Of(date))),
        };
    }

    /// <summary>The latest gap in each category of a breakdown, the largest in the total's direction first.</summary>
    public List<Gap> LatestIn(string breakdown)
    {
        var (date, direction) = (Latest.Date, Latest.People < 0 ? -1 : 1);
        return
        [
            .. Gaps.Where(gap => gap.Date == date && gap.Category.Breakdown == breakdown)
                .OrderByDescending(gap => direction * gap.People),
        ];
    }

    /// <summary>
    /// Without any breakdown that has a small or hidden category on a date, nor any that shares a column with it, from
    /// which it might be worked out.
    /// </summary>
    public EditionComparison Suppressing(double below)
    {
        bool IsSmall(double people) => double.IsNaN(people) || (Numeral.Round(people) > 0 && people < below);
        var hidden = Gaps
            .Where(gap => gap.Category != Category.Total && (IsSmall(gap.Projected) || IsSmall(gap.Actual)))
            .SelectMany(gap => gap.Category.Breakdown.Split('/').Select(column => (gap.Date, column))).ToHashSet();
        return this with
        {
            Gaps =
                [.. Gaps.Where(gap => !gap.Category.Breakdown.Split('/').Any(one => hidden.Contains((gap.Date, one))))],
        };
    }

    /// <summary>A count between two of the edition's dates is set against the straight line between them.</summary>
    private static IEnumerable<Gap> GapsIn(Category category, Edition edition, TrackedFigures later)
    {
        var (dates, said) = (edition.Dates.ToList(), edition.Counts[category].Values);
        var parts = PartsIn(edition.Counts[category], later.Counts[category], later.Kind);
        foreach (var (date, count) in
                 later.Counts[category].Where(count => count.Key >= dates[0] && count.Key <= dates[^1]))
        {
            var next = dates.BinarySearch(date) is var at && at >= 0 ? at : ~at;
            var (last, share) =
                dates[next] == date ? (next, 0.0) : (next - 1, Between(dates[next - 1], date, dates[next]));
            double Quantile(double probability) => double.Lerp(
                edition.Quantile(category, dates[last], probability),
                edition.Quantile(category, dates[next], probability),
                share);
            bool Holds(double band) =>
                Quantile(0.5 - band / 2) <= count.Population && count.Population <= Quantile(0.5 + band / 2);

            var projected = double.Lerp(said[last].Population, said[next].Population, share);
            yield return new Gap(date, category, projected, count.Population)
            {
                Bounds = (Quantile(0.05), Quantile(0.95)),
                Band =
                    date == dates[0] || double.IsNaN(Quantile(0.05)) ? double.NaN : Gap.Bands.FirstOrDefault(Holds, 1),
                Parts = parts.GetValueOrDefault(date),
            };
        }

        static double Between(DateOnly from, DateOnly date, DateOnly to) =>
            (double)(date.DayNumber - from.DayNumber) / (to.DayNumber - from.DayNumber);
    }

    /// <summary>
    /// Adds up the differences in flows for as long as both sides have every month's. Two editions are compared from
    /// the first date that they share.
    /// </summary>
    private static Dictionary<DateOnly, GapParts> PartsIn(
        SortedList<DateOnly, Headcount> said, SortedList<DateOnly, Headcount> seen, Against kind)
    {
        var first = kind == Against.Edition ? said.Keys.FirstOrDefault(seen.ContainsKey, said.Keys[^1]) : said.Keys[0];
        var start = seen.TryGetValue(first, out var opening) ? opening.Population - said[first].Population : 0;
        var (parts, sum) = (new Dictionary<DateOnly, GapParts>(), new GapParts(start, 0, 0, 0));
        foreach (var (date, projected) in said.Where(one => one.Key > first))
        {
            if (!seen.TryGetValue(date, out var actual))
                break;
            sum = sum with
            {
                Admissions = sum.Admissions + actual.Admissions - projected.Admissions,
                Releases = sum.Releases + projected.Exits - actual.Exits,
            };
            var other = actual.Population - projected.Population - sum.All.Sum();
            if (double.IsNaN(other))
                break;
            parts[date] = sum with { Other = other };
        }

        return parts;
    }
}
