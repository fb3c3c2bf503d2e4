using Muster.Forecasting;

namespace Muster.Estimation;

/// <summary>
/// Sets the courts up from their settings, and calibrates them to the last 12 months. A scenario that assumes other
/// settings is given the baseline's fit, and keeps what was calibrated in it.
/// </summary>
internal sealed class CourtFit
{
    private static readonly string[] RouteNames = [.. Enum.GetNames<Route>().Select(Key.NameOf)];

    private readonly Estimator fit;
    private readonly CourtsSettings settings;
    private readonly CourtFit baseline;
    private readonly WorkingDays workingDays;
    private readonly CellFigures? caseload;
    private readonly CellFigures demand;
    private readonly double pastDisposals;

    /// <param name="fit">The evidence.</param>
    /// <param name="settings">The courts.</param>
    /// <param name="calibrated">The baseline's courts; null if these are they, or it has none.</param>
    public CourtFit(Estimator fit, CourtsSettings settings, CourtFit? calibrated)
    {
        (this.fit, this.settings, baseline) = (fit, settings, calibrated ?? this);
        var shut = settings.Holidays.Select(day => day.Text).ToHashSet();
        workingDays = new WorkingDays(date =>
            shut.Count > 0 && Day.Text(date) is var text && (shut.Contains(text) || shut.Contains(text[5..])));
        caseload = settings.Caseload is { } file ? Known(file, ["receipts"], ["disposals"], ["open"]).By([]) : null;
        demand = settings.Defendants is { } defendants ? Known(defendants, ["defendants", "count"]) : caseload!;

        var courts = Uncalibrated();
        var perCase = settings.DefendantsPerCase ?? (baseline != this ? baseline.Courts.Higher.DefendantsPerCase
            : caseload is not null && LastYear(0) > 0 ? courts.PastReceipts / LastYear(0)
            : 1);
        if (perCase == 0)
        {
            throw new InputException(
                settings.Place, "the caseload has receipts, but no route leads to the higher court.");
        }

        courts = courts with { Higher = courts.Higher with { DefendantsPerCase = perCase } };

        var hours = settings.HoursADay
            ?? (baseline == this ? LastYear(1) * courts.MeanHours / courts.Higher.SittingDays : HoursAsBaseline());
        Courts = courts with { Higher = courts.Higher with { HoursADay = hours } };
        var capacity = hours * courts.Higher.SittingDays / courts.MeanHours;
        pastDisposals = caseload is not null
            ? LastYear(1)
            : Math.Min(capacity, courts.PastReceipts + courts.Higher.Open);
        if (baseline == this)
            fit.Learn(new CourtCapacity(capacity, courts.PastReceipts, courts.Higher.Open));
    }

    public Courts Courts { get; }

    /// <summary>
    /// The cases that the higher court would finish in each period at the pace of the last 12 months.
    /// </summary>
    public double[] PastPace => Array.ConvertAll(Courts.ShareOfYear, share => share * baseline.pastDisposals);

    /// <summary>The courts' cells whose defendants can join a group.</summary>
    public int[] CellsOf(string group)
    {
        var own = demand.OfGroup(fit.Groups, group).Cells;
        var keys = Rows.All(own.Count).Select(cell => CellTable.Key(own[cell])).ToHashSet();
        return Rows.Where(Courts.Cells.Count, cell => keys.Contains(CellTable.Key(Courts.Cells[cell])));
    }

    /// <summary>A group's defendants who were given a disposal in the last 12 months.</summary>
    public double PastSentences(string group, int disposal) =>
        Array.FindIndex(baseline.Courts.Disposals, name => Splits.Same(name, Courts.Disposals[disposal]))
            is >= 0 and var known
            ? baseline.CellsOf(group).Sum(cell => baseline.Courts.PastSentences(cell, known, baseline.pastDisposals))
            : 0;

    private double HoursAsBaseline()
    {
        var written = baseline.settings;
        return (written.SittingDays is null) == (settings.SittingDays is null)
            && (written.GuiltyPleas is null) == (settings.GuiltyPleas is null)
            ? baseline.Courts.Higher.HoursADay
            : throw new InputException(
                settings.Place,
                "a scenario assumes sitting days or hearing times that the baseline does not give, so there is nothing "
                + "to set them against.",
                "Give today's under `courts`.");
    }

    /// <summary>
    /// A month that is not over by the origin has only part of its flows, or else some of the future's.
    /// </summary>
    private CellFigures Known(CountsSettings named, params string[][] values)
    {
        var (file, origin) = (fit.Figures(named, values), fit.Timeline.Origin);
        return file.Where(row => Month.Of(row.Date).LastDay.DayNumber <= origin) is { Cells.Count: > 0 } known
            ? known
            : throw new InputException(file.Place, $"there are no figures for a whole month up to {Day.Text(origin)}.");
    }

    /// <summary>The caseload's last 12 months of a flow.</summary>
    private double LastYear(int column)
    {
        var series = caseload!.WholePanel(fit.Findings, column).Members[0].Series;
        return series.Length >= series.Frequency.PerYear
            ? series.Values.TakeLast(series.Frequency.PerYear).Sum()
            : throw new InputException(caseload.Place, "the caseload needs a whole year of figures up to the origin.");
    }

