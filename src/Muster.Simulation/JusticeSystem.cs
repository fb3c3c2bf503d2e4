using System.Collections.Concurrent;

namespace Muster.Simulation;

/// <summary>
/// What lies round the model's own cohorts: drivers and courts → changes → parole and recall → groups with only
/// counts → seasons and overlays. These answer to one another, so they are worked out anew for each set of changes.
/// </summary>
internal sealed class JusticeSystem(Model model)
{
    private readonly ConcurrentDictionary<Layout, Ledger> plain = [];

    public Courts? Courts { get; init; }

    /// <summary>The parole board's capacity; null for no limit.</summary>
    public double? HearingsAMonth { get; init; }

    public IReadOnlyList<LevelGroup> Levels { get; init; } = [];

    /// <summary>For each group with seasonal factors, what its count is multiplied by in each period.</summary>
    public IReadOnlyDictionary<string, double[]> Seasons { get; init; } = new Dictionary<string, double[]>();

    public IReadOnlyList<Overlaid> Overlays { get; init; } = [];

    /// <summary>Whether there is nothing but the model's cohorts, so that changes need only be counted.</summary>
    public bool IsPlain => !Controls.Any() && Seasons.Count == 0 && Overlays.Count == 0;

    /// <summary>Every driver that a change can move.</summary>
    public IEnumerable<Control> Controls => field ??=
    [
        .. model.Groups.SelectMany(group => group.Arrivals).SelectMany(arrivals => arrivals.Controls)
            .Union(Courts?.Controls ?? []),
        .. Levels.SelectMany(group => group.Level.Controls),
        .. Levels.Select(group => new Control(Driver.Population, model.Layout.Counted.Take(group.Cells), true)),
        .. Paroled.Select(Board.ChanceOf),
        .. Paroled.Any() && HearingsAMonth is not null ? [Board.Capacity] : Array.Empty<Control>(),
    ];

    private IEnumerable<Group> Paroled =>
        model.Groups.Where(group => group.Rules.Any(rule => rule.Method is ParoleStay));

    /// <summary>The count of the model's cohorts with no change at all. It must not be altered.</summary>
    public Ledger Plain(Census census) => plain.GetOrAdd(census.Layout, _ => census.Count(model.Cohorts));

    /// <summary>All that the system adds to <see cref="Plain"/> under some changes, the law's first.</summary>
    public Reform Enact(Census census, Change[] law, Change[] proposed)
    {
        var drivers = new DriverChanges([.. law, .. proposed]);
        var (cohorts, added) = model.Under(drivers);
        var passed = Reform.Of(census, cohorts, [], law);
        var reform = Reform.Of(census, passed.Cohorts, passed.Changes, proposed);
        reform = reform with
        {
            Changes = [.. passed.Changes, .. reform.Changes],
            Touches = [.. passed.Touches, .. reform.Touches],
        };
        reform.Difference.Add(passed.Difference);
        reform.Difference.Add(census.Count(added));

        var courts = Courts?.Run(drivers);
        reform = CreditRemand(census, reform, drivers, courts);
        reform = new Aftermath(census, Plain(census), HearingsAMonth, drivers).Follow(reform);

        var levels = Array.ConvertAll([.. Levels], group => group.Level.Project(drivers, courts));
        reform.Difference.Add(CountLevels(census.Layout, levels, drivers, withNumbers: true));
        AddSeasons(reform.Difference, Plain(census));
        foreach (var (cell, places) in Overlays)
            reform.Difference.AddCounted(cell, places);
        return reform with
        {
            Levels = CountLevels(census.Layout, levels, drivers, withNumbers: false),
            System = [.. courts?.UpTo(model.Timeline) ?? [], .. reform.System],
        };
    }

    private Reform CreditRemand(Census census, Reform reform, DriverChanges drivers, CourtRun? courts)
    {
        Change[] credits =
        [
            .. from credit in Levels.Select(one => one.Level.Credit(drivers, courts)).OfType<RemandCredit>()
               where credit.Factors.SelectMany(cell => cell).Any(factor => Math.Abs(factor - 1) > 1e-9)
               select new Change(
                   "credit",
                   default,
                   new Reach { Where = new Condition(model.Records, null), From = model.Timeline.Origin + 1 },
                   new CreditLever(
                       record => credit.Factors[credit.KindOf(record)],
                       record => model.Records.Credit[record] > 0
                           && credit.Groups.Contains(model.GroupOf(record).Name)
                           && model.RuleFor(record).Method.UsesSentence)),
        ];
        if (credits.Length == 0)
            return reform;
        reform.Difference.Add(census.Count(reform.Cohorts, credits, whole: false).Ledger);
        return reform with
        {
            Cohorts = [.. reform.Cohorts.Select(cohort => cohort with { Changes = [.. cohort.Changes, .. credits] })],
        };
    }

    private Ledger CountLevels(Layout layout, double[][][] levels, DriverChanges drivers, bool withNumbers)
    {
        int[] cells = [.. Levels.SelectMany(group => group.Cells)];
        double[][] people = [.. levels.SelectMany(group => group).Select(cell => (double[])cell.Clone())];
        drivers.Apply(people, layout.Counted.Take(cells), model.Timeline, withNumbers);

        var ledger = new Ledger(layout, model.Timeline);
        foreach (var (cell, byPeriod) in cells.Zip(people))
            ledger.AddCounted(cell, byPeriod);
        return ledger;
    }

    /// <summary>Every category takes each group's factor on its own part of that group.</summary>
    private void AddSeasons(Ledger difference, Ledger plainCount)
    {
        if (Seasons.Count == 0)
            return;
        var added = (from part in difference.Layout.PartsByGroup()
                     where Seasons.ContainsKey(part.Group)
                     let people = plainCount.Population(part.Part)
                         .Zip(difference.Population(part.Part), (a, b) => a + b)
                     select (part.Row,
                         people.Zip(Seasons[part.Group], (count, factor) => count * (factor - 1)).ToArray()))
            .ToList();
        foreach (var (row, people) in added)
            difference.AddLevel(row, people);
    }
}
