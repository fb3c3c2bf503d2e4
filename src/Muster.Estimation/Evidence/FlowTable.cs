using Muster.Forecasting;

namespace Muster.Estimation;

/// <summary>One cell's figures, by period. The flows of period 0 are not used, and NaN is not known.</summary>
/// <param name="Population">The count at each period's end.</param>
/// <param name="Admissions">The people who came in.</param>
/// <param name="Releases">The people who left.</param>
/// <param name="Places">Where each period's row stands in the file.</param>
internal sealed record FlowFigures(double[] Population, double[] Admissions, double[] Releases, Place[] Places)
{
    /// <summary>
    /// What the count moved by beyond its flows, where the file gives them all. Between two counts that are several
    /// periods apart, each period has an equal part.
    /// </summary>
    public double[] Gaps
    {
        get => field ?? Unexplained();
        init;
    }

    public FlowFigures Take(int periods) =>
        new(Population[..periods], Admissions[..periods], Releases[..periods], Places[..periods]);

    private double[] Unexplained()
    {
        var gaps = Array.ConvertAll(Population, _ => double.NaN);
        var counted = Rows.Where(Population.Length, at => !double.IsNaN(Population[at]));
        foreach (var (from, to) in counted.Zip(counted.Skip(1)))
        {
            var net = Enumerable.Range(from + 1, to - from).Sum(at => Admissions[at] - Releases[at]);
            Array.Fill(gaps, (Population[to] - Population[from] - net) / (to - from), from + 1, to - from);
        }

        return gaps;
    }
}

/// <summary>A table of flows on an even run of periods, with every figure that the others imply filled in.</summary>
/// <param name="Name">The file as the project names it.</param>
/// <param name="Cells">Its cells.</param>
/// <param name="Ends">The last day of each period. Period 0 is the one before the first row's.</param>
/// <param name="Figures">Each cell's figures.</param>
internal sealed record FlowTable(string Name, CellTable Cells, int[] Ends, FlowFigures[] Figures)
{
    public const string Population = "population";
    public const string Admissions = "admissions";
    public const string Releases = "releases";

    /// <summary>Less than this is what rounding leaves in published figures.</summary>
    public const double Rounding = 0.5;

    /// <summary>A count this many days from a period's end stands for it.</summary>
    private const int NearEnough = 7;

    public Frequency Frequency { get; private init; }

    public int Periods => Ends.Length - 1;

    public int Days(int period) => Ends[period] - Ends[period - 1];

    /// <param name="file">The rows, whose values are some of the three figures.</param>
    /// <param name="edge">Where in its period each row's population was counted.</param>
    public static FlowTable Of(CellFigures file, PeriodEdge edge)
    {
        var dates = file.Rows.SelectMany(own => own).Select(row => row.Date).Distinct().Order().ToList();

        // Rows that are dated by first days, as 2024-04-01 is for a quarter, end with the period that they begin.
        var frequency = FlowDates.Length(file);
        var (step, first) = (frequency.Months, Month.Of(dates[0]));
        var opening = dates.TrueForAll(date => date.Day == 1) ? first - 1 : first - step;
        int[] ends = [.. Rows.All((Month.Of(dates[^1]) - first) / step + 2)
            .Select(period => (opening + period * step).LastDay.DayNumber)];
        return new FlowTable(file.Name, file.Cells, ends, [.. file.Rows.Select(Laid)]) { Frequency = frequency };

        FlowFigures Laid(CountRow[] rows, int cell)
        {
            double[] Unknown() => Array.ConvertAll(ends, _ => double.NaN);
            var figures = new FlowFigures(Unknown(), Unknown(), Unknown(), Array.ConvertAll(ends, _ => file.Place));
            foreach (var row in rows)
            {
                var period = (Month.Of(row.Date) - first) / step + 1;
                if (figures.Places[period] != file.Place)
                {
                    throw new InputException(
                        row.Place,
                        $"{Month.Of(row.Date)} has several rows{file.Cells.For(cell)}.",
                        "Add the flows up by month, with the population of each month's last day.");
                }

                double Value(string name) =>
                    (file.Values.ToList().IndexOf(name) is >= 0 and var at ? row.Values[at] : null) ?? double.NaN;
                figures.Population[edge == PeriodEdge.Start ? period - 1 : period] = Value(Population);
                (figures.Admissions[period], figures.Releases[period]) = (Value(Admissions), Value(Releases));
                figures.Places[period] = row.Place;
            }

            return figures;
        }
    }

    /// <summary>With the head counts of another table, whose cells are these cells.</summary>
    public FlowTable WithCounts(CellFigures counts, int origin)
    {
        var byKey = Rows.All(counts.Cells.Count).ToDictionary(
            cell => CellTable.Key(counts.Cells.ValuesOf(cell, Cells.Names)),
            cell => Array.FindAll(counts.Rows[cell], row => row.Count is not null));
        return this with { Figures = [.. Figures.Select((own, cell) => own with { Population = Of(cell) })] };

        double[] Of(int cell) => Array.ConvertAll(Ends, end =>
            byKey.GetValueOrDefault(CellTable.Key(Cells[cell]), [])
                .Where(row => (Math.Abs(row.Date.DayNumber - end) <= NearEnough
                    || Month.Of(row.Date) == Month.Of(Day.ToDate(end))) && (row.Date.DayNumber <= origin
                    || end > origin))
                .MinBy(row => Math.Abs(row.Date.DayNumber - end))?.Count ?? double.NaN);
    }

