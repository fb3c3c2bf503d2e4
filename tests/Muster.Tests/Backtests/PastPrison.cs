using static Muster.Testing.InventedPrison;

namespace Muster.Tests;

/// <summary>Projects on the invented prison's stays, and their backtests.</summary>
internal static class PastPrison
{
    public const string Observed = "{ method: observed, by: [offence], years: 2 }";

    public static string ProjectText(
        string stay = Observed, string more = "", string data = null, DateOnly? origin = null) => $$"""
        origin: {{origin ?? Origin:O}}
        horizon: 2 years
        data: {{data ?? "{ stays: { file: stays.csv, complete-from: 2013-07-01 } }"}}
        report-by: [sex, age]
        groups:
          - { name: thieves, where: offence = "Theft", arrivals: replay, stay: {{stay}} }
          - { name: others, arrivals: replay, stay: {{stay}} }
        {{more}}
        """;

    public static (string, string) Stays(IEnumerable<Person> people) => ("stays.csv", people.Export(
        "id,admitted,released,born,sex,offence,sentence_months",
        one => [one.Id, one.Admitted, one.Released, one.Born, one.Sex, one.Offence, one.Months]));

    public static ProjectBacktest Backtest(
        string yaml, DateOnly[] origins, int? horizon, params IEnumerable<(string, string)> files)
    {
        using var project = new ScratchProject(yaml, files);
        return ProjectBacktest.Run(LoadedProject.Load(project.Folder), origins, horizon);
    }

    public static List<BacktestRow> Totals(this ProjectBacktest backtest, string method) =>
        [.. new TrackRecord(backtest.Rows).Totals(method)];
}
