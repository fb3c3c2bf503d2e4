namespace Muster.Reports;

/// <summary>A scenario's beds needed and build plan, in sentences.</summary>
internal sealed class BedWords(Results results, ScenarioResult scenario, Words words)
{
    private readonly ProjectSettings project = scenario.Scenario.Settings;
    private readonly BedPlan plan = scenario.Beds!;

    /// <summary>A sentence to follow a scenario's running cost; nothing if it leaves the capital cost alone.</summary>
    public static string Capital(Results results, ScenarioResult scenario, Words words)
    {
        var other = results.Find(scenario.Scenario.CompareTo).Beds;
        var added = (scenario.Beds?.CapitalCost ?? 0) - (other?.CapitalCost ?? 0);
        var amount = words.Money(Math.Abs(added), scenario.Scenario.Settings.AnyCost?.Currency);
        return Math.Abs(added) < 0.5 ? ""
            : added > 0
                ? words[$" Apart from that, building costs {amount} more."]
                : words[$" Apart from that, building costs {amount} less."];
    }

    /// <summary>"With a margin of 5.0%, the beds needed reach 1,050 in June 2030."</summary>
    public string Need()
    {
        var (needed, margin) = (Array.ConvertAll(plan.Needed[0], Shortfall.WholeBeds), MarginWords());
        var (beds, when) = (words.Number(needed.Max()), words.Month(results.Dates[needed.IndexOf(needed.Max())]));
        return words[$"With {margin}, the beds needed reach {beds} in {when}."];
    }

    /// <summary>What must be built; null if the project builds nothing.</summary>
    /// <param name="isHidden">Whether a row's dates may not be given.</param>
    public string? Build(Func<int, bool> isHidden)
    {
        if (!plan.Builds(0))
            return null;
        if (plan.Orders.Length == 0)
        {
            return words["No unit that could open before the horizon is needed."];
        }

        var (units, cost) = (Units(plan.Orders.Sum(order => order.Units)), Money(plan.CapitalCost));
        var beds = words.Number(plan.Orders.Sum(order => order.Beds));
        return words[$"The plan is to build {units} ({beds} beds) for {cost}."] + FirstOrder(isHidden);
    }

    /// <summary>What a scenario does to the plan of the one that it is compared to.</summary>
    public string Effect(BedPlan? other)
    {
        var moved = plan.Against(other).ToList();
        var added = plan.CapitalCost - (other?.CapitalCost ?? 0);
        (string Verb, Func<MovedUnits, bool> Holds)[] ways =
        [
            (words["adds"], one => one.Without is null),
            (words["brings forward"], one => one.With?.OrderBy < one.Without?.OrderBy),
            (words["puts off"], one => one.With?.OrderBy > one.Without?.OrderBy),
            (words["avoids"], one => one.With is null),
        ];
        var done = words.List(
            from way in ways
            let count = moved.Where(way.Holds).Sum(one => one.Units)
            where count > 0
            select $"{way.Verb} {Units(count)}");
        var (end, amount) = (words.Month(results.Dates[^1]), Money(Math.Abs(added)));
        return (moved.Count == 0 ? words["It moves no order for new units."] : words[$"Up to {end} it {done}."])
            + (Math.Abs(added) < 0.5 ? words[" The capital cost is the same in all."]
                : added > 0
                    ? words[$" That adds {amount} of capital cost, apart from running costs."]
                    : words[$" That saves {amount} of capital cost, apart from running costs."]);
    }

    public string Money(double amount) => words.Money(amount, project.AnyCost?.Currency);

    private string Units(int count) => words.Count(count, words["unit"], words["units"]);

    private string FirstOrder(Func<int, bool> isHidden)
    {
        var first = plan.Orders.MinBy(order => order.OrderBy)!;
        var (by, needed, opens) = (words.Date(first.OrderBy), words.Month(first.Needed), words.Month(first.Opens));
        return isHidden(first.Row) ? ""
            : first.IsLate
                ? words[$" The first is needed in {needed}, but even if ordered now it would open in {opens}."]
                : words[$" The first must be ordered by {by}."];
    }

    private string MarginWords()
    {
        var margin = plan.Peak.Value + (project.Margin?.Classification.Value ?? 0);
        return project.HousingLevels.Any(level => level.Margin is not null)
            ? words["each level’s margin"]
            : margin == 0 ? words["no margin"]
            : words[$"a margin of {words.Percent(margin, 1)}"];
    }
}
