namespace Muster.Tests.Editing;

/// <summary>Editing, renaming and deleting. Halving the thieves' admissions frees 72 beds by the horizon.</summary>
public sealed class SavedScenarioTests : IDisposable
{
    private const string End = "2026-12-31";
    private const string Bill = "# From the clerk.\nchanges:\n  - from: 2025-01-01 # as filed\n    admissions: -10%";

    private static readonly string Head = SmallPrison.Yaml[..SmallPrison.Yaml.IndexOf("scenarios:")];

    private readonly ScratchProject project = SmallPrison.Project();

    public void Dispose() => project.Dispose();

    [Fact]
    public void An_edit_changes_one_value_in_the_file_and_is_tried_beside_the_saved_version()
    {
        var session = Open();
        var sketch = Resized(Edit(session, "divert"), "-25%");
        var tried = session.Try(sketch);
        session.Save(sketch);

        Assert.Equal((-72, -36), (Impact(tried, "divert"), Impact(tried, "divert*")));
        Assert.Equal(SmallPrison.Yaml.Replace("-50%", "-25%") + "\n", Text());
    }

    [Fact]
    public void A_new_name_is_given_wherever_the_old_was_used_and_can_be_taken_back()
    {
        var yaml = SmallPrison.Yaml + "\n  - { name: all, include: [divert] } # the lot\n  - bills";
        project.Write(ProjectSettings.FileName, yaml);
        project.Write("bills/hb1.yaml", $"compare-to: divert\n{Bill}");
        var session = Open();
        var edits = session.Save(Edit(session, "divert") with { Name = "hb 9" });

        Assert.Equal(yaml.Replace("divert", "hb 9") + "\n", Text());
        Assert.Equal($"compare-to: hb 9\n{Bill}\n", Text("bills/hb1.yaml"));
        session.Write(FileEdit.Reverse(edits));
        Assert.Equal((yaml + "\n", $"compare-to: divert\n{Bill}\n"), (Text(), Text("bills/hb1.yaml")));
    }

    [Fact]
    public void A_bill_is_saved_in_its_own_file_with_its_own_path_to_a_table()
    {
        const string Grid = "\n  - { from: 2025-01-01, table: grid.csv }";
        project.Write(ProjectSettings.FileName, Head + "scenarios: bills");
        project.Write("bills/hb1.yaml", Bill + Grid);
        project.Write("bills/grid.csv", "wing,stay\nnorth,-100 days");
        var session = Open();
        session.Save(Resized(Edit(session, "hb1"), "-20%"));

        Assert.Equal(Bill.Replace("-10%", "-20%") + Grid + "\n", Text("bills/hb1.yaml"));
        Assert.Equal(Head + "scenarios: bills\n", Text());
    }

    [Fact]
    public void A_bill_that_was_edited_meanwhile_is_not_overwritten()
    {
        project.Write(ProjectSettings.FileName, Head + "scenarios: bills");
        project.Write("bills/hb1.yaml", Bill);
        var session = Open();
        project.Write("bills/hb1.yaml", Bill.Replace("-10%", "-11%"));

        Assert.Contains("has been edited", Refusal(() => session.Save(Resized(Edit(session, "hb1"), "-20%"))));
        Assert.Contains("-11%", Text("bills/hb1.yaml"));
    }

    [Fact]
    public void Deleting_a_bill_keeps_its_file_even_if_it_is_the_last_in_the_folder()
    {
        project.Write(ProjectSettings.FileName, Head + "scenarios: [bills]");
        project.Write("bills/hb1.yaml", Bill);
        project.Write("bills/hb2.yaml", Bill);
        Delete("hb1");
        Assert.Equal(["baseline", "hb2"], project.Run().Scenarios);
        Delete("hb2");

        Assert.Equal(Head, Text());
        Assert.Equal((Bill + "\n", Bill + "\n"), (Text("bills/hb1.yaml.deleted"), Text("bills/hb2.yaml")));
    }

