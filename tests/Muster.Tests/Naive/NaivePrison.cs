namespace Muster.Tests.Naive;

/// <summary>
/// A project on seeded records, and the slow count of it: person by person and day by day, with none of Muster's code.
/// Its horizon is long enough for a leap year to come round again.
/// </summary>
internal sealed class NaivePrison
{
    private const int Years = 6;
    private const double Ratio = 3;

    private static readonly int[] Bands = [25, 50, 51, 70];
    private static readonly string[] BandNames = ["under 25", "25-49", "50", "51-69", "70+"];

    private readonly NaiveStay stay;
    private readonly List<Admission> admissions = [];
    private readonly DateOnly[] dates;
    private readonly int[] periodOfDay;
    private readonly Dictionary<(string, DateOnly), (double Survival, int Band)[]> courses = [];

    public NaivePrison(string method, int seed, DateOnly origin)
    {
        Origin = origin;
        People = InventedPerson.Many(seed, origin, count: method == "observed" ? 400 : 200);
        if (method == "observed")
            People = People.ConvertAll(person => Briefly(person, origin));
        stay = NaiveStay.Named(method, People, origin);

        var last = new DateOnly(origin.Year + Years, origin.Month, 1).AddMonths(1).AddDays(-1);
        var days = Enumerable.Range(0, last.DayNumber - origin.DayNumber + 1).Select(origin.AddDays).ToList();
        dates = [.. days.Where(day => day == origin || day.AddDays(1).Day == 1)];
        periodOfDay = [.. days.Select(day => Array.FindIndex(dates, date => date >= day))];

        foreach (var person in People.Where(person => person.IsInside(origin)))
            Admit(person, 0, person.Weight, stay.WithHeadStart(person, origin));
        foreach (var person in People.Where(person => person.Admitted > origin.AddYears(-2)))
        {
            var (later, ways) = (person.Admitted.AddYears(1) > origin ? 0 : 1, stay.Lengths(person));
            for (var year = 1; year <= Years + 1; year++)
                Admit(person, later + year, person.Weight / 2.0 * Math.Pow(1.03, year), ways);
        }
    }

    public DateOnly Origin { get; }

    public List<InventedPerson> People { get; }

    /// <summary>The project, with more top-level keys.</summary>
    public ScratchProject Project(string more = "") => new(
        $$"""
        origin: {{Origin:O}}
        horizon: {{Years}} years
        data: { stays: stays.csv{{(stay.UsesTable ? ", sentences: sentences.csv" : "")}} }
        report-by: [sex, age, [sex, age]]
        age-bands: [{{string.Join(", ", Bands)}}]
        mortality: { table: life.csv, ratio: {{Ratio}} }
        groups:
          - name: everyone
            arrivals: { method: replay, years: 2, growth: 3% }
            stay: {{stay.Yaml}}
        {{more}}
        """,
        InventedPerson.Stays(People),
        InventedPerson.Sentences(People),
        ("life.csv", "age,sex,qx\n" + string.Join(
            '\n',
            from sex in (string[])["male", "female"]
            from age in Enumerable.Range(0, 111)
            select $"{age},{sex},{Qx(age, sex):F10}")));

    /// <summary>Runs each list of changes as a scenario, and holds every figure against the slow count.</summary>
    public void AssertMatches(IReadOnlyList<NaiveChange[]> scenarios, params NaiveChange[] law)
    {
        using var project = Project(
            $"changes: {Yaml(law)}\nscenarios:\n"
            + string.Concat(scenarios.Select((changes, index) => $"  - {{ name: s{index}, changes: {Yaml(changes)} }}\n")));
        var results = project.Run();

        Assert.Equal(dates, results.Dates);
        foreach (var (changes, found) in scenarios.Prepend([]).Zip(results.All))
        {
            var counts = Count([.. law, .. changes]);
            foreach (var row in results.Reported)
                Compare(counts, results.Layout.Categories[row].Name, found, row, Yaml(changes));
        }

        static string Yaml(NaiveChange[] changes) => $"[{string.Join(", ", changes.Select(change => change.Yaml))}]";
    }

    private static double Qx(int age, string sex) =>
        Math.Round((sex == "male" ? 1.5e-4 : 1e-4) * Math.Exp(0.068 * Math.Min(age, 110)), 10);

