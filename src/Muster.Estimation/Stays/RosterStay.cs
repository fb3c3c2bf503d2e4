namespace Muster.Estimation;

/// <summary>People stay as long as a roster implies: a <see cref="RosterCurve"/> for each cell.</summary>
internal sealed class RosterStay : IStayMethod, ICellwiseStay
{
    /// <summary>With fewer leavers than this, earlier rosters would add more noise than they take away bias.</summary>
    private const int FewestLeavers = 100;

    /// <summary>With so many, the mean stay has a standard error of about 5%.</summary>
    private const int EnoughLeavers = 400;

    private readonly Trait[] by;
    private readonly Cells cells;
    private readonly (Curve Curve, int Columns, double People)[] learned;

    public RosterStay(GroupPart part, RosterStaySettings settings)
    {
        var (records, past) = (part.Records, PastAdmissions.Of(part));
        by = part.Traits(settings.By);
        double Inside(int[] rows) => records.Weight.SumAt(rows.Keeping(records.IsInside));
        if (Inside(part.Peers) == 0)
        {
            throw new InputException(
                settings.Place,
                $"nobody in \"{part.Group}\" with this method is inside at the origin, so there is no roster to learn "
                + "from.",
                "Use another method.");
        }

        // The group's admissions are divided among its cells as the newest people on the roster are.
        var seen = RosterCurve.DailyAdmissions(records, part.Everyone);
        var scale = past.LastYear is null ? seen * RosterAdmissions.Year / past.Daily.Take(RosterAdmissions.Year)
            .Sum() : 1;
        var levels = new List<Cells> { Cells.Single(records.Count) };
        foreach (var trait in by)
            levels.Add(levels[^1].Split(trait.Values));
        var rows = levels.ConvertAll(level => level.Partition(part.Peers));
        var (known, days) = (new Dictionary<int[], Curve>(), RostersOf(part));
        (cells, learned) = (levels[^1], new (Curve, int, double)[levels[^1].Count]);
        foreach (var record in part.Peers.DistinctBy(record => cells.Of[record]))
        {
            var columns = by.Length;
            while (columns > 0 && Inside(rows[columns][levels[columns].Of[record]]) < settings.MinPeople)
                columns--;
            var own = rows[columns][levels[columns].Of[record]];
            if (!known.TryGetValue(own, out var curve))
            {
                var share = RosterCurve.DailyAdmissions(records, own) / seen;
                known[own] = curve = RosterCurve.Of(records, own, ago => scale * share * past[ago], days);
            }

            learned[cells.Of[record]] = (curve, columns, Inside(own));
        }

        part.Fit.Learn(new RosterLengths(part.Group, past.Source, days.Length));
        if (past.LastYear is not null)
            WarnOfTooFew(part, past);
    }

    public IReadOnlyList<Trait> By => by;

    public int CellOf(int record) => cells.Of[record];

    public CellSupport SupportOf(int record) =>
        new(learned[cells.Of[record]].Columns, learned[cells.Of[record]].People, double.NaN, null);

    public void Add(in Stay person, List<Stay> stays) =>
        stays.Add(person with { Length = Length.Spread(learned[cells.Of[person.Record]].Curve), Observed = true });

    public IEnumerable<string> Explain(int record)
    {
        var (curve, columns, people) = learned[cells.Of[record]];
        var (length, whom) =
            (Length.Spread(curve), columns == 0 ? "in the group" : $"with {Trait.Describe(by.Take(columns), record)}");
        return
        [
            $"Stays are inferred from the time served by the {Phrase.People(people)} inside {whom}.",
            $"Half of them end within {Phrase.Count(length.Quantile(0.5), "day")}, "
            + $"and nine in ten within {Phrase.Count(length.Quantile(0.9), "day")}.",
        ];
    }

    /// <summary>The days of the rosters to learn from.</summary>
    private static int[] RostersOf(GroupPart part)
    {
        var records = part.Records;
        int[] days = [.. records.Rosters.Union([records.Origin])];
        var leavers = days.Length == 1 ? EnoughLeavers : records.Weight.SumAt(
            part.Peers.Keeping(record => !records.IsInside(record) && records.LastListed[record] >= days[0]));
        if (leavers < EnoughLeavers)
        {
            var error = 2 / Math.Sqrt(leavers);
            var effect = leavers < FewestLeavers
                ? "the stays come from the latest roster alone"
                : $"chance may put the stays, and the population that they lead to, out by {error:0%}";
            part.Findings.Warn(
                part.Settings.Place,
                $"only {Phrase.People(leavers)} in \"{part.Group}\" left between the rosters, so {effect}.",
                "Use rosters that are further apart.");
        }

        return leavers < FewestLeavers ? [records.Origin] : days;
    }

    /// <summary>With too few admissions the curve is held at 100%, and the short stays vanish.</summary>
    private static void WarnOfTooFew(GroupPart part, PastAdmissions past)
    {
        var records = part.Records;
        foreach (var days in (int[])[28, 91, 182])
        {
            var inside = records.Weight.SumAt(part.Everyone.Keeping(
                record => records.IsInside(record) && records.Origin - records.Admitted[record] < days));
            if (past.Daily.Take(days).Sum() is var admitted && inside > admitted + 3 * Math.Sqrt(admitted + 1))
            {
                part.Findings.Warn(
                    part.Settings.Place,
                    $"{Phrase.People(inside)} inside in \"{part.Group}\" came in the last {days} days, when there were "
                    + $"about {Phrase.Count(Math.Round(admitted), "admission")} by the figures given. So nobody is "
                    + "taken to leave that soon, and a bill on short stays will seem to do too little.",
                    "Check that the total has every kind of admission. If admissions have risen, give them as "
                    + "`flows`.");
                return;
            }
        }
    }
}
