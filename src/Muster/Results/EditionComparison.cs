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
    public const double UsualTolerance = 0.03;

    /// <summary>With a fan, however wide, the gap at which to project again.</summary>
    public const double ToleranceWithFan = 0.1;

    /// <summary>So many counts in a row beyond the 60% band, on one side, are a drift to watch.</summary>
    public const int RunToWatch = 3;

    /// <summary>The month whose ends a table of editions shows.</summary>
    public MonthName YearEnd { get; init; } = MonthName.December;

    public List<Gap> Totals => [.. Gaps.Where(gap => gap.Category == Category.Total)];

    public Gap Latest => Gaps.Last(gap => gap.Category == Category.Total);

    /// <summary>The projected dates up to the latest that have no count.</summary>
    public int Missing { get; init; }

    /// <summary>The user's own limit on the gap, as a share of the projection.</summary>
    public double? GivenTolerance { get; init; }

    /// <summary>
    /// False where the edition has no admissions and releases for everyone, so no cause can be named.
    /// </summary>
    public bool ProjectsFlows { get; init; } = true;

    public bool IsBridged { get; private init; }

    public bool HasFan => !double.IsNaN(Latest.Band);

    public double Tolerance => GivenTolerance ?? (HasFan ? ToleranceWithFan : UsualTolerance);

    public bool IsBeyondTolerance => Math.Abs(Latest.People) > Tolerance * Latest.Projected;

    public Advice Advice
    {
        get
        {
            var recent = Totals.Where(gap => gap.Date > Origin).TakeLast(RunToWatch).ToList();
            if (Latest.Band > 0.9 || IsBeyondTolerance)
                return Advice.Reproject;
            return recent.Count == RunToWatch && recent.TrueForAll(gap =>
                Math.Sign(gap.People) == Math.Sign(Latest.People)
                && (HasFan ? gap.Band > 0.6 : Math.Abs(gap.Share) > Tolerance / 2))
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
            ProjectsFlows = HasFlows(edition, Category.Total, Against.Counts),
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

    /// <summary>For a page on which a bridge gives the causes, with the law and the methods set apart.</summary>
    public EditionComparison WithoutCauses() =>
        this with { Gaps = [.. Gaps.Select(gap => gap with { Beds = null })], IsBridged = true };

    /// <summary>A count between two of the edition's dates is set against the straight line between them.</summary>
    private static IEnumerable<Gap> GapsIn(Category category, Edition edition, TrackedFigures later)
    {
        var (dates, said) = (edition.Dates.ToList(), edition.Counts[category].Values);
        var (own, seen) = (edition.Counts[category], later.Counts[category]);

        // Two editions are compared from the first date that they share.
        var first = later.Kind == Against.Edition ? dates.FirstOrDefault(seen.ContainsKey, dates[^1]) : dates[0];
        var parts = HasFlows(edition, category, later.Kind)
            ? GapDivision.Of(own, seen, first, later.Counts.Survivors.GetValueOrDefault(category))
            : [];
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
                Parts = parts.GetValueOrDefault(date).Flows,
                Beds = parts.GetValueOrDefault(date).Beds,
            };
        }

        static double Between(DateOnly from, DateOnly date, DateOnly to) =>
            (double)(date.DayNumber - from.DayNumber) / (to.DayNumber - from.DayNumber);
    }

    /// <summary>
    /// A table's flows are of everyone, so they cannot be set against a count with people who have none.
    /// </summary>
    private static bool HasFlows(Edition edition, Category category, Against kind) =>
        edition.Counts[category].Values.Any(count => count.Admissions + count.Exits > 0)
        && !(kind == Against.Counts && edition.HasCountedGroups && category.Breakdown != Trait.Group);
}
