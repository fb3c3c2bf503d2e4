using System.Collections.Concurrent;

namespace Muster.Simulation;

/// <summary>
/// The people in one place: those inside now + arrivals → how long each stays. These are the cohorts that changes
/// act on and that the census counts.
/// </summary>
internal sealed class Stock
{
    private readonly List<Cohort> cohorts = [];
    private readonly Dictionary<IArrivals, List<Cohort>> cohortsOf = [];
    private readonly List<Intake> intakes = [];
    private readonly Dictionary<(Group, StayRule), double> overdue = [];
    private readonly ConcurrentDictionary<Entrant[], Pattern?> patterns = [];
    private readonly Lazy<int> usualAge;
    private readonly int[] groupOf;

    public Stock(Records records, IReadOnlyList<Group> groups, Mortality? mortality, Layout layout, Timeline timeline)
    {
        (Records, Groups, Mortality, Layout, Timeline) = (records, groups, mortality, layout, timeline);
        Context = new StayContext(records, timeline, mortality, RuleFor);
        usualAge = new Lazy<int>(MedianAgeAtAdmission);
        groupOf = new int[records.Count];
        Array.Fill(groupOf, -1);
        foreach (var (index, group) in groups.Index())
            Array.ForEach(group.Members, record => groupOf[record] = index);

        foreach (var group in groups)
        {
            cohorts.Add(new Cohort(Inside(group), 0, 1));
            foreach (var arrivals in group.Arrivals)
            {
                List<Intake> arriving = [.. arrivals.Project(timeline)];
                intakes.AddRange(arriving);
                cohorts.AddRange(cohortsOf[arrivals] = Admit(arriving));
            }
        }
    }

    public Records Records { get; }

    public IReadOnlyList<Group> Groups { get; }

    public Mortality? Mortality { get; }

    public Layout Layout { get; }

    /// <summary>A layout with the total and the groups, and nothing else.</summary>
    public Layout TotalLayout => field ??= new Layout(
        Records,
        Records.Find(Trait.Group) is TextColumn groups ? [[new Trait(Trait.Group, groups)]] : [],
        AgeBands.None,
        [],
        Layout.Counted);

    public Timeline Timeline { get; }

    public StayContext Context { get; }

    public IReadOnlyList<Cohort> Cohorts => cohorts;

    /// <summary>How many people inside have outlasted every length that their rule allows.</summary>
    public IEnumerable<(Group Group, StayRule Rule, double People)> Overdue =>
        overdue.Select(entry => (entry.Key.Item1, entry.Key.Item2, entry.Value));

    /// <summary>The days from birth to admission that mortality assumes where a record has no age.</summary>
    public int UsualAge => usualAge.Value;

    public bool HasStays(int record) => groupOf[record] >= 0;

    public Group GroupOf(int record) => Groups[groupOf[record]];

    public StayRule RuleFor(int record) => GroupOf(record).RuleFor(record);

    /// <summary>A record as a stay that has no length yet.</summary>
    public Stay Person(int record, double weight) => Stay.Of(Records, record) with
    {
        Born = Anniversary.Of(
            Records.Born[record] is not Day.Missing and var born ? born : Records.Admitted[record] - UsualAge),
        Weight = weight,
    };

    /// <summary>Gives admissions their stays.</summary>
    public List<Cohort> Admit(IEnumerable<Intake> arriving) =>
    [
        .. from intake in arriving
           let pattern = patterns.GetOrAdd(intake.Entrants, Admit)
           where pattern is not null && intake.Scale != 0
           select new Cohort(pattern, intake.Year, intake.Scale),
    ];

    /// <summary>The cohorts as changes to the drivers scale them, and what that adds to each.</summary>
    public (IReadOnlyList<Cohort> Cohorts, IReadOnlyList<Cohort> Added) Under(DriverChanges changes)
    {
        var moved = cohortsOf.Where(one => changes.Moves(one.Key.Controls)).ToList();
        var before = moved.SelectMany(one => one.Value).ToList();
        var after = Admit(moved.SelectMany(one => one.Key.Project(Timeline, changes)));
        var added = from cohort in after.Concat(before.Select(cohort => cohort with { Scale = -cohort.Scale }))
                    group cohort.Scale by cohort with { Scale = 0 } into same
                    where same.Sum() != 0
                    select same.Key with { Scale = same.Sum() };
        return moved.Count == 0 ? (cohorts, []) : ([.. cohorts.Except(before), .. after], [.. added]);
    }

