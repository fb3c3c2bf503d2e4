namespace Muster.Estimation;

/// <summary>Learns the share of each cell's exits that pass to another cell of the totals.</summary>
internal static class TransferFit
{
    /// <summary>Null if nobody passes from one cell to another.</summary>
    public static TransferLink? Of(Estimator fit, Stock prison)
    {
        if (fit.Evidence.Totals is not { Transfers.Count: > 0 } totals)
            return null;
        var records = fit.Records;
        var traits = Array.ConvertAll(totals.Cells.Names, name => new Trait(name, totals.Cells.Find(name)!));
        var cells = new Trait(Records.CellOfTotals, (TextColumn)records.Attributes[Records.CellOfTotals]);
        int RecordOf(int cell) => Array.IndexOf(cells.Values.Codes, cells.Values.Pool.Find($"{cell}"));
        var transfers = new List<Transfer>();
        foreach (var (from, to, people) in totals.Transfers)
        {
            var (source, target) = (RecordOf(from), RecordOf(to));
            if (source < 0 || target < 0 || !prison.HasStays(source) || !prison.HasStays(target))
                continue;
            var days = DaysBehind(fit, prison.GroupOf(source));
            double Recent(Func<int, double> flow) => Enumerable.Range(1, totals.Ends.Length - 1).Sum(at =>
                flow(at) * days.Between(
                    totals.Ends[at - 1] + 1, totals.Ends[at]) / (totals.Ends[at] - totals.Ends[at - 1]));
            var figures = totals.Figures[from];
            var ended = Recent(at => figures.TransfersOut[at] + Math.Max(0, figures.Exits(at)));
            var share = ended > 0 ? Recent(at => people[at]) / ended : 0;
            fit.Learn(new TransferShare(Trait.Describe(traits, from), Trait.Describe(traits, to), new Share(share)));
            var entrant = new Entrant(target, Anniversary.Of(records.Origin + 15), 1);
            transfers.Add(new Transfer(source, share, new CaseMix([entrant], fit.Timeline)));
        }

        return new TransferLink(new Layout(records, [[cells]], AgeBands.None, []), transfers);
    }

    /// <summary>The days from which the group learns its stays, so that the two agree.</summary>
    private static DayWeights DaysBehind(Estimator fit, Group group)
    {
        var stay = (TurnoverSettings)fit.Groups.First(own => own.Name.Text == group.Name).Stay!;
        return DayWeights.OfReleases(stay, stay.Watched(fit.Records, new Findings()), fit.Records, group.Members);
    }
}
