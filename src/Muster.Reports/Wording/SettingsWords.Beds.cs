namespace Muster.Reports;

/// <summary>The sentences for housing, margins and building.</summary>
internal sealed partial class SettingsWords
{
    /// <summary>A paragraph for each level that has a cost of its own.</summary>
    public IEnumerable<string> HousingCosts(ProjectSettings project) =>
        from level in project.HousingLevels
        where level.Cost is not null
        let sentences = string.Join(' ', CostSentences(project.CostOf(level)!))
        let name = words.Quote(level.Name.Text)
        select words[$"In {name}: {sentences}"];

    private void TellHousing(HousingSettings level, Said said)
    {
        var name = words.Quote(level.Name.Text);
        said.Add(
            level.Where is not { } where
                ? words[$"{name} holds everyone who is left."]
                : level == whole?.HousingLevels[0] ? words[$"{name} holds anyone for whom {words.Condition(where)}."]
                : words[$"{name} holds anyone in no earlier level for whom {words.Condition(where)}."],
            nameof(level.Name),
            nameof(level.Where));
        said.Add(
            level.Capacity is null ? null : $"{Term("capacity")}: {Sentence("capacity", level.Capacity)}",
            nameof(level.Capacity));
        said.Add(
            level.Margin is not { } margin ? null
                : words[$"Its margin is {Share(margin)}."],
            nameof(level.Margin));
        if (level.Cost is { } cost)
            said.Add(string.Join(' ', CostSentences(cost)));
        said.Add(level.Build is null ? null : string.Join(' ', Sentences(level.Build)), "Build", "Cost");
    }

    /// <summary>A level that gives no inflation follows the project's, and so says nothing of prices.</summary>
    private IEnumerable<string> CostSentences(CostSettings cost) =>
        Sentences(cost).Take(cost.Gives(nameof(cost.Inflation)) ? int.MaxValue : 1);

    private void TellMargin(MarginSettings margin, Said said)
    {
        var source = margin.DailyCounts is { } file ? $"`{file.File}`" : words["the records"];
        var (days, peak) = (Days(margin.Calibrate ?? new()), Share(margin, nameof(margin.Peak), margin.Peak));
        said.Add(
            margin.IsLearned
                ? words[$"The margin for peaks is learned from the daily counts in {source}, in {days}."]
                : words[$"The margin for peaks is {peak}."],
            nameof(margin.Peak),
            nameof(margin.Calibrate),
            nameof(margin.DailyCounts));
        var apart = Share(margin, nameof(margin.Classification), margin.Classification);
        said.Add(
            margin.Classification.Value == 0 ? null
                : words[$"Classification adds {apart}."],
            nameof(margin.Classification));
    }

    private void TellBuild(BuildSettings build, Said said)
    {
        var (beds, cost, lead) = (words.Exact(build.Size), words.Exact(build.Cost), words.Length(build.LeadTime));
        said.Add(
            words[$"A unit has {beds} beds, costs {cost} to build, and opens {lead} after it is ordered."],
            nameof(build.Size),
            nameof(build.Cost),
            nameof(build.LeadTime));
    }
}