    /// <summary>
    /// The first projected year's admissions that meet a condition. Failing any, the past admissions that do, or else
    /// those that the people inside stand for. Null if there are none of those either.
    /// </summary>
    public CaseMix? MixOf(Condition condition)
    {
        var projected = from intake in intakes
                        where intake.Year == 1
                        from entrant in intake.Entrants
                        select entrant with { Weight = entrant.Weight * intake.Scale };
        var usable = Rows.Where(
            Records.Count,
            record => condition.MayHold(record) && HasStays(record) && RuleFor(record).Method.Lacks(record) is null);
        return Meeting(projected)
            ?? Meeting(
                from record in Records.IsRoster ? [] : usable
                where Records.Admitted[record] >= Records.Admissions.From - Records.Admissions.Slack
                select new Entrant(record, Anniversary.Of(Records.Admitted[record]), Records.Weight[record]))
            ?? Meeting(Inferred(RosterAdmissions.OfLastYear(Records, usable, RuleFor)))
            ?? Meeting(Inferred(RosterAdmissions.OfAnyYear(Records, usable, RuleFor)));

        Entrant[] Inferred(List<Entrant> entrants) => RosterAdmissions.Dated(entrants, Timeline);

        CaseMix? Meeting(IEnumerable<Entrant> candidates)
        {
            Entrant[] entrants = [.. candidates.Where(one => one.Weight > 0 && condition.MayHold(one.Record))];
            List<Stay> people = [.. entrants.Select((one, index) => Person(one.Record, 1) with { Person = index })];
            condition.Sift(people, 0, []);
            return people.Count == 0 ? null : new CaseMix(people.Select(person => entrants[person.Person]), Timeline);
        }
    }

    private Pattern Inside(Group group)
    {
        var inside = Array.FindAll(group.Members, record => Records.IsInside(record) && Records.Weight[record] > 0);
        var stays = new List<Stay>(inside.Length);
        foreach (var record in Layout.ByCell(inside))
        {
            var rule = group.RuleFor(record);
            var person = rule.Method.Backdated(Person(record, Records.Weight[record]));
            if (rule.AddInside(Records, person, stays) == HeadStart.Overdue)
                overdue[(group, rule)] = overdue.GetValueOrDefault((group, rule)) + Records.Weight[record];
        }

        return new Pattern(stays, Records.Origin);
    }

    private Pattern? Admit(Entrant[] entrants)
    {
        entrants = Records.Find(Records.CellOfTotals) is TextColumn cells ? Merged(entrants, cells) : entrants;
        var (stays, dates) = (new List<Stay>(entrants.Length), new List<Anniversary>(entrants.Length));
        var order = Rows.Where(entrants.Length, index => entrants[index].Weight > 0);
        Array.Sort(
            Array.ConvertAll(order, index => (long)Layout.CellOf(entrants[index].Record) << 32 | (uint)index), order);
        foreach (var index in order)
        {
            var (record, date, weight) = entrants[index];
            var person = Person(record, weight);
            person = person with { Person = index, Born = BornFor(person, date) };
            if (entrants[index].Own is { } own)
                stays.Add(own.For(person));
            else
                RuleFor(record).Method.Add(person, stays);
            while (dates.Count < stays.Count)
                dates.Add(date);
        }

        return stays.Count == 0 ? null : new Pattern(stays, [.. dates]);
    }

    /// <summary>The records that stand in for one cell of totals are all alike, so each day needs only one.</summary>
    private static Entrant[] Merged(Entrant[] entrants, TextColumn cells) =>
    [
        .. entrants.GroupBy(
            entrant => (cells.Codes[entrant.Record], entrant.Date, entrant.Own),
            (_, same) => same.First() with { Weight = same.Sum(entrant => entrant.Weight) }),
    ];

    /// <summary>
    /// A replayed birth moves by whole years; one admitted on another day keeps its age at admission.
    /// </summary>
    private static Anniversary BornFor(in Stay person, Anniversary date)
    {
        var admitted = Anniversary.Of(person.Admitted);
        return admitted.Slot == date.Slot
            ? person.Born.Later(date.Year - admitted.Year)
            : Anniversary.Of(person.Born.Day + date.Real().Day - person.Admitted);
    }

    private int MedianAgeAtAdmission()
    {
        const int Oldest = 110;
        const int ThirtyFiveYears = 12_784;
        var people = new double[Oldest + 1];
        foreach (var record in Rows.Where(Records.Count, record => Records.Born[record] != Day.Missing))
        {
            var known = Anniversary.Of(Records.Born[record]).AgeOn(Records.Admitted[record]);
            people[Math.Min(Oldest, known)] += Records.Weight[record];
        }

        // With no ages at all there is no mortality either, and the stand-in is never used.
        var (age, toGo) = (0, people.Sum() / 2);
        while (age < Oldest && (toGo -= people[age]) > 0)
            age++;
        return age == 0 ? ThirtyFiveYears : Day.Round((age + 0.5) * Duration.DaysInYear);
    }
}
