namespace Muster.Tables;

/// <summary>
/// What becomes of indicators when groups are added up. A national population that stands beside each group is taken
/// once; each group's own population is added up.
/// </summary>
internal sealed class IndicatorSums
{
    private readonly List<(int Column, string Name, bool IsShared)> indicators;

    /// <param name="table">The rows, whose last value columns are the indicators.</param>
    /// <param name="count">How many indicators there are.</param>
    /// <param name="sumOf">What the rows that are to be added together have in common, besides their date.</param>
    public IndicatorSums(CountsTable table, int count, Func<CountRow, string> sumOf)
    {
        bool IsShared(int column) => table.Rows.Where(row => row.Values[column] is not null)
            .GroupBy(row => (row.Date, sumOf(row)), row => row.Values[column])
            .All(values => values.Distinct().Count() == 1);
        indicators =
        [
            .. Enumerable.Range(table.Values.Count - count, count)
                .Select(column => (column, table.Values[column], IsShared(column))),
        ];
    }

    public IEnumerable<string> AddedUp => indicators.Where(each => !each.IsShared).Select(each => each.Name);

    /// <summary>Gives a sum of counts its indicators. One that is added up needs a value from all the parts.</summary>
    public CountRow Fill(CountRow sum, CountRow? whole, List<CountRow> parts, int partsInAll)
    {
        if (indicators.Count == 0)
            return sum;

        double?[] values = [.. sum.Values];
        foreach (var (column, _, isShared) in indicators)
        {
            var known = parts.Select(part => part.Values[column]).OfType<double>().ToList();
            var needed = partsInAll - parts.Count(part => part.IsImplied && part.Values[column] is null);
            values[column] = whole?.Values[column]
                ?? (known.Count == 0 ? null : isShared ? known[0] : known.Count == needed ? known.Sum() : null);
        }

        return sum with { Values = values };
    }
}
