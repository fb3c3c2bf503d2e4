namespace Muster.Tests.Naive;

/// <summary>
/// A project on seeded records, and the slow count of it: person by person and day by day, with none of Muster's code.
/// Its horizon is long enough for a leap year to come round again.
/// </summary>
internal sealed class NaivePrison
{
    private const int Years = 6;
    private const double Ratio = 3;

    private static readonly string[] Sexes = ["male", "female"];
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
        People = InventedPerson.Many(seed, origin, count: method == "observed" ? 250 : 130);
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
            from sex in Sexes
            from age in Enumerable.Range(0, 111)
            select $"{age},{sex},{Qx(age, sex):F10}")));

    /// <summary>Runs each list of changes as a scenario, and holds every figure against the slow count.</summary>
    public void AssertMatches(IReadOnlyList<NaiveChange[]> scenarios, params NaiveChange[] law)
    {
        var written = scenarios.Select((changes, index) => $"{{ name: s{index}, changes: {Yaml(changes)} }}");
        using var project = Project($"changes: {Yaml(law)}\nscenarios: [{string.Join(",\n  ", written)}]");
        var results = project.Run();

        Assert.Equal(dates, results.Dates);
        Assert.Equal(scenarios.Count + 1, results.All.Count);
        foreach (var (changes, found) in scenarios.Prepend([]).Zip(results.All))
        {
            var counts = Count([.. law, .. changes]);
            foreach (var row in results.Reported)
            {
                var (category, population, flows) =
                    (results.Layout.Categories[row].Name, found.Population(row), found.Flows(row));
                var cells = counts.Where(cell => Holds(category, cell.Key)).Select(cell => cell.Value).ToArray();
                foreach (var (period, flow) in flows.Index())
                {
                    var expected = cells.Aggregate(default(Figures), (sum, cell) => sum + cell[period]);
                    var actual = new Figures(population[period], flow.Admissions, flow.Releases, flow.Deaths);
                    if (!(actual.DistanceTo(expected) < 1e-6))
                        Assert.Fail($"{Yaml(changes)}: {category} on {dates[period]:O} is {actual}, not {expected}.");
                }
            }
        }
    }

    private static string Yaml(NaiveChange[] changes) => $"[{string.Join(", ", changes.Select(one => one.Yaml))}]";

    private static bool Holds(string category, (string Sex, string Band) cell) =>
        category.Split('/').All(name => name is "all" or "everyone" || name == cell.Sex || name == cell.Band);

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

    /// <summary>The figures of each period, by sex and age band.</summary>
    private Dictionary<(string Sex, string Band), Figures[]> Count(NaiveChange[] changes)
    {
        var counts = Sexes.SelectMany(sex => BandNames.Select(band => (sex, band)))
            .ToDictionary(cell => cell, _ => new Figures[dates.Length]);
        var due = new double[periodOfDay.Length];
        foreach (var before in admissions.Where(one => one.Date <= dates[^1]))
        {
            var one = changes.Aggregate(before, (changed, change) => change.Apply(changed));
            var (admitted, course) = (one.Date.DayNumber - Origin.DayNumber, CourseOf(one));
            var byBand = Array.ConvertAll(BandNames, band => counts[(one.Record.Sex, band)]);
            var (start, end, staying, alive) = (Math.Max(0, admitted), 0, 0.0, 1.0);
            foreach (var way in one.Ways)
            {
                (staying, end) = (staying + way.People, Math.Max(end, admitted + way.Days));
                if (admitted + way.Days < due.Length)
                    due[admitted + way.Days] += way.People;
            }

            byBand[course[start].Band][periodOfDay[start]].Admissions += admitted > 0 ? staying : 0;
            for (var day = start; day <= end && day < due.Length; day++)
            {
                ref var figures = ref byBand[course[day].Band][periodOfDay[day]];
                var survival = day > start && one.Mortal ? course[day].Survival : 1;
                figures.Deaths += staying * alive * (1 - survival);
                alive *= survival;
                figures.Releases += due[day] * alive;
                staying -= due[day];
                due[day] = 0;
                if (Origin.DayNumber + day == dates[periodOfDay[day]].DayNumber)
                    figures.Population += staying * alive;
            }
        }

        return counts;
    }

    /// <summary>The chance of surviving each day from the origin on, and the age band on it.</summary>
    private (double Survival, int Band)[] CourseOf(Admission one)
    {
        var sex = one.Record.Sex;
        if (courses.TryGetValue((sex, one.Born), out var course))
            return course;
        var ages = Enumerable.Range(0, periodOfDay.Length).CountBy(day => one.AgeOn(Origin.AddDays(day)));
        return courses[(sex, one.Born)] = [.. ages.SelectMany(days => Enumerable.Repeat(At(days.Key), days.Value))];

        (double, int) At(int age) =>
            (Math.Pow(1 - Ratio * Qx(age, sex), 1 / 365.25), Bands.Count(first => first <= age));
    }

    private record struct Figures(double Population, double Admissions, double Releases, double Deaths)
    {
        public static Figures operator +(Figures one, Figures other) => new(
            one.Population + other.Population,
            one.Admissions + other.Admissions,
            one.Releases + other.Releases,
            one.Deaths + other.Deaths);

        public readonly double DistanceTo(Figures other) => Math.Abs(Population - other.Population)
            + Math.Abs(Admissions - other.Admissions) + Math.Abs(Releases - other.Releases)
            + Math.Abs(Deaths - other.Deaths);
    }
}
