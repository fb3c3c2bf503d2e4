namespace Muster.Workbench;

/// <summary>One scenario's total, in the report's words, charts and language.</summary>
internal sealed class ShownScenario(Answer answer)
{
    /// <summary>With the other scenarios left out, whichever is shown has the same strong colour.</summary>
    private readonly ReportView view = new(new Published(answer.Results.With(
        [.. new[] { answer.Results.All[0], answer.Shown, answer.Without }.Distinct()])));

    private readonly Results results = answer.Results;
    private readonly ScenarioResult shown = answer.Shown;
    private readonly double[] people = answer.Shown.Population();
    private readonly double[] impact = answer.Results.Impact(answer.Shown, 0);

    public Words Words => view.Words;

    public string Name => new Captions(Words).Scenario(shown);

    public string Sentence => IsBaseline
        ? new ProjectionSection(view).Findings().First()
        : ScenarioAnswer.Sentence(results, shown, Words);

    /// <summary>The answer in a few words, for a screen that has no room for the sentence beside the sliders.</summary>
    public string Readout => Words[$"{Words.Signed(impact[^1])} beds in {view.End}"];

    private bool IsBaseline => shown == results.All[0];

    private PlaceWords Places => field ??= new(view.Published, shown, Words);

    private FanBand? ImpactRange => shown.ImpactRange();

    public IEnumerable<Headline> Headlines()
    {
        yield return IsBaseline
            ? new(Words["In prison"], view.Count(people[0]), Words.Date(results.Dates[0]))
            : new($"{Words["Beds"]}, {view.End}", Words.Signed(impact[^1]), Range(ImpactRange, Notation.Change));
        yield return new(
            $"{Words["In prison"]}, {view.End}",
            view.Count(people[^1]),
            Range(shown.Range(), view.People));
        if (!IsBaseline && shown.Scenario.Settings.AnyCost is { } cost)
        {
            var total = new Costs(results, shown).ByYear(0).Sum();
            yield return new(
                total < 0 ? Words["Saving"] : Words["Cost"],
                Words.Money(Math.Abs(total), cost.Currency),
                Words[$"In all, to {view.End}"]);
        }

        if (!IsBaseline && Places is { MovesCaseloads: true, Net: var net } && double.IsFinite(net))
        {
            yield return new(
                net < 0 ? Words["Net saving"] : Words["Net cost"],
                Words.Money(Math.Abs(net), Places.Currency),
                Words["With the caseloads"]);
        }

        if (shown.Capacity.Count > 0)
            yield return Capacity();
    }

    public IEnumerable<Chart> Charts()
    {
        var population = view.Population(Words["People in prison"], shown, 0);
        if (IsBaseline)
            return [population];

        // The width and the height go to the gap between the two projections: a little of the past, and no fan.
        var since = results.Dates[0].AddMonths(-Math.Max(12, results.Timeline.Periods / 4));
        var lines = population.Lines.Select(line => Since(since, line)).ToList();
        lines.Insert(
            lines.FindIndex(line => line.Kind == LineKind.Projection),
            view.Line(Words.Scenario(answer.Without), answer.Without.Population(), view.StyleOf(answer.Without)));
        return
        [
            view.Chart(population.Title, population.Unit, lines),
            view.Impact(Words["Impact on the population"], shown),
        ];
    }

    /// <summary>The people and the cost in each place, or for the baseline the people on each caseload.</summary>
    public PageTable? ByPlace() => IsBaseline ? new CaseloadsSection(view).Overview(shown)
        : Places.MovesCaseloads ? view.Noted(Places.Table(view.SomeYears))
        : null;

    public PageTable Years()
    {
        List<(string, Func<FinancialYear, string>)> columns =
        [
            (Words["Financial year"], year => Words.Year(results, year)),
            (Words["In prison"], year => view.Count(people[year.Last])),
        ];
        var (range, notation) = IsBaseline ? (shown.Range(), view.People) : (ImpactRange, Notation.Change);
        if (!IsBaseline)
            columns.Add((Words["Beds"], year => Words.Signed(impact[year.Last])));
        if (range is not null || answer.AwaitsRanges)
        {
            columns.Add((Words["90% range"], year => range is null ? "…" : Words.Range(range, year.Last, notation)));
        }

        if (!IsBaseline && shown.Scenario.Settings.AnyCost is { } cost)
        {
            var costs = results.Years.Select(year => year.Year).Zip(new Costs(results, shown).ByYear(0)).ToDictionary();
            columns.Add((Words["Cost"], year => Words.Money(costs[year.Year], cost.Currency)));
        }

        if (shown.Capacity.TryGetValue(0, out var beds))
        {
            columns.Add((Words["Occupancy"], year => Words.Percent(people[year.Last] / beds[year.Last], 1)));
        }

        return PageTable.Of(Words["By financial year"], view.SomeYears, columns) with
        {
            Unit = Words["At each year’s end"],
        };
    }

    private static ChartLine Since(DateOnly start, ChartLine line)
    {
        var earlier = line.Dates.Count(date => date < start);
        return line with { Dates = [.. line.Dates.Skip(earlier)], Values = [.. line.Values.Skip(earlier)] };
    }

    private string? Range(FanBand? band, Notation notation) =>
        band is not null ? $"{band.Name(Words)}: {Words.Range(band, results.Timeline.Periods, notation)}"
        : answer.AwaitsRanges ? Words["Working out the range…"]
        : null;

    /// <summary>A category that is short of beds comes first: women may be, while there is room in all.</summary>
    private Headline Capacity()
    {
        var spare = shown.Capacity.ToDictionary(
            row => row.Key, row => row.Value.Zip(shown.Population(row.Key), (beds, held) => beds - held).ToArray());
        var tightest = spare.Keys.MinBy(row => spare[row][^1]);
        var row = IsShort(spare[tightest][^1]) || !spare.ContainsKey(0) ? tightest : 0;
        var left = view.Published.Screen(spare[row], row)[^1];
        var count = Words.Number(IsShort(left) ? Math.Ceiling(-left - 1e-6) : Math.Floor(left + 1e-6));
        var over = Rows.Where(people.Length, period => period > 0 && spare.Values.Any(beds => IsShort(beds[period])));
        var full = spare.Keys.Where(key => spare[key].Skip(1).Any(IsShort)).ToList();
        var who = full.Contains(0) ? "" : $" ({string.Join(", ", full.Take(3).Select(Category))})";
        var months = Words.Count(over.Length, Words["month"], Words["months"]);
        return new(
            $"{Words["Capacity"]}, {view.End}{(row == 0 ? "" : $" ({Category(row)})")}",
            IsShort(left) ? Words[$"{count} short"] : Words[$"{count} spare"],
            over.Length == 0
                ? Words["Never over capacity"]
                : Words[$"Over for {months}, from {view.DateOf(over[0])}{who}"]);

        static bool IsShort(double beds) => beds < -1e-6;

        string Category(int key) => Words.Category(results.Layout, key);
    }
}
