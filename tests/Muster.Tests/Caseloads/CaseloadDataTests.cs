using static Muster.Tests.Caseloads.Supervised;
using static Muster.Tests.Justice.Figures;

namespace Muster.Tests.Caseloads;

/// <summary>Caseloads with files of their own, and revocations that are learned.</summary>
public sealed class CaseloadDataTests
{
    private const string OwnRecords =
        "name: probation, data: { stays: { file: probation.csv, complete-from: 2016-07-01 } }";

    /// <summary>Five women join each day. One is revoked after 100 days, and four complete 500.</summary>
    private static readonly (string, string) Probationers = SteadyPast.Csv(
        "probation.csv",
        "admitted,released,release_reason,sex,risk,weight",
        from ago in Enumerable.Range(0, 6 * 365)
        let joined = SteadyPast.Origin.AddDays(-ago)
        from line in (string[])[$"{joined.AddDays(100):O},Revoked,F,high,1", $"{joined.AddDays(500):O},done,F,low,4"]
        select $"{joined:O},{line}");

    /// <summary>Five join each day, and 2,500 are on it.</summary>
    private static readonly (string, string) Flows = SteadyPast.Monthly(
        "flows.csv", "population,admissions,releases", end => $"2500,{5 * end.Day},{5 * end.Day}");

    [Fact]
    public void Its_own_records_give_its_people_their_terms_and_their_revocations_once()
    {
        var project = With($"{OwnRecords}, term: observed, revocations: {{ to: violators, reasons: [revoked] }}");

        var results = Run(project + "report-by: [sex]", Probationers);

        Flat(100 + 4 * 500, results.Caseload("probation"));
        Near(365, results.Load("probation").Revocations().InYear(3), 0.005);
        Near(60, results.Population("baseline", "sex", "female")[^1], 0.01);
        Assert.Equal(0.2, results.Facts.OfType<RevocationShares>().Single().Within[0].Share.Value, 1e-9);
    }

    [Fact]
    public void A_column_that_only_its_own_records_have_can_pick_people_for_a_change()
    {
        var project = With($"{OwnRecords}, term: {{ method: observed, by: [risk] }}");

        var results = Run(project + SteadyPast.Bill("where: risk = \"low\", term: -50%"), Probationers);

        Near(100 + 4 * 250, results.Caseload("probation", "bill")[^1], 0.005);
    }

    [Fact]
    public void People_from_prison_take_the_terms_learned_from_its_own_records()
    {
        var results = Run(With($"{OwnRecords}, from: [court], term: observed"), Probationers);

        Assert.Equal(2100, results.Caseload("probation")[0], 1e-6);
        Near(10 * (0.2 * 100 + 0.8 * 500), results.Caseload("probation")[^1], 0.005);
    }

    [Fact]
    public void People_in_its_own_records_who_have_outlasted_a_stated_term_leave_at_once()
    {
        var results = Run(With($"{OwnRecords}, term: 200 days"), Probationers);

        Assert.Equal(2100, results.Caseload("probation")[0], 1e-6);
        Near(100 + 4 * 200 + 31, results.Caseload("probation")[1], 0.02);
        Assert.Contains("1,200 people", results.Warned());
    }

    [Theory]
    [InlineData("term: turnover", 0.01)]
    [InlineData("term: 500 days", 0.01)]
    [InlineData($"term: turnover, {Early}", 0.01)]
    public void Its_own_steady_totals_project_flat(string keys, double within) => Assert.All(
        Run(With($"name: probation, data: {{ flows: flows.csv }}, {keys}"), Flows).Caseload("probation"),
        people => Near(2500, people, within));

    [Fact]
    public void A_prison_of_totals_feeds_a_caseload_too()
    {
        var project = SteadyPast.Head + $$"""
            data: { flows: flows.csv }
            groups: [{ name: all, arrivals: auto, stay: turnover }]
            caseloads: [{ name: parole, from: [all], term: 200 days }]
            """;

        Flat(5 * 200, ScratchProject.Results(project, Flows).Caseload("parole"));
    }

    [Fact]
    public void Its_counts_set_its_size_and_judge_its_backtest()
    {
        var counts = SteadyPast.Monthly("counts.csv", "count", _ => "800");
        using var files = new ScratchProject(Parole("term: 100 days, data: { counts: counts.csv }"), Stays, counts);

        var rows = ProjectBacktest.Run(Project.Load(files.Folder).Loaded, [new(2019, 6, 30)], 12).Caseloads.Rows;

        Assert.Equal(800, files.Run().Caseload("parole")[0], 1e-6);
        var year = rows.Where(row => row.Horizon == 12).ToDictionary(row => row.Method, row => row.Error);
        Assert.Equal(1000 - 800, year[BacktestMethods.Projection], 1e-6);
        Assert.Equal(0, year[BacktestMethods.NoChange], 1e-6);
    }

    [Theory]
    [InlineData("100%", 0.25)]
    [InlineData("50%", 0.5)]
    public void Returns_in_the_prison_records_give_the_share_revoked_of_those_who_joined(string share, double revoked)
    {
        // Of four released each day, one is back as a violator after 50 days, and one after its term has ended.
        var lines = from ago in Enumerable.Range(0, 6 * 365)
                    let day = SteadyPast.Origin.AddDays(-ago)
                    from person in Enumerable.Range(0, 4)
                    from stay in person < 2
                        ? [(0, 300, "sentenced"), (person == 0 ? 350 : 500, 60, "back")]
                        : new[] { (0, 300, "sentenced") }
                    let admitted = day.AddDays(stay.Item1)
                    select $"P{ago}-{person},{admitted:O},{admitted.AddDays(stay.Item2):O},{stay.Item3},600";
        var stays = SteadyPast.Csv("stays.csv", "id,admitted,released,kind,sentence_days", lines);

        var results = ScratchProject.Results(Parole($"term: 100 days, share: {share}, revocations: violators"), stays);

        Assert.Equal(revoked, results.Facts.OfType<RevocationShares>().Single().Within[^1].Share.Value, 1e-9);
        Near(60, results.Of("violators")[^1], 0.01);
    }

    [Fact]
    public void The_curve_learned_from_Iowa_has_its_published_shares_beside_returns_for_new_offences()
    {
        var file = Repository.Shared("data/iowa-returns/releases.csv.gz").Replace('\\', '/');
        var study = $"file: '{file}', columns: {{ days: days_to_return, outcome: return_type }}, "
            + "revoked: [Tech], other: [New], followed: 1095 days";

        var results = Run(Parole($"term: 1095 days, revocations: {{ to: violators, returns: {{ {study} }} }}"));

        var learned = results.Facts.OfType<RevocationShares>().Single().Within;
        Assert.Equal(
            [(183, 3.56), (365, 7.25), (730, 10.79), (1095, 12.16)],
            learned.Select(one => (one.Days, Math.Round(100 * one.Share.Value, 2))));
        Near(0.1216, results.Admitted("violators").InYear(5) / results.Released("court").InYear(5), 0.003);
    }
}
