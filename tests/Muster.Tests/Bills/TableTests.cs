using static Muster.Testing.SteadyPrison;

namespace Muster.Tests.Bills;

/// <summary>Six men of class A and four women of class B come in each day, and serve half of 600 days.</summary>
public sealed class TableTests
{
    private const string Date = "2023-12-31";

    [Theory]
    [InlineData("class,sentence\nA,-50%\nB,+100 days", 150, 350)]
    [InlineData("Class,Sex,Sentence\nB,male,-90%\na,M,-50%\n,,-10%", 150, 270)]
    [InlineData("earn,class,stay\n-,A,−50%\n1 day for every 5 days,,", 150, 250)]
    [InlineData("earn,class,stay\n,A,-50%\n\n1 day a day,,\nSource: the bill", 150, 150)]
    [InlineData("class,sentence\nA,0%\n,-10%", 300, 270)]
    [InlineData("class,sentence,note\nA,-50%,section 4", 150, 300)]
    [InlineData("where,sentence\nsentence >= 600 days,-50%\nsentence < 600 days,-50%", 150, 150)]
    [InlineData("class,where,stay\nB,sex = \"male\" or race = \"White\",-100 days", 300, 200)]
    [InlineData("class,age,serve\nA,>= 40,10%\nA,<40,75%", 450, 300)]
    [InlineData("class,sentence at-least,sentence at-most\nA,800 days,900 days\nB,,400 days", 400, 200)]
    [InlineData("class,stay\nA,{ at-most: 100 days }", 100, 300)]
    [InlineData("class,earn,earn.at-most\nA,1 day a day,\nB,1 day a day,30 days", 150, 270)]
    [InlineData("class,admissions,release-when\nA,-50%,\nB,,served >= 100 days", 150, 100)]
    public void Each_person_takes_the_first_row_that_they_match(string grid, double men, double women)
    {
        var results = Grid(grid);

        Assert.Equal(6 * men, results.On(Date, "bill", "sex", "male"), 1e-6);
        Assert.Equal(4 * women, results.On(Date, "bill", "sex", "female"), 1e-6);
    }

    [Fact]
    public void A_row_of_admissions_leaves_alone_those_who_came_in_before_it()
    {
        var results = Grid("class,admissions,stay\nA,-100%,\nB,,-100 days", "applies-to: all");

        Assert.Equal(0, results.ImpactOn("2021-06-30", "bill"), 1e-6);
        Assert.Equal(-6 * 31 - 4 * 100, results.ImpactOn("2021-07-31", "bill"), 1e-6);
    }

    [Fact]
    public void People_whom_a_bill_adds_are_not_diverted_by_a_table_that_is_law()
    {
        var law = "changes: [{ from: 2021-01-01, table: grid.csv }]\n";

        var results = Run(
            law + Bill("where: class = \"A\", admissions: +365"),
            ("grid.csv", "class,admissions,stay\nA,-50%,\nB,,-1%"));

        Assert.Equal(300, results.ImpactOn(Date, "bill"), 2.0);
    }

    [Fact]
    public void Two_tables_with_the_same_options_each_get_their_own_part()
    {
        var results = Run(
            Bill("table: a.csv", "table: b.csv", "stay: -10 days"),
            ("a.csv", "class,stay\nA,-100 days"),
            ("b.csv", "class,stay\nB,-50 days"));

        var alone = results.Find("bill").Changes.Select(change => Math.Round(change.Alone[results.PeriodOf(Date)], 6));
        Assert.Equal([-600, -200, -100], alone);
    }

    [Fact]
    public void A_column_that_only_the_table_names_is_kept_and_the_file_is_an_input()
    {
        var results = ScratchProject.Results(
            ProjectFile + Bill("table: grid.csv"),
            (Stays.Name, Stays.Text.Replace(",class,", ",severity,")),
            ("grid.csv", "severity,stay\nA,-100 days"));

        Assert.Equal(-600, results.ImpactOn(Date, "bill"), 1e-6);
        Assert.Equal(["muster.yaml", "grid.csv", "stays.csv"], results.Inputs.Select(input => input.Name));
    }

