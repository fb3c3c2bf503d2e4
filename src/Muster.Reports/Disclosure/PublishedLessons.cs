namespace Muster.Reports;

/// <summary>
/// What may be published of the learned tables. With or without <c>suppress-below</c>, no figure is given that rests
/// on one person.
/// </summary>
internal sealed class PublishedLessons
{
    private const int FewestPeople = 2;

    private readonly Published published;
    private readonly HashSet<(string Group, string Cell)> counts = [];
    private readonly HashSet<LearnedCell> lengths = [];
    private readonly HashSet<string> groupsWithHidden = [];
    private readonly HashSet<LearnedAdjustment> adjustments = [];
    private readonly HashSet<(LearnedCell Cell, double Served)> shares = [];
    private readonly HashSet<(LearnedCell Cell, int Year, bool IsProjected)> prosecutions = [];
    private readonly HashSet<(LearnedCell Cell, int Year, string Disposal)> disposals = [];

    public PublishedLessons(Published published)
    {
        this.published = published;
        Shares = OfScenarios(tables => tables.Shares);
        Prosecutions = OfScenarios(tables => tables.Prosecutions);
        Disposals = OfScenarios(tables => tables.Disposals);
        if (!published.Suppresses)
            return;
        HideStays();
        HideAdjustments();
        HideShares();
        HideProsecutions();
        HideDisposals();
    }

    /// <summary>The baseline's rows, and those of each scenario in which any differs.</summary>
    public IReadOnlyList<(ScenarioResult Scenario, IReadOnlyList<LearnedShare> Rows)> Shares { get; }

    /// <inheritdoc cref="Shares"/>
    public IReadOnlyList<(ScenarioResult Scenario, IReadOnlyList<ProsecutionYear> Rows)> Prosecutions { get; }

    /// <inheritdoc cref="Shares"/>
    public IReadOnlyList<(ScenarioResult Scenario, IReadOnlyList<DisposalYear> Rows)> Disposals { get; }

    private Results Results => published.Results;

    /// <summary>Whether so few people are behind a figure that it would describe them. NaN is nobody's.</summary>
    public bool AreTooFew(double people) => Numeral.Round(people) < Math.Max(FewestPeople, published.Threshold);

    public bool HidesLengths(LearnedStay row) => AreTooFew(row.People) || lengths.Contains(row.Cell);

    /// <summary>
    /// A share of a cell's stays is hidden if it, or the rest, comes to a few people. So are the shares of a hidden
    /// count, which is their common divisor.
    /// </summary>
    public bool HidesShare(LearnedStay row, double share) => HidesLengths(row)
        || (row is { Basis: not StayBasis.Stated, BorrowedFrom: null } && share is > 0 and < 1 && HidesOwnReleases(row))
        || published.IsSmall(Math.Round(share * row.People)) || published.IsSmall(Math.Round((1 - share) * row.People));

    public bool HidesOwnReleases(LearnedStay row) => row.Cell.IsWhole
        ? published.Suppresses && (published.IsSmall(row.OwnReleases) || published.HidesCategoryOf(row.Cell, 0))
        : counts.Contains((row.Cell.Group, row.Cell.Name));

    /// <summary>A wider cell's releases, less those that are shown within it, would give away the rest.</summary>
    public bool HidesReleases(LearnedStay row) => row.BorrowedFrom is null
        ? HidesOwnReleases(row)
        : groupsWithHidden.Contains(row.Cell.Group) || published.IsSmall(row.Releases);

    public bool Hides(LearnedAdjustment row) => AreTooFew(row.Releases) || adjustments.Contains(row);

    public bool Hides(LearnedShare row) => AreTooFew(row.People) || shares.Contains((row.Cell, row.Served));

    public bool Hides(ProsecutionYear row) => prosecutions.Contains((row.Cell, row.Year, row.IsProjected));

    public bool Hides(DisposalYear row) => disposals.Contains((row.Cell, row.Year, row.Disposal));

    private List<(ScenarioResult, IReadOnlyList<T>)> OfScenarios<T>(Func<LearnedTables, IReadOnlyList<T>> table) =>
    [
        .. from scenario in Results.All
           let rows = table(scenario.Learned)
           where rows.Count > 0 && (scenario == Results.All[0] || !rows.SequenceEqual(table(Results.Learned)))
           select (scenario, rows),
    ];

    private void HideStays()
    {
        foreach (var cells in Results.Learned.Stays.Where(row => !row.Cell.IsWhole).GroupBy(row => row.Cell.Group))
        {
            counts.UnionWith(published.HiddenAmong(cells.Where(row => row.OwnReleases >= 0).Select(
                row => ((cells.Key, row.Cell.Name), row.OwnReleases, published.HidesCategoryOf(row.Cell, 0)))));

            // The whole group's mean, less the others', would give one hidden cell's.
            lengths.UnionWith(published.HiddenAmong(
                cells.Where(row => row is { BorrowedFrom: null, Weight: > 0, People: >= 0 })
                    .Select(row => (row.Cell, row.People, AreTooFew(row.People)))));
        }

        groupsWithHidden.UnionWith(counts.Select(cell => cell.Group));
    }

    /// <summary>
    /// A wide band holds the releases of the narrower ones within it, so it is hidden if few are left without them.
    /// </summary>
    private void HideAdjustments()
    {
        foreach (var cell in Results.Learned.Adjustments.GroupBy(row => (row.Cell.Group, row.Cell.Name)))
        {
            var shown = new List<LearnedAdjustment>();
            foreach (var band in cell.OrderBy(row => row.UpTo - row.Over))
            {
                var (left, reached) = (band.Releases, double.NegativeInfinity);
                foreach (var inner in shown.Where(row => row.Over >= band.Over && row.UpTo <= band.UpTo)
                             .OrderBy(row => row.Over).ThenByDescending(row => row.UpTo))
                {
                    // The band of exactly 0 days lies in no other.
                    if (inner.Over >= reached && inner.UpTo > 0)
                        (left, reached) = (left - inner.Releases, inner.UpTo);
                }

                if (published.IsSmall(left) || published.IsSmall(band.Releases))
                    adjustments.Add(band);
                else
                    shown.Add(band);
            }
        }
    }

    private void HideShares()
    {
        foreach (var cell in Shares.SelectMany(one => one.Rows).Where(row => row.People >= 0).GroupBy(row => row.Cell))
        {
            shares.UnionWith(
                published.HiddenAmong(cell.Select(row => ((row.Cell, row.Served), row.Part * row.People, false))));
        }
    }

    /// <summary>Those imprisoned are a category's admissions, and add up to their group's.</summary>
    private void HideProsecutions()
    {
        var periods = Results.Years.ToDictionary(year => year.Year, year => year.Last);
        foreach (var year in Prosecutions.SelectMany(one => one.Rows)
                     .GroupBy(row => (row.Cell.Group, row.Year, row.IsProjected)))
        {
            var period = year.Key.IsProjected ? periods[year.Key.Year] : 0;
            prosecutions.UnionWith(published.HiddenAmong(year.Select(row => (
                (row.Cell, row.Year, row.IsProjected),
                row.Imprisoned,
                published.IsSmall(row.Cases) || published.HidesCategoryOf(row.Cell, period)))));
        }
    }

    private void HideDisposals()
    {
        foreach (var sum in Disposals.SelectMany(one => one.Rows)
                     .GroupBy(row => (row.Year, row.Disposal, row.Cell.IsWhole)))
        {
            disposals.UnionWith(
                published.HiddenAmong(sum.Select(row => ((row.Cell, row.Year, row.Disposal), row.Defendants, false))));
        }
    }
}
