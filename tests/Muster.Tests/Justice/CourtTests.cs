using static Muster.Tests.Justice.Figures;

namespace Muster.Tests.Justice;

/// <summary>
/// Each working day brings 200 defendants. A quarter go to the higher court, in 40 cases, and it finishes as many.
/// </summary>
public sealed class CourtTests
{
    private const string Whole = """
        courts:
          defendants: defendants.csv
          routes: { lower: 75%, committed: 5%, higher: 20% }
          disposals-file: disposals.csv
          caseload: caseload.csv
          sitting-days: 10000
          guilty-pleas: 60%
          plea-hours: 2
          trial-hours: 12
          sentence-hours: 1

        """;

    private const string Groups = """
        groups:
          - { name: remand, level: { method: caseload, share: 80% } }
          - name: court
            arrivals: { method: courts, smooth: yes, disposals: { custody: sentence > 0 days } }
            stay: { method: sentence, serve: 50% }
        """;

    private static readonly (string Name, string Text)[] Files =
    [
        Inmate.File(SteadyPast.Sentenced),
        SteadyPast.Monthly("counts.csv", "group,count", _ => "remand,1000"),
        SteadyPast.Monthly(
            "defendants.csv",
            "offence,count",
            end => $"theft,{150 * SteadyPast.WorkingDays(end)};fraud,{50 * SteadyPast.WorkingDays(end)}"),
        Caseload(40, 40),
        ("disposals.csv", "route,disposal,share\nlower,custody,4%\nlower,fine,96%\ncommitted,custody,28%\n"
            + "committed,fine,72%\nhigher,custody,28%\nhigher,fine,72%"),
    ];

    [Theory]
    [InlineData(Whole, "smooth: yes", "smooth: yes")]
    [InlineData(Whole, "smooth: yes", "smooth: no")]
    [InlineData("courts: { caseload: caseload.csv }\n", ", disposals: { custody: sentence > 0 days }", "")]
    public void A_steady_history_projects_flat(string courts, string written, string instead)
    {
        var results = Run(courts + Groups.Replace(written, instead));

        Flat(3_000, results.Of("court"));
        Flat(1_000, results.Of("remand"));
    }

    [Fact]
    public void The_courts_lose_nobody()
    {
        var results = Run(Whole + "  trends: { higher: +5% }\n" + Groups + SteadyPast.Bill("sitting-days: +60%"));

        foreach (var scenario in results.Scenarios)
        {
            var (open, received) = (Measure(SystemMeasure.OpenCases), Measure(SystemMeasure.CourtReceipts));
            Series.Equal(
                received.Zip(Measure(SystemMeasure.CourtDisposals), (a, b) => a - b).Skip(1),
                open.Skip(1).Zip(open, (a, b) => a - b));
            Assert.Equal(8_000, open[0]);
            Assert.NotInRange(open[^1], 7_000, 9_000);

            double[] Measure(SystemMeasure measure) => results.Measured(measure, scenario);
        }
    }

    [Theory]
    [InlineData("sitting-days: +10%")]
    [InlineData("sitting-days: +1000")]
    public void With_a_backlog_a_tenth_more_sitting_days_give_a_tenth_more_disposals(string change)
    {
        var results = Run(Whole + Groups + SteadyPast.Bill(change));

        Near(1, Disposals(results, "bill", 1));
        Near(1.1, Disposals(results, "bill", 2));

        // The higher court gives 14 of the 20 daily sentences, and 80% of remand follows its 8,000 cases.
        var cleared = 0.1 * results.Measured(SystemMeasure.CourtDisposals).Skip(13).Sum();
        Near(3_000 * 0.07, results.Impact("bill", "group", "court")[^1], 0.02);
        Near(-800 * cleared / 8_000, results.Impact("bill", "group", "remand")[^1]);
    }

    [Fact]
    public void A_shorter_wait_is_served_under_sentence_where_it_is_credited()
    {
        // All 1,000 on remand wait 100 days and are then sentenced, so a year's drive on the backlog frees no bed.
        const string Project = """
            courts: { caseload: caseload.csv }
            groups:
              - { name: remand, level: { method: caseload, credited-to: [court] } }
              - { name: court, arrivals: { method: courts, smooth: yes }, stay: { method: sentence, serve: 50% } }
            """;
        var stays = Inmate.File(SteadyPast.Daily(10, 200).Select(one => one with { Credit = 100 }));

        var results = Run(Project + SteadyPast.Bill("until: 2022-06-30, sitting-days: +20%"), stays);

        Near(-1_000 * 0.2 * 40 * 261 / 8_000, results.Impact("bill", "group", "remand")[^1]);
        Assert.Equal(0, results.Impact("bill")[^1], 5.0);
    }

    [Fact]
    public void More_trials_give_fewer_disposals()
    {
        var dated = Run(Whole + Groups + SteadyPast.Bill("guilty-pleas: -50%"));
        var assumed = Run(Whole + Groups + SteadyPast.Belief("courts.guilty-pleas: 30%"));

        // A case for trial takes 9 hours in place of 6, and one in five comes up only for an hour's sentence.
        Near(5 / 7.4, Disposals(dated, "bill", 2));
        Near(5 / 7.4, Disposals(assumed, "belief", 1));
    }

