namespace Muster.Estimation;

/// <summary>One cell's past, in which every period's flows lead exactly from one count to the next.</summary>
/// <param name="Population">The count at each period's end.</param>
/// <param name="Admissions">The people who came from outside.</param>
/// <param name="Place">Its first row in the file.</param>
internal sealed record BalancedCell(double[] Population, double[] Admissions, Place Place)
{
    public double[] TransfersIn { get; } = new double[Population.Length];

    public double[] TransfersOut { get; } = new double[Population.Length];

    /// <summary>The people who left custody. It is negative where the count rose by more than all who came.</summary>
    public double Exits(int period) =>
        Admissions[period] + TransfersIn[period] - TransfersOut[period] - Population[period] + Population[period - 1];
}

/// <summary>The people who passed from one cell to another in each period.</summary>
internal sealed record PastTransfers(int From, int To, double[] People);

/// <summary>
/// A table of flows made whole and consistent up to an origin. The counts and the admissions are believed, and the
/// releases are what makes them agree.
/// </summary>
internal sealed class BalancedFlows
{
    private readonly FlowTable table;
    private readonly Findings findings;
    private readonly int first;

    public BalancedFlows(FlowTable table, FlowsSettings settings, int origin, Place originPlace, Findings findings)
    {
        (this.table, this.findings) = (table, findings);
        RefuseUnknownEnd(origin, originPlace);
        first = FirstWholePeriod();
        Ends = table.Ends[(first - 1)..];
        Counted =
            [.. Rows.Where(table.Ends.Length, at => at >= first - 1 && IsCounted(at)).Select(at => table.Ends[at])];
        Figures =
        [
            .. table.Figures.Select(own => new BalancedCell(
                Bridged(own.Population[(first - 1)..], perDay: false),
                Bridged(own.Admissions[(first - 1)..], perDay: true),
                Array.Find(own.Places, place => place.Line > 0))),
        ];
        WarnOfBridging();
        var gaps = Array.ConvertAll(table.Figures, own => own.Gaps[(first - 1)..]);
        var pairs = settings.Transfers.SelectMany(Pairs).ToList();
        Transfers = [.. pairs.Select((pair, at) =>
            Moved(pair.From, pair.To, gaps, isLast: at == pairs.FindLastIndex(other => other.From == pair.From)))];
        new FlowGaps(table, first - 1, gaps, settings).Report(findings);
    }

    public string Name => table.Name;

    public CellTable Cells => table.Cells;

    /// <summary>The last day of each period. Period 0 has only its count.</summary>
    public int[] Ends { get; }

    /// <summary>The days on which the population is known, and is not merely drawn between two others.</summary>
    public HashSet<int> Counted { get; }

    public BalancedCell[] Figures { get; }

    public IReadOnlyList<PastTransfers> Transfers { get; }

    private bool IsCounted(int period) => table.Figures.All(own => !double.IsNaN(own.Population[period]));

    private bool IsWhole(int period) => period > 0 && IsCounted(period)
        && table.Figures.All(own => !double.IsNaN(own.Admissions[period]));

    private void RefuseUnknownEnd(int origin, Place place)
    {
        if (table.Periods > 0 && table.Ends[^1] == origin && IsWhole(table.Periods))
            return;
        var whole = Rows.Where(table.Ends.Length, IsWhole);
        var lacking = table.Ends is [_, .., var end] && end == origin
            ? Array.FindIndex(table.Figures, own => double.IsNaN(own.Population[^1] + own.Admissions[^1]))
            : -1;
        throw new InputException(
            place,
            $"{table.Name} does not give the population and the flows{(lacking < 0 ? "" : table.Cells.For(lacking))} "
            + $"for a {table.Frequency.Step} that ends on the origin, {Day.Text(origin)}.",
            whole.Length > 0
                ? $"The last one before then that has them all ends on {Day.Text(table.Ends[whole[^1]])}. Use that "
                    + "origin, or add the figures."
                : "Choose a later origin, or add the figures. Any two of the three will do, given one count.");
    }

