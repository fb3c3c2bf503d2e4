namespace Muster.Workbench.Tests.State;

/// <summary>No work is lost, whatever is pressed and whatever becomes of the files or the tool.</summary>
public sealed class UndoTests : IAsyncLifetime
{
    private readonly ScratchProject project = SmallPrison.Project();
    private Served served;

    private WorkbenchState State => served.State;

    private Sketch Sketch => State.Scene.Question.Sketch;

    private string Text => File.ReadAllText(project[ProjectSettings.FileName]);

    public async ValueTask InitializeAsync() => served = await Served.From(project.Folder, Timeout.InfiniteTimeSpan);

    public async ValueTask DisposeAsync()
    {
        await served.DisposeAsync();
        project.Dispose();
    }

    [Fact]
    public async Task A_drag_is_one_step_and_a_new_edit_ends_what_could_be_redone()
    {
        EditDivert();
        foreach (var drag in (string[][])[["90%", "80%"], ["70%", "60%"]])
        {
            foreach (var uptake in drag)
            {
                State.Hold(true);
                Set("uptake", uptake);
            }

            State.Hold(false);
        }

        await State.Undo();
        Assert.Equal("80%", Sketch.Changes[0]["uptake"]);
        await State.Undo();
        Assert.Null(Sketch.Changes[0]["uptake"]);
        await State.Redo();
        Set("lag", "1 month");
        await State.Redo();
        Assert.Equal(("80%", "1 month"), (Sketch.Changes[0]["uptake"], Sketch.Changes[0]["lag"]));
    }

    [Fact]
    public async Task Saving_and_deleting_are_undone_and_redone_in_the_file()
    {
        var original = Text;
        EditDivert();
        Set("admissions", "-25%");
        Assert.Empty(await State.Save());
        Assert.Empty(await State.Delete("divert"));
        Assert.DoesNotContain("divert", Text);

        await State.Undo();
        Assert.Equal(original.Replace("-50%", "-25%"), Text);
        await State.Undo();
        Assert.Equal((original, "divert", "-25%"), (Text, Sketch.Replaces, Sketch.Changes[0]["admissions"]));
        await State.Redo();
        Assert.Equal((original.Replace("-50%", "-25%"), null), (Text, Sketch));
    }

    [Fact]
    public async Task A_deleted_scenario_comes_back_unsaved_if_its_file_has_been_edited_since()
    {
        await State.Delete("divert");
        var edited = Text + "# Checked by the board.\n";
        project.Write(ProjectSettings.FileName, edited);
        await State.Undo();

        Assert.Contains("has been edited", Assert.Single(State.Scene.Failures).Message);
        Assert.Equal((edited, "divert", "-50%"), (Text, Sketch.Name, Sketch.Changes[0]["admissions"]));
    }

    [Fact]
    public async Task An_unsaved_scenario_outlasts_a_restart_with_its_mistakes_until_it_is_discarded()
    {
        EditDivert();
        Set("uptake", "half: \"ish\"");
        var unfinished = Sketch.Changes[0].With(LeverChoice.All.Single(one => one.Id == "reclassify"));
        State.Edit(sketch => sketch with { Changes = [.. sketch.Changes, unfinished] });
        var before = Sketch;
        await Restart();

        Assert.Equal($"{before.ToNode()}", $"{Sketch.ToNode()}");
        Assert.Equal(("divert", "reclassify"), (Sketch.Replaces, Sketch.Changes[1].Lever.Id));
        await served.Until(scene => scene.Refusals.Count > 0);
        State.Discard();
        await Restart();
        Assert.Null(Sketch);
    }

    [Fact]
    public async Task A_damaged_file_of_unsaved_work_is_put_aside_and_named()
    {
        project.Write(".muster.yaml.unsaved", "scenario: { name: half");
        await Restart();

        var kept = Assert.Single(State.Scene.Failures).Place.File;
        Assert.Equal("scenario: { name: half\n", File.ReadAllText(project[kept]));
    }

    [Fact]
    public async Task A_solution_is_forgotten_with_its_question_and_never_replaces_a_later_edit()
    {
        EditDivert();
        await Solve(204);
        Assert.Equal("-25%", State.Scene.Usable.Changes[0]["admissions"]);
        State.Look(old => old with { Solving = old.Solving with { Target = "200" } });
        Assert.Null(State.Scene.Solved);

        await Solve(204);
        State.Edit(sketch => sketch with { Title = "Kept" });
        Set("uptake", "half");
        State.UseSolution();
        var change = Sketch.Changes[0];
        Assert.Equal(("Kept", "half", "-50%"), (Sketch.Title, change["uptake"], change["admissions"]));
    }

    [Fact]
    public async Task A_value_that_misses_the_goal_is_not_offered()
    {
        EditDivert();

        // The 96 robbers stay, whatever becomes of the thieves.
        await Solve(95);
        Assert.Equal((96, null), (Math.Round(State.Scene.Solved.Solution.Population, 6), State.Scene.Usable));
    }

    [Fact]
    public async Task A_saved_scenario_can_be_looked_at_while_a_sketch_with_a_mistake_waits()
    {
        EditDivert();
        Set("uptake", "half");
        Assert.True(State.Scene.IsStale);
        State.Ask(question => question with { Scenario = "divert", SetsAside = true });
        var scene = await served.Until(scene => !scene.IsStale);
        State.Start(scene.Session.NewSketch());

        Assert.Equal(("divert", "half"), (scene.Answer.Shown.Name, Sketch.Changes[0]["uptake"]));
    }

    private void EditDivert() =>
        State.Start(Sketch.Editing("divert", State.Scene.Session.Plan, State.Scene.Session.Facets));

    private void Set(string key, string text) => State.Edit(old => old.Replace(0, old.Changes[0].With(key, text)));

    private async Task Solve(double target)
    {
        await served.Until(scene => !scene.IsStale);
        var asked = new SolveQuestion { Dial = (0, "admissions"), Target = $"{target}" };
        await State.Solve(asked, () => new Goal(null, target));
    }

    private async Task Restart()
    {
        await served.DisposeAsync();
        await InitializeAsync();
    }
}