    /// <summary>Stays of weeks, which keep the lists of every possible length short.</summary>
    private static InventedPerson Briefly(InventedPerson person, DateOnly origin)
    {
        var released = person.Admitted.AddDays(person.Born.DayNumber % (person.Class == "A" ? 70 : 160));
        return person with { Released = released <= origin ? released : null, Died = false };
    }

    private void Admit(InventedPerson person, int yearsOn, double people, List<Way> ways) => admissions.Add(new(
        person,
        person.Admitted.AddYears(yearsOn),
        person.Born.AddYears(yearsOn),
        ways.ConvertAll(way => way with { People = people * way.People }),
        Mortal: !stay.Observed || (yearsOn == 0 && stay.Lengths(person).Max(way => way.Days) <= Served(person))));

    private int Served(InventedPerson person) => Origin.DayNumber - person.Admitted.DayNumber;

    /// <summary>Population, admissions, releases and deaths, by sex, band and period.</summary>
    private double[,,,] Count(NaiveChange[] changes)
    {
        var counts = new double[2, BandNames.Length, dates.Length, 4];
        var due = new double[periodOfDay.Length];
        foreach (var before in admissions.Where(one => one.Date <= dates[^1]))
        {
            var one = changes.Aggregate(before, (changed, change) => change.Apply(changed));
            var (admitted, sex) = (one.Date.DayNumber - Origin.DayNumber, one.Record.Sex == "male" ? 0 : 1);
            var (start, course) = (Math.Max(0, admitted), CourseOf(one));
            var (staying, alive, end) = (0.0, 1.0, start);
            foreach (var way in one.Ways)
            {
                (staying, end) = (staying + way.People, Math.Max(end, admitted + way.Days));
                if (admitted + way.Days < due.Length)
                    due[admitted + way.Days] += way.People;
            }

            if (admitted > 0)
                counts[sex, course[start].Band, periodOfDay[start], 1] += staying;
            for (var day = start; day <= end && day < due.Length; day++)
            {
                var (period, band) = (periodOfDay[day], course[day].Band);
                var survival = day > start && one.Mortal ? course[day].Survival : 1;
                counts[sex, band, period, 3] += staying * alive * (1 - survival);
                alive *= survival;
                counts[sex, band, period, 2] += due[day] * alive;
                (staying, due[day]) = (staying - due[day], 0);
                if (Origin.DayNumber + day == dates[period].DayNumber)
                    counts[sex, band, period, 0] += staying * alive;
            }
        }

        return counts;
    }

    /// <summary>The chance of surviving each day from the origin on, and the age band on it.</summary>
    private (double Survival, int Band)[] CourseOf(Admission one)
    {
        if (courses.TryGetValue((one.Record.Sex, one.Born), out var course))
            return course;
        var ages = Enumerable.Range(0, periodOfDay.Length).Select(day => one.AgeOn(Origin.AddDays(day)));
        return courses[(one.Record.Sex, one.Born)] =
        [
            .. ages.CountBy(age => age).SelectMany(days => Enumerable.Repeat(
                (Math.Pow(1 - Ratio * Qx(days.Key, one.Record.Sex), 1 / 365.25), Bands.Count(first => first <= days.Key)),
                days.Value)),
        ];
    }

    private void Compare(double[,,,] counts, string category, ScenarioResult found, int row, string changes)
    {
        var names = category.Split('/');
        var cells = (from sex in Enumerable.Range(0, 2)
                     from band in Enumerable.Range(0, BandNames.Length)
                     where names.All(name => name is "all" or "everyone" || name == BandNames[band]
                         || name == (sex == 0 ? "male" : "female"))
                     select (sex, band)).ToArray();
        var (population, flows) = (found.Population(row), found.Flows(row));
        string[] measures = ["population", "admissions", "releases", "deaths"];
        for (var period = 0; period < dates.Length; period++)
        {
            double[] actual = [population[period], flows[period].Admissions, flows[period].Releases, flows[period].Deaths];
            for (var measure = 0; measure < actual.Length; measure++)
            {
                var expected = 0.0;
                foreach (var (sex, band) in cells)
                    expected += counts[sex, band, period, measure];
                if (!(Math.Abs(expected - actual[measure]) < 1e-6))
                {
                    Assert.Fail(
                        $"{changes}: {measures[measure]} of {category} on {dates[period]:O} is {actual[measure]}, "
                        + $"not {expected}.");
                }
            }
        }
    }
}
