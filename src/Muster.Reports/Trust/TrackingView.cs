namespace Muster.Reports;

/// <summary>An edition against later figures, in words.</summary>
/// <param name="comparison">The two side by side.</param>
/// <param name="words">The reader's language.</param>
/// <param name="edition">The edition in full, for its whole fan; null where only the comparison is at hand.</param>
internal sealed partial class TrackingView(EditionComparison comparison, Words words, Edition? edition = null)
{
    private const int MostDates = 12;
    private const int MostCategories = 12;

    private static readonly Notation SignedShare = Notation.Share with { Signed = true };

    public TrackingView(Track track, Words words)
        : this(track.Comparison.Suppressing(track.SuppressBelow), words, track.Edition) =>
        Warnings = track.Rules.IsOn ? [] : track.Warnings;

    public EditionComparison Comparison => comparison;

    public IReadOnlyList<Problem> Warnings { get; } = [];

    /// <summary>How populations are written.</summary>
    public Notation People { get; init; } = Notation.Whole;

    public string Title => edition?.Title ?? "";

    public bool OfEditions => comparison.Against == Against.Edition;

    public string Scope
    {
        get
        {
            var (origin, name) = (words.Date(comparison.Origin), comparison.Scenario);
            return comparison.Against switch
            {
                Against.Edition => words[$"The projection from {origin} ({name}), against a later edition"],
                Against.Records => words[$"The projection from {origin} ({name}), against later records"],
                _ => words[$"The projection from {origin} ({name}), against later counts"],
            };
        }
    }

    public IEnumerable<Headline> Headlines =>
    [
        new(Earlier, words.Number(Latest.Projected, People), words.Date(Latest.Date)),
        new(Later, words.Number(Latest.Actual, People), words.Date(Latest.Date)),
        new(Difference, words.Signed(Latest.People), words.Number(Latest.Share, SignedShare)),
    ];

    private Gap Latest => comparison.Latest;

    private string Limit => words.Exact(Math.Round(100 * comparison.Tolerance, 1)) + words.PercentSign;

    private bool HasFan => !OfEditions && !double.IsNaN(Latest.Band);

    private string Earlier => OfEditions ? words["Earlier edition"] : words.Sense("a figure", "Projected");

    private string Later => OfEditions ? words["Later edition"] : words["Actual"];

    private string Difference => OfEditions ? words["Difference"] : words["Gap"];

    /// <summary>How large the gap is, and whether to project again.</summary>
    public string Verdict()
    {
        var (date, size) = (words.Date(Latest.Date), words.Number(Math.Abs(Latest.People)));
        var (share, side) = (words.Percent(Math.Abs(Latest.Share), 1), Side(Latest));
        if (OfEditions)
        {
            return words[$"By {date} the later edition is {size} ({share}) {side} the earlier."];
        }

        var gap = words[$"On {date} the count was {size} ({share}) {side} the projection"];
        var band = words.Percent(Latest.Band);
        var placed = !HasFan ? $"{gap}."
            : Latest.Band > 0.9 ? words[$"{gap}, outside its 90% band."]
            : comparison.IsBeyondTolerance ? words[
                $"{gap}, beyond the tolerance of {Limit}, though within its {band} band."]
            : words[$"{gap}, within its {band} band."];
        return comparison.Advice switch
        {
            Advice.Reproject => words["It is time to re-project."],
            Advice.Watch => words["No need to re-project yet, but the count is drifting."],
            _ => words["The projection is on track."],
        } + $" {placed}";
    }

    /// <summary>Which group and which cause explain the gap, and what the advice rests on.</summary>
    public IEnumerable<string> Findings()
    {
        var gap = Latest;
        if (comparison.LatestIn(Trait.Group) is [var group, _, ..] && Math.Abs(gap.People) >= 0.5)
        {
            gap = group;
            yield return words[
                $"The group that explains most is {words.Quote(group.Category.Name)}: {words.Signed(group.People)}, "
                + $"against {words.Signed(Latest.People)} in all."];
        }

        if (gap.Beds is { } beds && Math.Abs(gap.People) >= 0.5)
        {
            var cause = Cause(beds);
            yield return gap == Latest
                ? words[$"The main cause is {cause}."]
                : words[$"There the main cause is {cause}."];
        }
        else if (gap.Beds is null && !comparison.ProjectsFlows && !comparison.IsBridged)
        {
            yield return words[
                "No cause can be named, because the projection does not have admissions and releases for everyone."];
        }
        else if (gap.Beds is null && !comparison.IsBridged)
        {
            yield return words[
                "To see what explains it, track against records, or give monthly admissions and releases."];
        }

        if (comparison.Missing > 0 && !OfEditions)
        {
            yield return words[$"Months with no count are left out: {comparison.Missing}."];
        }

        if (!OfEditions)
            yield return Rule();
    }

    /// <summary>For a terminal.</summary>
    public IEnumerable<string> Text() =>
        [Title, Scope, .. ByCategory.Take(2).Prepend(ByDate).SelectMany(PlainText.Of), "", Verdict(), .. Findings()];

    private string Rule()
    {
        var (limit, half) = (Limit, words.Percent(comparison.Tolerance / 2, 1));
        const int Run = EditionComparison.RunToWatch;
        return HasFan
            ? words[
                $"The rule: re-project outside the 90% band or beyond {limit}, and watch after {Run} counts in a row "
                + $"on one side of the 60% band."]
            : words[
                $"That run had no intervals, so the rule is: re-project beyond {limit}, and watch after {Run} counts "
                + $"in a row beyond {half} on one side."];
    }

    private string Cause(GapBeds beds)
    {
        var (part, gap) = (beds.All[beds.Largest], words.Signed(beds.All.Sum()));
        var cause = beds.Largest switch
        {
            0 => words["the starting count"],
            1 => part > 0 ? words["more admissions"] : words["fewer admissions"],
            2 when part > 0 => words["longer stays"],
            2 => words["shorter stays"],
            _ => words["moves between categories and adjustments"],
        };
        return words[$"{cause}: {words.Signed(part)} people, of a gap of {gap}"];
    }

    private string Side(Gap gap) => gap.People < 0 ? words["below"] : words["above"];
}
