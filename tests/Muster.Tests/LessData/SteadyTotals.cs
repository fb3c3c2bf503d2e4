namespace Muster.Tests.LessData;

/// <summary>
/// Invented totals in a steady state: so many admissions a day, and that many times the mean stay inside.
/// </summary>
internal static class SteadyTotals
{
    public const string Head = SteadyPast.Head + "data: { flows: flows.csv }\n";

    public const string Groups = "groups: [{ name: all, arrivals: auto, stay: turnover }]\n";

    public const string Replayed = "groups: [{ name: all, arrivals: replay, stay: turnover }]\n";

    /// <summary>Ten a day stay 200 days on average, so 2,000 are inside.</summary>
    public static (string Name, string Text) Steady { get; } = Monthly(
        "population,admissions,releases", end => $"2000,{10 * end.Day},{10 * end.Day}");

    /// <summary>Of 6 a day on remand for 100 days, 2 go on to join 3 a day who are sentenced and stay 400.</summary>
    public static (string Name, string Text) ByStatus { get; } = Monthly(
        "status,population,admissions,releases",
        end => $"remand,600,{6 * end.Day},{4 * end.Day};sentenced,2000,{3 * end.Day},{5 * end.Day}");

    public static (string Name, string Text) Monthly(string header, Func<DateOnly, string> rows) =>
        SteadyPast.Monthly("flows.csv", header, rows);

    /// <summary>The project, with more keys for its flows.</summary>
    public static string With(string keys) =>
        $"{SteadyPast.Head}data: {{ flows: {{ file: flows.csv, {keys} }} }}\n{Groups}";
}
