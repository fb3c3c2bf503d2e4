namespace Muster.Workbench;

/// <summary>One scenario's total, in the report's words, charts and language.</summary>
internal sealed class Outlook(Answer answer)
{
    private readonly ReportView view = new(new Published(answer.Results));
    private readonly Results results = answer.Results;
    private readonly ScenarioResult shown = answer.Shown;
    private readonly double[] people = answer.Shown.Population();
    private readonly double[] impact = answer.Results.Impact(answer.Shown, 0);

    public Words Words => view.Words;

    public string Name => Captions.Scenario(shown);

    public string Sentence => IsBaseline
        ? new ProjectionSection(new ReportView(new Published(results.With([shown])))).Findings().First()
        : ScenarioAnswer.Sentence(results, shown, Words);

    /// <summary>The answer in a few words, for a screen that has no room for the sentence beside the sliders.</summary>
    public string Readout => $"{Words.Signed(impact[^1])} {Words["beds in", "plazas en"]} {view.End}";

    private bool IsBaseline => shown == results.All[0];

    private ScenarioResult Without => results.Find(shown.Scenario.CompareTo);

    private FanBand? ImpactRange => shown.Intervals?.Impact.GetValueOrDefault(0)?.Band(0.9);

    public IEnumerable<Headline> Headlines()
    {
        yield return IsBaseline
            ? new(Words["In prison", "En prisión"], view.Count(people[0]), Words.Date(results.Dates[0]))
            : new($"{Words["Beds", "Plazas"]}, {view.End}", Words.Signed(impact[^1]), Range(ImpactRange, Notation.Change));
        yield return new(
            $"{Words["In prison", "En prisión"]}, {view.End}",
            view.Count(people[^1]),
            Range(ReportView.RangeOf(shown), view.People));
        if (!IsBaseline && shown.Scenario.Settings.Cost is { } cost)
        {
            var total = new Costs(results, shown).ByYear(0).Sum();
            yield return new(
                total < 0 ? Words["Saving", "Ahorro"] : Words["Cost", "Costo"],
                Words.Money(Math.Abs(total), cost.Currency),
                Words[$"In all, to {view.End}", $"En total, hasta {view.End}"]);
        }

        if (shown.Capacity.Count > 0)
            yield return Capacity();
    }

    public IEnumerable<Chart> Charts()
    {
        var population = view.Population(Words["People in prison", "Personas en prisión"], shown, 0);
        if (IsBaseline)
            return [population];
        var without = view.Line(Words.Scenario(Without), Without.Population(), view.StyleOf(Without));

        // A few years of the past are context enough, and leave the width to the two projections.
        var since = results.Dates[0].AddMonths(-Math.Max(12, results.Timeline.Periods / 4));
        return
        [
            population with { Lines = [.. population.Lines.Select(line => Since(since, line)), without], TableDates = null },
            view.Impact(Words["Impact on the population", "Impacto en la población"], shown),
        ];
    }

    public PageTable Years()
    {
        List<(string, Func<FinancialYear, string>)> columns =
        [
            (Words["Financial year", "Año fiscal"], year => Words.Year(results, year)),
            (Words["In prison", "En prisión"], year => view.Count(people[year.Last])),
        ];
        var (range, notation) = IsBaseline ? (ReportView.RangeOf(shown), view.People) : (ImpactRange, Notation.Change);
        if (!IsBaseline)
            columns.Add((Words["Beds", "Plazas"], year => Words.Signed(impact[year.Last])));
        columns.Add((
            Words["90% range", "Rango del 90 %"],
            year => range is not null ? Words.Range(range, year.Last, notation) : answer.AwaitsRanges ? "…" : ""));
        if (!IsBaseline && shown.Scenario.Settings.Cost is { } cost)
        {
            var costs = results.Years.Zip(new Costs(results, shown).ByYear(0)).ToDictionary();
            columns.Add((Words["Cost", "Costo"], year => Words.Money(costs[year], cost.Currency)));
        }

        if (shown.Capacity.TryGetValue(0, out var beds))
            columns.Add((Words["Occupancy", "Ocupación"], year => Words.Percent(people[year.Last] / beds[year.Last], 1)));
        return PageTable.Of(Words["By financial year", "Por año fiscal"], view.SomeYears, columns) with
        {
            Unit = Words["At each year’s end", "Al cierre de cada año"],
        };
    }

    private static ChartLine Since(DateOnly start, ChartLine line)
    {
        var earlier = line.Dates.Count(date => date < start);
        return line with { Dates = [.. line.Dates.Skip(earlier)], Values = [.. line.Values.Skip(earlier)] };
    }

    private string? Range(FanBand? band, Notation notation) =>
        band is not null ? $"{band.Name(Words)}: {Words.Range(band, results.Timeline.Periods, notation)}"
        : answer.AwaitsRanges ? Words["Working out the range…", "Calculando el rango…"]
        : null;

    /// <summary>The beds that run out first: women's may, while there is room in all.</summary>
    private Headline Capacity()
    {
        var label = Words["Capacity", "Capacidad"];
        var full = shown.Capacity.Keys.Where(row => shown.FirstOverCapacity(row) is not null).ToList();
        if (full.Count == 0)
        {
            var chance = shown.Intervals?.ChanceOver.TryGetValue(0, out var over) == true ? Words.Percent(over[^1]) : null;
            return new(
                label,
                Words["Enough", "Suficiente"],
                chance is null
                    ? Words[$"Up to {view.End}", $"Hasta {view.End}"]
                    : Words[$"{chance} chance of running out in all", $"{chance} de probabilidad de superarla en total"]);
        }

        var first = full.MinBy(row => shown.FirstOverCapacity(row));
        var gaps = view.Published.Population(shown, first).Zip(shown.Capacity[first], (held, beds) => held - beds);
        var most = Words.Number(Math.Ceiling(gaps.Max() - 1e-6));
        var period = shown.FirstOverCapacity(first)!.Value;
        return new(
            first == 0 ? label : $"{label}: {Words.Category(results.Layout, first)}",
            period == 0
                ? Words["Over already", "Ya superada"]
                : $"{Words["Over by", "Superada en"]} {view.DateOf(period)}",
            Words[$"Short of up to {most} beds", $"Faltan hasta {most} plazas"]);
    }
}
