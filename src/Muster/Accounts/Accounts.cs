namespace Muster;

/// <summary>Sets a <see cref="Recount"/> against the counts, so that its causes add up to the whole change.</summary>
internal static class Accounts
{
    /// <summary>A run's last year and its projection, in total, as far as the files allow.</summary>
    public static List<Account> OfRun(Projection projection, ScenarioResult lead)
    {
        var (origin, horizon) = (Day.ToDate(projection.Timeline.Origin), Day.ToDate(projection.Timeline.LastDay));
        (DateOnly From, DateOnly To)[] periods = [(Origins.YearsBefore(origin, 1), origin), (origin, horizon)];
        return
        [
            .. periods.Select(dates => new Findings().Try(() =>
            {
                RefuseUncovered(projection.Evidence, projection.Plan.Settings, dates.From, dates.To);
                return Projected(projection, lead, [0], dates, by: null);
            })).OfType<Account>(),
        ];
    }

    /// <summary>Refuses dates that the files cannot speak of, with the earliest that they can.</summary>
    public static void RefuseUncovered(Evidence evidence, ProjectSettings settings, DateOnly from, DateOnly to)
    {
        var records = evidence.Records;
        if (!records.Weight.Any(people => people > 0))
        {
            throw new InputException(
                settings.Data.Place,
                "this project has only head counts, which cannot say whether admissions or stays moved them.",
                "Add records, or a table of admissions and releases as `flows`.");
        }

        var (complete, slack) = records.IsRoster ? (records.Origin + 1, 0)
            : records.Releases == default && Coverage.Of(records.Admitted, records.Origin) is var begun
                && records.ReleasesFrom - begun.From < Duration.DaysInYear ? (begun.From, begun.Slack)
            : (Math.Max(records.AdmissionsFrom, records.ReleasesFrom), Math.Min(
                records.Admissions.Slack, records.Releases.Slack));
        if (Window.LastYears(1, from.DayNumber).First < complete - slack)
        {
            var earliest = Day.ToDate(Day.AddYears(complete, 1) - 1);
            throw new InputException(
                default,
                $"the year before {Day.Text(from)} is needed for comparison, but "
                + (complete > records.Origin
                    ? "the files hold no past admissions or releases."
                    : $"the files hold every admission and release only from {Day.Text(complete)}."),
                $"The earliest --from that would work is {Day.Text(earliest)}.");
        }

        foreach (var date in ((DateOnly[])[from, to]).Where(date => date.DayNumber != records.Origin))
        {
            var counted = date.DayNumber < records.Origin ? evidence.Totals?.Counted : null;
            var needsMonth = date.DayNumber > records.Origin || evidence.Counts.Levels.Cells.Count > 0;
            if (counted?.Contains(date.DayNumber) == false || (needsMonth && date != Month.Of(date).LastDay))
            {
                var nearest = counted?.MinBy(day => Math.Abs(day - date.DayNumber)) ?? Month.Of(date).LastDay.DayNumber;
                throw new InputException(
                    default,
                    $"there is no count for {Day.Text(date)}.",
                    $"The nearest date that has one is {Day.Text(nearest)}.");
            }
        }
    }

    /// <summary>From the records alone, with no model.</summary>
    public static Account Past(
        ActualCounts actual,
        ProjectSettings settings,
        (DateOnly From, DateOnly To) dates,
        ColumnName? by,
        CancellationToken cancellation)
    {
        var (evidence, breakdowns) = (actual.Evidence, actual.Breakdowns);
        var counts = evidence.Counts.Levels.Cells.Count > 0 ? actual.Count() : null;
        var stays = new KnownStays(evidence.Records, null, []);
        var recount = new Recount(stays, breakdowns.Layout, CellsOf(evidence, settings, by), Days(dates));
        return Settled(
            recount.Run(cancellation),
            breakdowns.Layout,
            breakdowns.Reported,
            dates,
            (row, date) => counts is null ? null : CountIn(counts, breakdowns.Layout.Categories[row], date),
            isProjected: false);
    }

    /// <summary>In a fitted project, where the later date may be in the future.</summary>
    public static Account Projected(
        Projection projection,
        ScenarioResult scenario,
        int[] rows,
        (DateOnly From, DateOnly To) dates,
        ColumnName? by)
    {
        var (evidence, timeline) = (projection.Evidence, projection.Timeline);
        var isProjected = dates.To.DayNumber > timeline.Origin;
        var (before, outcome) = isProjected ? projection.Enact(scenario.Scenario, totalOnly: true) : default;
        var layout = rows is [0] ? projection.Baseline.Prison.TotalLayout : projection.Breakdowns.Layout;
        var stays = new KnownStays(evidence.Records, before?.Prison, outcome?.Everyone ?? []);
        var recount = new Recount(stays, layout, CellsOf(evidence, projection.Plan.Settings, by), Days(dates));
        var past = evidence.Counts.Levels.Cells.Count > 0 ? projection.Past(rows, years: 100) : null;
        return Settled(recount.Run(projection.Cancellation), layout, rows, dates, CountOn, isProjected);

        double? CountOn(int row, DateOnly date) => date.DayNumber >= timeline.Origin
            ? scenario.Population(row)[timeline.PeriodOf(date.DayNumber)]
            : past is null ? null : CountIn(past, layout.Categories[row], date);
    }

    private static (int, int) Days((DateOnly From, DateOnly To) dates) => (dates.From.DayNumber, dates.To.DayNumber);

    private static double CountIn(Headcounts counts, Category category, DateOnly date) =>
        counts[category].TryGetValue(date, out var count) ? count.Population : throw new InputException(
            default,
            $"the groups that have only counts have none for {Day.Text(date)}.",
            "The nearest date that has them all is "
            + $"{Day.Text(counts.Dates.MinBy(one => Math.Abs(one.DayNumber - date.DayNumber)))}.");

    /// <summary>Whatever the stays do not account for is "other". A null count is that of the stays alone.</summary>
    private static Account Settled(
        (double Start, double End, Causes Causes)[] recounted,
        Layout layout,
        int[] rows,
        (DateOnly From, DateOnly To) dates,
        Func<int, DateOnly, double?> countOn,
        bool isProjected) => new(
        dates.From,
        dates.To,
        isProjected,
        [
            .. from row in rows
               let own = recounted[row]
               let start = countOn(row, dates.From) ?? own.Start
               let end = countOn(row, dates.To) ?? own.End
               select new AccountRow(
                   layout.Categories[row], start, end, own.Causes with { Other = end - start - own.End + own.Start }),
        ]);

    /// <summary>
    /// The columns by which stays differ: the group, the column asked for, and those that the project learns stays by.
    /// A shift among their cells is a change in admissions, and not in stays.
    /// </summary>
    private static IEnumerable<Trait> CellsOf(Evidence evidence, ProjectSettings settings, ColumnName? by)
    {
        var learned = settings.Groups.SelectMany(group => group.Stay switch
        {
            ObservedStaySettings stay => stay.By,
            ShareServedSettings stay => stay.By,
            RosterStaySettings stay => stay.By,
            TurnoverSettings stay => stay.By,
            SentenceStaySettings stay => stay.Adjust?.By ?? [],
            _ => [],
        });
        var records = evidence.Records;
        return new[] { Trait.Group, by?.Text }.Concat(learned.Select(name => name.Text))
            .Concat(evidence.Totals?.Cells.Names ?? []).OfType<string>().Distinct()
            .Where(name => records.Attributes.ContainsKey(name) || (name == Layout.Age && records.HasAges))
            .Select(name => evidence.TraitAtAdmission(new ColumnName(name, default)));
    }
}
