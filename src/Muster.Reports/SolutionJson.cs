using System.Text.Json.Nodes;

namespace Muster.Reports;

/// <summary>What <c>muster solve --format json</c> prints.</summary>
internal static class SolutionJson
{
    public static Output Of(string scenario, Solution solution, IEnumerable<Problem> warnings) => CountsJson.Document(
        "solution",
        () => new JsonObject
        {
            ["scenario"] = scenario,
            ["change"] = solution.Change,
            ["setting"] = solution.Setting,
            ["value"] = solution.Value,
            ["reached"] = solution.Met,
            ["reached_at_both_ends"] = solution.MetAnyway,
            ["date"] = Day.Text(solution.Date),
            ["breakdown"] = solution.Category.Breakdown,
            ["category"] = solution.Category.Name,
            ["population"] = CountsJson.Rounded(solution.Population),
            ["limit"] = CountsJson.Rounded(solution.Limit),
            ["excess"] = CountsJson.Rounded(solution.Met ? 0 : solution.Excess),
            ["warnings"] = CountsJson.Texts(warnings.Select(warning => $"{warning}")),
        });
}
