namespace Muster;

/// <summary>
/// Counts the people inside on a date again with one thing changed. With the admissions and the stays of the year
/// before the first date, the change is momentum. With the true admissions and that year's stays, what is left is due
/// to stays. That part is then scaled to that year's admissions, and the two ways round are averaged.
/// </summary>
internal sealed class Recount
{
    /// <summary>Each cell with stays of its own takes up to a megabyte.</summary>
    private const int MostCells = 400;

    /// <summary>
    /// Months are pooled until they hold so many admissions, before they are set against the earlier year's.
    /// </summary>
    private const double EnoughAdmitted = 20;

    private readonly KnownStays stays;
    private readonly Layout layout;
    private readonly int from;
    private readonly int to;
    private readonly Window before;
    private readonly Timeline months;
    private readonly Cells cells;
    private readonly YearOfStays[] tables;
    private readonly Dictionary<Kind, double> admittedBefore = [];
    private readonly Dictionary<Slot, Counts> counts = [];

    /// <param name="stays">Every stay.</param>
    /// <param name="layout">The categories.</param>
    /// <param name="by">The columns whose cells have stays of their own, the first to be kept longest.</param>
    /// <param name="dates">The first date and the second.</param>
    public Recount(KnownStays stays, Layout layout, IEnumerable<Trait> by, (int From, int To) dates)
    {
        (this.stays, this.layout, (from, to)) = (stays, layout, dates);
        before = Window.LastYears(1, from);
        months = new Timeline(Day.ToDate(from), Month.Of(Day.ToDate(to)) - Month.Of(Day.ToDate(from)));
        var byTimeServed = !stays.Records.StandForTotals;
        (cells, tables) = (Cells.Single(stays.Records.Count), [new YearOfStays(null, byTimeServed)]);
        foreach (var trait in by)
        {
            var (finer, wider) = (cells.Split(trait.Values), (Cells: cells, Tables: tables));
            if (finer.Count == cells.Count || (finer.Count > MostCells && byTimeServed))
                continue;
            cells = finer;
            tables = Array.ConvertAll(
                finer.Examples, record => new YearOfStays(wider.Tables[wider.Cells.Of[record]], byTimeServed));
        }
    }

    /// <summary>
    /// For each row of the layout, the people with stays on the two dates, and the causes but for the last.
    /// </summary>
    public (double Start, double End, Causes Causes)[] Run(CancellationToken cancellation)
    {
        stays.Each(before.First, from, Learn, cancellation);
        stays.Each(from + 1, to, Follow, cancellation);
        var (usual, admitted) = (Replay(), Admitted());
        var ratios = Array.ConvertAll(Rows.All(cells.Count), cell => Ratios(usual[cell], admitted[cell]));
        var rows = new (double Start, double End, Causes Causes)[layout.Categories.Count];
        foreach (var (slot, own) in counts)
        {
            var byStays = own.Surplus.Zip(ratios[slot.Cell], (people, ratio) => people * (1 + ratio) / 2).Sum();
            var ageing = layout.AgeingRows(slot.Reported).ToArray()
                .Where((_, at) => at % layout.Bands.Count == slot.Band);
            foreach (var row in ageing.Concat(layout.SteadyRows(slot.Reported).ToArray()))
            {
                var (start, end, (momentum, byAdmissions, longer, _)) = rows[row];
                rows[row] = (start + own.Start, end + own.End, new Causes(
                    momentum + own.Unchanged - own.Start,
                    byAdmissions + own.End - own.Unchanged - byStays,
                    longer + byStays,
                    Other: 0));
            }
        }

        return rows;
    }

    /// <summary>
    /// The earlier year's admissions over the true ones, by month. Those already inside are the same in both.
    /// </summary>
    private static double[] Ratios(double[] usual, double[] admitted)
    {
        var ratios = Array.ConvertAll(usual, _ => 1.0);
        for (int last = usual.Length - 1, first = last; first > 0; first--)
        {
            var (were, are) = (usual[first..(last + 1)].Sum(), admitted[first..(last + 1)].Sum());
            if (are < EnoughAdmitted && first > 1)
                continue;
            var ratio = (were + Math.Max(0, EnoughAdmitted - are)) / Math.Max(EnoughAdmitted, are);
            Array.Fill(ratios, ratio, first, last - first + 1);
            last = first - 1;
        }

        return ratios;
    }