    private double OpenAtOrigin()
    {
        var last = caseload!.Rows[0].LastOrDefault(row => row.Values[2] is not null)
            ?? throw caseload.Missing(0, "any month", 2);
        if (Month.Of(last.Date) < fit.Timeline.MonthOf(1) - 1)
        {
            fit.Findings.Warn(
                last.Place,
                $"the open cases of {Day.Text(last.Date)} are taken for the origin's.",
                "`open` can give them.");
        }

        return last.Values[2]!.Value;
    }

    /// <summary>Demand is forecast for each working day, so the lower court keeps in step with them.</summary>
    private Courts Uncalibrated()
    {
        var (origin, cells) = (Day.ToDate(fit.Timeline.Origin), demand.Cells);
        var timeline = new Timeline(origin, fit.Project.Months + Courts.MonthsBeyond);
        var days = workingDays.ByPeriod(timeline);
        var holidays = string.Join(' ', settings.Holidays.Select(day => day.Text));
        var key = ((settings.Defendants ?? settings.Caseload)!.Identity, holidays);
        var forecasts = SeriesFits.Of(fit, key, AWorkingDay, settings, timeline);
        var past = Enumerable.Range(1, 12).Select(back => timeline.MonthOf(1) - back)
            .Select(month => (Month: month, Days: workingDays.In(month))).ToList();
        var lastYear = forecasts.Select(own => past.Sum(one => own.RateIn(one.Month) * one.Days)).ToArray();

        var (routes, disposals, outcomes) = ReadSplits(cells);
        return new Courts
        {
            Cells = cells,
            Timeline = timeline,
            Defendants = [.. forecasts.Select(own =>
                days.Select((count, period) => count * own.RateIn(timeline.MonthOf(period))).ToArray())],
            LastYear = lastYear,
            Routes = routes,
            Disposals = disposals,
            Outcomes = outcomes,
            ShareOfYear = Array.ConvertAll(days, count => (double)count / past.Sum(month => month.Days)),
            Higher = new HigherCourt
            {
                Open = settings.Open ?? OpenAtOrigin(),
                SittingDays = settings.SittingDays ?? 1,
                HoursADay = 0,
                GuiltyPleas = settings.GuiltyPleas?.Value ?? 0,
                PleaHours = settings.PleaHours ?? 1,
                TrialHours = settings.TrialHours ?? 1,
                SentenceHours = settings.SentenceHours ?? settings.PleaHours ?? 1,
                ShortestWait = settings.ShortestWait.Days,
            },
            Controls =
            [
                new(Driver.Cases, cells),
                new(Driver.SittingDays, CellTable.Whole, HasNumber: settings.SittingDays is not null),
                .. settings.GuiltyPleas is null ? Array.Empty<Control>() : [new(Driver.GuiltyPleas, cells)],
            ],
        };
    }

    private Panel AWorkingDay(Findings findings)
    {
        var panel = demand.WholePanel(findings);
        var days = new Dictionary<Month, int>();
        return new Panel(panel.Members.Select(member => member with
        {
            Series = member.Series.WithValues(
                member.Series.Values.Select((count, step) => count / DaysTo(member.Series.MonthAt(step)))),
        }));

        int DaysTo(Month last) => days.TryGetValue(last, out var known)
            ? known
            : days[last] = Math.Max(1, workingDays.In(last, panel.Frequency.Months));
    }

    private (Split[] Routes, string[] Disposals, Split[][] Outcomes) ReadSplits(CellTable cells)
    {
        var routes = settings.RoutesFile is { } routesFile ? Splits.Read(fit, routesFile, "route", cells, RouteNames)
            : settings.Routes.Length > 0
                ? Splits.Of(settings.Routes, settings.PlaceOf(nameof(settings.Routes)), cells, RouteNames)
            : Splits.All(RouteNames, (int)Route.Higher, cells);
        var byRoute = CellTable.Join([.. RouteNames.Select(route => cells.With("route", _ => route))]);
        var disposals = settings.DisposalsFile is { } file ? Splits.Read(fit, file, "disposal", byRoute, null)
            : settings.Disposals.Length > 0
                ? Splits.Of(settings.Disposals, settings.PlaceOf(nameof(settings.Disposals)), byRoute, null)
            : Splits.All(["any"], 0, byRoute);
        string[] ways = [.. RouteNames, .. disposals.Names];
        foreach (var (name, _) in settings.Trends.Where(trend => !ways.Any(way => Splits.Same(way, trend.Name.Text))))
        {
            throw new InputException(
                name.Place,
                $"there is no route or disposal {Phrase.Quote(name.Text)}. {Spelling.Suggest(name.Text, ways)}");
        }

        var shares = Array.ConvertAll(
            Rows.All(cells.Count), cell => routes.Shares[cell] ?? throw Lacking(settings.RoutesFile!, cells, cell));
        return (
            Array.ConvertAll(shares, own => routes.With(own, settings.Trends)),
            disposals.Names,
            [.. shares.Select((own, cell) => own.Select((share, route) => disposals.With(
                disposals.Shares[route * cells.Count + cell]
                    ?? (share == 0
                        ? new double[disposals.Names.Length]
                        : throw Lacking(settings.DisposalsFile!, byRoute, route * cells.Count + cell)),
                settings.Trends)).ToArray())]);

        static InputException Lacking(FileSettings file, CellTable cells, int cell) =>
            new(new Place(file.Name.Text), $"there are no shares{cells.For(cell)}.", "Add them.");
    }
}
