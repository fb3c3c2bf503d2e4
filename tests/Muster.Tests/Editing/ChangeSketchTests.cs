namespace Muster.Tests.Editing;

public sealed class ChangeSketchTests : IDisposable
{
    private readonly ScratchProject project = SmallPrison.Project(SmallPrison.WithCaseloads);

    public void Dispose() => project.Dispose();

    [Fact]
    public void Levers_on_caseloads_and_every_option_give_after_saving_what_they_gave_before()
    {
        var session = Open();
        var north = new Criteria([new Criterion.Among("wing", ["north"])]);
        ChangeSketch[] changes =
        [
            .. session.Levers.Where(lever => lever.ActsOnCaseload)
                .Select(lever => ChangeSketch.New(lever, session.Plan.Settings).Reaching(north)),
            New(session, "admissions percent").SendingTo("probation").With("to.share", "50%").With("to.term", "1 year"),
            New(session, "stay").With("lag", "3 months").With("floor", "11 months").With("until", "2024-12-31")
                .ComingBack(true),
        ];
        var sketch = session.NewSketch() with { Changes = changes };
        var tried = session.Try(sketch);
        session.Save(sketch);

        Assert.Equal(7, changes.Length);
        Assert.NotEqual(tried.Population(), tried.Population("proposal"));
        Assert.Equal(tried.Population("proposal"), project.Run().Population("proposal"), Close);

        var saved = Open();
        var copy = Sketch.CopyOf(saved.Plan.Find("proposal"), saved.Plan, saved.Facets);
        Assert.Equal(changes.Select(change => change.Lever), copy.Changes.Select(change => change.Lever));
        Assert.Equal(tried.Population("proposal"), saved.Try(copy).Population(copy.Name), Close);

        static bool Close(double one, double other) => Math.Abs(one - other) < 1e-9;
    }

    [Fact]
    public void A_term_can_be_solved_for()
    {
        var session = Open();
        var change = New(session, "term percent").With("term", "-60%");
        var sketch = session.NewSketch().Replace(0, change);
        var target = session.Try(sketch).On("2026-12-31", "proposal");
        var solution = session.Solve(sketch, 0, "term", new Goal(null, target));

        Assert.True(solution is { Met: true, MetAnyway: false });
        Assert.Equal(-60, double.Parse(solution.Value.TrimEnd('%'), null), 0.5);
    }

    [Theory]
    [InlineData(null, "stay", "release-when", "stay")]
    [InlineData(null, "stay", "stay remaining", "earn")]
    [InlineData("current", "stay", "admissions", "stay")]
    [InlineData("all", "stay", "release-when", "term")]
    public void Only_an_audience_that_was_chosen_outlasts_its_lever(string? chosen, params string[] levers)
    {
        var change = New(Open(), levers[0]);
        change = chosen is null ? change : change.For(Enum.Parse<Audience>(chosen, ignoreCase: true));
        change = levers.Skip(1).Select(Lever).Aggregate(change, (old, next) => old.With(next));

        Assert.Equal(chosen, change["applies-to"]);
    }

    [Fact]
    public void Any_lever_can_follow_one_that_had_every_option()
    {
        var session = Open();
        var full = New(session, "stay").With("lag", "3 months").With("floor", "1 year").With("until", "2025-12-31")
            .With("phase-in", "6 months").SendingTo("probation").ComingBack(true);

        foreach (var lever in session.Levers.Where(lever => lever.Key != LeverChoice.Reclassify))
        {
            var change = full.With(lever).Among(session.Plan.Settings.Caseloads);
            var read = session.NewSketch().Replace(0, lever.HasAudience ? change.For(Audience.Current) : change)
                .AddedTo(session.Plan).Scenarios[^1].Changes[0].Settings;
            Assert.Equal(lever.ActsOnRecords, read.To is not null);
        }
    }

    [Theory]
    [InlineData("2025-02-01", true, "2025-07-31")]
    [InlineData("2025-01-11", true, "2025-07-10")]
    [InlineData("2025-02-01", false, "2025-06-30")]
    [InlineData("soon", true, "2025-06-30")]
    public void The_end_can_move_with_the_start(string start, bool keepsLength, string end) => Assert.Equal(
        end,
        New(Open(), "stay").With("from", "2025-01-01").With("until", "2025-06-30")
            .Starting(start, keepsLength)["until"]);

    private static LeverChoice Lever(string id) => LeverChoice.All.Single(lever => lever.Id == id);

    private static ChangeSketch New(ProjectSession session, string lever) =>
        ChangeSketch.New(Lever(lever), session.Plan.Settings);

    private ProjectSession Open() => new(project[ProjectSettings.FileName], default);
}
