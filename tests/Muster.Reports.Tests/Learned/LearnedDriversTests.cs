namespace Muster.Reports.Tests;

public class LearnedDriversTests
{
    private const string Start = """
        origin: 2020-12-31
        horizon: 2 years
        data: { stays: stays.csv }

        """;

    private const string Drivers = Start + """
        groups:
          - name: court
            arrivals:
              method: drivers
              file: cases.csv
              by: [class]
              cases: { trend: linear, years: 3 }
              rate: { trend: mean, years: 3 }
            stay:
              method: sentence
              serve: [{ share: 1/3, people: 1/4 }, { share: 1/2, people: 5/8 }, { share: 1, people: 1/8 }]
        scenarios:
          - { name: fewer, changes: [{ from: 2022-01-01, where: class = "A", imprisonment-rate: -50% }] }
          - name: longer
            assume:
              court.stay.serve: [{ share: 1/3, people: 1/8 }, { share: 1/2, people: 5/8 }, { share: 1, people: 1/4 }]

        """;

    private const string Courts = Start + """
        courts:
          defendants: defendants.csv
          model: no-change
          routes: { lower: 100% }
          disposals: { fine: 75%, custody: 25% }
          open: 0
          hours-a-day: 5
          sitting-days: 100
          guilty-pleas: 50%
          plea-hours: 1
          trial-hours: 2
        groups:
          - name: court
            arrivals: { method: courts, disposals: { custody: sentence > 0 days } }
            stay: { method: sentence, serve: 50% }
        scenarios: [{ name: more, changes: [{ from: 2022-01-01, cases: +10% }] }]

        """;

    private static readonly (string, string) Cases = ("cases.csv", """
        year,class,cases,imprisoned
        2018,A,8000,1600
        2019,A,9000,2250
        2020,A,10000,3000
        2018,B,20,2
        2019,B,20,2
        2020,B,20,2
        """);

    [Fact]
    public void Prosecutions_follow_their_trend_and_a_scenario_is_listed_only_where_it_differs()
    {
        using var saved = new Saved(new ScratchProject(Drivers, SteadyPrison.Stays, Cases));
        var rows = saved.Csv("learned-prosecutions").Where(row => row["cell"] == "A" && row.Number("year") > 2019);

        // A thousand more each year, and the mean of 20%, 25% and 30%.
        Assert.Equal(
            ["baseline|2020|past|10000|0.3|3000", "baseline|2021|projected|11000|0.25|2750",
                "baseline|2022|projected|12000|0.25|3000", "fewer|2020|past|10000|0.3|3000",
                "fewer|2021|projected|11000|0.25|2750", "fewer|2022|projected|12000|0.125|1500"],
            rows.Columns("scenario,year,source,prosecutions,imprisonment_rate,imprisoned"));
        Assert.Contains("court: class A 10,000 12,000 30.0% 25.0%", saved.Text, StringComparison.Ordinal);

        // Table 4 of the New Zealand Ministry of Justice (2005), for men: 52% on average, or 60% in the alternate.
        Assert.Equal(
            ["baseline|0.3333|0.25", "baseline|0.5|0.625", "baseline|1|0.125", "longer|0.3333|0.125",
                "longer|0.5|0.625", "longer|1|0.25"],
            saved.Csv("learned-shares").Columns("scenario,share_served,share_of_people"));
        Assert.Contains("13% serve 100% 52.1%", saved.Text, StringComparison.Ordinal);
        Assert.Contains("25% serve 100% 60.4%", saved.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_cell_with_few_imprisoned_is_hidden_with_another()
    {
        using var saved = new Saved(
            new ScratchProject(Drivers + "suppress-below: 5", SteadyPrison.Stays, Cases), Formats.Csv);

        Assert.Equal(
            ["||"], saved.Csv("learned-prosecutions").Columns("prosecutions,imprisonment_rate,imprisoned").Distinct());
    }

    [Fact]
    public void Disposals_divide_the_defendants_and_the_admissions_for_each_sentence_are_calibrated()
    {
        // Ten defendants on each weekday, of which 2020 had 262, 2021 has 261 and 2022 has 260.
        var months = from day in Enumerable.Range(0, 731).Select(new DateOnly(2019, 1, 1).AddDays)
                     where day.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday)
                     group day by $"{day.Year}-{day.Month:00}" into month
                     select $"{month.Key},{10 * month.Count()}";
        using var saved = new Saved(new ScratchProject(
            Courts, SteadyPrison.Stays, ("defendants.csv", string.Join('\n', months.Prepend("date,defendants")))));

        Assert.Equal(
            ["baseline|2021|fine|1957.5", "baseline|2021|custody|652.5", "baseline|2022|fine|1950",
                "baseline|2022|custody|650", "more|2021|fine|1957.5", "more|2021|custody|652.5", "more|2022|fine|2145",
                "more|2022|custody|715"],
            saved.Csv("learned-disposals").Columns("scenario,year,disposal,defendants"));
        Assert.Contains("fine 1,958 1,950", saved.Text, StringComparison.Ordinal);
        var rate = saved.Csv("learned-rates").Single();
        Assert.Equal("admissions-per-sentence", rate["kind"]);
        Assert.Equal(3660 / (2620 * 0.25), rate.Number("estimate"), 4);
    }
}