    [Fact]
    public void A_program_may_give_the_rows_of_a_table_that_is_no_file()
    {
        using var project = With(Bill("table: grid.csv"));
        using var rows = new System.Data.DataTable { Columns = { "class", "stay" }, Rows = { { "B", "-50%" } } };

        Assert.Contains("there is no file \"grid.csv\"", Assert.Throws<InputException>(() => project.Run()).Message);
        Assert.Equal(-600, Project.Load(project.Folder).WithTable("grid.csv", rows).Run().ImpactOn(Date, "bill"), 1e-6);
    }

    [Fact]
    public void A_range_in_a_cell_is_run_at_both_its_ends()
    {
        using var project = With(Bill("table: grid.csv"), ("grid.csv", "class,stay\nA,-100 days to -200 days"));
        var plan = Project.Load(project.Folder).Plan;

        var range = Assert.Single(plan.Ranges);

        Assert.True(plan.Find("bill").Changes[0].Settings.Holds(range.Place));
        Assert.Equal(-200, range.At(1).Find("bill").Changes[0].Settings.Parts.Single().Stay.Resize.Plus.Days);
    }

    [Theory]
    [InlineData("class,sex,stay\nA,male,-10%\nA,female,-10%")]
    [InlineData("class,stay\n,-10%\nB,-20%")]
    [InlineData("where,stay\nsentence > 1 year,-10%\nsentence > 1 day,-20%")]
    public void A_row_that_nobody_takes_is_named_by_its_line(string grid)
    {
        var warning = Assert.Single(Grid(grid).Warnings, one => one.Place.File == "grid.csv");

        Assert.Equal(3, warning.Place.Line);
        Assert.Contains("that row does nothing", warning.Message);
    }

    [Theory]
    [InlineData("class,stay\nA,-10%\nC,-10%", "grid.csv:3:1: no record has class \"C\"")]
    [InlineData("class,stay\nA,-10%\nn/a,-10%", "grid.csv:3:1: no record has class \"n/a\"")]
    [InlineData("stay,clas\n-10%,A", "grid.csv:2:2: there is no column \"clas\"")]
    [InlineData("class,stay\nA,10%", "grid.csv:2:2: `stay: 10%` needs a sign")]
    [InlineData("class,stay\nA,-10%\nB,", "grid.csv:3: this row has no lever")]
    [InlineData("class,stay,serve\nA,-10%,40%", "grid.csv:2: a row has one lever")]
    [InlineData("class,cut\nA,-10%", "grid.csv:1: this table has no column for a lever")]
    [InlineData("class,stay", "grid.csv:1: a table needs from 1 to 1,000 rows")]
    [InlineData("class,stay,uptake\nA,-10%,50%", "grid.csv:1:3: `uptake` cannot differ from row to row")]
    [InlineData("class,admissions\nA,-100", "grid.csv:2:2: in a table, `admissions` needs a percentage")]
    [InlineData("class,where,stay\nA,age >,-10%", "grid.csv:2:2: this expression cannot be read")]
    [InlineData("class,stay\nA,{ at-most 2", "grid.csv:2:2: this cell cannot be read")]
    [InlineData("class,stay\nA,-10%\nB,-10%,x\nB,-5%", "grid.csv:3: the number of fields differs")]
    public void A_mistake_in_a_table_is_placed_at_its_cell(string grid, string message) =>
        Assert.StartsWith(message, Assert.Throws<InputException>(() => Grid(grid)).Message);

    [Fact]
    public void Explain_names_the_row_that_a_person_takes()
    {
        var projection = ScratchProject.Projection(
            ProjectFile + Bill("applies-to: all, table: grid.csv"),
            Stays,
            ("grid.csv", "class,stay\nA,-1%\nB,-50 days"));

        var steps = new Lookup(projection, projection.Plan.Find("bill")).ByLine(1_463).Single().Steps;

        // She came in on 2020-12-31, and now stays 250 days.
        Assert.Contains("After the change \"bill\" (grid.csv:3), release: 2021-09-07.", steps);
    }

    private static Results Grid(string grid, string option = "uptake: 100%") =>
        Run(Bill($"{option}, table: grid.csv"), ("grid.csv", grid));
}
