namespace Muster.Reports;

/// <summary>The tables and the chart.</summary>
internal sealed partial class TrackingView
{
    /// <summary>
    /// The last year's counts; of two editions, each year's end, as in the Ministry of Justice's Table A3.
    /// </summary>
    public PageTable ByDate
    {
        get
        {
            var totals = comparison.Totals;
            var shown = OfEditions
                ? totals.Where(
                    gap => gap.Date.Month == (int)comparison.YearEnd || gap == totals[0] || gap == totals[^1])
                : totals.TakeLast(MostDates);
            return Table(
                words["The total"],
                words["Date"],
                [.. shown],
                gap => words.ShortDate(gap.Date),
                HasFan ? [words["90% range"], words["In the fan"]] : [],
                gap => HasFan ? [words.Range(gap.Bounds.Lower, gap.Bounds.Upper), PlaceInFan(gap)] : []);
        }
    }

    /// <summary>The latest gap by group, then in each other breakdown, with its causes where they are known.</summary>
    public IEnumerable<PageTable> ByCategory =>
        from breakdown in comparison.Gaps.Select(gap => gap.Category.Breakdown).Distinct()
        let gaps = comparison.LatestIn(breakdown).FindAll(gap => gap.Projected + gap.Actual >= 0.5)
        where gaps.Count > 1 || (breakdown == Category.Total.Breakdown && Latest.Beds is not null)
        let flows = gaps.Exists(gap => gap.Beds is not null)
        let largest = gaps.OrderByDescending(gap => Math.Abs(gap.People)).Take(MostCategories).ToList()
        select Table(
            breakdown == Category.Total.Breakdown
                ? words["The gap by cause"]
                : words[$"The gap by {words.Breakdown(breakdown)}"],
            words["Category"],
            gaps.FindAll(largest.Contains),
            gap => words.Category(gap.Category),
            flows ? PartNames : [],
            gap => flows ? PartNames.Select((_, part) => words.Signed(gap.Beds?.All[part] ?? double.NaN)) : []) with
        {
            Unit = words[$"People on {words.Date(Latest.Date)}"],
            Note = gaps.Count > MostCategories
                ? words[$"The {MostCategories} largest gaps."]
                : breakdown == Category.Total.Breakdown ? AboutParts : null,
        };

    public TimeChart Chart
    {
        get
        {
            var totals = comparison.Totals;
            var (dates, projected) = (totals.ConvertAll(gap => gap.Date), totals.ConvertAll(gap => gap.Projected));
            var later = new ChartLine(
                Later,
                dates,
                totals.ConvertAll(gap => gap.Actual),
                OfEditions ? LineKind.Projection : LineKind.History);
            FanBand[] bands = HasFan
                ? [new(0.9, totals.ConvertAll(gap => gap.Bounds.Lower), totals.ConvertAll(gap => gap.Bounds.Upper))]
                : [];
            if (edition is not null)
            {
                // A year beyond the last count shows where the projection is heading.
                dates = [.. edition.Dates.Where(date => date <= Latest.Date.AddYears(1))];
                projected = dates.ConvertAll(date => edition.Counts[Category.Total][date].Population);
                bands = HasFan ? [.. Gap.Bands[..^1].Select(level => BandOf(edition, dates, level))] : [];
            }

            // Where it runs among the counts, the usual dark blue could not be told from their black.
            var kind = OfEditions ? LineKind.Earlier : LineKind.Projection;
            var earlier = new ChartLine(Earlier, dates, projected, kind) { Style = 1 };
            return new TimeChart(
                OfEditions ? words["The two editions"] : words["The projection and what happened"],
                words["People inside"],
                [earlier, later])
            {
                Fan = bands.Length == 0 ? null : new ChartFan(dates, bands) { Style = 1 },
            };
        }
    }

    private string[] PartNames =>
    [
        words["At the start"], words["Admissions"], words["Stays"],
        words["Other"],
    ];

    private string AboutParts => words[
        "The last four columns are people inside on that date, and add up to the gap. What admissions and stays cause "
            + "together is shared equally. Other is moves between categories, and adjustments."]
        + (comparison.Against == Against.Records ? "" : words[
            " Totals do not say who left, so everyone is taken to have had the same chance of release."]);

    private static FanBand BandOf(Edition edition, List<DateOnly> dates, double level) => new(
        level,
        dates.ConvertAll(date => edition.Quantile(Category.Total, date, 0.5 - level / 2)),
        dates.ConvertAll(date => edition.Quantile(Category.Total, date, 0.5 + level / 2)));

    private string PlaceInFan(Gap gap) =>
        double.IsNaN(gap.Band) ? "–"
        : gap.Band < 1 ? words[$"within {words.Percent(gap.Band)}"]
        : words[$"{Side(gap)} 95%"];

    private PageTable Table(
        string title,
        string heading,
        List<Gap> gaps,
        Func<Gap, string> label,
        string[] moreHeadings,
        Func<Gap, IEnumerable<string>> moreCells) => new(
        title,
        [heading, Earlier, Later, Difference, "%", .. moreHeadings],
        gaps.ConvertAll(gap => (string[])
        [
            label(gap), words.Number(gap.Projected, People), words.Number(gap.Actual, People), words.Signed(gap.People),
            words.Number(gap.Share, SignedShare), .. moreCells(gap),
        ]));
}
