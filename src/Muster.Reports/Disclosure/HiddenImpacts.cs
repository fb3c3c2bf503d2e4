namespace Muster.Reports;

/// <summary>
/// Decides what to hide in one scenario alone, where it moves only a few people of a category. The baseline's figures
/// say nothing of those people, and are shown.
/// </summary>
internal sealed class HiddenImpacts
{
    private readonly HashSet<int>[] counts;
    private readonly bool[] withheld;

    /// <param name="stock">The stock.</param>
    /// <param name="scenario">Its figures in the scenario.</param>
    /// <param name="rules">The rules.</param>
    /// <param name="suppression">Finds the cover.</param>
    /// <param name="shared">The rows that are hidden in every scenario, by period.</param>
    public HiddenImpacts(
        StockFigures stock,
        ScenarioFigures scenario,
        DisclosureRules rules,
        Suppression suppression,
        HashSet<int>[] shared)
    {
        var usual = stock.Scenarios[0];
        withheld = Array.ConvertAll(Rows.All(shared.Length), scenario.IsWithheld);
        counts = Array.ConvertAll(withheld, isWithheld => isWithheld ? suppression.All.ToHashSet() : []);
        foreach (var other in stock.Scenarios.Where(other => scenario.Comparisons.Contains(other.Name)))
        {
            for (var period = 0; period < counts.Length; period++)
            {
                double Impact(int row) => scenario.People[row][period] - other.People[row][period];
                Hide(period, row => rules.IsSmallMove(Impact(row)), row => Numeral.Round(Impact(row)) != 0);
            }
        }

        foreach (var year in scenario == usual ? [] : stock.Years)
        {
            YearOfFlows own = new(stock, scenario, year, rules), before = new(stock, usual, year, rules);
            Hide(year.Last, row => own.HasFewInYear(row) && !before.HasFewInYear(row), Differs);
            Hide(year.Periods[0], row => own.HasFewInAMonth(row) && !before.HasFewInAMonth(row), Differs);

            // The first empty cell would mark the month in which someone leaves, so a year's months go together.
            HashSet<int> inYear = [.. year.Periods.SelectMany(period => counts[period])];
            var isWithheld = year.Periods.Any(period => withheld[period]);
            foreach (var period in year.Periods[..^1])
                (counts[period], withheld[period]) = (inYear, isWithheld);

            bool Differs(int row) => year.Periods.Any(period => scenario.Flows[row][period] is var mine
                && usual.Flows[row][period] is var theirs
                && (Numeral.Round(mine.Admissions - theirs.Admissions), Numeral.Round(mine.Releases - theirs.Releases))
                    != (0, 0));
        }

        // A reader knows from the bill whom it does not reach, so they are no cover.
        void Hide(int period, Func<int, bool> isSecret, Func<int, bool> isReached) =>
            counts[period].UnionWith(suppression.Cover(isSecret, isReached, shared[period]) ?? suppression.All);
    }

    public bool Hides(int row, int period) => counts[period].Contains(row);

    /// <summary>
    /// Whether the flows on either side of a date must be hidden. A total that leaves a few people out is shown, but
    /// not the flows that would put them back.
    /// </summary>
    public bool HidesFlowsAround(int row, int period) => row > 0 ? Hides(row, period) : withheld[period];
}
