using static Muster.Testing.InventedPrison;
using static Muster.Tests.PastPrison;

namespace Muster.Tests;

public sealed class ProjectBacktestTests
{
    private const string Halved = "{ method: sentence, serve: 50% }";

    private static readonly Lazy<ProjectBacktest> Usual =
        new(() => Backtest(ProjectText(), [Earlier], 30, Stays(Everyone)));

    /// <summary>Everyone serves exactly half, and from the earlier origin twice as many are admitted.</summary>
    private static readonly Person[] Doubling =
    [
        .. Everyone.Concat(Admissions.Select(one => one with { Id = $"{one.Id}b" }))
            .Select(one => one with { Due = one.Admitted.AddDays((int)Math.Floor(one.Months * 30.4375 / 2 + 0.5)) }),
    ];

    [Fact]
    public void Actuals_and_no_change_are_the_true_counts()
    {
        foreach (var row in Usual.Value.Rows.Where(
            row => row.Method == BacktestMethods.NoChange && row.Category.Name == "male"))
        {
            Assert.Equal(InsideOn(Earlier).Count(one => one.IsMale), row.Projected.Centre, 6);
            Assert.Equal(row.Date > Origin ? double.NaN : InsideOn(row.Date).Count(one => one.IsMale), row.Actual, 6);
        }

        Assert.Equal(6, new TrackRecord(Usual.Value.Rows).Unscored);
    }

    [Fact]
    public void The_projection_and_its_bounds_are_what_a_run_at_the_origin_gave()
    {
        using var then = new ScratchProject(
            ProjectText(more: "sensitivity: no", origin: Earlier).Replace("horizon: 2 years", "horizon: 30 months"),
            Stays(Everyone.Where(one => one.Admitted <= Earlier)));
        var run = then.Run(new RunOptions { Intervals = true });

        var (rows, quantiles) = (Usual.Value.Totals(BacktestMethods.Projection), run.All[0].Intervals.Population[0]);
        Assert.Equal(run.Population().Skip(1), rows.Select(row => row.Projected.Centre), Near);
        Assert.Equal(quantiles[1].Skip(1), rows.Select(row => row.Projected.Lower), Near);
        Assert.Equal(quantiles[7].Skip(1), rows.Select(row => row.Projected.Upper), Near);
    }

