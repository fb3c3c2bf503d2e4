namespace Muster.Simulation;

/// <summary>
/// People inside now + arrivals → how long each stays. These are the cohorts that changes act on and that the census
/// counts.
/// </summary>
internal sealed class Model
{
    private readonly List<Cohort> cohorts = [];
    private readonly Dictionary<(Group, StayRule), double> overdue = [];
    private readonly Lazy<int> usualAge;

    public Model(Records records, IReadOnlyList<Group> groups, Mortality? mortality, Layout layout, Timeline timeline)
    {
        (Records, Groups, Mortality, Layout, Timeline) = (records, groups, mortality, layout, timeline);
        usualAge = new Lazy<int>(MedianAgeAtAdmission);
        foreach (var group in groups)
        {
            cohorts.Add(new Cohort(Inside(group), 0, 1));
            foreach (var years in group.Arrivals.Project(timeline).GroupBy(intake => intake.Entrants))
            {
                if (Admit(group, years.Key) is { } pattern)
                    cohorts.AddRange(years.Select(intake => new Cohort(pattern, intake.Year, intake.Scale)));
            }
        }
    }

    public Records Records { get; }

    public IReadOnlyList<Group> Groups { get; }

    public Mortality? Mortality { get; }

    public Layout Layout { get; }

    public Timeline Timeline { get; }

    public IReadOnlyList<Cohort> Cohorts => cohorts;

    /// <summary>How many people inside have outlasted every length that their rule allows.</summary>
    public IEnumerable<(Group Group, StayRule Rule, double People)> Overdue =>
        overdue.Select(entry => (entry.Key.Item1, entry.Key.Item2, entry.Value));

    /// <summary>The days from birth to admission that mortality assumes where a record has no age: the median.</summary>
    public int UsualAge => usualAge.Value;

    /// <summary>A record as a stay that has no length yet.</summary>
    public Stay Person(int record, double weight) => new()
    {
        Record = record,
        Person = record,
        Admitted = Records.Admitted[record],
        Born = Anniversary.Of(Records.Born[record] is not Day.Missing and var born ? born : Records.Admitted[record] - UsualAge),
        Weight = weight,
        Sentence = new Sentence(Records.Sentence[record], double.NaN),
    };

    private Pattern Inside(Group group)
    {
        int[] inside = [.. group.Members.Where(record => Records.IsInside(record) && Records.Weight[record] > 0).OrderBy(Layout.CellOf)];
        var stays = new List<Stay>(inside.Length);
        foreach (var record in inside)
        {
            var rule = group.RuleFor(record);
            if (rule.AddInside(Records, Person(record, Records.Weight[record]), stays) == HeadStart.Overdue)
                overdue[(group, rule)] = overdue.GetValueOrDefault((group, rule)) + Records.Weight[record];
        }

        return new Pattern([.. stays]);
    }

    private Pattern? Admit(Group group, Entrant[] entrants)
    {
        var (stays, dates) = (new List<Stay>(entrants.Length), new List<Anniversary>(entrants.Length));
        foreach (var index in Rows.Where(entrants.Length, index => entrants[index].Weight > 0)
                     .OrderBy(index => Layout.CellOf(entrants[index].Record)))
        {
            var (record, date, weight) = entrants[index];
            var person = Person(record, weight);
            var born = person.Born.Later(date.Year - Anniversary.Of(person.Admitted).Year);
            group.RuleFor(record).Method.Add(person with { Person = index, Born = born }, stays);
            while (dates.Count < stays.Count)
                dates.Add(date);
        }

        return stays.Count == 0 ? null : new Pattern([.. stays], [.. dates]);
    }

    private int MedianAgeAtAdmission()
    {
        const int ThirtyFiveYears = 12_784;
        var people = new double[111];
        for (var record = 0; record < Records.Count; record++)
        {
            if (Records.Born[record] != Day.Missing)
                people[Math.Min(110, Anniversary.Of(Records.Born[record]).AgeOn(Records.Admitted[record]))] += Records.Weight[record];
        }

        // With no ages at all there is no mortality either, and the stand-in is never used.
        var (age, toGo) = (0, people.Sum() / 2);
        while (age < 110 && (toGo -= people[age]) > 0)
            age++;
        return age == 0 ? ThirtyFiveYears : Day.Round((age + 0.5) * Duration.DaysInYear);
    }
}
