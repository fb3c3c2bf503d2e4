namespace Muster.Workbench.Tests.State;

public sealed class WorkbenchStateTests : IDisposable
{
    private readonly ScratchProject project = SmallPrison.Project();

    public void Dispose() => project.Dispose();

    [Fact]
    public async Task The_last_of_many_quick_edits_is_the_one_answered()
    {
        await using var served = await Served.From(project.Folder);
        var session = served.State.Scene.Session;
        var sketch = Sketch.CopyOf(session.Plan.Find("divert"), session.Plan, session.Facets);
        served.State.Ask(question => question with { Sketch = sketch });
        for (var uptake = 100; uptake >= 25; uptake--)
            served.State.Edit(old => old.Replace(0, old.Changes[0].With("uptake", $"{uptake}%")));
        var scene = await served.Until(scene => !scene.Counting && !scene.Answer.AwaitsRanges);

        Assert.Equal(-18, scene.Answer.Results.ImpactOn("2026-12-31", "divert-2"), 6);
        Assert.InRange(scene.Answer.Shown.Intervals.Impact[0][4][^1], -22, -14);
    }

    [Fact]
    public async Task A_missing_file_is_a_mistake_until_it_is_put_in_the_folder()
    {
        await using var served = await Served.From(project.Folder);
        project.Write(ProjectSettings.FileName, SmallPrison.Yaml.Replace("stays.csv", "[stays.csv, more.csv]"));
        var broken = await served.Until(scene => scene.Mistakes.Count > 0);
        project.Write("more.csv", "id,admitted,offence\nQ,2023-05-05,theft");
        var mended = await served.Until(scene => scene is { Mistakes: [], Counting: false });

        Assert.Equal(120, broken.Answer.Results.On("2023-12-31"));
        Assert.Equal(121, mended.Answer.Results.On("2023-12-31"));
    }

    [Fact]
    public async Task A_sketch_is_not_saved_over_a_mistake_and_is_saved_once_that_is_mended()
    {
        await using var served = await Served.From(project.Folder);
        served.State.Ask(question => question with { Sketch = served.State.Scene.Session.NewSketch() });
        project.Write(ProjectSettings.FileName, SmallPrison.Yaml + "\nhalf an edit");
        await served.Until(scene => scene.Mistakes.Count > 0);
        Assert.Contains("has been edited", Assert.Single(await served.State.Save()).Message);

        project.Write(ProjectSettings.FileName, SmallPrison.Yaml + "\n# Checked by the board.");
        await served.Until(scene => scene.Mistakes.Count == 0);
        Assert.Empty(await served.State.Save());

        Assert.EndsWith("# Checked by the board.\n", File.ReadAllText(project[ProjectSettings.FileName]));
        Assert.Equal(["baseline", "divert", "proposal"], project.Run().Scenarios);
    }

    [Fact]
    public void A_first_project_is_offered_only_the_folders_own_tables()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs Unix links.");
        using var outside = new Scratch();
        File.CreateSymbolicLink(project["linked.csv"], outside.Write("other.csv", "a"));
        Directory.CreateSymbolicLink(project["linked"], outside.Folder);
        project.Write("data/exits.CSV", "a");

        Assert.Equal(["stays.csv", "data/exits.CSV"], DataFiles.In(project.Folder));
    }
}
