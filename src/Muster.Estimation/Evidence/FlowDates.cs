using Muster.Forecasting;

namespace Muster.Estimation;

/// <summary>
/// Makes sure that every row of a table of flows covers one whole period, and that all are equally long.
/// </summary>
internal static class FlowDates
{
    /// <summary>
    /// A row that is dated so many days before its month's end may be of its last working day or week.
    /// </summary>
    private const int NearEnd = 7;

    /// <summary>Without any row that stops short of its month's end, where the others do not.</summary>
    public static CellFigures WholePeriods(CellFigures file, Findings findings)
    {
        static bool IsWhole(DateOnly date) => date.Day == 1 || Month.Of(date).Days - date.Day <= NearEnd;
        var rows = file.Rows.SelectMany(own => own).ToLookup(row => IsWhole(row.Date));
        if (rows[false].FirstOrDefault() is not { } first || rows[false].DistinctBy(row => row.Date).Count()
            > rows[false].DistinctBy(row => Month.Of(row.Date)).Count())
        {
            return file;
        }

        if (rows[false].Count() >= rows[true].Count())
        {
            findings.Warn(
                first.Place,
                $"the rows are dated within their months, as on {Day.Text(first.Date)}. Each is taken for a whole "
                + "period that ends with that month.");
            return file;
        }

        findings.Warn(
            first.Place,
            $"the figures of {Day.Text(first.Date)} seem to be of part of a month, and are left out "
            + $"({CountRow.Lines(rows[false])}).",
            "If they are of the whole month, date them by its last day.");
        return file with { Rows = Array.ConvertAll(file.Rows, own => Array.FindAll(own, row => IsWhole(row.Date))) };
    }

    /// <summary>How long each row's period is. Rows may be missing, but none may cover the time of several.</summary>
    public static Frequency Length(CellFigures file)
    {
        var flow = file.Values.ToList().FindIndex(name => name != FlowTable.Population);
        var months = file.Rows.SelectMany(own => own).GroupBy(row => Month.Of(row.Date)).OrderBy(month => month.Key)
            .Select(rows => (Month: rows.Key, rows.First().Place, Flow: rows.Sum(row => row.Values[flow]) ?? 0))
            .ToList();
        if (months.Count < 2)
        {
            throw new InputException(
                file.Place,
                "the flows have only one period, so it is not clear how long that is.",
                "Add earlier months, quarters or years.");
        }

        int[] apart = [0, .. months.Zip(months.Skip(1), (earlier, later) => later.Month - earlier.Month)];
        var (frequency, usual) = (Frequency.Of(apart), apart.Skip(1).CountBy(gap => gap).MaxBy(gap => gap.Value).Key);
        for (var at = 1; at < months.Count; at++)
        {
            var (periods, (month, place, people)) = (apart[at] / frequency.Months, months[at]);
            var near = months.Where((_, other) => Math.Abs(other - at) <= 12 && apart[other] == frequency.Months)
                .Select(other => other.Flow).Order().ToList();
            var typical = near.ElementAtOrDefault(near.Count / 2);
            if (usual == frequency.Months
                ? periods > 1 && people > Math.Sqrt(periods) * typical + 3 * Math.Sqrt(typical + 1)
                : apart[at] != usual || at == months.Count - 1)
            {
                throw new InputException(
                    place,
                    $"the row for {month} is {Phrase.Count(apart[at], "month")} after the one before, where most are "
                    + $"{Phrase.Count(usual, "month")} apart. Its flows seem to cover that time.",
                    "Give every row one month, one quarter or one year, and remove a row for part of a year. If "
                    + "periods are missing, give them rows with empty cells.");
            }
        }

        return frequency;
    }
}
