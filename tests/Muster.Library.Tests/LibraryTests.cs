using System.Data;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;

namespace Muster.Library.Tests;

/// <summary>Uses only what a consumer of the package can see.</summary>
public sealed class LibraryTests : IDisposable
{
    private readonly ScratchProject project = SteadyPrison.With(SteadyPrison.Bill("stay: -30 days"));

    public void Dispose() => project.Dispose();

    [Fact]
    public void A_project_built_in_code_frees_the_beds_that_arithmetic_gives()
    {
        var cut = new { From = new DateOnly(2021, 7, 1), AppliesTo = "all", Where = "first_class", Stay = "-30 days" };
        var settings = new
        {
            Title = "Prisión \"A\": #1 🏛",
            Origin = new DateOnly(2020, 12, 31),
            Horizon = "2 years",
            Capacity = (int?)null,
            Data = new { Stays = "stays.csv" },
            Derive = new Dictionary<string, string> { ["first_class"] = "class = \"A\"" },
            ReportBy = new[] { "sex" },
            Groups = new[]
            {
                new { Name = "court", Arrivals = "replay", Stay = new { Method = "fixed", Length = "300 days" } },
            },
            Scenarios = new[] { new { Name = "bill", Changes = new[] { cut } } },
        };

        var results = Project.Create(settings, project.Folder).Run();

        Assert.Equal(settings.Title, results.Title);
        Assert.Equal(["total", "group", "sex"], results.Breakdowns);
        Assert.Equal(["female", "male"], results.Categories("sex").Order());
        Assert.Equal(3000, results.Population()[0]);
        Assert.Equal(-6 * 30, results.Impact("bill", "sex", "male")[^1], 1e-6);
        Assert.Equal(0, results.Impact("bill", "sex", "female")[^1]);
    }

    [Fact]
    public void A_project_held_as_text_is_saved_with_the_hash_of_that_text()
    {
        var written = Project.Parse(SteadyPrison.ProjectFile, project.Folder).Run().Save(project["out"], Formats.Csv);

        Assert.Equal(
            ["population.csv", "annual.csv", "learned-stays.csv", "learned-distribution.csv", "learned-admissions.csv",
                "learned-shares.csv", "run.json"],
            written);
        Assert.Equal(
            Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(SteadyPrison.ProjectFile))),
            (string)JsonNode.Parse(File.ReadAllText(project["out/run.json"]))["inputs"][0]["sha256"]);
    }

    [Fact]
    public void Every_mistake_comes_with_its_place()
    {
        var refusal = Assert.Throws<InputException>(
            () => Project.Parse("titel: A\ncapasity: 9\n" + SteadyPrison.ProjectFile, project.Folder));

        Assert.Equal([1, 2], refusal.Problems.Select(problem => problem.Place.Line));
    }

    [Fact]
    public void Each_table_has_the_cells_of_its_file()
    {
        const string More = "capacity: 2900\nuncertainty: { method: fan, a: 1, b: 0.5 }\n";
        var results = Project.Parse(More + File.ReadAllText(project["muster.yaml"]), project.Folder).Run();
        var written = results.Save(project["out"], Formats.Csv);

        Assert.Equal(written.SkipLast(1), results.TableNames().Select(name => $"{name}.csv"));
        Assert.All(results.TableNames(), name =>
        {
            var (table, lines) = (results.Table(name), CsvLine.Read(project[$"out/{name}.csv"]));
            Assert.Equal(lines[0].Headers, table.Columns.Cast<DataColumn>().Select(column => column.ColumnName));
            Assert.Equal(lines.Count, table.Rows.Count);
            Assert.All(lines.Zip(table.Select()), pair => Assert.All(pair.First.Headers, column => Assert.True(
                pair.Second[column] switch
                {
                    double number => Math.Abs(number - pair.First.Number(column)) < 0.0001,
                    DateOnly date => date == pair.First.Date(column),
                    var other => $"{other}" == pair.First[column].TrimStart('\''),
                },
                $"{name}, {column}: {pair.First}")));
        });
    }

    [Fact]
    public void A_name_that_the_results_lack_is_refused_with_those_that_they_have()
    {
        var results = project.Run();

        Assert.Contains("\"bill\"", Assert.Throws<ArgumentException>(() => results.Impact("bil")).Message);
        Assert.Contains("\"sex\"", Assert.Throws<ArgumentException>(() => results.Categories("sx")).Message);
        Assert.Contains("annual", Assert.Throws<ArgumentException>(() => results.Table("capacity")).Message);
    }

    [Fact]
    public void A_run_reports_its_steps_and_can_be_stopped_and_then_run_again()
    {
        using var stop = new CancellationTokenSource();
        var loaded = Project.Load(project.Folder);
        var steps = new Steps(step =>
        {
            if (step.Contains("bill"))
                stop.Cancel();
        });

        Assert.ThrowsAny<OperationCanceledException>(() => loaded.Run(new RunOptions { Progress = steps }, stop.Token));

        Assert.Equal(-300, loaded.Run().Impact("bill")[24], 1e-6);
    }

    [Fact]
    public void A_forecast_can_be_stopped() => Assert.ThrowsAny<OperationCanceledException>(
        () => Forecast.Of([(new DateOnly(2020, 1, 31), 5)], null, new CancellationToken(canceled: true)));

    private sealed class Steps(Action<string> told) : IProgress<string>
    {
        public void Report(string value) => told(value);
    }
}