    private void Learn(in Stay stay)
    {
        var (cell, first, last) = (cells.Of[stay.Record], Math.Max(before.First, stay.Admitted), from);
        if (stay.Admitted >= before.First)
        {
            var reported = layout.CellOf(stay.Record);
            var age = layout.Ages(reported) ? stay.Admitted - stay.Born.Day : 0;
            var kind = new Kind(cell, reported, Day.ToDate(stay.Admitted).Month, age);
            admittedBefore[kind] = admittedBefore.GetValueOrDefault(kind) + stay.Weight;
        }

        if (stays.IsCertain(stay, last))
        {
            var end = stay.Admitted + stay.Length.Shortest;
            var leaving = end <= last ? stay.Weight : 0;
            if (end >= first)
                tables[cell].Watch(first - stay.Admitted, Math.Min(last, end) - stay.Admitted, stay.Weight, leaving);
            return;
        }

        for (var inside = stays.Inside(stay, first - 1); first <= last && inside > Length.Negligible; first++)
        {
            var left = stays.Inside(stay, first);
            tables[cell].Watch(
                first - stay.Admitted, first - stay.Admitted, stay.Weight * inside, stay.Weight * (inside - left));
            inside = left;
        }
    }

    private void Follow(in Stay stay)
    {
        var (cell, reported) = (cells.Of[stay.Record], layout.CellOf(stay.Record));
        var (month, people) = (months.PeriodOf(stay.Admitted), stay.Weight);
        if (month == 0)
            At(cell, reported, stay.Born, from).Start += people *= stays.Inside(stay, from);
        var (own, inside) = (At(cell, reported, stay.Born, to), stay.Weight * stays.Inside(stay, to));
        var asBefore = people * tables[cell].Staying(Math.Max(-1, from - stay.Admitted), to - stay.Admitted);
        own.End += inside;
        own.Admitted[month] += people;
        own.Surplus[month] += inside - asBefore;
        own.Unchanged += month == 0 ? asBefore : 0;
    }

    /// <summary>
    /// Admits each month the same people a day as its namesake did, and returns how many by cell and month.
    /// </summary>
    private double[][] Replay()
    {
        var daysBefore = Enumerable.Range(before.First, from - before.First + 1)
            .CountBy(day => Day.ToDate(day).Month).ToDictionary();
        var (usual, left) = (ByCellAndMonth(), ByCellAndMonth());
        var periods = Enumerable.Range(1, months.Periods).ToLookup(period => months.MonthOf(period).Number);
        foreach (var (kind, people) in admittedBefore)
        {
            foreach (var period in periods[kind.Month])
            {
                var (first, last) = (months.Ends[period - 1] + 1, Math.Min(to, months.Ends[period]));
                if (usual[kind.Cell][period] == 0)
                {
                    left[kind.Cell][period] = Enumerable.Range(first, last - first + 1)
                        .Sum(day => tables[kind.Cell].Staying(-1, to - day));
                }

                var aDay = people / daysBefore[kind.Month];
                usual[kind.Cell][period] += aDay * (last - first + 1);
                var born = Anniversary.Of((first + last) / 2 - kind.Age);
                At(kind.Cell, kind.Reported, born, to).Unchanged += aDay * left[kind.Cell][period];
            }
        }

        return usual;
    }

    private double[][] Admitted()
    {
        var admitted = ByCellAndMonth();
        foreach (var (slot, own) in counts)
        {
            for (var month = 0; month < own.Admitted.Length; month++)
                admitted[slot.Cell][month] += own.Admitted[month];
        }

        return admitted;
    }

    private double[][] ByCellAndMonth() => Array.ConvertAll(tables, _ => new double[months.Periods + 1]);

    private Counts At(int cell, int reported, Anniversary born, int day)
    {
        var slot = new Slot(cell, reported, layout.Ages(reported) ? layout.Bands.Of(born.AgeOn(day)) : 0);
        return counts.TryGetValue(slot, out var known) ? known : counts[slot] = new Counts(months.Periods + 1);
    }

    /// <summary>
    /// Admissions of the year before: their cell, that of the layout, their month, and their age in days.
    /// </summary>
    private readonly record struct Kind(int Cell, int Reported, int Month, int Age);

    /// <summary>People who share their stays and their categories.</summary>
    private readonly record struct Slot(int Cell, int Reported, int Band);

    private sealed class Counts(int months)
    {
        public double Start { get; set; }

        public double End { get; set; }

        /// <summary>Those who would be inside on the second date if nothing had changed.</summary>
        public double Unchanged { get; set; }

        public double[] Admitted { get; } = new double[months];

        /// <summary>By month of admission, those inside beyond what the earlier year's stays would have left.</summary>
        public double[] Surplus { get; } = new double[months];
    }
}
