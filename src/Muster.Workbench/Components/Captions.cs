namespace Muster.Workbench;

/// <summary>The page's words for columns and settings.</summary>
internal static class Captions
{
    /// <summary>The sides of a limit.</summary>
    public static IReadOnlyDictionary<string, string> Signs { get; } = new OrderedDictionary<string, string>
    {
        [">="] = "at least",
        [">"] = "over",
        ["<="] = "at most",
        ["<"] = "under",
    };

    /// <summary>"admission type", or "sex and age" for a crossed breakdown.</summary>
    public static string Column(string name) => Words.English.Breakdown(name);

    /// <summary>A number of a change, by its path.</summary>
    public static string Dial(string path) => path.Split('.') switch
    {
        ["stay"] => "Change in time inside",
        ["sentence"] => "Change in sentences",
        [LeverChoice.Admissions] => "Change in admissions",
        [var key] when LeverChoice.All.FirstOrDefault(lever => lever.Key == key)?.Figure is { } figure =>
            $"Change in {figure}",
        ["serve"] => "Share served",
        [LeverChoice.Earn, "at-most"] => "Most credit in one stay",
        [LeverChoice.Earn, ..] => "Credit earned",
        [var what and ("stay" or "sentence"), "at-most"] => $"Longest {what}",
        [var what and ("stay" or "sentence"), _] => $"Shortest {what}",
        ["where"] => "Who is affected",
        ["where", var column] => $"Who is affected: {Column(column)}",
        [LeverChoice.ReleaseWhen] => "The condition for release",
        [LeverChoice.ReleaseWhen, var column] => $"Release at: {Column(column)}",
        ["feedback", ..] => "Share who come back",
        _ => Words.Capital(path),
    };

    /// <summary>"Class: 3 or 4; age at least 60".</summary>
    public static string Who(Criteria criteria)
    {
        var parts = criteria.Parts.Where(part => part.Text.Length > 0).Select(part => part switch
        {
            Criterion.Among among => $"{Column(among.Column)}: {string.Join(" or ", among.Values.Select(Value))}",
            Criterion.Bound bound => $"{Column(bound.Column)} {Signs[bound.Sign]} {bound.Amount}",
            _ => part.Text,
        });
        string[] all = [Words.Capital(string.Join("; ", parts)), criteria.Typed.Trim()];
        return criteria.Text.Length == 0 ? "Everyone" : string.Join("; ", all.Where(text => text.Length > 0));
    }

    public static string Value(string text) => text.Length > 0 ? text : "(missing)";

    /// <summary>A scenario's title, or else its name.</summary>
    public static string Scenario(ScenarioResult scenario) =>
        scenario.Scenario.Title ?? (scenario.Name == Settings.ScenarioSettings.Baseline ? "Baseline" : scenario.Name);
}