    [Theory]
    [InlineData("courts.sitting-days: 11000", 1.1, 1.07)]
    [InlineData("courts.defendants-per-case: 1.5", 1, 1.14)]
    [InlineData("courts.disposals-file: harsher.csv", 1, 2)]
    [InlineData("court.arrivals.ratio: 0.35", 1, 20 * 262 * 0.35 / 3_660)]
    public void An_assumption_is_not_calibrated_away(string assumption, double disposals, double admissions)
    {
        var harsher = ("harsher.csv", "disposal,share\ncustody,20%\nfine,80%");

        var results = Run(Whole + Groups + SteadyPast.Belief(assumption), harsher);

        Near(disposals, Disposals(results, "belief", 1));
        Near(admissions, results.Admitted("court", "belief").InYear(1) / results.Admitted("court").InYear(1), 0.001);
    }

    [Fact]
    public void More_defendants_pass_the_lower_court_at_once_and_queue_for_the_higher()
    {
        var results = Run(Whole + Groups + SteadyPast.Bill("cases: +40%, where: offence = \"fraud\""));

        Near(1, Disposals(results, "bill", 2));
        Near(1.03, results.Admitted("court", "bill")[13] / results.Admitted("court")[13]);
        Near(4 * 261, results.Measured(SystemMeasure.OpenCases, "bill")[24] - 8_000, 0.1);
    }

    [Fact]
    public void A_trend_in_one_disposal_takes_from_the_others()
    {
        var results = Run(Whole + Groups + SteadyPast.Belief("courts.trends: { custody: +10% }"));

        var odds = Math.Pow(1.1, 29.5 / 12);
        var sentences = 150 * 0.04 * odds / (0.96 + 0.04 * odds) + 50 * 0.28 * odds / (0.72 + 0.28 * odds);
        Near(sentences / 20, results.Admitted("court", "belief")[30] / results.Admitted("court")[30], 0.002);
    }

    [Fact]
    public void A_court_with_time_to_spare_keeps_its_shortest_wait_or_is_warned_of()
    {
        var waiting = Run(Whole + "  shortest-wait: 70 days\n" + Groups, Caseload(40, 80));

        Near(40 * 50, waiting.Measured(SystemMeasure.OpenCases).InYear(4) / 12, 0.01);
        Assert.Empty(waiting.Warnings);
        Assert.Contains("no open case left in 2021-04", Run(Whole + Groups, Caseload(40, 80)).Warned());
    }

    [Theory]
    [InlineData("2020-06-30", "2020-07-31")]
    [InlineData("2020-07-10", "2020-07-01")]
    public void Months_that_are_not_over_by_the_origin_change_nothing(string origin, string later)
    {
        var project = (SteadyPast.RecordsAndCounts + Whole + Groups).Replace("2020-06-30", origin);
        (string, string)[] more =
        [
            Files[2].And($"{later},theft,99999", $"{later},fraud,1", $"{later},arson,500"),
            Files[3].And($"{later},9000,1,17000"),
        ];

        Series.Equal(ScratchProject.Results(project, Files), ScratchProject.Results(project, [.. Files, .. more]));
    }

    [Theory]
    [InlineData("defendants.csv", "2019-03-31,fraud", "", "no figure for `count` in 2019-03 for offence fraud")]
    [InlineData("defendants.csv", "none", "2019-03-15,fraud,7", "2019-03 has several rows for offence fraud")]
    [InlineData("caseload.csv", "2020-01", "", "no figure for `receipts` in 2020-01")]
    [InlineData("disposals.csv", "higher,fine", "higher,fine,70%", "the shares for route higher add up to 98%, not")]
    [InlineData("disposals.csv", "committed", "", "there are no shares for offence theft, route committed")]
    public void A_faulty_file_is_refused_by_its_cell(string name, string without, string added, string message)
    {
        var faulty = Files.Single(file => file.Name == name).Without(without).And(added);

        Assert.Contains(
            message, ScratchProject.Refusal(SteadyPast.RecordsAndCounts + Whole + Groups, [.. Files, faulty]));
    }

    [Theory]
    [InlineData("lower.,custody,4,", "there are no defendants for route lower., so some rows are not used (line 8)")]
    [InlineData("", "the defendants have no column \"remarks\", so it is not used")]
    public void What_a_file_of_splits_has_in_vain_is_warned_of(string more, string warning)
    {
        var lines = Files[4].Text.Replace("share", "count").Replace("%", "").Split('\n')
            .Select((line, index) => line + (index == 0 ? ",remarks" : ",checked"));

        var results = Run(Whole + Groups, ("disposals.csv", string.Join('\n', lines.Append(more))));

        Assert.Contains(warning, results.Warned());
        Flat(3_000, results.Of("court"));
    }

    [Fact]
    public void Routes_that_do_not_add_up_are_refused() => Assert.Contains(
        "the shares add up to 95%, not 100%",
        ScratchProject.Refusal(SteadyPast.RecordsAndCounts + Whole.Replace("75%", "70%") + Groups, Files));

    private static (string, string) Caseload(int receipts, int disposals) => SteadyPast.Monthly(
        "caseload.csv",
        "receipts,disposals,open",
        end => $"{receipts * SteadyPast.WorkingDays(end)},{disposals * SteadyPast.WorkingDays(end)},8000");

    /// <summary>A scenario's disposals in a year, over the baseline's.</summary>
    private static double Disposals(Results results, string scenario, int year) =>
        results.Measured(SystemMeasure.CourtDisposals, scenario).InYear(year)
        / results.Measured(SystemMeasure.CourtDisposals).InYear(year);

    private static Results Run(string project, params (string, string)[] files) =>
        ScratchProject.Results(SteadyPast.RecordsAndCounts + project, [.. Files, .. files]);
}
