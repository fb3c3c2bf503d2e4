namespace Muster.Reports;

/// <summary>The project file in words, for the report and the workbook.</summary>
internal sealed class ProjectWords(Published published, Words words)
{
    /// <summary>The keys that shape the files and the report, or have a section of their own.</summary>
    public static readonly string[] ToldElsewhere =
    [
        "format", "title", "origin", "horizon", "year-end", "data", "bad-rows", "death-reasons", "sentence-words",
        "derive", "allow-unseen", "report-by", "age-bands", "language", "round-to", "suppress-below", "groups",
        "round-counts",
        "caseloads", "changes", "scenarios", "previous-edition", "headline", "sensitivity",
    ];

    private readonly ProjectSettings settings = published.Results.Settings;
    private readonly SettingsWords describe = new(words, published.Results.Settings);

    /// <summary>Each group, the law already passed, and then the rest.</summary>
    public IEnumerable<(string Heading, IEnumerable<(string Term, string[] Paragraphs)> Terms)> Parts()
    {
        foreach (var group in settings.Groups)
        {
            yield return (
                words[$"Group: {group.Name}"],
                [(words["Who"], [Members(group)]), .. describe.Terms(group, "name", "where")]);
        }

        if (settings.Caseloads.Length > 0)
        {
            yield return (
                words["Caseloads"],
                settings.Caseloads.Select(caseload => (caseload.Name.Text, describe.Paragraphs(caseload))));
        }

        if (settings.Changes.Length > 0)
        {
            yield return (
                words["Law already passed"],
                new ScenarioWords(words).Of(Proposal.Of(ScenarioSettings.Baseline, settings.Changes), settings));
        }

        var others = describe.Terms(settings, ToldElsewhere).ToList();
        if (settings.Derive.Length > 0)
        {
            others.Add((
                words["Definitions"],
                [.. settings.Derive.Select(
                    column => $"{words.Quote(column.Name.Text)}: {words.Condition(column.Value)}.")]));
        }

        if (published.Rules.IsOn)
            others.Add((words["Small numbers"], [.. words.Disclosure(published)]));
        if (others.Count > 0)
            yield return (words["Other assumptions"], others);
    }

    private string Members(GroupSettings group) =>
        group.Where is { } where
            ? words[$"Cases where {words.Condition(where)}."]
        : settings.Groups.Length == 1 ? words["Everyone."]
        : group.Level is not null ? words["Those counted under this name."]
        : words["Everyone who is in no earlier group."];
}
