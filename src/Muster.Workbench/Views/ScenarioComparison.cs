namespace Muster.Workbench;

/// <summary>
/// The scenarios side by side. The charts set each against the baseline, and the tables against its own comparison.
/// </summary>
internal sealed class ScenarioComparison
{
    private readonly Results results;
    private readonly ReportView view;
    private readonly List<ScenarioResult> drawn;
    private readonly LeadingCategories? categories;

    /// <param name="results">The scenarios.</param>
    /// <param name="hidden">Those that are left out.</param>
    /// <param name="breakdown">What they are divided by; null for the total.</param>
    public ScenarioComparison(Results results, IReadOnlySet<string> hidden, string? breakdown)
    {
        (this.results, view) = (results, new ReportView(new Published(results)));
        drawn = [.. results.All.Skip(1).Where(one => !hidden.Contains(one.Name))];
        categories = breakdown is null ? null : new LeadingCategories(view, breakdown, [Baseline, .. drawn]);
    }

    private Words Words => view.Words;

    private ScenarioResult Baseline => results.All[0];

    public IEnumerable<Chart> Charts() =>
        categories is null ? OfTotal() : drawn.Count == 0 ? [] : categories.Drawn.Select(row => Of(row, categories));

    /// <summary>The figures at the end of a financial year.</summary>
    public PageTable Table(FinancialYear year)
    {
        var date = view.DateOf(year.Last);
        if (categories is null)
            return Totals(year) with { Unit = Words[$"People in prison, {date}"] };
        return categories.Table(
            Words[$"People in prison in the baseline, and each scenario’s impact, {date}"],
            [
                (Words.Scenario(Baseline.Name), row => view.Count(view.Published.Population(Baseline, row)[year.Last])),
                .. drawn.Select<ScenarioResult, (string, Func<int, string>)>(
                    one => (Heading(one), row => Impact(one, row, year.Last))),
            ]);
    }

    private IEnumerable<Chart> OfTotal()
    {
        List<ChartLine> lines = [.. drawn.Prepend(Baseline).Select(one => Line(one, one.Population()))];
        if (Baseline.Capacity.TryGetValue(0, out var beds))
            lines.Add(view.Line(Words["Capacity"], beds, 0) with { Kind = LineKind.Capacity });
        yield return view.Chart(Words["People in prison"], view.Unit, lines);
        if (drawn.Count > 0)
        {
            yield return view.Differences(
                Words["Impact on the population"],
                Baseline.Name,
                [.. drawn.Select(one => Line(one, one.Difference.Population()))]);
        }
    }

    private Chart Of(int row, LeadingCategories among)
    {
        var without = view.Published.Population(Baseline, row);
        ChartLine[] lines =
        [
            .. drawn.Select(one => Line(
                one, [.. view.Published.Population(one, row).Zip(without, (people, others) => people - others)])),
        ];
        return view.Differences(Words.Qualified(results.Layout, row), Baseline.Name, lines) with
        {
            Note = row == among.Drawn[^1] ? among.DrawnNote : null,
        };
    }

    private PageTable Totals(FinancialYear year)
    {
        List<(string, Func<ScenarioResult, string>)> columns =
        [
            (Words["Scenario"], one => Heading(one) + (one.Scenario.Title is { } title ? $": {title}" : "")),
            (Words["In prison"], one => view.Count(view.Published.Population(one)[year.Last])),
            (Words["Impact"], one => one == Baseline ? "" : Impact(one, 0, year.Last)),
        ];
        if (drawn.Exists(one => one.Scenario.Settings.AnyCost is not null))
        {
            var years = results.Years.Count(other => other.Year <= year.Year);
            columns.Add((
                Words["Cost until then"],
                one => one != Baseline && one.Scenario.Settings.AnyCost is { } cost
                    ? Words.Money(new Costs(results, one).ByYear(0).Take(years).Sum(), cost.Currency)
                    : ""));
        }

        return PageTable.Of(Words["Side by side"], drawn.Prepend(Baseline), columns);
    }

    private string Heading(ScenarioResult one) => one.Scenario.CompareTo is var other and not ScenarioSettings.Baseline
        ? Words[$"{Words.Scenario(one)}, against {other}"]
        : Words.Scenario(one);

    /// <summary>"-36 (-50.0%)".</summary>
    private string Impact(ScenarioResult one, int row, int period)
    {
        var (people, impact) = (view.Published.Population(one, row)[period], view.Published.Impact(one, row)[period]);
        return Math.Abs(impact) >= 0.5 && Words.Growth(people - impact, people) is { Length: > 0 } share
            ? $"{Words.Signed(impact)} ({share})"
            : Words.Signed(impact);
    }

    private ChartLine Line(ScenarioResult scenario, double[] values) =>
        view.Line(Words.Scenario(scenario), values, view.StyleOf(scenario));
}
