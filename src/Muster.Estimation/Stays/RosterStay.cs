namespace Muster.Estimation;

/// <summary>People stay as long as a roster implies: a <see cref="RosterCurve"/> for each cell.</summary>
internal sealed class RosterStay : IStayMethod, ICellwiseStay
{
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
        var known = new Dictionary<int[], Curve>();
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
                known[own] = curve = RosterCurve.Of(records, own, ago => scale * share * past[ago]);
            }

            learned[cells.Of[record]] = (curve, columns, Inside(own));
        }

        part.Fit.Learn(new RosterLengths(part.Group, past.Source, records.Rosters.Union([records.Origin]).Count()));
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
}
