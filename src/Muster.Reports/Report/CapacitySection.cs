using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>The population against its beds, in all and for each category that has its own.</summary>
internal sealed class CapacitySection(ReportView view) : ReportSection(view)
{
    public const int MostCharts = 6;

    private const int MostRows = 60;

    public override string Id => "capacity";

    public override string Title => Words["Capacity"];

    private int[] Categories => [.. View.Lead.Capacity.Keys.Where(row => row > 0)];

    public override IEnumerable<string> Findings()
    {
        if (View.Lead.Capacity.ContainsKey(0))
            yield return Words.Capital(Finding(View.Lead, 0)) + Chance();

        // Spare beds of one kind cannot make up for a lack of another.
        var full = Categories.Where(row => IsShown(row) && View.Lead.FirstOverCapacity(row) is not null);
        foreach (var row in full.Take(2))
            yield return $"{Words.Qualified(Results.Layout, row)}: {Finding(View.Lead, row)}";
        if (View.Lead.Beds is not null && new BedPlanPart(View, View.Lead).Finding() is { Length: > 0 } beds)
            yield return beds;
    }

    public override IEnumerable<RenderFragment> Parts()
    {
        if (Categories is { Length: > 0 and <= MostCharts })
            yield return Show.Multiples(Categories.Select(View.Small), Words);

        List<(ScenarioResult Scenario, int Row)> cases =
        [
            .. View.Lead.Capacity.Keys.Select(row => (View.Lead, row)),
            // Room in total is no room for a category that is short of its own beds.
            .. from one in Results.All
               where one != View.Lead
               from row in one.Capacity.Keys
               where row == 0 || one.FirstOverCapacity(row) is not null
               select (one, row),
        ];
        if (cases.Count > 0)
            yield return Show.Table(View.Noted(Table(cases)));
        foreach (var part in View.Lead.Beds is null ? [] : new BedPlanPart(View, View.Lead).Parts())
            yield return part;
    }

    private bool IsShown(int row) => Published.Population(View.Lead, row).All(double.IsFinite);

    private string Finding(ScenarioResult scenario, int row)
    {
        if (scenario.FirstOverCapacity(row) is not { } first)
        {
            return scenario.Capacity.Count > 1
                ? Words["in total, the central projection stays within capacity throughout."]
                : Words["the central projection stays within capacity throughout."];
        }

        var beds = Words.Count(scenario.MostShort(row), Words["bed"], Words["beds"]);
        var when = Words.Month(Results.Dates[first]);
        return (first == 0
                ? Words[$"the population is already over capacity, and the largest shortfall is {beds}."]
                : Words[$"the projection first exceeds capacity in {when}, and the largest shortfall is {beds}."])
            + BackWithin(scenario, row);
    }

    private string BackWithin(ScenarioResult scenario, int row)
    {
        if (scenario.BackWithinCapacity(row) is not var (period, lasts))
            return "";
        var when = Words.Month(Results.Dates[period]);
        return lasts
            ? Words[$" It is back within capacity from {when}."]
            : Words[$" It is within capacity in {when}, but over it again at the horizon."];
    }

    private string Chance() => View.Lead.FirstOverCapacity() != 0 && ChanceOf(View.Lead, 0) is { } chance
        ? Words[$" The chance of going over at some time by {View.End} is {chance}."]
        : "";

    /// <summary>Draws cannot show that anything is certain, unless it has happened already.</summary>
    private string? ChanceOf(ScenarioResult scenario, int row) =>
        scenario.Intervals?.ChanceOver.GetValueOrDefault(row)?[^1] switch
        {
            null => null,
            < 0.01 => Words[$"under {Words.Percent(0.01)}"],
            > 0.99 when scenario.FirstOverCapacity(row) != 0 => Words[$"over {Words.Percent(0.99)}"],
            { } chance => Words.Percent(chance),
        };

    private PageTable Table(List<(ScenarioResult Scenario, int Row)> cases)
    {
        var end = View.Unbroken(Results.Timeline.Periods);
        List<(string, Func<(ScenarioResult Scenario, int Row), string>)> columns =
        [
            (Words["Population"], one => Name(one.Scenario, one.Row)),
            (Words[$"Beds, {end}"], one => Words.Number(one.Scenario.Capacity[one.Row][^1])),
            (Words["Occupancy"], one =>
                Words.Percent(Published.Population(one.Scenario, one.Row)[^1] / one.Scenario.Capacity[one.Row][^1], 1)),
            (Words["First over capacity"], Screened((scenario, row) =>
                scenario.FirstOverCapacity(row) is { } first ? View.DateOf(first) : Words["never"])),
            (Words["Largest shortfall"],
                Screened((scenario, row) => Words.Number(Math.Max(0, scenario.MostShort(row))))),
        ];
        if (cases.Exists(one => one.Scenario.BackWithinCapacity(one.Row) is { Lasts: true }))
        {
            columns.Add((Words["Back within from"], Screened((scenario, row) =>
                scenario.BackWithinCapacity(row) is (var period, true) ? View.DateOf(period) : null)));
        }

        if (View.Lead.Intervals is not null)
            columns.Add((Words["Chance of going over"], Screened(ChanceOf)));
        var table = PageTable.Of(Words["Beds and people"], cases.Take(MostRows), columns);
        return table with { Note = cases.Count > MostRows ? View.SeeFile("capacity") : null };

        Func<(ScenarioResult Scenario, int Row), string> Screened(Func<ScenarioResult, int, string?> cell) =>
            one => Published.Population(one.Scenario, one.Row).All(double.IsFinite)
                ? cell(one.Scenario, one.Row) ?? ""
                : Words.Number(double.NaN);
    }

    private string Name(ScenarioResult scenario, int row) =>
        Results.All.Count == 1 ? Words.Qualified(Results.Layout, row)
        : row == 0 && scenario.Capacity.Count == 1 ? Words.Scenario(scenario)
        : row == 0 ? Words[$"{Words.Scenario(scenario)} · in total"]
        : $"{Words.Scenario(scenario.Name)} · {Words.Qualified(Results.Layout, row)}";
}
