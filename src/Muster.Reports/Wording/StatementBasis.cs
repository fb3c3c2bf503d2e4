namespace Muster.Reports;

/// <summary>The assumptions that move a scenario's figure, for a statement that is read without the report.</summary>
internal sealed class StatementBasis(Published published, ScenarioResult scenario, Words words)
{
    private readonly ProjectSettings settings = scenario.Scenario.Settings;
    private readonly SettingsWords describe = new(words, scenario.Scenario.Settings);

    /// <summary>Those on which it moves anyone. A hidden figure is taken to have moved.</summary>
    private IEnumerable<CaseloadResult> Caseloads =>
        from pair in published.Places(scenario).Skip(1).Zip(scenario.Caseloads)
        where pair.First.IsMoved || pair.First.People.Any(double.IsNaN)
        select pair.Second;

    public IEnumerable<string> Paragraphs()
    {
        var changes = Array.ConvertAll(scenario.Scenario.Changes, change => change.Settings);
        var reached = scenario.Changes.SelectMany(change => change.Groups).ToHashSet();
        var reachesNew = changes.Any(change => change.ActsOnRecords && change.AppliesTo != Audience.Current);
        foreach (var group in settings.Groups.Where(
            group => reached.Contains(group.Name.Text) || changes.Any(change => !change.ActsOnRecords)))
        {
            var name = group.Name.Text;
            var restsOnArrivals = reachesNew || !reached.Contains(name);
            var terms = describe.Terms(group, restsOnArrivals ? ["name", "where"] : ["name", "where", "arrivals"]);
            yield return $"{words.Group(name)}: {string.Join(' ', terms.Select(Briefly))}";
        }

        foreach (var caseload in Caseloads)
        {
            var (name, course) = (words.Quote(caseload.Name), describe.CourseOf(caseload.Settings));
            yield return words[$"On {name}: {course}"];
        }

        if (scenario.Changes.Select(change => change.Overdue).DefaultIfEmpty().Max() is >= 0.5 and var overdue)
        {
            var people = published.IsSmall(overdue) ? words["Some"] : words.Number(overdue);
            yield return words[
                $"{people} of the people whom it reaches have already outlasted their stay. When they would leave "
                    + $"without it is assumed, under `overdue`."];
        }

        // Deaths bear on a change that ends or makes very long stays.
        var mortal = changes.SelectMany(change => change.Parts).Any(
            change => change.ReleaseWhen is not null || (change.Stay ?? change.Sentence) is { Amount: null });
        string[] told = [.. mortal ? ["mortality"] : Array.Empty<string>(), "parole-board"];
        foreach (var term in
                 describe.Terms(settings, [.. Key.Of(typeof(ProjectSettings)).Select(key => key.Name).Except(told)]))
        {
            yield return $"{term.Term}: {Briefly(term)}";
        }

        if (settings.Changes.Length > 0 && changes.Length > 0)
        {
            var laws = words.List(settings.Changes.Select(law => words.Quote(law.Name?.Text ?? "")));
            yield return settings.Changes.All(law => law.Name is not null)
                ? words[$"It comes on top of the law already passed: {laws}."]
                : words["It comes on top of the law already passed, which the report describes."];
        }
    }

    /// <summary>Every price that its costs rest on: of a bed, and of a place on each caseload that it moves.</summary>
    public IEnumerable<string> Prices()
    {
        var onCaseloads =
            from caseload in Caseloads
            let name = words.Quote(caseload.Name)
            let price = describe.PriceOf(caseload.Settings)
            where price is not null
            select words[$"On {name}: {price}"];
        return
        [
            .. settings.Cost is { } cost ? describe.Paragraphs(cost) : [],
            .. describe.HousingCosts(settings),
            .. onCaseloads,
        ];
    }

    private string Briefly((string Term, string[] Paragraphs) term) => term.Paragraphs[0] + (term.Paragraphs.Length > 1
        ? words[" The report lists the exceptions."]
        : "");
}