    [Fact]
    public void A_scenario_is_deleted_only_once_no_other_needs_it()
    {
        project.Write(ProjectSettings.FileName, SmallPrison.Yaml + "\n  - { name: all, include: divert }");

        Assert.Contains("\"all\"", Refusal(() => Delete("divert")));
        Delete("all");
        Assert.Equal(SmallPrison.Yaml + "\n", Text());
        Delete("divert");
        Assert.Equal(Head, Text());
    }

    [Fact]
    public void The_project_that_this_one_extends_is_never_changed()
    {
        project.Write("base.yaml", SmallPrison.Yaml);
        project.Write(ProjectSettings.FileName, "extends: base.yaml");
        var session = Open();

        Assert.Contains("extends", Refusal(() => Delete("divert")));
        Assert.Contains("extends", Refusal(() => session.Save(Edit(session, "divert") with { Name = "other" })));
        session.Save(Resized(Edit(session, "divert"), "-25%"));
        Assert.Equal(-36, Impact(project.Run(), "divert"));
        Assert.Equal(SmallPrison.Yaml + "\n", Text("base.yaml"));
    }

    [Fact]
    public void An_edit_that_would_break_another_scenario_is_taken_back()
    {
        var yaml = SmallPrison.Yaml
            + "\n  - { name: all, include: divert, changes: [{ name: cut, from: 2025-01-01, stay: -1% }] }";
        project.Write(ProjectSettings.FileName, yaml);
        var session = Open();
        var sketch = Edit(session, "divert");
        sketch = sketch.Replace(0, sketch.Changes[0].With("name", "cut"));

        Assert.Contains("two changes", Refusal(() => session.Save(sketch)));
        Assert.Equal(yaml + "\n", Text());
    }

    [Theory]
    [InlineData("  - { name: renamed, assume: { everyone.stay.length: 30 months }, include: divert }")]
    [InlineData("")]
    public void A_copy_outlives_the_renaming_or_deleting_of_its_model(string afterwards)
    {
        const string Model = "\n  - { name: model, assume: { everyone.stay.length: 30 months }, include: divert }";
        project.Write(ProjectSettings.FileName, SmallPrison.Yaml + Model);
        var before = Open();
        var copy = Sketch.CopyOf(before.Plan.Find("model"), before.Plan, before.Facets);
        project.Write(ProjectSettings.FileName, $"{SmallPrison.Yaml}\n{afterwards}");

        Assert.Equal(before.Saved.Population("model"), Open().Try(copy).Population("model-2"));
    }

    [Theory]
    [InlineData("name: divert", "name: hb9", "hb9", "hb9")]
    [InlineData("-50%", "-60%", "divert-2", null)]
    [InlineData("Small prison", "Our prison", "divert", "divert")]
    public void An_edit_follows_a_renamed_scenario_and_parts_from_a_changed_one(
        string old, string fresh, string name, string? replaces)
    {
        var sketch = Resized(Edit(Open(), "divert"), "-25%");
        project.Write(ProjectSettings.FileName, SmallPrison.Yaml.Replace(old, fresh));
        var fitted = sketch.Within(Open().Plan);

        Assert.Equal((name, replaces, "-25%"), (fitted.Name, fitted.Replaces, fitted.Changes[0]["admissions"]));
    }

    private static Sketch Edit(ProjectSession session, string name) =>
        Sketch.Editing(name, session.Plan, session.Facets);

    private static Sketch Resized(Sketch sketch, string size) =>
        sketch.Replace(0, sketch.Changes[0].With("admissions", size));

    private static double Impact(Results results, string name) => Math.Round(results.ImpactOn(End, name), 6);

    private static string Refusal(Action action) => Assert.Throws<InputException>(action).Message;

    private void Delete(string name)
    {
        var session = Open();
        session.Write(session.Files.Deleting(name));
    }

    private string Text(string file = ProjectSettings.FileName) => File.ReadAllText(project[file]);

    private ProjectSession Open() => new(project[ProjectSettings.FileName], default);
}
