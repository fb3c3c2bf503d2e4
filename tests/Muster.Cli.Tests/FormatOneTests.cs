using System.Text.Json.Nodes;

namespace Muster.Cli.Tests;

/// <summary>The files in <c>tests/format-1</c>, which every later version must open as they stand.</summary>
public sealed class FormatOneTests : IDisposable
{
    private static readonly string[] NamingColumns =
        ["scenario", "change", "date", "year", "breakdown", "category", "group", "measure", "probability"];

    private readonly Scratch copy = new();

    public FormatOneTests()
    {
        var fixture = Repository.Path("tests/format-1");
        Directory.CreateDirectory(copy["results"]);
        foreach (var file in Directory.GetFiles(fixture, "*", SearchOption.AllDirectories))
            File.Copy(file, copy[Path.GetRelativePath(fixture, file)]);
    }

    public void Dispose() => copy.Dispose();

    [Fact]
    public void The_project_runs_from_its_true_count_with_every_setting_file_column_and_row_that_it_had()
    {
        const string Origin = "2022-12-31";
        var onRecord = CsvLine.Read(copy["stays.csv"])
            .Where(stay => !IsAfter(stay["Date In"]) && (stay["Date Out"] == "" || IsAfter(stay["Date Out"])))
            .Sum(stay => stay.Number("weight"));
        var counted = CsvLine.Read(copy["counts.csv"]).Where(row => row["date"] == Origin)
            .Sum(row => row.Number("count"));

        Succeeds("run", copy.Folder, "--out", copy["today"]);

        Assert.Equal(onRecord + counted, CsvLine.Read(copy["today/population.csv"])[0].Number("population"));
        var (then, now) = (Record("results"), Record("today"));
        Assert.Empty(then.AsObject().Select(entry => entry.Key).Except(now.AsObject().Select(entry => entry.Key)));
        Assert.Empty(Leaves(then["settings"]).Except(Leaves(now["settings"])));
        Assert.All(then["outputs"].AsArray().Select(name => $"{name}").Except(["run.json"]), table =>
        {
            var (old, today) = (CsvLine.Read(copy[$"results/{table}"]), CsvLine.Read(copy[$"today/{table}"]));
            Assert.Equal(old[0].Headers, today[0].Headers.Take(old[0].Headers.Count));
            Assert.Empty(old.Select(NameOf).Except(today.Select(NameOf)));
        });

        static bool IsAfter(string date) => string.CompareOrdinal(date, Origin) > 0;
    }

    [Fact]
    public void The_results_are_tracked_with_their_own_figures_and_bounds()
    {
        Succeeds("track", copy["results"], copy["later-counts.csv"], "--scenario", "bill");

        var last = CsvLine.Read(copy["results/tracking.csv"]).Last(row => row["breakdown"] == "total");
        Assert.Equal(
            (Stored("population", "bill")["population"], Bound("0.05"), Bound("0.95"), "220"),
            (last["projected"], last["lower"], last["upper"], last["actual"]));

        string Bound(string probability) =>
            Stored("intervals", "bill", ("measure", "population"), ("probability", probability))["value"];
    }

    [Fact]
    public void The_results_serve_as_the_previous_edition_of_a_later_one()
    {
        var project = File.ReadAllText(copy["muster.yaml"]).Replace("origin: 2022-12-31", "origin: 2023-03-31");
        copy.Write("muster.yaml", project, "previous-edition: results");
        File.AppendAllText(copy["counts.csv"], "2023-03-31,remand,47\n2023-03-31,immigration,24\n");

        var comparison = Project.Load(copy.Folder).Run().AgainstPrevious;

        Assert.Equal(
            Stored("population", "baseline").Number("population"),
            comparison.Totals.Single(gap => gap.Date == new DateOnly(2023, 12, 31)).Projected);
    }

    [Fact]
    public void A_new_run_takes_the_folder_over_and_leaves_no_stale_table()
    {
        Succeeds("run", copy.Folder, "--format", "xlsx");

        var left = Directory.GetFiles(copy["results"]).Select(Path.GetFileName);
        Assert.Equal(["results.xlsx", "run.json"], left.Order());
    }

    private static void Succeeds(params string[] arguments)
    {
        var call = Invocation.Of(arguments);
        Assert.True(call.ExitCode == 0, call.Messages);
    }

    /// <summary>Each value with its path, so that a default that has changed shows too.</summary>
    private static IEnumerable<string> Leaves(JsonNode node) => node switch
    {
        JsonObject section => section.SelectMany(entry => Leaves(entry.Value)),
        JsonArray list => list.SelectMany(Leaves),
        _ => node is null ? [] : [$"{node.GetPath()} = {node}"],
    };

    private static string NameOf(CsvLine row) =>
        string.Join(',', row.Headers.Intersect(NamingColumns).Select(column => row[column]));

    private JsonNode Record(string folder) => JsonNode.Parse(File.ReadAllText(copy[$"{folder}/run.json"]));

    /// <summary>The total at the end of 2023, as the stored results have it.</summary>
    private CsvLine Stored(string table, string scenario, params (string Column, string Value)[] more) =>
        CsvLine.Read(copy[$"results/{table}.csv"]).Single(row =>
            (row["scenario"], row["date"], row["breakdown"]) == (scenario, "2023-12-31", "total")
            && more.All(cell => row[cell.Column] == cell.Value));
}
