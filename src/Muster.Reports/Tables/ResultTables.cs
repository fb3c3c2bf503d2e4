namespace Muster.Reports;

/// <summary>The tables of a run. Those with nothing to show are left out.</summary>
internal sealed class ResultTables(Results results)
{
    private IEnumerable<ScenarioResult> Alternatives => results.All.Skip(1);

    public IEnumerable<ResultTable> All()
    {
        yield return new(
            "population",
            "Population and flows by month",
            "scenario,date,breakdown,category,population,admissions,releases,deaths,transfers,adjustment",
            Population);
        yield return new(
            "annual",
            "Population and flows by financial year",
            "scenario,year,breakdown,category,months,end,average,peak,admissions,releases,deaths",
            Annual);
        if (Alternatives.Any())
        {
            yield return new(
                "impact",
                "Impact of each scenario by month",
                "scenario,date,breakdown,category,impact,compared_to",
                Impact);
            yield return new(
                "cost",
                "Bed-years and cost by financial year",
                "scenario,year,breakdown,category,months,bed_years,cost",
                Cost);
            if (results.Affected.Length > 0)
            {
                yield return new(
                    "affected",
                    "Who is affected, at each year's end",
                    "scenario,year,breakdown,category,baseline,impact,share",
                    Affected);
            }
        }

        if (results.All.Any(scenario => scenario.Changes.Count > 0))
        {
            yield return new(
                "changes",
                "Each change's part",
                "scenario,change,year,people,mean_days,impact_alone,impact_share,overlap",
                Changes);
        }

        if (results.All.Any(scenario => scenario.Capacity.Count > 0))
        {
            yield return new(
                "capacity",
                "Population against capacity",
                "scenario,date,breakdown,category,capacity,occupancy,shortfall,chance_over",
                Capacity);
        }

        if (results.All.Any(scenario => scenario.Residents.Count > 0))
        {
            yield return new(
                "rates",
                "People inside per 100,000 residents",
                "scenario,date,breakdown,category,residents,rate",
                Rates);
        }

        if (results.Skipped.Any())
            yield return new("skipped-rows", "Rows that were left out", "file,line,problem", Skipped);
    }

    private static double Ratio(double top, double bottom) => bottom > 1e-6 ? top / bottom : double.NaN;

    private void Population(IRows rows) => Monthly(rows, results.All, _ => results.Reported, (scenario, row) =>
    {
        var (people, flows) = (scenario.Population(row), scenario.Flows(row));
        var adjustments = scenario.Adjustments(row);
        return period => rows.Number(people[period]).Number(flows[period].Admissions).Number(flows[period].Releases)
            .Number(flows[period].Deaths).Number(flows[period].Transfers).Number(adjustments[period]);
    });

    private void Annual(IRows rows) => Yearly(rows, results.All, results.Reported, (scenario, row) =>
    {
        var (people, flows) = (scenario.Population(row), scenario.Flows(row));
        return (year, _) => rows.Number(year.Periods.Length).Number(people[year.Last]).Number(year.Average(people))
            .Number(year.Peak(people)).Number(year.Periods.Sum(period => flows[period].Admissions))
            .Number(year.Periods.Sum(period => flows[period].Releases))
            .Number(year.Periods.Sum(period => flows[period].Deaths));
    });

    private void Impact(IRows rows) => Monthly(rows, Alternatives, _ => results.Reported, (scenario, row) =>
    {
        var impact = results.Impact(scenario, row);
        return period => rows.Number(impact[period]).Text(scenario.Scenario.CompareTo);
    });

    private void Cost(IRows rows) => Yearly(rows, Alternatives, results.Reported, (scenario, row) =>
    {
        var (impact, costs) = (results.Impact(scenario, row), new Costs(results, scenario).ByYear(row));
        return (year, index) => rows.Number(year.Periods.Length).Number(year.BedYears(impact)).Number(costs[index]);
    });

    private void Affected(IRows rows) => Yearly(rows, Alternatives, [0, .. results.Affected], (scenario, row) =>
    {
        var (impact, before) =
            (results.Impact(scenario, row), results.Find(scenario.Scenario.CompareTo).Population(row));
        return (year, _) => rows.Number(before[year.Last]).Number(impact[year.Last])
            .Number(Ratio(impact[year.Last], before[year.Last]));
    });

    private void Capacity(IRows rows) => Monthly(
        rows, results.All, scenario => [.. scenario.Capacity.Keys], (scenario, row) =>
    {
        var (people, beds) = (scenario.Population(row), scenario.Capacity[row]);
        return period => rows.Number(beds[period]).Number(Ratio(people[period], beds[period]))
            .Number(Math.Max(0, people[period] - beds[period])).Number(double.NaN);
    });

    private void Rates(IRows rows) => Monthly(
        rows, results.All, scenario => [.. scenario.Residents.Keys], (scenario, row) =>
    {
        var (people, residents) = (scenario.Population(row), scenario.Residents[row]);
        return period => rows.Number(residents[period]).Number(100_000 * Ratio(people[period], residents[period]));
    });

    private void Changes(IRows rows)
    {
        foreach (var (scenario, change) in results.All.SelectMany(
            scenario => scenario.Changes.Select(change => (scenario, change))))
        {
            foreach (var year in results.Years)
            {
                var (people, alone, share) =
                    (year.Sum(change.People), change.Alone[year.Last], change.Share[year.Last]);
                rows.Text(scenario.Name).Text(change.Name).Number(year.Year).Number(people)
                    .Number(people > 1e-6 ? year.Sum(change.Days) / people : 0).Number(alone).Number(share)
                    .Number(share - alone).End();
            }
        }
    }

    private void Skipped(IRows rows)
    {
        foreach (var row in results.Skipped)
            rows.Text(row.File).Number(row.Line).Text(row.Problem).End();
    }

    /// <summary>
    /// A row for each scenario, date and category. <paramref name="cells"/> gives what follows those.
    /// </summary>
    private void Monthly(
        IRows rows,
        IEnumerable<ScenarioResult> scenarios,
        Func<ScenarioResult, int[]> categories,
        Func<ScenarioResult, int, Action<int>> cells)
    {
        foreach (var scenario in scenarios)
        {
            var writers =
                Array.ConvertAll(categories(scenario), row => (results.Layout.Categories[row], cells(scenario, row)));
            foreach (var (period, date) in results.Dates.Index())
            {
                foreach (var (category, write) in writers)
                {
                    rows.Text(scenario.Name).Date(date).Text(category.Breakdown).Text(category.Name);
                    write(period);
                    rows.End();
                }
            }
        }
    }

    private void Yearly(
        IRows rows,
        IEnumerable<ScenarioResult> scenarios,
        int[] categories,
        Func<ScenarioResult, int, Action<FinancialYear, int>> cells)
    {
        foreach (var scenario in scenarios)
        {
            var writers = Array.ConvertAll(categories, row => (results.Layout.Categories[row], cells(scenario, row)));
            foreach (var (index, year) in results.Years.Index())
            {
                foreach (var (category, write) in writers)
                {
                    rows.Text(scenario.Name).Number(year.Year).Text(category.Breakdown).Text(category.Name);
                    write(year, index);
                    rows.End();
                }
            }
        }
    }
}
