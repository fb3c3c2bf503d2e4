namespace Muster.Estimation;

/// <summary>A group that has only counts, as its level method sees it.</summary>
internal sealed record CountedGroup(Estimator Fit, string Name)
{
    /// <summary>Its counts up to the origin.</summary>
    public CellFigures Counts => Fit.Counts.Of(Name)!;

    /// <summary>Each cell's latest count, with a warning if that is from before the origin's month.</summary>
    public double[] AtOrigin(string otherwise = "that count is taken for the origin's")
    {
        var latest = Array.ConvertAll(Counts.Rows, own => own.Last(row => row.Count is not null));
        var origin = Day.ToDate(Fit.Timeline.Origin);
        if (Rows.Where(latest.Length, cell => Month.Of(latest[cell].Date) < Month.Of(origin)) is [var first, ..] early)
        {
            var more = early.Length == 1 || latest.All(row => row.Date == latest[0].Date)
                ? ""
                : $" The same holds for {Phrase.Count(early.Length - 1, "more category", "more categories")}.";
            Fit.Findings.Warn(
                latest[first].Place,
                $"the counts of \"{Name}\"{Counts.Cells.For(first)} end on {Day.Text(latest[first].Date)}, before the "
                + $"origin, so {otherwise}.{more}",
                "Add the origin's count, which is 0 if the category has closed.");
        }

        return Array.ConvertAll(latest, row => row.Count!.Value);
    }

    /// <summary>
    /// For each of its cells, the share that it takes of each cell of a driver file: those that agree with it in the
    /// columns that both have, divided as the latest counts are.
    /// </summary>
    public double[][] SharesOf(CellFigures drivers)
    {
        var (cells, people) = (Counts.Cells, AtOrigin());
        string[] shared = [.. cells.Names.Intersect(drivers.Cells.Names)];
        var own = Array.ConvertAll(Rows.All(cells.Count), cell => CellTable.Key(cells.ValuesOf(cell, shared)));
        var theirs = Array.ConvertAll(
            Rows.All(drivers.Cells.Count), cell => CellTable.Key(drivers.Cells.ValuesOf(cell, shared)));
        foreach (var cell in Rows.Where(theirs.Length, cell => !own.Contains(theirs[cell])))
        {
            throw new InputException(
                drivers.Rows[cell][0].Place,
                $"\"{Name}\" has no count{drivers.Cells.For(cell)}.",
                "Add the origin's, even if it is 0.");
        }

        foreach (var cell in Rows.Where(
            own.Length,
            cell => people[cell] > 0 && !theirs.Contains(own[cell])
                && !cells.ValuesOf(cell, shared).Contains(Trait.Unknown)))
        {
            throw new InputException(
                drivers.Place,
                $"there are no figures{cells.For(cell)}, though \"{Name}\" has people there.",
                "Add them.");
        }

        var shares = Within(own, people);
        return [.. own.Select((key, cell) => Array.ConvertAll(theirs, other => other == key ? shares[cell] : 0))];
    }

    /// <summary>
    /// The stays against which its people's time counts: all of the groups named, or else any that follow from
    /// sentences.
    /// </summary>
    public Func<StayRule, bool> Credited(Word[] named, Place place)
    {
        var sentenced = Fit.Groups.Zip(Fit.Members).Where(one => one.First.Stay is not null)
            .ToDictionary(one => one.First.Name.Text, one => (one.First.Stay, Members: one.Second));
        if (Array.Find(named, name => !sentenced.ContainsKey(name.Text)) is { } unknown)
        {
            throw new InputException(
                unknown.Place,
                $"there is no group {Phrase.Quote(unknown.Text)} with stays. "
                + Spelling.Suggest(unknown.Text, sentenced.Keys));
        }

        string[] names = named.Length > 0 ? Array.ConvertAll(named, name => name.Text) : [.. sentenced.Keys];
        foreach (var name in names.Where(name => Fit.Records.Credit.SumAt(sentenced[name].Members) == 0))
        {
            const string Remedy =
                "Give `credit_days` or `custody_from`, or derive the mean, as in `derive: { credit_days: 20 days }`.";
            var lack = $"no record of \"{name}\" has credit for time on remand";
            if (sentenced[name].Stay is SentenceStaySettings { Adjust: null })
            {
                Fit.Findings.Warn(
                    place, $"{lack}, so that time is COUNTED TWICE: in \"{Name}\" and in the sentence.", Remedy);
            }
            else if (named.Length > 0)
            {
                Fit.Findings.Warn(place, $"{lack}, so its stays do not move with that time.", Remedy);
            }
        }

        return rule => named.Length > 0 ? names.Contains(rule.Group) : rule.Method.UsesSentence;
    }

    /// <summary>
    /// Each cell's share of the people in those with the same key; equal shares where there are none.
    /// </summary>
    public static double[] Within<T>(T[] keys, double[] people)
        where T : notnull
    {
        var same = keys.Zip(people).ToLookup(cell => cell.First, cell => cell.Second);
        return [.. keys.Zip(people, (key, own) =>
            same[key].Sum() is > 0 and var whole ? own / whole : 1.0 / same[key].Count())];
    }
}