    [Fact]
    public void Every_method_has_bounds_round_every_figure()
    {
        Assert.Equal(
            ["projection", "known-arrivals", "no-change", "forecast", "blend"],
            Usual.Value.Rows.Select(row => row.Method).Distinct());
        Assert.All(
            Usual.Value.Rows, row => Assert.InRange(row.Projected.Centre, row.Projected.Lower, row.Projected.Upper));
        Assert.All(
            Usual.Value.Rows.Where(row => row.Projected.Centre > 20),
            row => Assert.True(row.Projected.Lower < row.Projected.Upper));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Erasing_or_altering_what_follows_an_origin_changes_nothing_projected_from_it(int seed)
    {
        var random = new Random(seed);
        var altered = Everyone.Where(one => one.Admitted <= Earlier || random.Next(3) >= seed).Select(one =>
            one.Due <= Earlier ? one
            : one.Admitted <= Earlier ? one with { Due = Earlier.AddDays(random.Next(1, 2000)) }
            : one with { Due = one.Admitted.AddDays(random.Next(90)), IsMale = false, Offence = "Piracy", Months = 1 });

        Assert.Equal(Foreseeable(Usual.Value), Foreseeable(Backtest(ProjectText(), [Earlier], 30, Stays(altered))));
    }

    [Fact]
    public void Known_arrivals_knows_nothing_of_how_any_stay_ended_after_the_origin()
    {
        var altered = Everyone.Select(one => one.Due <= Earlier ? one : one with { Due = one.Due.AddDays(200) });

        Assert.Equal(
            Usual.Value.Totals(BacktestMethods.KnownArrivals).Select(row => row.Projected),
            Backtest(ProjectText(), [Earlier], 30, Stays(altered)).Totals(BacktestMethods.KnownArrivals)
                .Select(row => row.Projected));
    }

    [Fact]
    public void Under_an_exact_rule_known_arrivals_is_exact_and_all_the_error_is_from_arrivals()
    {
        var backtest = Backtest(ProjectText(Halved), [Earlier], 24, Stays(Doubling));

        Assert.All(
            backtest.Rows.Where(row => row.Method == BacktestMethods.KnownArrivals),
            row => Assert.Equal(row.Actual, row.Projected.Centre, 6));
        var last = new TrackRecord(backtest.Rows).Splits()[^1];
        Assert.True(last.Arrivals < -300);
        Assert.Equal(0, last.Stays, 6);
    }

    [Fact]
    public void A_law_is_not_applied_again_to_admissions_that_already_show_it()
    {
        const string Law = "changes: [{ from: 2021-07-01, admissions: +100% }, { from: 2022-01-01, sentence: -50% }]";
        var backtest = Backtest(ProjectText(Halved, Law), [Earlier], 24, Stays(Doubling));

        Assert.All(
            backtest.Totals(BacktestMethods.KnownArrivals), row => Assert.Equal(row.Actual, row.Projected.Centre, 6));
        Assert.Contains(backtest.Warnings, warning => warning.Message.Contains("this law was not yet in force"));
    }

    [Fact]
    public void Known_arrivals_takes_the_sentence_given_on_admission_and_not_a_later_snapshots()
    {
        const string Columns = "id,admitted,born,sex,offence,sentence_months";
        var since = Earlier.AddYears(-3);
        var backtest = Backtest(
            ProjectText(Halved, data: "{ population: inside.csv, admissions: in.csv, exits: out.csv }"),
            [Earlier],
            24,
            ("inside.csv", Doubling.Where(one => one.Released is null).Export(Columns, one =>
                [one.Id, one.Admitted, one.Born, one.Sex, one.Offence, one.Admitted > Earlier ? 500 : one.Months])),
            ("in.csv", Doubling.Where(one => one.Admitted > since).Export(Columns, one =>
                [one.Id, one.Admitted, one.Born, one.Sex, one.Offence, one.Months])),
            ("out.csv", Doubling.Where(one => one.Released > since).Export(Columns + ",released", one =>
                [one.Id, one.Admitted, one.Born, one.Sex, one.Offence, one.Months, one.Released])));

        Assert.Equal(24, backtest.Totals(BacktestMethods.KnownArrivals).Count);
        Assert.All(
            backtest.Totals(BacktestMethods.KnownArrivals), row => Assert.Equal(row.Actual, row.Projected.Centre, 6));
    }

    [Fact]
    public void A_value_that_appears_only_after_the_origin_is_no_mistake()
    {
        var people =
            Everyone.Select(one => one.Admitted > Earlier && one.Months == 6 ? one with { Offence = "Piracy" } : one);
        var yaml = ProjectText().Replace("offence = \"Theft\"", "offence != \"Assault\" or offence = \"Piracy\"");

        Assert.Equal(3, Backtest(yaml, [Earlier], 3, Stays(people)).Totals(BacktestMethods.KnownArrivals).Count);
    }

    [Fact]
    public void The_usual_origins_go_back_a_year_at_a_time_as_far_as_the_data_allows()
    {
        var backtest = Backtest(ProjectText().Replace("2013-07-01", "2019-01-01"), [], null, Stays(Everyone));

        Assert.Equal([new(2020, 6, 30), Earlier, new(2022, 6, 30)], backtest.Blends.Keys);
        Assert.Equal(24, backtest.Rows.Max(row => row.Horizon));
    }

    [Theory]
    [InlineData(
        "2019-01-01", "2019-06-30", "the origin 2019-06-30 is too early", "earliest that would work is 2019-12-31")]
    [InlineData("2013-07-01", "2023-07-31", "the origin 2023-07-31 is after", "2023-06-30")]
    [InlineData("2022-07-01", null, "the history is too short", "earliest origin that would work is 2023-06-30")]
    public void An_origin_that_the_data_cannot_support_is_named_with_one_that_would_work(
        string completeFrom, string? origin, string fault, string remedy)
    {
        DateOnly[] origins = origin is null ? [] : [DateOnly.ParseExact(origin, "O")];
        var refusal = Assert.Throws<InputException>(
            () => Backtest(ProjectText().Replace("2013-07-01", completeFrom), origins, 12, Stays(Everyone))).Message;

        Assert.Contains(fault, refusal);
        Assert.Contains(remedy, refusal);
    }

    /// <summary>Chance is √5 times as large as in a whole state, which the benchmark holds to 1%.</summary>
    [Fact]
    public void Known_arrivals_follows_a_fifth_of_a_state_for_ten_years()
    {
        using var scratch = new Scratch();
        var record = TenYearCheck.Run(scratch.Folder, scale: 0.2, seed: 1);

        Assert.Equal(120, record.Score(BacktestMethods.KnownArrivals).Points);
        Assert.InRange(record.Worst(BacktestMethods.KnownArrivals), 0, 0.01 * Math.Sqrt(5));
    }

    /// <summary>The figures are an independent implementation's.</summary>
    [Fact]
    public void In_New_York_Citys_jails_the_projection_and_no_change_have_their_known_errors()
    {
        var project = Project.Load(Repository.Shared("projects/nyc-jails"));
        DateOnly[] junes = [.. Enumerable.Range(2017, 6).Select(year => new DateOnly(year, 6, 30))];
        var record = new TrackRecord(ProjectBacktest.Run(project.Loaded, junes, 12).Rows);

        Assert.Equal(0.152, record.Score(BacktestMethods.Projection).Error, 3);
        Assert.Equal(0.128, record.Score(BacktestMethods.NoChange).Error, 3);
    }

    private static bool Near(double one, double other) => Math.Abs(one - other) < 1e-6;

    private static IEnumerable<BacktestRow> Foreseeable(ProjectBacktest backtest) =>
        backtest.Rows.Where(row => row.Method != BacktestMethods.KnownArrivals).Select(row => row with { Actual = 0 });
}
