namespace Muster.Reports;

/// <summary>The tables of a run. Those with nothing to show are left out.</summary>
internal sealed class ResultTables(Published published)
{
    private readonly Results results = published.Results;

    private IEnumerable<ScenarioResult> Alternatives => results.All.Skip(1);

    /// <summary>The rows of the inputs that were left out. It is for the analyst, whatever the format.</summary>
    public IEnumerable<ResultTable> Skipped() =>
        results.Skipped.Any() ? [new("skipped-rows", "Rows that were left out", "file,line,problem", SkippedRows)] : [];

    public IEnumerable<ResultTable> All()
    {
        var words = Words.In(results.Settings.Language);
        var compares = Alternatives.Any();
        (bool Shown, ResultTable Table)[] tables =
        [
            (true, new(
                "population",
                words["Population and flows by month"],
                "scenario,date,breakdown,category,population,admissions,releases,deaths,transfers,adjustment",
                Population)),
            (true, new(
                "annual",
                words["Population and flows by financial year"],
                "scenario,year,breakdown,category,months,end,average,peak,admissions,releases,deaths",
                Annual)),
            (compares, new(
                "impact",
                words["Impact of each scenario by month"],
                "scenario,date,breakdown,category,impact,compared_to",
                Impact)),
            (compares, new(
                "cost",
                words["Bed-years and cost by financial year"],
                "scenario,year,breakdown,category,months,bed_years,cost",
                Cost)),
            (compares && results.Affected.Length > 0, new(
                "affected",
                words["Who is affected, at each year’s end"],
                "scenario,year,breakdown,category,baseline,impact,share",
                Affected)),
            (results.All.Any(scenario => scenario.Changes.Count > 0), new(
                "changes",
                words["Each change’s part"],
                "scenario,change,year,people,mean_days,impact_alone,impact_share,overlap",
                Changes)),
            (results.All.Any(scenario => scenario.Capacity.Count > 0), new(
                "capacity",
                words["Population against capacity"],
                "scenario,date,breakdown,category,capacity,occupancy,shortfall,chance_over",
                Capacity)),
            (results.All.Any(scenario => scenario.Residents.Count > 0), new(
                "rates",
                words["People in prison per 100,000 residents"],
                "scenario,date,breakdown,category,residents,rate",
                Rates)),
            (results.All.Any(scenario => scenario.Intervals is not null), new(
                "intervals",
                words["Quantiles of the population and of each impact"],
                "scenario,date,breakdown,category,measure,probability,value",
                Quantiles)),
            (results.All.Any(scenario => scenario.System.Count > 0), new(
                "system",
                words["Courts, parole and licence by month"],
                "scenario,date,group,measure,value",
                System)),
            (published.Sensitivity.Count > 0, new(
                "sensitivity",
                words["Effect of each assumption at the horizon"],
                "assumption,down,up,effect_down,effect_up",
                Sensitivity)),
            (results.Bridge is not null, new(
                "bridge",
                words["From the last edition to this one"],
                "date,cause,beds",
                Bridge)),
        ];
        return tables.Where(table => table.Shown).Select(table => table.Table)
            .Concat(new CaseloadTables(published).All())
            .Concat(new BedTables(published).All())
            .Concat(new LessonTables(published).All());
    }

    /// <summary>Numbers, or as many hidden cells.</summary>
    public static void Cells(IRows rows, bool hidden, params ReadOnlySpan<double> values)
    {
        foreach (var value in values)
            _ = hidden ? rows.Hidden() : rows.Number(value);
    }

    private static double Ratio(double top, double bottom) => bottom > 1e-6 ? top / bottom : double.NaN;

    private void Bridge(IRows rows)
    {
        foreach (var step in results.Bridge!.Steps)
        {
            foreach (var (cause, people) in BridgeStep.Names.Zip(step.All))
                rows.Date(step.Date).Text(cause).Number(people).End();
        }
    }

    private void Population(IRows rows) => Monthly(rows, results.All, _ => results.Reported, (scenario, row) =>
    {
        var (people, flows, adjustments) = (scenario.Population(row), scenario.Flows(row), scenario.Adjustments(row));
        return period =>
        {
            var flow = flows[period];
            Cells(rows, published.Hides(scenario, row, period), people[period]);
            Cells(
                rows,
                published.HidesFlows(scenario, row, period),
                [flow.Admissions, flow.Releases, flow.Deaths, flow.Transfers, adjustments[period]]);
        };
    });

    private void Annual(IRows rows) => Yearly(rows, results.All, results.Reported, (scenario, row) =>
    {
        var (people, flows) = (scenario.Population(row), scenario.Flows(row));
        return (year, _) =>
        {
            Cells(rows.Number(year.Periods.Length), published.Hides(scenario, row, year.Last), people[year.Last]);
            Cells(rows, published.Hides(scenario, row, year), year.Average(people), year.Peak(people));
            Cells(
                rows,
                published.HidesFlows(scenario, row, year),
                year.Periods.Sum(period => flows[period].Admissions),
                year.Periods.Sum(period => flows[period].Releases),
                year.Periods.Sum(period => flows[period].Deaths));
        };
    });

