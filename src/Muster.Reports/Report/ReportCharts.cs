namespace Muster.Reports;

/// <summary>The charts of a run's populations and impacts.</summary>
internal static class ReportCharts
{
    /// <summary>Beyond this many months a line is drawn through fewer of them, which keeps the page small.</summary>
    private const int MostMonths = 360;

    public static readonly double[] Levels = [0.3, 0.6, 0.9];

    /// <summary>A row's history and projection, with its fan and its capacity where it has them.</summary>
    public static TimeChart Population(this ReportView view, string title, ScenarioResult scenario, int row)
    {
        var (words, style) = (view.Words, view.StyleOf(scenario));
        var name = view.Results.All.Count > 1 ? words.Scenario(scenario) : words.Sense("a population", "Projected");
        List<ChartLine> lines =
        [
            .. view.History(words["Counted"], row),
            view.Line(name, view.Published.Population(scenario, row), style),
        ];
        if (scenario.Capacity.TryGetValue(row, out var beds))
            lines.Add(view.Line(words["Capacity"], beds, 0) with { Kind = LineKind.Capacity });
        return view.Chart(title, view.Unit, lines) with
        {
            Fan = view.Fan(scenario, scenario.Intervals?.Population, row),
        };
    }

    /// <summary>A row's population as one of several small charts, which have room for only the widest band.</summary>
    public static TimeChart Small(this ReportView view, int row)
    {
        var chart = view.Population(view.Words.Qualified(view.Results.Layout, row), view.Lead, row);
        return chart with
        {
            Unit = view.Lead.Scenario.Preferred ? view.OfLead(view.Unit) : view.Unit,
            Fan = chart.Fan is { } fan ? fan with { Bands = [fan.Bands[^1]] } : null,
        };
    }

    /// <summary>One line through the past, as far as that is known, and on into the projection.</summary>
    public static ChartLine Through(this ReportView view, string name, double[]? past, double[] byPeriod, int style)
    {
        var line = view.Line(name, byPeriod, style);
        return past is null || !past[..^1].Any(double.IsFinite)
            ? line
            : line with
            {
                Dates = [.. view.Results.History!.Dates.SkipLast(1), .. line.Dates],
                Values = [.. past[..^1], .. line.Values],
            };
    }

    public static TimeChart Impact(this ReportView view, string title, ScenarioResult scenario)
    {
        var line = view.Line(view.Words["Impact"], view.Published.Impact(scenario), view.StyleOf(scenario));
        return view.Differences(title, scenario.Scenario.CompareTo, [line]) with
        {
            Fan = scenario.ImpactRange() is null ? null : view.Fan(scenario, scenario.Intervals?.Impact, 0),
        };
    }

    public static TimeChart Differences(
        this ReportView view, string title, string comparison, IReadOnlyList<ChartLine> lines)
    {
        var than = view.Words.InScenario(comparison);
        var unit = view.Words[$"People more or fewer than {than}"];
        return view.Chart(title, unit, lines) with { Notation = Notation.Change, FromZero = true };
    }

    /// <summary>A chart of populations, whose table has the origin and the end of each financial year.</summary>
    public static TimeChart Chart(this ReportView view, string title, string unit, IReadOnlyList<ChartLine> lines)
    {
        var (dates, month) = (view.Results.Dates, (int)view.Results.Settings.YearEnd);
        var all = lines.SelectMany(line => line.Dates).Distinct().Order().ToList();
        var ends = view.SomeYears.Select(year => dates[year.Last]).ToHashSet();
        return new TimeChart(title, unit, lines)
        {
            Origin = dates[0],
            Notation = view.People,
            TableDates = all.Count <= 25
                ? all
                : all.FindAll(date => date < dates[0] ? date.Month == month : date == dates[0] || ends.Contains(date)),
        };
    }

    public static ChartLine Line(this ReportView view, string name, double[] byPeriod, int style)
    {
        var periods = view.Drawn();
        return new(name, [.. periods.Select(at => view.Results.Dates[at])], byPeriod.Gather(periods)) { Style = style };
    }

    /// <summary>A row's past, if anything is known of it.</summary>
    private static IEnumerable<ChartLine> History(this ReportView view, string name, int row) =>
        view.Published.History(row) is { } people && people[..^1].Any(double.IsFinite)
            ? [new ChartLine(name, [.. view.Results.History!.Dates], people, LineKind.History)]
            : [];

    private static int[] Drawn(this ReportView view)
    {
        var last = view.Results.Timeline.Periods;
        var (step, yearEnd) = (last <= MostMonths ? 1 : last <= 2 * MostMonths ? 3 : 6, view.Results.Years[0].Last);
        return Rows.Where(last + 1, period => period == 0 || period == last || (period - yearEnd) % step == 0);
    }

    private static ChartFan? Fan(
        this ReportView view, ScenarioResult scenario, SortedDictionary<int, double[][]>? byRow, int row)
    {
        if (byRow?.GetValueOrDefault(row) is not { } quantiles)
            return null;
        var (dates, periods, measured) = (view.Results.Dates, view.Drawn(), scenario.Intervals!.MeasuredTo);
        var shown = Array.ConvertAll(quantiles, values => view.Published.Screen(values, row).Gather(periods));
        return new([.. periods.Select(period => dates[period])], [.. Levels.Select(level => shown.Band(level))])
        {
            Style = view.StyleOf(scenario),
            ExtrapolatedAfter = measured < dates.Count - 1 ? dates[measured] : null,
        };
    }
}
