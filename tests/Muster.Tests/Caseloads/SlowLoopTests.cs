namespace Muster.Tests.Caseloads;

/// <summary>
/// Prison, parole and probation under a bill of five changes, against the same system lived through person by person
/// and day by day. The simulation shares no code with the model.
/// </summary>
public sealed class SlowLoopTests
{
    private const int Copies = 12;

    private const string Project = """
        origin: 2020-06-30
        horizon: 4 years
        data: { stays: { file: stays.csv, complete-from: 2014-07-03 } }
        report-by: [sex]
        groups:
          - name: court
            where: kind = "sentenced"
            arrivals: { method: replay, window: { from: 2018-07-01, to: 2019-06-30 } }
            stay: { method: sentence, serve: 50% }
          - name: violators
            arrivals: none
            stay: { method: fixed, length: 45 days, except: [{ where: offence = "assault", length: 130 days }] }
        caseloads:
          - name: parole
            from: [court, violators]
            share: 90%
            term: if offence = "assault" then 600 days else 300 days
            revocations:
              to: violators
              within: { 100 days: 25%, 600 days: 45% }
              except: [{ where: sex = "female", within: { 600 days: 20% } }]
          - { name: probation, term: 400 days, revocations: { to: violators, within: { 400 days: 30% } } }
        scenarios:
          - name: bill
            changes:
              - { from: 2021-01-10, where: group = "court" and offence = "theft", admissions: -40%, to: probation }
              - { from: 2021-03-01, where: group = "court", uptake: 50%, stay: -20% }
              - { from: 2021-06-15, caseload: parole, applies-to: all, uptake: 60%, term: -50% }
              - { from: 2021-09-01, until: 2022-12-31, caseload: parole, applies-to: all, revocations: -50% }
              - { from: 2022-01-01, where: group = "violators" and sex = "male", stay: { at-most: 70 days } }
        """;

    private static readonly int Origin = SteadyPast.Origin.DayNumber;

    private static readonly int[] Ends = [.. SteadyPast.MonthEnds(0, 48).Select(end => end.DayNumber)];

    [Theory]
    [InlineData("baseline")]
    [InlineData("bill")]
    public void Every_stock_agrees_within_the_sampling_error(string scenario)
    {
        var random = new Random(5);
        List<Inmate> people =
        [
            .. from day in SteadyPast.Daily(1, 0)
               from days in Enumerable.Range(0, 4).Select(_ => random.Next(50, 400))
               select day with
               {
                   Days = days,
                   Sentence = 2 * days,
                   Sex = random.Next(4) == 0 ? "female" : "male",
                   Offence = random.Next(3) == 0 ? "assault" : "theft",
               },
        ];
        var results = ScratchProject.Results(Project, Inmate.File(people));

        var loop = new Loop(scenario == "bill", random);
        var replayed = people.FindAll(
            one => one.Admitted >= new DateOnly(2018, 7, 1) && one.Admitted <= new DateOnly(2019, 6, 30));
        foreach (var person in people.Concat(
            from year in Enumerable.Range(2, 4)
            from one in replayed
            select one with { Admitted = one.Admitted.AddYears(year) }))
        {
            for (var copy = 0; copy < Copies; copy++)
                loop.Live(person);
        }

        var women = results.Load("parole", scenario).Layout.RowOf(new("sex", "female")).Value;
        Agree(loop.Counts["prison"], results.Population(scenario));
        Agree(loop.Counts["violators"], results.Population(scenario, "group", "violators"));
        Agree(loop.Counts["prison female"], results.Population(scenario, "sex", "female"));
        Agree(loop.Counts["parole"], results.Caseload("parole", scenario));
        Agree(loop.Counts["parole female"], results.Load("parole", scenario).Population(women));
        Agree(loop.Counts["probation"], results.Caseload("probation", scenario));
    }

    /// <summary>
    /// A count of independent people varies by no more than its square root, and four of those are allowed.
    /// </summary>
    private static void Agree(int[] simulated, IReadOnlyList<double> expected)
    {
        Assert.Equal(
            expected,
            simulated.Select(count => (double)count / Copies),
            (a, b) => Math.Abs(a - b) <= 4 * Math.Sqrt(a / Copies));
        Assert.Equal(expected.Sum(), (double)simulated.Sum() / Copies, 0.02 * expected.Sum());
    }

    private sealed class Loop(bool bill, Random random)
    {
        public Dictionary<string, int[]> Counts { get; } = new[] { "prison", "violators", "parole", "probation" }
            .SelectMany(place => new[] { place, $"{place} female" })
            .ToDictionary(name => name, _ => new int[Ends.Length]);

        public void Live(Inmate person)
        {
            var day = person.Admitted.DayNumber;
            if (InForce(day, "2021-01-10") && person.Offence == "theft" && random.NextDouble() < 0.4)
            {
                Supervise(person, "probation", day, 400, _ => Daily(0.7, 400));
                return;
            }

            var stay = InForce(day, "2021-03-01") && random.NextDouble() < 0.5 ? Round(0.8 * person.Days) : person.Days;
            Note("prison", person, day, day + stay);
            Release(person, day + stay);
        }

        private static int Round(double days) => (int)Math.Floor(days + 0.5 + 1e-7);

        private static double Daily(double left, int days) => 1 - Math.Pow(left, 1.0 / days);

        private static int Date(string date) =>
            DateOnly.Parse(date, System.Globalization.CultureInfo.InvariantCulture).DayNumber;

        private bool InForce(int day, string from) => bill && day >= Date(from);

        private void Release(Inmate person, int day)
        {
            if (day > Ends[^1] || random.NextDouble() >= 0.9)
                return;
            var term = person.Offence == "assault" ? 600 : 300;
            if (bill && day + term > Date("2021-06-15") && random.NextDouble() < 0.6)
                term = Math.Max(term / 2, Date("2021-06-15") - day);
            var (early, late) = person.Sex == "female"
                ? (Daily(0.8, 600), Daily(0.8, 600))
                : (Daily(0.75, 100), Daily(0.55 / 0.75, 500));
            var (from, until) = (Date("2021-09-01"), Date("2022-12-31"));
            Supervise(person, "parole", day, term, since =>
                (since <= 100 ? early : late) * (bill && day + since >= from && day + since <= until ? 0.5 : 1));
        }

        private void Supervise(Inmate person, string place, int joined, int term, Func<int, double> chance)
        {
            var since = 1;
            while (since <= term && random.NextDouble() >= chance(since))
                since++;
            var day = joined + Math.Min(since, term);
            Note(place, person, joined, day);

            // The records show nobody revoked before the origin as being inside.
            if (since > term || day <= Origin)
                return;
            var stay = Math.Min(
                person.Offence == "assault" ? 130 : 45, InForce(day, "2022-01-01") && person.Sex == "male" ? 70 : 999);
            Note("prison", person, day, day + stay);
            Note("violators", person, day, day + stay);
            Release(person, day + stay);
        }

        private void Note(string place, Inmate person, int first, int left)
        {
            for (var at = 0; at < Ends.Length && Ends[at] < left; at++)
            {
                Counts[place][at] += Ends[at] >= first ? 1 : 0;
                Counts[$"{place} female"][at] += Ends[at] >= first && person.Sex == "female" ? 1 : 0;
            }
        }
    }
}
