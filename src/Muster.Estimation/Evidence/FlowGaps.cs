using Muster.Forecasting;

namespace Muster.Estimation;

/// <summary>Says where counts moved by more or less than their flows, and what would explain it.</summary>
/// <param name="table">The figures.</param>
/// <param name="opening">The period of the table at which the gaps start.</param>
/// <param name="gaps">By cell and period, what no transfer explains. NaN is not known.</param>
/// <param name="settings">How the table was read.</param>
internal sealed class FlowGaps(FlowTable table, int opening, double[][] gaps, FlowsSettings settings)
{
    /// <summary>
    /// The share of the population by which it may rise beyond its admissions before that is refused.
    /// </summary>
    private const double Unreachable = 0.1;

    /// <summary>The share of a category's exits that must be unexplained before a transfer is suggested.</summary>
    private const double Telling = 0.05;

    /// <summary>
    /// The moves that would explain why some counts keep falling short of their flows while others gain as many. The
    /// gaps cannot say who went where, so people on remand are taken to be sentenced before they go anywhere else.
    /// </summary>
    public List<(string From, string To)> LikelyTransfers()
    {
        var usual = new TwoStockSettings();
        foreach (var (labels, of) in table.Cells.Names.Select(name => table.Cells.By([name])))
        {
            double[] Sums(Func<int, int, double> figure) => Array.ConvertAll(Rows.All(labels.Count), label => (
                from cell in Rows.Where(of.Length, cell => of[cell] == label)
                from at in Rows.Where(gaps[cell].Length, at => !double.IsNaN(gaps[cell][at]))
                select figure(cell, at)).Sum());
            int Among(IEnumerable<string> names) =>
                Rows.All(labels.Count).FirstOrDefault(label => TwoStockSettings.IsAmong(labels[label][0], names), -1);
            var (net, gross) = (Sums((cell, at) => gaps[cell][at]), Sums((cell, at) => Math.Abs(gaps[cell][at])));
            var left = Sums((cell, at) => table.Figures[cell].Releases[opening + at]);
            var (remand, sentenced) = (Among(usual.RemandLabels), Among(usual.SentencedLabels));
            var source = remand >= 0 && sentenced >= 0 ? remand : Array.IndexOf(net, net.Min());
            if (-net[source] <= Math.Max(
                Telling * left[source], 0.8 * gross[source]) || Math.Abs(net.Sum()) > -net[source] / 4)
            {
                continue;
            }

            var last = Array.IndexOf(net, net.Max());
            int[] path = source == remand && sentenced >= 0
                && last != sentenced ? [source, sentenced, last] : [source, last];
            if (Math.Abs(net.SumAt(path)) < -net[source] / 4)
                return [.. path.Zip(path[1..], (from, to) => (labels[from][0], labels[to][0]))];
        }

        return [];
    }

    /// <summary>
    /// Whether the flows would balance far better if the counts were of the other end of each period.
    /// </summary>
    public bool AreCountsShifted()
    {
        var shift = settings.CountedAt == PeriodEdge.End ? 1 : -1;
        var both = (
            from own in table.Figures
            let known = own.Gaps
            from at in Enumerable.Range(2, Math.Max(0, table.Periods - 2))
            let net = own.Admissions[at] - own.Releases[at]
            let other = own.Population[at + shift] - own.Population[at + shift - 1] - net
            where !double.IsNaN(known[at] + other)
            select (Now: Math.Abs(known[at]), Shifted: Math.Abs(other))).ToList();
        return both.Sum(gap => gap.Shifted) < 0.6 * both.Sum(gap => gap.Now) - FlowTable.Rounding;
    }

    public void Report(Findings findings)
    {
        RefuseUnreachable();
        if (settings.Transfers is [var stated, ..] && gaps.All(own => own.All(double.IsNaN)))
        {
            throw new InputException(
                stated.Place,
                "transfers are what the counts leave unexplained, so they need all three figures in each period.",
                "Give the population, admissions and releases of every category.");
        }

        var found = (
            from cell in Rows.All(gaps.Length)
            from at in Rows.Where(gaps[cell].Length, at => Math.Abs(gaps[cell][at]) >= FlowTable.Rounding)
            select (Cell: cell, Period: opening + at, Size: gaps[cell][at])).ToList();
        // Three rounded figures can be one person out, but not always the same way.
        if (found.TrueForAll(gap => Math.Abs(gap.Size) <= 1)
            && Math.Abs(found.Sum(gap => gap.Size)) <= 2 + found.Count / 2)
        {
            return;
        }

        var (worst, periods) = (found.MaxBy(gap => Math.Abs(gap.Size)), found.CountBy(gap => gap.Period).Count());
        findings.Warn(
            table.Figures[worst.Cell].Places[worst.Period],
            $"the counts and the flows disagree in {Phrase.Count(periods, table.Frequency.Step)}, by "
            + $"{Phrase.People(Math.Round(found.Sum(gap => Math.Abs(gap.Size)) / periods, 1))} on average. The largest "
            + $"gap is {Phrase.Number(Math.Abs(worst.Size))}, in the {table.Frequency.Step} to "
            + $"{Day.Text(table.Ends[worst.Period])}{table.Cells.For(worst.Cell)}. The counts are believed, and the "
            + "releases are changed to fit.",
            Remedy());
    }

    private string Remedy() => AreCountsShifted()
        ? $"They agree better if each population is that of the period's other end: set `counted-at: "
            + $"{(settings.CountedAt == PeriodEdge.End ? "start" : "end")}`."
        : settings.Transfers.Length == 0 && LikelyTransfers() is [_, ..] moves
            ? "If people pass from one category to another inside, add `transfers: ["
                + $"{string.Join(", ", moves.Select(move => $"{{ from: {move.From}, to: {move.To} }}"))}]`."
            : "Check that the flows include deaths, escapes and transfers, and are of the people who are counted.";

    /// <summary>An old break in the counts does little harm, but the projection starts from the last year.</summary>
    private void RefuseUnreachable()
    {
        var lastYear = Enumerable.Range(opening + 1, table.Periods - opening).TakeLast(table.Frequency.PerYear);
        foreach (var at in lastYear)
        {
            var (before, after, came) = (
                table.Figures.Sum(own => own.Population[at - 1]),
                table.Figures.Sum(own => own.Population[at]),
                table.Figures.Sum(own => own.Admissions[at]));
            if (after - before - came > Unreachable * before + 10)
            {
                throw new InputException(
                    table.Figures[0].Places[at],
                    $"these flows cannot reach their count: it goes from {Phrase.Number(before)} to "
                    + $"{Phrase.Number(after)} on {Day.Text(table.Ends[at])}, with only {Phrase.Number(came)} "
                    + "admissions.",
                    "Correct the figures. If the counts now take in more people, add those to the earlier counts, or "
                    + "take them out of the later ones.");
            }
        }
    }
}
