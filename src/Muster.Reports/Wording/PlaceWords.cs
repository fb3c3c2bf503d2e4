namespace Muster.Reports;

/// <summary>What a scenario does in prison and on each caseload, and the net, as a sentence and as a table.</summary>
internal sealed class PlaceWords(Published published, ScenarioResult scenario, Words words)
{
    private readonly Results results = published.Results;
    private readonly List<PlaceEffect> places = published.Places(scenario);

    /// <summary>Whether it moves anyone on a caseload. A hidden figure is taken to have moved.</summary>
    public bool MovesCaseloads => Caseloads.Any(place => place.People.Any(people => !(Math.Abs(people) < 0.5)));

    private List<PlaceEffect> Caseloads => places[1..^1];

    /// <summary>The cost in all places and years; NaN if one that it moves has none.</summary>
    public double Net => places[^1].Costs.Sum();

    public string? Currency => scenario.Scenario.Settings.AnyCost?.Currency
        ?? scenario.Caseloads.Select(own => own.Settings.Cost?.Currency)
            .FirstOrDefault(currency => currency is not null);

    /// <summary>To follow the sentence on the prison; nothing if no caseload moves.</summary>
    public string Sentence()
    {
        if (!MovesCaseloads)
            return "";

        var moved = words.List(
            Caseloads.Where(place => Math.Abs(place.People[^1]) >= 0.5).Select(place => On(place, ^1)));
        var (net, end) = (Net, words.Month(results.Dates[^1]));
        var money = words.Money(Math.Abs(net), Currency);
        return (moved.Length == 0 ? "" : words[$" In {end} there would be {moved}."])
            + string.Concat(Caseloads.Select(AtHeight))
            + (net < 0 ? words[$" The net saving, in prison and outside, is {money}."]
                : net >= 0 ? words[$" The net cost, in prison and outside, is {money}."]
                : Uncosted());
    }

    /// <summary>The people in each place at each year's end and their cost in that year, and the net.</summary>
    public PageTable Table(IReadOnlyList<FinancialYear> years)
    {
        var shown = places.FindAll(
            place => place == places[0] || place == places[^1] || place.IsMoved || place.People.Any(double.IsNaN));
        var costed = shown.FindAll(place => place.Costs.Any(double.IsFinite));
        var inMillions = costed.SelectMany(place => place.Costs).Any(cost => Math.Abs(cost) >= 2e6);
        var table = PageTable.Of(
            words["People and cost by place"],
            years,
            [
                (words["Financial year"], year => words.Year(results, year)),
                .. shown[..^1].Select<PlaceEffect, (string, Func<FinancialYear, string>)>(
                    place => (words[$"{NameOf(place)}, people"], year => words.Signed(place.People[year.Last]))),
                .. costed.Select<PlaceEffect, (string, Func<FinancialYear, string>)>(place => (
                    place == places[^1] ? words["Net cost"] : words[$"{NameOf(place)}, cost"],
                    year => Amount(place.Costs[year.Year - results.Years[0].Year]))),
            ]);
        var unit = $"{Currency} {(inMillions ? words["million"] : "")}".Trim();
        string[] total =
        [
            words["All years"],
            .. shown.Skip(1).Select(_ => ""),
            .. costed.Select(place => Amount(place.Costs.Sum())),
        ];
        return table with
        {
            Unit = (costed.Count == 0
                    ? words["People more or fewer at each year’s end"]
                    : words["People more or fewer at each year’s end, and the cost in that year"])
                + (costed.Count > 0 && unit.Length > 0 ? $" ({unit})" : ""),
            Rows = costed.Count == 0 ? table.Rows : [.. table.Rows, total],
            Strong = [table.Rows.Count],
            Note = costed.Count == 0 ? null : words["A negative cost is a saving."] + Uncosted(),
        };

        string Amount(double cost) =>
            inMillions ? words.Number(cost / 1e6, Notation.Change with { Decimals = 1 }) : words.Signed(cost);
    }

    private string On(PlaceEffect place, Index period)
    {
        var (size, name) = (words.Number(Math.Abs(place.People[period])), words.Quote(place.Name));
        return place.People[period] < 0 ? words[$"{size} fewer on {name}"] : words[$"{size} more on {name}"];
    }

    /// <summary>An effect on a caseload that has halved by the horizon is given at its height as well.</summary>
    private string AtHeight(PlaceEffect place)
    {
        if (place.People.Any(double.IsNaN))
            return "";
        var height = ScenarioAnswer.Height(place.People);
        var (when, people) = (words.Month(results.Dates[height]), On(place, height));
        return Math.Abs(place.People[height]) < Math.Max(1, 2 * Math.Abs(place.People[^1])) ? "" : words[
            $" At the peak, in {when}, there would be {people}."];
    }

    private string NameOf(PlaceEffect place) => place == places[0] ? words["Prison"] : Words.Capital(place.Name);

    /// <summary>A net that leaves a place out would be wrong, so there is none, and the reader is told why.</summary>
    private string Uncosted()
    {
        CostSettings?[] costs =
            [scenario.Scenario.Settings.AnyCost, .. scenario.Caseloads.Select(own => own.Settings.Cost)];
        var lacking = words.List(
            places.Zip(costs).Where(one => one.First.IsMoved && one.Second is null)
                .Select(one => words.Quote(one.First.Name)));
        return lacking.Length == 0 || costs.All(cost => cost is null) ? "" : words[
            $" There is no net cost, because the project gives no cost for {lacking}."];
    }
}
