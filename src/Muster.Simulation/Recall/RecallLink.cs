namespace Muster.Simulation;

/// <summary>The link that puts some groups' releases on licence, and brings some of them back.</summary>
/// <param name="group">The group of the recalled.</param>
/// <param name="recalls">Its estimates.</param>
internal sealed class RecallLink(string group, Recalls recalls) : ILink
{
    /// <summary>The count of one recall in each period under no change, kept since most scenarios share it.</summary>
    private List<(Ledger Ledger, int Later)>? unchanged;

    public IEnumerable<Control> Controls => recalls.Controls;

    /// <summary>Counts one recall in each period, to see when the changes let it end.</summary>
    public LinkRun Start(LinkedStock prison)
    {
        var (stock, changes) = (prison.Census.Stock, prison.Changes);
        var units = stock.Admit(Enumerable.Range(1, stock.Timeline.Periods).Select(one => recalls.Like.Intake(one, 1)));
        var ends = units.Exists(unit => changes.Any(change => unit.RegimeOf(change) != Regime.Idle))
            ? CountEach(prison.Census.InTotal(), units, changes)
            : unchanged ??= CountEach(prison.Census.InTotal(), units, []);
        return new Running(prison, group, recalls, units, ends);
    }

    /// <summary>Each cohort's count, as another's and the periods by which it comes later.</summary>
    private static List<(Ledger Ledger, int Later)> CountEach(Census census, List<Cohort> units, Change[] changes)
    {
        var ends = new Dictionary<Cohort, (Ledger Ledger, int Later)>();
        Cores.InOrder(
            census.Alike(units, changes),
            years => census.CountOne(years[0], changes),
            (years, first) => years.ForEach(unit => ends[unit] = (first, 12 * (unit.Year - years[0].Year))),
            census.Cancellation);
        return units.ConvertAll(unit => ends[unit]);
    }

    private sealed class Running(
        LinkedStock prison, string group, Recalls recalls, List<Cohort> units, List<(Ledger Ledger, int Later)> ends)
        : LinkRun
    {
        private readonly LicenceRun licences = new(recalls, prison.Census.Stock.Timeline, prison.Drivers);

        private readonly Func<int, LicenceTerm[]> terms = recalls.Licence is { } days
            ? _ => [new(days, 1)]
            : LicenceTerms.Of(prison.Census.Stock.Context, prison.Cohorts, recalls.From).In;

        public override IEnumerable<SystemSeries> Series => [new(group, SystemMeasure.OnLicence, licences.OnLicence)];

        public override IEnumerable<Cohort> Admit(int period)
        {
            var first = recalls.From.Distinct().Sum(source => prison.Releases(source, period));
            var people = licences.Next(first, prison.Releases(group, period), Ending, terms(period));
            return [units[period - 1] with { Scale = people }];
        }

        /// <summary>Those whom a change keeps out of prison stay on licence.</summary>
        private double Ending(int recall, int release)
        {
            var (ledger, later) = ends[recall - 1];
            var flows = ledger[0][release - later];
            return flows.Releases + (release == recall ? 1 - flows.Admissions : 0);
        }
    }
}
