namespace Muster.Reports;

/// <summary>Which categories have people coming and going in a financial year, and which have only a few.</summary>
internal sealed class YearOfFlows
{
    private readonly HashSet<int> admitting = [];
    private readonly HashSet<int> releasing = [];
    private readonly HashSet<int> fewInYear = [];
    private readonly HashSet<int> fewInAMonth = [];

    public YearOfFlows(StockFigures stock, ScenarioFigures scenario, FinancialYear year, DisclosureRules rules)
    {
        foreach (var (row, flows) in scenario.Flows)
        {
            var months = flows.Gather(year.Periods);
            var (admitted, released) = (months.Sum(one => one.Admissions), months.Sum(one => one.Releases));
            Note(admitting, Numeral.Round(admitted) > 0);
            Note(releasing, Numeral.Round(released) > 0);
            Note(fewInYear, rules.IsSmallMove(admitted) || rules.IsSmallMove(released));
            Note(fewInAMonth, months.Any(one => rules.IsSmallMove(one.Admissions) || rules.IsSmallMove(one.Releases)));

            void Note(HashSet<int> rows, bool holds)
            {
                if (holds)
                    rows.Add(row);
            }
        }

        // The only category of a breakdown says nothing that the total does not.
        int[] alone = [.. stock.Breakdowns.Where(rows => rows.Length == 1).Select(rows => rows[0])];
        fewInYear.ExceptWith(alone);
        fewInAMonth.ExceptWith(alone);
    }

    public bool Admits(int row) => admitting.Contains(row);

    public bool Releases(int row) => releasing.Contains(row);

    /// <summary>Whether people both come and go, so that the change in its count gives neither flow.</summary>
    public bool IsTwoWay(int row) => Admits(row) && Releases(row);

    public bool HasFewInYear(int row) => fewInYear.Contains(row);

    public bool HasFewInAMonth(int row) => fewInAMonth.Contains(row);
}