    private void Impact(IRows rows) => Monthly(rows, Alternatives, _ => results.Reported, (scenario, row) =>
    {
        var impact = results.Impact(scenario, row);
        return period =>
        {
            Cells(rows, published.HidesImpact(scenario, row, period), impact[period]);
            rows.Text(scenario.Scenario.CompareTo);
        };
    });

    private void Cost(IRows rows) => Yearly(rows, Alternatives, results.Reported, (scenario, row) =>
    {
        var (impact, costs) = (results.Impact(scenario, row), new Costs(results, scenario).ByYear(row));
        return (year, index) => Cells(
            rows.Number(year.Periods.Length),
            year.Periods.Any(period => published.HidesImpact(scenario, row, period)),
            year.BedYears(impact),
            costs[index]);
    });

    private void Affected(IRows rows) => Yearly(rows, Alternatives, [0, .. results.Affected], (scenario, row) =>
    {
        var (impact, before) =
            (results.Impact(scenario, row), results.Find(scenario.Scenario.CompareTo).Population(row));
        return (year, _) => Cells(
            rows,
            published.HidesImpact(scenario, row, year.Last),
            [before[year.Last], impact[year.Last], Ratio(impact[year.Last], before[year.Last])]);
    });

    private void Capacity(IRows rows) => Monthly(rows, results.All, one => [.. one.Capacity.Keys], (scenario, row) =>
    {
        var (people, beds) = (scenario.Population(row), scenario.Capacity[row]);
        var chance = scenario.Intervals?.ChanceOver.GetValueOrDefault(row);
        return period => Cells(
            rows.Number(beds[period]),
            published.Hides(scenario, row, period),
            Ratio(people[period], beds[period]),
            Math.Max(0, people[period] - beds[period]),
            chance?[period] ?? double.NaN);
    });

    private void Rates(IRows rows) => Monthly(rows, results.All, one => [.. one.Residents.Keys], (scenario, row) =>
    {
        var (people, residents) = (scenario.Population(row), scenario.Residents[row]);
        return period => Cells(
            rows.Number(residents[period]),
            published.Hides(scenario, row, period),
            100_000 * Ratio(people[period], residents[period]));
    });

    private void Quantiles(IRows rows)
    {
        foreach (var scenario in results.All.Where(scenario => scenario.Intervals is not null))
        {
            foreach (var period in Rows.All(results.Dates.Count))
            {
                Write(scenario, period, "population", scenario.Intervals!.Population);
                Write(scenario, period, "impact", scenario.Intervals.Impact);
            }
        }

        void Write(ScenarioResult scenario, int period, string measure, SortedDictionary<int, double[][]> byRow)
        {
            foreach (var (row, quantiles) in byRow)
            {
                var category = results.Layout.Categories[row];
                for (var index = 0; index < quantiles.Length; index++)
                {
                    rows.Text(scenario.Name).Date(results.Dates[period]).Text(category.Breakdown).Text(category.Name)
                        .Text(measure).Number(Intervals.Probabilities[index]);
                    Cells(rows, published.HidesImpact(scenario, row, period), quantiles[index][period]);
                    rows.End();
                }
            }
        }
    }

    private void System(IRows rows)
    {
        foreach (var scenario in results.All)
        {
            var measures = scenario.System.Select(series => Key.NameOf($"{series.Measure}")).ToList();
            foreach (var (period, date) in results.Dates.Index())
            {
                foreach (var (series, measure) in scenario.System.Zip(measures))
                {
                    rows.Text(scenario.Name).Date(date).Text(series.Group).Text(measure);
                    Cells(rows, published.Hides(scenario, series, period), series.Values[period]);
                    rows.End();
                }
            }
        }
    }

    private void Sensitivity(IRows rows)
    {
        foreach (var one in published.Sensitivity)
            rows.Text(one.Assumption).Text(one.Down).Text(one.Up).Number(one.EffectDown).Number(one.EffectUp).End();
    }

    private void Changes(IRows rows)
    {
        foreach (var (scenario, change) in results.All.SelectMany(
            scenario => scenario.Changes.Select(change => (scenario, change))))
        {
            foreach (var year in results.Years)
            {
                var (people, alone, share) =
                    (year.Sum(change.People), change.Alone[year.Last], change.Share[year.Last]);
                rows.Text(scenario.Name).Text(change.Name).Number(year.Year);
                var days = people <= 1e-6 ? 0 : year.Sum(change.Days) / people;
                foreach (var value in (double[])[people, days, alone, share, share - alone])
                    Cells(rows, published.Suppresses && double.IsNaN(value), value);
                rows.End();
            }
        }
    }

    private void SkippedRows(IRows rows)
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
