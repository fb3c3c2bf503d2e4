using System.IO.Compression;

namespace Muster.Tests;

public sealed class RealProjectTests
{
    [Fact]
    public void New_York_starts_from_its_true_count() =>
        Assert.Equal(6102, Project.Load(Repository.Shared("projects/nyc-jails")).Run().Population()[0]);

    [Fact]
    public void New_York_from_an_earlier_origin_equals_a_copy_with_everything_later_erased()
    {
        const string Origin = "2019-06-30";
        var stays = Repository.Shared("data/nyc-jails/stays.csv.gz");
        var yaml = Yaml("nyc-jails").Replace("origin: 2023-06-30", $"origin: {Origin}");
        using var text = new StreamReader(new GZipStream(File.OpenRead(stays), CompressionMode.Decompress));
        var header = text.ReadLine();
        var erased = from line in text.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries)
                     let cells = line.Split(',', 3)
                     where !IsLater(cells[0])
                     select IsLater(cells[1]) ? $"{cells[0]},,{cells[2]}" : line;

        var whole = ScratchProject.Results(yaml);
        var known = ScratchProject.Results(
            yaml.Replace($"{Repository.Shared("data")}/nyc-jails/stays.csv.gz", "stays.csv"),
            ("stays.csv", string.Join('\n', erased.Prepend(header))));

        Assert.Equal(7419, whole.Population()[0]);
        Assert.Equal("stays.csv", known.Inputs[^1].Name);
        Assert.Equal(whole.Layout.Categories, known.Layout.Categories);
        Assert.All(whole.Reported, row => Assert.Equal(whole.All[0].Flows(row), known.All[0].Flows(row)));

        static bool IsLater(string date) => string.CompareOrdinal(date, Origin) > 0;
    }

    [Fact]
    public void Illinois_starts_from_its_true_count_never_rises_and_says_what_it_assumed()
    {
        var results = Project.Load(Repository.Shared("projects/illinois-run-off")).Run();

        var people = results.Population();
        Assert.Equal(29_507, people[0], 6);
        Assert.All(people.Zip(people.Skip(1)), months => Assert.True(months.Second <= months.First));
        Assert.Matches(@"\d+ people in ""sentenced"" are overdue.*a further 6 months on average", results.Warned());
        Assert.Contains("259 records have a negative credit", results.Warned());
    }

    [Fact]
    public void Releasing_the_old_in_Illinois_frees_as_many_as_a_direct_count_of_the_file()
    {
        var results = ScratchProject.Results(
            Yaml("illinois-run-off").Replace("ratio: 70%", "ratio: 0%").Replace("30 years", "1 year") + """
                scenarios:
                  - name: old
                    changes: [{ from: 2023-01-31, applies-to: current, release-when: age >= 60 and served >= 20 years }]
                """);

        // The direct count is 830 or 831, as the one person who is overdue has left by then or not.
        Assert.InRange(-results.ImpactOn("2023-01-31", "old"), 830, 831);
    }

    private static string Yaml(string project) => File.ReadAllText(Repository.Shared($"projects/{project}/muster.yaml"))
        .Replace("../../data", Repository.Shared("data"));
}
