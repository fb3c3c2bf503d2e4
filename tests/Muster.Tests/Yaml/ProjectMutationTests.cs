using System.Text.RegularExpressions;
using static Muster.Testing.InventedPrison;

namespace Muster.Tests;

/// <summary>
/// Whatever is done to a project file or an export, the result is an answer or an error that says where. Seeds are
/// fixed; for a longer search, set MUTATION_ROUNDS to try that many times as many.
/// </summary>
public class ProjectMutationTests
{
    private const string Yaml = """
        origin: 2023-06-30
        horizon: 2 years
        year-end: June
        data:
          stays: { file: stays.csv, columns: { born: DOB }, complete-from: 2021-01-01 }
        sentence-words: { LWOP: life }
        derive:
          long: sentence > 2 years
        report-by: [sex, [long, age]]
        age-bands: [25, 50]
        mortality: { table: us-2014, ratio: 70% }
        capacity: 100
        cost: { average: 38000, marginal: 9000 }
        groups:
          - name: theft
            where: offence = "Theft"
            arrivals: &recent { method: replay, years: 1, growth: 2% }
            stay: { method: observed, by: [sex], years: 2, skip: [2020] }
          - name: rest
            arrivals: *recent
            stay:
              method: sentence
              serve: [{ share: 1/3, people: 50% }, { share: 2/3, people: 50% }]
              overdue: 6 months
              except:
                - where: long
                  method: fixed
                  length: 3 years
        scenarios:
          - name: cut
            changes:
              - { where: stay > 60 days, from: 2024-01-01, applies-to: all, uptake: 50%, stay: -60 days }
              - { from: 2024-01-01, admissions: -10%, phase-in: 1 year }
          - name: both
            include: [cut]
            assume: { rest.arrivals.years: 2 }
        """;

    private static readonly int Rounds =
        int.TryParse(Environment.GetEnvironmentVariable("MUTATION_ROUNDS"), out var rounds) ? rounds : 1;

    private static readonly string[] Scraps =
    [
        "", " ", "\n", "\t", ":", ",", "-", "[", "]", "{", "}", "\"", "'", "#", "&", "*", "!", "|", ">", "%", "~", "\0",
        "é",
        "---", "<<", "[]", "{}", "0", "-1", "1e308", "NaN", "99999999999", "life", "1 to 2", "1800-01-01", "2999-12-31",
    ];

    private static readonly string Stays = Everyone[^900..].Where((_, at) => at % 8 == 0).Export(
        "id,DOB,sex,admitted,released,sentence,offence",
        one => [one.Id, one.Born, one.Sex, one.Admitted, one.Released, $"{one.Months}m", one.Offence]);

    [Fact]
    public async Task A_mutated_project_runs_or_is_refused()
    {
        using var project = new ScratchProject(Yaml, ("stays.csv", Stays));
        Assert.Equal(3, project.Run().Scenarios.Count);
        await Check(400, Yaml, mutated =>
        {
            project.Write(ProjectSettings.FileName, mutated);
            Assert.All(project.Run().Population(), people => Assert.True(double.IsFinite(people)));
        });
    }

    [Fact]
    public async Task A_mutated_export_is_refused_or_gives_a_project_that_runs()
    {
        using var scratch = new Scratch();
        await Check(50, string.Join('\n', Stays.Split('\n')[..12]), mutated =>
        {
            var draft = Draft.Of([scratch.Write("export.csv", mutated)]).Compose(scratch.Folder);
            Assert.Empty(Project.Load(scratch.Write(ProjectSettings.FileName, draft.Yaml)).Check().Errors);
        });
    }

    private static async Task Check(int count, string text, Action<string> read)
    {
        for (var seed = 0; seed < count * Rounds; seed++)
        {
            var mutated = Mutate(text, new Random(seed));
            var failure =
                await Record.ExceptionAsync(() => Task.Run(() => read(mutated)).WaitAsync(TimeSpan.FromMinutes(1)));
            var isLocated = failure is InputException refusal
                && refusal.Problems.All(problem => !string.IsNullOrEmpty(problem.Place.File));
            Assert.True(failure is null || isLocated, $"Seed {seed}: {failure}\n{mutated}");
        }
    }

    /// <summary>Replaces a word or a mark with a scrap, or with another word of the text.</summary>
    private static string Mutate(string text, Random random)
    {
        string[] parts = [.. Regex.Matches(text, @"[\w%./-]+|\s+|.").Select(match => match.Value)];
        var words = Enumerable.Range(0, parts.Length)
            .Where(at => char.IsLetterOrDigit(parts[at][^1]) || parts[at].Length > 1).ToList();
        for (var count = random.Next(1, 3); count > 0; count--)
        {
            var at = random.Next(4) == 0 ? random.Next(parts.Length) : words[random.Next(words.Count)];
            parts[at] = random.Next(2) == 0
                ? Scraps[random.Next(Scraps.Length)]
                : parts[words[random.Next(words.Count)]];
        }

        return string.Concat(parts);
    }
}
