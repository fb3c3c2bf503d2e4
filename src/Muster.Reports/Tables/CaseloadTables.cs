namespace Muster.Reports;

/// <summary>The tables of the caseloads, and of the net cost. A project without caseloads has none.</summary>
internal sealed class CaseloadTables(Published published)
{
    private readonly Results results = published.Results;

    public IEnumerable<ResultTable> All()
    {
        var words = Words.In(results.Settings.Language);
        if (results.Caseloads.Count == 0)
            yield break;

        yield return new(
            "caseloads",
            words["People on each caseload, and its flows, by month"],
            "scenario,date,caseload,breakdown,category,population,entries,completions,revocations",
            Population);
        if (results.All.Any(one => one.Caseloads.Any(own => own.Capacity.Count > 0 || own.Intervals is not null)))
        {
            yield return new(
                "caseload-outlook",
                words["Each caseload’s 90% range and capacity"],
                "scenario,date,caseload,breakdown,category,lower,upper,impact_lower,impact_upper,"
                + "capacity,shortfall,chance_over",
                Outlook);
        }

        if (results.All.Count > 1)
        {
            yield return new(
                "net-cost",
                words["Person-years and cost by place, against the baseline"],
                "scenario,year,place,person_years,cost",
                Cost);
        }
    }

    private void Population(IRows rows) => Monthly(rows, own => own.Reported, (shown, scenario, row) =>
    {
        var own = shown.In(scenario);
        var (people, entries) = (own.Population(row), own.Entries(row));
        var (completions, revocations) = (own.Completions(row), own.Revocations(row));
        return period =>
        {
            ResultTables.Cells(rows, shown.Hides(scenario, row, period), people[period]);
            ResultTables.Cells(
                rows,
                shown.HidesFlows(scenario, row, period),
                [entries[period], completions[period], revocations[period]]);
        };
    });

    private void Outlook(IRows rows) =>
        Monthly(rows, own => [.. own.Capacity.Keys.Union([0]).Order()], (shown, scenario, row) =>
    {
        var own = shown.In(scenario);
        var (people, places) = (own.Population(row), own.Capacity.GetValueOrDefault(row));
        var range = own.Intervals?.Population.GetValueOrDefault(row)?.Band(0.9);
        var impact = own.Intervals?.Impact.GetValueOrDefault(row)?.Band(0.9);
        var chance = own.Intervals?.ChanceOver.GetValueOrDefault(row);
        return period =>
        {
            var hidden = shown.Hides(row, period);
            ResultTables.Cells(rows, hidden, At(range?.Lower), At(range?.Upper), At(impact?.Lower), At(impact?.Upper));
            ResultTables.Cells(rows.Number(At(places)), hidden, Math.Max(0, people[period] - At(places)), At(chance));

            double At(IReadOnlyList<double>? values) => values?[period] ?? double.NaN;
        };
    });

    private void Cost(IRows rows)
    {
        foreach (var scenario in results.All.Skip(1))
        {
            var places = published.Places(scenario, ScenarioSettings.Baseline);
            foreach (var (index, year) in results.Years.Index())
            {
                foreach (var (name, people, costs) in places)
                {
                    rows.Text(scenario.Name).Number(year.Year).Text(name);
                    ResultTables.Cells(rows, double.IsNaN(year.BedYears(people)), year.BedYears(people), costs[index]);
                    rows.End();
                }
            }
        }
    }

    /// <summary>A row for each scenario, date, caseload and category. <c>cells</c> gives what follows those.</summary>
    private void Monthly(
        IRows rows,
        Func<CaseloadResult, int[]> categories,
        Func<PublishedCaseload, ScenarioResult, int, Action<int>> cells)
    {
        foreach (var scenario in results.All)
        {
            var writers = (from shown in published.Caseloads
                           let own = shown.In(scenario)
                           from row in categories(own)
                           select (own.Name, own.Layout.Categories[row], cells(shown, scenario, row))).ToList();
            foreach (var (period, date) in results.Dates.Index())
            {
                foreach (var (name, category, write) in writers)
                {
                    rows.Text(scenario.Name).Date(date).Text(name).Text(category.Breakdown).Text(category.Name);
                    write(period);
                    rows.End();
                }
            }
        }
    }
}
