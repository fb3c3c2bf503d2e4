namespace Muster;

/// <summary>Population → margin → beds needed → less capacity → units to order.</summary>
/// <param name="result">A scenario's count and capacity.</param>
/// <param name="findings">Gets the warnings.</param>
internal sealed class BedPlanner(ScenarioResult result, Findings findings)
{
    /// <summary>Less than this many beds is what rounding leaves of none.</summary>
    private const double Noise = 1e-6;

    private readonly ProjectSettings project = result.Scenario.Settings;
    private readonly Layout layout = result.Baseline.Layout;
    private readonly Timeline timeline = result.Baseline.Timeline;

    private int[] Levels => project.Housing is null ? [] : layout.RowsOf([HousingRules.Column]);

    /// <summary>Null if the project has no margin and builds nothing.</summary>
    /// <param name="peak">The project's share for peaks.</param>
    public BedPlan? Plan(Share peak)
    {
        if (project is { Margin: null, Build: null }
            && project.HousingLevels.All(level => level is { Margin: null, Build: null }))
        {
            return null;
        }

        var margin = peak.Value + (project.Margin?.Classification.Value ?? 0);
        var needed = new SortedDictionary<int, double[]>(
            Levels.Union(result.Capacity.Keys).Append(0).Distinct().ToDictionary(row => row, row => Need(row, margin)));
        var planned = Planned();
        return new BedPlan(needed, planned, [.. planned.SelectMany(row => Orders(row, needed[row]))]) { Peak = peak };
    }

    /// <summary>Whole months keep to the calendar, so 3 years before 30 June is 30 June.</summary>
    private static DateOnly Moved(DateOnly date, double days) =>
        days / Duration.DaysInMonth is var months && !double.IsInteger(months) ? date.AddDays(Day.Round(days))
        : date == Month.Of(date).LastDay ? (Month.Of(date) + (int)months).LastDay
        : date.AddMonths((int)months);

    private HousingSettings? LevelNamed(string name) =>
        Array.Find(project.HousingLevels, level => level.Name.Text == name);

    private HousingSettings? LevelOf(int row) =>
        layout.IsByHousing(row) ? LevelNamed(layout.PartsOf(row, [HousingRules.Column]).Single().Values[0]) : null;

    private BuildSettings? BuildOf(int row) => LevelOf(row)?.Build ?? project.Build;

    private double[] Need(int row, double margin)
    {
        var parts = project.HousingLevels.Any(level => level.Margin is not null)
            ? layout.PartsOf(row, [HousingRules.Column])
                .Select(part => (part.Row, LevelNamed(part.Values[0])?.Margin?.Value ?? margin))
            : [(row, margin)];
        var beds = new double[timeline.Ends.Length];
        foreach (var (part, share) in parts)
        {
            foreach (var (period, people) in result.Population(part).Index())
                beds[period] += people * (1 + share);
        }

        return beds;
    }

    /// <summary>
    /// Spare beds of one kind cannot make up for a lack of another, so units are planned for the finest breakdown in
    /// which everyone has a capacity. It is only one breakdown, so that no bed is built twice.
    /// </summary>
    private int[] Planned()
    {
        var own = Array.FindAll(project.HousingLevels, level => level.Build is not null);
        if (project.Build is null && own.Length == 0)
            return [];
        var choices = result.Capacity.Keys.GroupBy(row => layout.Categories[row].Breakdown)
            .Where(rows => own.Length == 0 || layout.IsByHousing(rows.First()))
            .Select(rows => (Rows: rows.ToArray(), All: rows.First() == 0 ? [0] : layout.RowsOf([rows.Key])))
            .OrderByDescending(one => HousingCapacity.Covers(result.Capacity, one.All, result.Baseline))
            .ThenByDescending(one => layout.IsByHousing(one.Rows[0])).ThenByDescending(one => one.Rows[0] > 0).ToList();
        var (chosen, all) = choices.Count > 0 ? choices[0] : ([], []);
        var unmet = own.Where(level => !chosen.Any(row => LevelOf(row) == level)).Select(level => level.Build)
            .Concat(chosen.Length == 0 ? [project.Build] : []).FirstOrDefault();
        if (unmet is not null)
        {
            throw new InputException(
                unmet.Place, "`build` needs to know the beds that there are already.", "Add `capacity` beside it.");
        }

        string[] left =
        [
            .. from row in all.Except(chosen)
               where project.Build is not null && result.Population(row).Max() > Noise
               select Phrase.Quote(layout.Categories[row].Name),
        ];
        if (left.Length > 0)
        {
            findings.Warn(
                project.Build!.Place,
                $"nothing is built for {Phrase.Some(left, 5)}, for which there is no capacity.",
                "Give every category a capacity.");
        }

        return Array.FindAll(chosen, row => BuildOf(row) is not null);
    }

    /// <summary>A shortfall that is over before a unit ordered today could open is no reason to build one.</summary>
    private IEnumerable<BuildOrder> Orders(int row, double[] needed)
    {
        var (build, dates) = (BuildOf(row)!, Array.ConvertAll(timeline.Ends, Day.ToDate));
        var (soonest, years) = (Moved(dates[0], build.LeadTime.Days), FinancialYear.Of(timeline, project.YearEnd));
        int[] units =
        [
            .. needed.Zip(result.Capacity[row], (need, beds) => need - beds - Noise)
                .Select(lacking => lacking > 0 ? (int)Math.Ceiling(lacking / build.Size) : 0),
        ];
        var open = Rows.Where(dates.Length, period => dates[period] >= soonest);
        if (open.Length == 0)
        {
            findings.Warn(
                build.PlaceOf(nameof(build.LeadTime)),
                $"no unit could open before the horizon, {Day.Text(dates[^1])}, so none is planned.",
                "Lengthen `horizon` to well beyond the `lead-time`.");
        }

        var ordered = 0;
        foreach (var period in open)
        {
            while (ordered < units[period])
            {
                // The units that have been lacking for longest come first.
                var (since, upTo) = (period, units[period]);
                for (; since > 0 && units[since - 1] > ordered; since--)
                    upTo = Math.Min(upTo, units[since - 1]);
                var orderBy = Moved(dates[since], -build.LeadTime.Days);
                var year = Array.FindIndex(years, one => dates[one.Last] >= orderBy);
                var price = build.Cost * Math.Pow(1 + (project.Cost?.Inflation.Value ?? 0), year);
                var count = upTo - ordered;
                yield return new BuildOrder(
                    row,
                    count,
                    (double)count * build.Size,
                    orderBy,
                    dates[since],
                    dates[since] > soonest ? dates[since] : soonest,
                    years[year].Year,
                    count * price);
                ordered = upTo;
            }
        }
    }
}
