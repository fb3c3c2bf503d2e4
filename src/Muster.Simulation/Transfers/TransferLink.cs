namespace Muster.Simulation;

/// <summary>A share of those whose stay ends in one cell pass to another, as from remand to sentenced.</summary>
/// <param name="From">A record of the cell that they leave.</param>
/// <param name="Share">Their share of that cell's exits.</param>
/// <param name="To">The people whom they become.</param>
internal sealed record Transfer(int From, double Share, CaseMix To);

/// <summary>Moves people between the cells of a table of totals, in the month in which their first stay ends.</summary>
/// <param name="cells">A layout with one row for each cell, after the total.</param>
/// <param name="transfers">The moves.</param>
internal sealed class TransferLink(Layout cells, IReadOnlyList<Transfer> transfers) : ILink
{
    public IEnumerable<Control> Controls => [];

    /// <summary>A record of each cell that people leave.</summary>
    public IEnumerable<int> Sources => transfers.Select(transfer => transfer.From);

    public LinkRun Start(LinkedStock prison) => new Run(cells, transfers, prison);

    private sealed class Run : LinkRun
    {
        private readonly IReadOnlyList<Transfer> transfers;
        private readonly Census census;
        private readonly HousingCensus? housing;
        private readonly List<Cohort> everyone = [];
        private readonly Ledger exits;
        private readonly double[][] moved;
        private readonly double[] sent;
        private bool hasBegun;

        public Run(Layout cells, IReadOnlyList<Transfer> transfers, LinkedStock prison)
        {
            (this.transfers, census) = (transfers, new Census(prison.Census.Stock, cells, prison.Census.Cancellation));
            housing = prison.Census.Housing;
            exits = census.Count(prison.Cohorts.Where(IsSource));
            moved = [.. transfers.Select(_ => new double[exits.Timeline.Periods + 1])];
            sent = new double[transfers.Count];
        }

        public override IEnumerable<SystemSeries> Series => [];

        /// <summary>The stock's own cohorts were counted together at the start. Later ones may move on again.</summary>
        public override void Enter(Cohort cohort)
        {
            everyone.Add(cohort);
            if (hasBegun && IsSource(cohort))
                exits.Add(census.Count([cohort]));
        }

        public override IEnumerable<Cohort> Admit(int period)
        {
            hasBegun = true;
            var intakes = new List<Intake>();
            foreach (var (index, transfer) in transfers.Index())
            {
                // Someone who came and left within the last month was entered too late for it, and moves now.
                var ended = 0.0;
                foreach (var flows in exits[RowOf(transfer.From)][1..(period + 1)])
                    ended += flows.Releases;
                moved[index][period] = Math.Max(0, transfer.Share * ended - sent[index]);
                sent[index] += moved[index][period];
                intakes.Add(transfer.To.Intake(period, moved[index][period]));
            }

            return census.Stock.Admit(intakes).ConvertAll(cohort => cohort with { AreTransfers = true });
        }

        public override void Count(Ledger ledger)
        {
            foreach (var (transfer, people) in transfers.Zip(moved))
            {
                for (var period = 1; period < people.Length; period++)
                {
                    ledger.AsTransfers(transfer.From, period, 0, people[period]);
                    ledger.AsTransfers(transfer.To.Entrants[0].Record, period, people[period], 0);
                }

                if (housing is null)
                    continue;
                var housed = new Ledger(ledger.Layout, ledger.Timeline);
                housing.AddSome(housed, everyone, _ => record => RowOf(record) == RowOf(transfer.From));
                HousedExits.AsTransfers(ledger, housed, people);
            }
        }

        private int RowOf(int record) => census.Layout.SteadyRows(census.Layout.CellOf(record))[^1];

        private bool IsSource(Cohort cohort)
        {
            var sources = transfers.Select(transfer => RowOf(transfer.From)).ToHashSet();
            return cohort.Pattern.Records(stay => sources.Contains(RowOf(stay.Record))).Any();
        }
    }
}