    /// <summary>
    /// Every cell added up, as far as the last period that has its flows. Failing a count of its own, it is given one
    /// on that day.
    /// </summary>
    public FlowTable InTotal(double inside)
    {
        double[] Sum(Func<FlowFigures, double[]> figure) =>
            Array.ConvertAll(Rows.All(Ends.Length), at => Figures.Sum(own => figure(own)[at]));
        var whole = new FlowFigures(
            Sum(own => own.Population), Sum(own => own.Admissions), Sum(own => own.Releases), Figures[0].Places);
        var last = Math.Max(0, Array.FindLastIndex(whole.Admissions, double.IsFinite));
        if (whole.Population.All(double.IsNaN))
            whole.Population[last] = inside;
        return (this with { Cells = CellTable.Whole, Figures = [whole] }).Until(Ends[last]);
    }

    /// <summary>
    /// The periods that had ended by a day, with any one missing figure worked out from the rest. Later rows are
    /// read only if the first count comes later, to roll it back.
    /// </summary>
    public FlowTable Until(int origin)
    {
        var kept = Ends.Count(end => end <= origin);
        return this with { Ends = Ends[..kept], Figures = [.. Figures.Select(Known)] };

        FlowFigures Known(FlowFigures all, int cell)
        {
            var given = all.Population.Take(kept).All(double.IsNaN) ? all : all.Take(kept);
            return Completed(given, cell).Take(kept) with { Gaps = given.Gaps[..kept] };
        }
    }

    private FlowFigures Completed(FlowFigures given, int cell)
    {
        var (count, gaps) = (given.Population.Length, given.Gaps);
        var (people, came, left, _) = given.Take(count);
        var measured = Rows.Where(count, at => !double.IsNaN(gaps[at]));
        for (var at = 1; at < count; at++)
            people[at] = double.IsNaN(people[at]) ? Rolled(people[at - 1] + Move(at), at) : people[at];
        for (var at = count - 2; at >= 0; at--)
            people[at] = double.IsNaN(people[at]) ? Rolled(people[at + 1] - Move(at + 1), at) : people[at];
        for (var at = 1; at < count; at++)
        {
            came[at] = double.IsNaN(came[at]) ? Implied(at, Admissions, Releases, left[at], 1) : came[at];
            left[at] = double.IsNaN(left[at]) ? Implied(at, Releases, Admissions, came[at], -1) : left[at];
        }

        // A category that opens or closes with nobody in it needs no rows while it is shut.
        var known = Rows.Where(count, at => !double.IsNaN(people[at]));
        foreach (var at in Rows.Where(known.Length == 0 ? 0 : count, at =>
                     (at <= known[0] && people[known[0]] < Rounding)
                         || (at > known[^1] && people[known[^1]] < Rounding)))
        {
            people[at] = double.IsNaN(people[at]) ? 0 : people[at];
            came[at] = double.IsNaN(came[at]) ? 0 : came[at];
        }

        return new FlowFigures(people, came, left, given.Places);

        // Beyond the counts, the flows are taken to miss as many people as in the nearest year that shows it.
        double Move(int at) => came[at] - left[at] + (!double.IsNaN(gaps[at]) ? gaps[at]
            : measured.OrderBy(other => Math.Abs(other - at)).Take(Frequency.PerYear)
                .Average(other => (double?)gaps[other]) ?? 0);

        double Rolled(double inside, int at)
        {
            if (!(inside < -Rounding) || measured.Length > 0)
                return Math.Max(0, inside);
            var from = Rows.Where(count, other => !double.IsNaN(given.Population[other]))
                .MinBy(other => Math.Abs(other - at));
            throw new InputException(
                given.Places[Math.Max(1, at)],
                $"these flows cannot reach their count{Cells.For(cell)}: from {Phrase.People(given.Population[from])} "
                + $"on {Day.Text(Ends[from])}, they leave {Phrase.Number(inside)} on {Day.Text(Ends[at])}.",
                "Check that the count is of the same people as the flows, and that no admissions or releases are "
                + "missing. More counts would stop small errors from adding up.");
        }

        double Implied(int at, string wanted, string other, double flow, int sign) =>
            flow + sign * (people[at] - people[at - 1]) is var implied && !(implied < -Rounding)
                ? Math.Max(0, implied)
                : throw new InputException(
                    given.Places[at],
                    $"these flows cannot reach their count{Cells.For(cell)}: it goes from "
                    + $"{Phrase.Number(people[at - 1])} "
                    + $"to {Phrase.Number(people[at])} on {Day.Text(Ends[at])}, with only {Phrase.Number(flow)} "
                    + $"{other}.",
                    $"Correct the figures, or give the {wanted} too.");
    }
}
