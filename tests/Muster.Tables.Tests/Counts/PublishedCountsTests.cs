namespace Muster.Tables.Tests;

public class PublishedCountsTests
{
    private const string Workbook = "england-wales/population-as-published.xlsx";

    [Theory]
    [InlineData(null)]
    [InlineData("Males and Females")]
    public void The_England_and_Wales_sheet_agrees_with_its_plain_copy_in_all_145_months(string? row)
    {
        var table = Read(Workbook, new() { Row = row }, "A1_1");
        Assert.Equal(
            Lines("england-wales/population.csv").Take(145).Select(cells => $"{cells[0]} {cells[1]}"), table.Text());
        Assert.Contains(table.Notes, note => note.Contains("final monthly stretch is used, 2010-06 to 2022-06"));
    }

    [Fact]
    public void A_nested_row_of_that_sheet_is_found_by_its_path() => Assert.Equal(
        Lines("england-wales/population-by-custody.csv")
            .Where(cells => cells is [_, "female", "remand", _]).Select(cells => $"{cells[0]} {cells[3]}"),
        Read(Workbook, new() { Row = "Females/Remand" }, "A1_1").Text());

    [Fact]
    public void Wisconsins_repeated_weeks_are_passed_on_not_added_up()
    {
        const string File = "us-states/wisconsin-weekly.csv";
        Assert.Contains("capacity, population", Given.Refusal(() => Read(File, new())).Message);
        Assert.Equal(
            Lines(File).Select(cells => $"{cells[0]} {cells[^1].Replace(".0", "")}"),
            Read(File, new() { Value = "population" }).Text());
    }

    [Fact]
    public void Australias_64_series_are_kept_apart_or_added_up()
    {
        const string File = "australia/quarterly.csv";
        Assert.Equal(Lines(File).Select(cells => string.Join(' ', cells)), Read(File, new() { By = null }).Text());
        Assert.Equal(
            Lines(File).GroupBy(cells => $"{cells[0]} {cells[1]}", cells => int.Parse(cells[5], null))
                .Select(state => $"{state.Key} {state.Sum()}").Order(),
            Read(File, new() { By = ["state"] }).Text().Order());
    }

    private static IEnumerable<string[]> Lines(string name) =>
        File.ReadLines(Repository.Shared($"data/{name}")).Skip(1).Select(line => line.Split(','));

    private static CountsTable Read(string name, CountsOptions options, string? sheet = null) => CountsTable.Read(
        new InputFile(name, Repository.Shared($"data/{name}")), new() { Sheet = sheet }, options, new Findings());
}
