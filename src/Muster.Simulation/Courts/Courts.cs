namespace Muster.Simulation;

/// <summary>
/// Defendants → three routes → disposals: the Courts and Sentencing Module of the Ministry of Justice (2016). The
/// lower court keeps no backlog. The higher court is a queue of expected numbers, in which no cell has priority.
/// </summary>
/// <remarks>
/// Nothing in the prison reaches back to the courts, so they are run ahead of it. Their sentences enter it as the
/// arrivals <c>courts</c>.
/// </remarks>
internal sealed record Courts : ILink
{
    /// <summary>The courts run this far past the horizon, so that smoothing has months on both sides.</summary>
    public const int MonthsBeyond = 12;

    private static readonly Route[] Above = [Route.Committed, Route.Higher];

    public required CellTable Cells { get; init; }

    /// <summary>The periods, with the <see cref="MonthsBeyond"/>.</summary>
    public required Timeline Timeline { get; init; }

    /// <summary>The defendants proceeded against, by cell and period.</summary>
    public required double[][] Defendants { get; init; }

    /// <summary>Each cell's defendants in the last 12 months.</summary>
    public required double[] LastYear { get; init; }

    /// <summary>How each cell's defendants divide among the routes.</summary>
    public required Split[] Routes { get; init; }

    /// <summary>The names of the disposals.</summary>
    public required string[] Disposals { get; init; }

    /// <summary>How defendants divide among them, by cell and route.</summary>
    public required Split[][] Outcomes { get; init; }

    public required HigherCourt Higher { get; init; }

    /// <summary>
    /// Each period's working days over the last 12 months', and so its share of a year's sitting days.
    /// </summary>
    public required double[] ShareOfYear { get; init; }

    /// <summary>The drivers that the settings give enough to move.</summary>
    public required IEnumerable<Control> Controls { get; init; }

    /// <summary>The cases that reached the higher court in the last 12 months.</summary>
    public double PastReceipts => Heard.Sum(PastCases);

    /// <summary>The hours that the average one of them takes.</summary>
    public double MeanHours => PastReceipts == 0
        ? Higher.HoursFor(Route.Higher, Higher.GuiltyPleas)
        : Heard.Sum(one => PastCases(one) * Higher.HoursFor(one.Route, Higher.GuiltyPleas)) / PastReceipts;

    private IEnumerable<(int Cell, Route Route)> Heard =>
        from cell in Enumerable.Range(0, Cells.Count) from route in Above select (cell, route);

    /// <summary>
    /// The defendants given a disposal in the last 12 months, when the higher court finished so many cases.
    /// </summary>
    public double PastSentences(int cell, int disposal, double casesFinished)
    {
        var finished = PastReceipts == 0 ? 0 : casesFinished / PastReceipts;
        return LastYear[cell] * Enum.GetValues<Route>().Sum(route => (route == Route.Lower ? 1 : finished)
            * Routes[cell].Shares[(int)route] * Outcomes[cell][(int)route].Shares[disposal]);
    }

    public LinkRun Start(LinkedStock prison) => Run(prison.Drivers);

    /// <summary>What the courts do. Arrivals, remand and the results all ask, so it is worked out once.</summary>
    public CourtRun Run(DriverChanges changes) => changes.Once(this, () => Sit(changes));

    private CourtRun Sit(DriverChanges changes)
    {
        var defendants = ByCell(cell => Moved(Driver.Cases, cell, period => Defendants[cell][period]));
        var pleas = ByCell(cell => Moved(Driver.GuiltyPleas, cell, _ => Higher.GuiltyPleas, most: 1));
        var sittingDays = Moved(Driver.SittingDays, 0, _ => Higher.SittingDays);

        var run = new CourtRun(Timeline.Periods, Cells.Count, Disposals.Length);
        var (queue, past) = (Heard.ToArray(), PastReceipts);
        var waiting = Array.ConvertAll(
            queue, one => Higher.Open * (past > 0 ? PastCases(one) / past : 1.0 / queue.Length));
        run.Open[0] = Higher.Open;
        for (var period = 1; period <= Timeline.Periods; period++)
        {
            var routes = Array.ConvertAll(Routes, split => split.In(period));
            for (var cell = 0; cell < Cells.Count; cell++)
                Sentence(cell, Route.Lower, period, defendants[cell][period] * routes[cell][(int)Route.Lower]);

            var hoursNeeded = 0.0;
            foreach (var (index, (cell, route)) in queue.Index())
            {
                var received = defendants[cell][period] * routes[cell][(int)route] / Higher.DefendantsPerCase;
                run.Receipts[period] += received;
                hoursNeeded += (waiting[index] += received) * Higher.HoursFor(route, pleas[cell][period]);
            }

            var tooNew = run.Receipts[period] / Timeline.Days(period) * Higher.ShortestWait;
            var hours = sittingDays[period] * ShareOfYear[period] * Higher.HoursADay;
            var finished = hoursNeeded > 0
                ? Math.Clamp(hours / hoursNeeded, 0, Math.Max(0, 1 - tooNew / waiting.Sum()))
                : 0;
            foreach (var (index, (cell, route)) in queue.Index())
            {
                run.Disposals[period] += waiting[index] * finished;
                Sentence(cell, route, period, waiting[index] * finished * Higher.DefendantsPerCase);
                run.Open[period] += waiting[index] *= 1 - finished;
            }
        }

        return run;

        double[][] ByCell(Func<int, double[]> values) => [.. Enumerable.Range(0, Cells.Count).Select(values)];

        double[] Moved(Driver driver, int cell, Func<int, double> planned, double most = double.MaxValue) =>
            changes.Apply(
                Controls.FirstOrDefault(control => control.Driver == driver) ?? new Control(driver, Cells),
                cell,
                Timeline,
                planned,
                most);

        void Sentence(int cell, Route route, int period, double people)
        {
            foreach (var (disposal, share) in Outcomes[cell][(int)route].In(period).Index())
                run.Sentences[cell][disposal][period] += people * share;
        }
    }

    private double PastCases((int Cell, Route Route) one) =>
        LastYear[one.Cell] * Routes[one.Cell].Shares[(int)one.Route] / Higher.DefendantsPerCase;
}
