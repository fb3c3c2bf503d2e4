using static Muster.Testing.SteadyPrison;

namespace Muster.Tests.Bills;

/// <summary>Ten people come in each day, so a day off every stay frees ten beds.</summary>
public sealed class ManyBillsTests
{
    private const string Date = "2023-12-31";

    [Fact]
    public void Each_file_of_a_folder_is_a_scenario_with_its_name_and_its_own_paths()
    {
        using var project = Written(
            ("muster.yaml", ProjectFile + "scenarios: [bills, other/c.yml, { name: d, include: [a, c] }]"),
            ("bills/b.yaml", "name: second\nchanges: [{ from: 2021-07-01, table: grid.csv }]"),
            ("bills/a.yaml", Cut(10)),
            ("bills/grid.csv", "class,stay\nB,-100 days"),
            ("bills/.a.yaml", "an editor's copy"),
            ("bills/e.yaml.txt", Cut(1)),
            ("other/c.yml", Cut(30)));

        var results = project.Run();

        Assert.Equal(["baseline", "a", "second", "c", "d"], results.Scenarios);
        Assert.Equal([-100, -400, -300, -400], results.Scenarios.Skip(1).Select(name => Impact(results, name)));
        Assert.Equal(
            ["muster.yaml", "bills/a.yaml", "bills/b.yaml", "other/c.yml", "bills/grid.csv", "stays.csv"],
            results.Inputs.Select(input => input.Name));
        Assert.Contains("bills/e.yaml.txt: this file is not read", results.Warned());
    }

    [Fact]
    public void A_project_lays_its_keys_over_those_of_the_one_that_it_extends()
    {
        using var project = Written(
            ("muster.yaml", ProjectFile + "cost: { average: 100, marginal: 10 }\nresidents: 5000\nscenarios: bills"),
            ("bills/a.yaml", Cut(10)),
            ("bills/b.yaml", Cut(20)),
            ("session/middle.yaml", "extends: ..\ncost: { marginal: 20 }\nresidents: ~"),
            ("session/last/muster.yaml", "extends: ../middle.yaml\nhorizon: 3 years\nscenarios: [c.yaml, a.yaml]"),
            ("session/last/a.yaml", Cut(5)),
            ("session/last/c.yaml", Cut(30)));

        var results = Project.Load(project["session/last"]).Run();

        Assert.Equal(["baseline", "a", "b", "c"], results.Scenarios);
        Assert.Equal([-50, -200, -300], results.Scenarios.Skip(1).Select(name => Impact(results, name)));
        Assert.Equal(new DateOnly(2023, 12, 31), results.Dates[^1]);
        Assert.Equal((100, 20), (results.Settings.Cost.Average, results.Settings.Cost.Marginal));
        Assert.Null(results.Settings.Residents);
        Assert.Contains("../../stays.csv", results.Inputs.Select(input => input.Name));
    }

    [Theory]
    [InlineData("{ name: other, from: 2021-01-01, stay: -5 days }", 2_950, true)]
    [InlineData("{ name: law, from: 2021-01-01, stay: -5 days }", 2_950, false)]
    public void A_law_that_is_lost_by_extending_is_warned_of(string change, double people, bool warns)
    {
        using var project = Written(
            ("base.yaml", ProjectFile + "changes: [{ name: law, from: 2021-01-01, stay: -50 days }]"),
            ("muster.yaml", $"extends: base.yaml\nchanges: [{change}]"));

        var results = project.Run();

        Assert.Equal(people, results.On(Date), 1e-6);
        Assert.Equal(warns, results.Warned().Contains("muster.yaml:2:1: these `changes` replace those of base.yaml"));
    }

    [Theory]
    [InlineData("extends: muster.yaml", "", "muster.yaml:1:10: this `extends` is circular: muster.yaml extends muster")]
    [InlineData(
        "extends: b/a.yaml",
        "title: A\nextends: ../muster.yaml",
        "b/a.yaml:2:10: this `extends` is circular: muster.yaml extends b/a.yaml extends muster.yaml.")]
    [InlineData("extends: b/c.yaml", "", "muster.yaml:1:10: there is no file \"b/c.yaml\"")]
    [InlineData("extends: b/a.yaml", "[1, 2]", "b/a.yaml: a project needs keys")]
    [InlineData("extends: b/a.yaml", "extends: ../base.yaml\nhorizn: 2 years", "b/a.yaml:2:1: unknown key")]
    [InlineData("extends: [base.yaml]", "", "`extends` needs a single value")]
    [InlineData("extends: base.yaml\nscenarios: b", "changes: [{ stay: -1% }]", "b/a.yaml:1:11: `from` is missing")]
    [InlineData("extends: base.yaml\nscenarios: b", "scenarios: [{ name: a }]", "b/a.yaml:1:1: a file that")]
    [InlineData("extends: base.yaml\nscenarios: b", "", "b/a.yaml: the file is empty")]
    [InlineData("extends: base.yaml\nscenarios: [b, { name: A }]", "title: A", "the other is in b/a.yaml")]
    [InlineData("extends: base.yaml\nscenarios: data", "", "muster.yaml:2:12: the folder \"data\" has no file")]
    [InlineData("extends: base.yaml\nscenarios: [bil]", "", "muster.yaml:2:13: there is no file \"bil\"")]
    public void A_mistake_is_placed_in_the_file_that_has_it(string own, string other, string message)
    {
        using var project =
            Written(("base.yaml", ProjectFile), ("muster.yaml", own), ("b/a.yaml", other), ("data/x.csv", "x"));

        Assert.Contains(message, Assert.Throws<InputException>(() => Project.Load(project.Folder)).Message);
    }

    [Fact]
    public void A_copy_of_a_bill_with_a_table_is_tried_and_saved_beside_the_folder()
    {
        using var project = Written(
            ("muster.yaml", ProjectFile + "scenarios: bills # one file each"),
            ("bills/a.yaml", "changes: [{ from: 2021-07-01, table: grid.csv }]"),
            ("bills/grid.csv", "class,stay\nB,-100 days"));
        var session = new ProjectSession(project["muster.yaml"], default);
        var copy = Sketch.CopyOf(session.Plan.Find("a"), session.Plan, session.Facets);
        copy = copy.Replace(0, copy.Changes[0].With("uptake", "50%"));

        Assert.Equal(-200, Impact(session.Try(copy), "a-2"));
        session.Save(copy);

        Assert.Equal(-200, Impact(project.Run(), "a-2"));
        Assert.Contains(project["bills"], session.Inputs);
    }

    private static string Cut(int days) => $"changes: [{{ from: 2021-07-01, stay: -{days} days }}]";

    private static double Impact(Results results, string name) => Math.Round(results.ImpactOn(Date, name), 6);

    private static ScratchProject Written(params (string Name, string Text)[] files) => With("", files);
}