    private int FirstWholePeriod()
    {
        var start = Enumerable.Range(1, table.Periods).FirstOrDefault(at => IsWhole(at) && IsCounted(at - 1));
        if (start == 0)
        {
            throw new InputException(
                new Place(table.Name),
                $"no {table.Frequency.Step} up to {Day.Text(table.Ends[^1])} has both its flows and the count that "
                + "it began with.",
                "Add earlier rows, or the releases.");
        }

        // The first row of a table of counts and admissions has no count before it, which is no fault.
        if (start > 2)
        {
            findings.Warn(
                new Place(table.Name),
                $"some figures are missing before {Day.Text(table.Ends[start - 1])}, so the earlier rows are not "
                + "used.");
        }

        return start;
    }

    /// <summary>Draws a straight line over the periods that have no figure.</summary>
    private double[] Bridged(double[] figures, bool perDay)
    {
        double Length(int at) => perDay ? Ends[at] - Ends[at - 1] : 1;
        var known = Rows.Where(figures.Length, at => !double.IsNaN(figures[at]) && (at > 0 || !perDay));
        var line = known.Length == 0 ? _ => 0 : Polyline.Through(known.Select(at => (at, figures[at] / Length(at))));
        return [.. figures.Select((figure, at) =>
            perDay && at == 0 ? 0 : double.IsNaN(figure) ? line(at) * Length(at) : figure)];
    }

    private void WarnOfBridging()
    {
        if (Rows.Where(table.Ends.Length, at => at >= first && !IsWhole(at)) is [var from, ..] missing)
        {
            findings.Warn(
                new Place(table.Name),
                $"figures are missing for {Phrase.Count(missing.Length, table.Frequency.Step)} between "
                + $"{Day.Text(table.Ends[from - 1] + 1)} and {Day.Text(table.Ends[missing[^1]])}. They are taken to "
                + "lie on a straight line between those before and after.",
                "Add them, or leave those days out of what is learned with `skip`.");
        }
    }

    /// <summary>Each cell with the one label, and the cell that differs from it only in having the other.</summary>
    private IEnumerable<(int From, int To)> Pairs(TransferSettings transfer)
    {
        var all = Rows.All(Cells.Count);
        bool Has(int cell, int column, Word label) =>
            Cells[cell][column].Equals(label.Text, StringComparison.OrdinalIgnoreCase);
        var column = Rows.All(Cells.Names.Length).FirstOrDefault(
            at => all.Any(cell => Has(cell, at, transfer.From)) && all.Any(cell => Has(cell, at, transfer.To)),
            -1);
        if (column < 0)
        {
            var labels = all.SelectMany(cell => Cells[cell]).Distinct().ToList();
            var unknown = labels.Contains(transfer.From.Text, StringComparer.OrdinalIgnoreCase)
                ? transfer.To
                : transfer.From;
            throw new InputException(
                unknown.Place,
                $"no column of {table.Name} has both {Phrase.Quote(transfer.From.Text)} and "
                + $"{Phrase.Quote(transfer.To.Text)}. {Spelling.Suggest(unknown.Text, labels)}");
        }

        var rest = Cells.By([.. Cells.Names.Where((_, at) => at != column)]).Of;
        return from source in all
               where Has(source, column, transfer.From)
               from target in all
               where Has(target, column, transfer.To) && rest[source] == rest[target]
               select (source, target);
    }

    /// <summary>
    /// The people whom a count lost beyond its flows. Where they have several places to go, each but the last takes no
    /// more than its own count gained.
    /// </summary>
    private PastTransfers Moved(int from, int to, double[][] gaps, bool isLast)
    {
        var people = new double[Ends.Length];
        for (var at = 0; at < people.Length; at++)
        {
            people[at] = Math.Max(0, isLast ? -gaps[from][at] : Math.Min(-gaps[from][at], gaps[to][at]));
            if (!double.IsNaN(people[at]))
                (gaps[from][at], gaps[to][at]) = (gaps[from][at] + people[at], gaps[to][at] - people[at]);
        }

        people = Bridged(people, perDay: true);
        for (var at = 1; at < people.Length; at++)
        {
            people[at] = Math.Clamp(Figures[from].Exits(at), 0, people[at]);
            Figures[from].TransfersOut[at] += people[at];
            Figures[to].TransfersIn[at] += people[at];
        }

        return new PastTransfers(from, to, people);
    }
}
