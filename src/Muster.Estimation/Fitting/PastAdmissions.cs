namespace Muster.Estimation;

/// <summary>What is known of a group's past admissions besides its roster.</summary>
/// <param name="Daily">The admissions on each day, from the origin backwards, for a year or more.</param>
/// <param name="Source">Where they come from.</param>
internal sealed record PastAdmissions(double[] Daily, AdmissionsSource Source)
{
    private const int Year = RosterAdmissions.Year;

    /// <summary>Null where only the rise and fall of admissions is known, or nothing is.</summary>
    public double? LastYear =>
        Source is AdmissionsSource.Roster or AdmissionsSource.UndividedFlows ? null : Daily.Take(Year).Sum();

    /// <summary>Before anything is on file, admissions are taken to have been as in the first year that is.</summary>
    private double Earlier { get; } = Daily.TakeLast(Year).Average();

    public double this[int daysAgo] => daysAgo < Daily.Length ? Daily[daysAgo] : Earlier;

    public static PastAdmissions Of(GroupPart part)
    {
        var arrivals = part.Fit.Groups.First(group => group.Name.Text == part.Group).Arrivals;
        var known = FromFlows(part) ?? FromRecords(part)
            ?? new([.. Enumerable.Repeat(1.0, Year)], AdmissionsSource.Roster);
        if (arrivals is RosterArrivalsSettings { Total: not null } roster)
        {
            var total = roster.Except.Select(variant => variant.Settings).Append(roster)
                .OfType<RosterArrivalsSettings>()
                .DistinctBy(own => own.PlaceOf(nameof(own.Total))).Sum(own => own.Total ?? 0);
            var shape = known.Daily.Take(Year).Sum() is > 0 and var sum
                ? Array.ConvertAll(known.Daily, day => day * total / sum)
                : [.. Enumerable.Repeat(total / Year, Year)];
            return new PastAdmissions(shape, AdmissionsSource.Total);
        }

        if (known is { Source: AdmissionsSource.Flows, LastYear: { } admitted })
            RefuseTooFew(part, part.Everyone, admitted, part.Fit.Project.Data.Flows!.Place, "the flows give");
        return known;
    }

    /// <summary>Everyone who was admitted in the last year and is still inside proves one admission.</summary>
    public static void RefuseTooFew(GroupPart part, int[] members, double total, Place place, string source)
    {
        var records = part.Records;
        var proved = records.Weight.SumAt(
            members.Keeping(record => records.IsInside(record) && records.Origin - records.Admitted[record] < Year));
        if (total < proved - FlowTable.Rounding)
        {
            throw new InputException(
                place,
                $"{source} {Phrase.Count(Math.Round(total), "admission")} in the last year, but "
                + $"{Phrase.People(proved)} now inside in \"{part.Group}\" came in that year, and others have left "
                + "since.",
                "Give a whole year's admissions of every kind, with returns from parole and transfers in.");
        }
    }

    private static PastAdmissions? FromRecords(GroupPart part)
    {
        var records = part.Records;
        var covered = records.Origin - Math.Max(records.AdmissionsFrom, records.Admitted.Min()) + 1;
        if (records.IsRoster || covered < Year - Math.Max(7, records.Admissions.Slack))
            return null;
        var daily = new double[Math.Max(Year, covered)];
        foreach (var record in
                 part.Everyone.Where(record => (uint)(records.Origin - records.Admitted[record]) < daily.Length))
        {
            daily[records.Origin - records.Admitted[record]] += records.Weight[record];
        }

        return new PastAdmissions(daily, AdmissionsSource.Records);
    }

    private static PastAdmissions? FromFlows(GroupPart part)
    {
        if (part.Fit.Evidence.Flows is not { } flows)
            return null;
        var (origin, cells) = (part.Records.Origin, CellsOf(part, flows.Cells));
        var admitted = Array.ConvertAll(
            Rows.All(flows.Ends.Length),
            at => (cells ?? Rows.All(flows.Cells.Count)).Sum(cell => flows.Figures[cell].Admissions[at]));
        var known = Rows.Where(admitted.Length, at => at > 0 && !double.IsNaN(admitted[at]));
        if (known.Length == 0)
        {
            throw new InputException(
                new Place(flows.Name),
                $"no {flows.Frequency.Step} that had ended by the origin, {Day.Text(origin)}, gives its admissions.",
                "Add them, or remove `flows`.");
        }

        var rate = Polyline.Through(known.Select(at => (at, admitted[at] / flows.Days(at))));
        var rates = Array.ConvertAll(Rows.All(flows.Ends.Length + 1), at => rate(at));
        int PeriodOf(int day) => Array.BinarySearch(flows.Ends, day) is var at && at >= 0 ? at : ~at;
        int[] periods =
            [.. Rows.All(Math.Max(Year, origin - flows.Ends[known[0] - 1])).Select(ago => PeriodOf(origin - ago))];
        if (periods.Take(Year).Count(at => Array.BinarySearch(known, at) < 0) is > 31 and var missing)
        {
            part.Findings.Warn(
                new Place(flows.Name),
                $"there are no admissions for {missing} of the {Year} days up to the origin. They are taken to be like "
                + "the nearest ones that are given.",
                "Add the missing periods, or give the year's `total`.");
        }

        return new PastAdmissions(
            rates.Gather(periods), cells is null ? AdmissionsSource.UndividedFlows : AdmissionsSource.Flows);
    }

    /// <summary>
    /// The cells of the flows that are the group's; null if their columns cannot tell the groups apart.
    /// </summary>
    private static int[]? CellsOf(GroupPart part, CellTable cells)
    {
        var (all, groups) = (Rows.All(cells.Count), part.Fit.Groups);
        bool IsNamed(int cell) => cells[cell].Contains(part.Group, StringComparer.OrdinalIgnoreCase);
        var upToOwn = groups[..(Array.FindIndex(groups, group => group.Name.Text == part.Group) + 1)]
            .Where(group => group is not { Level: not null, Where: null }).ToList();
        if (!upToOwn.TrueForAll(group => cells.Settles(group.Where)))
            return all.Keeping(IsNamed) is [_, ..] named ? named : null;
        var tests = upToOwn.ConvertAll(group => cells.Meet(group.Where));
        return all.Keeping(
            cell => tests.FindIndex(holds => holds[cell]) == tests.Count - 1) is [_, ..] own ? own : null;
    }
}
