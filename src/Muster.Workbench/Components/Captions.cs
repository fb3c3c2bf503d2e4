namespace Muster.Workbench;

/// <summary>The page's words for settings and criteria. A control and a message about it use the same.</summary>
internal sealed class Captions(Words words)
{
    /// <summary>The sides of a limit.</summary>
    public IReadOnlyDictionary<string, string> Signs => new OrderedDictionary<string, string>
    {
        [">="] = words["at least"],
        [">"] = words["over"],
        ["<="] = words["at most"],
        ["<"] = words["under"],
    };

    /// <summary>The label of the control for a setting's path or a flag's name; null if there is no control.</summary>
    public string? Control(string path) => path.Split('.') switch
    {
        [var key] when words.Size(key) is { } size => size,
        [LeverChoice.Earn, "at-most"] => words["Most credit in one stay"],
        [LeverChoice.Earn, _] or ["rate"] => words.Size(LeverChoice.Earn),
        ["stay", "at-most"] => words["Longest stay"],
        ["stay", "at-least"] => words["Shortest stay"],
        ["sentence", "at-most"] => words["Longest sentence"],
        ["sentence", "at-least"] => words["Shortest sentence"],
        [LeverChoice.Term, "at-most"] => words["Longest term"],
        [LeverChoice.Term, "at-least"] => words["Shortest term"],
        ["at-most"] => words["The cap"],
        ["at-least"] => words["The minimum"],
        ["where"] => words["Who is affected"],
        ["where", var column] => words[$"Who is affected: {words.Breakdown(column)}"],
        [LeverChoice.ReleaseWhen] => words["Release by"],
        [LeverChoice.ReleaseWhen, var column] => words[$"Release at: {words.Breakdown(column)}"],
        [LeverChoice.Reclassify] => words["Like those with"],
        ["uptake"] => words["Uptake"],
        ["from"] => words["Start date"],
        ["until"] => words["End date"],
        ["applies-to"] => words["Applies to"],
        ["phase-in"] => words["Phased in over"],
        ["lag"] => words["Time from offence to admission"],
        ["floor"] => words["Cut nobody below"],
        ["typical-stay"] => words["Their mean stay, if it is not the average"],
        ["caseload"] => words.Sense("a heading in the workbook", "Caseload"),
        ["to"] => words["Those kept out or let out join"],
        ["to", "share"] => words["Share who join"],
        ["to", LeverChoice.Term] => words["Their term, if it is not the usual"],
        ["feedback"] => words["Some of them come back"],
        ["feedback", "share"] => words["Share who come back"],
        ["share"] => words["The share"],
        [.., "delay"] => words["Time until they do"],
        [.., "like"] => words["They are like admissions with"],
        ["name"] => words["Short name"],
        ["title"] => words["Title, for the report"],
        ["compare-to"] => words["Compared with"],
        ["include"] => words["Includes"],
        ["assume"] => words["Assumes"],
        ["discount"] => words["Effect lost to inertia"],
        ["preferred"] => words["The projection to plan on"],
        ["in-records"] => words["Already in the records"],
        _ => null,
    };

    /// <summary>A setting's label, or else its key.</summary>
    public string Setting(string path) => Control(path) ?? path;

    public string Audience(Audience audience) => audience switch
    {
        Settings.Audience.New => words["people who enter from then on"],
        Settings.Audience.Current => words["people already there then"],
        _ => words["both"],
    };

    /// <summary>"Class: 3 or 4; age at least 60".</summary>
    public string Who(Criteria criteria)
    {
        var parts = criteria.Parts.Where(part => part.Text.Length > 0).Select(part => part switch
        {
            Criterion.Among among =>
                $"{words.Breakdown(among.Column)}: {string.Join($" {words["or"]} ", among.Values.Select(Value))}",
            Criterion.Bound bound =>
                $"{words.Breakdown(bound.Column)} {Signs[bound.Sign]} {new TypedAmount(words).Shown(bound.Amount)}",
            _ => part.Text,
        });
        string[] all = [Words.Capital(string.Join("; ", parts)), criteria.Typed.Trim()];
        return criteria.Text.Length == 0 ? words["Everyone"] : string.Join("; ", all.Where(text => text.Length > 0));
    }

    public string Value(string text) => text.Length > 0 ? text : words["(missing)"];

    public string Change(int position) => words[$"Change {position + 1}"];

    /// <summary>A scenario's title, or else its name.</summary>
    public string Scenario(ScenarioResult scenario) => scenario.Scenario.Title ?? words.Scenario(scenario.Name);
}
