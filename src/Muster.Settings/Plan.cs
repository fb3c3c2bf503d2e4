namespace Muster.Settings;

/// <summary>A project's settings and scenarios, checked as far as they can be without the data.</summary>
/// <param name="Settings">The project as written.</param>
/// <param name="Scenarios">The baseline, then the others in the order written.</param>
internal sealed record Plan(ProjectSettings Settings, IReadOnlyList<Scenario> Scenarios)
{
    /// <summary>A plan with only the baseline.</summary>
    public Plan(ProjectSettings settings)
        : this(settings, [new Scenario(ScenarioSettings.Baseline, settings, [])])
    {
    }

    /// <summary>Every column that the project names.</summary>
    public IReadOnlySet<string> Columns { get; init; } = new HashSet<string>();

    /// <summary>The settings that are given as a range, in the order written. Each stands at its midpoint.</summary>
    public IReadOnlyList<SettingRange> Ranges { get; init; } = [];

    /// <summary>The named scenario; the baseline for null.</summary>
    public Scenario Find(string? name, Place usedAt = default) =>
        Scenarios.FirstOrDefault(scenario => scenario.Name == (name ?? ScenarioSettings.Baseline))
        ?? throw Unknown(new Word(name!, usedAt), Scenarios.Select(scenario => scenario.Name));

    public static InputException Unknown(Word name, IEnumerable<string> names) =>
        new(name.Place, $"there is no scenario {Phrase.Quote(name.Text)}. {Spelling.Suggest(name.Text, names)}");

    /// <summary>With only the baseline, some named scenarios, and those that they are compared to.</summary>
    public Plan Only(IEnumerable<string> names)
    {
        var kept = new HashSet<string> { ScenarioSettings.Baseline };
        foreach (var name in names)
        {
            for (var scenario = Find(name); kept.Add(scenario.Name);)
                scenario = Find(scenario.CompareTo);
        }

        return this with { Scenarios = [.. Scenarios.Where(scenario => kept.Contains(scenario.Name))] };
    }

    /// <summary>With the same change made to the project's settings and to every scenario's.</summary>
    public Plan Changed(Func<ProjectSettings, ProjectSettings> change)
    {
        var settings = change(Settings);
        var kept = Scenarios.Take(settings.Scenarios.Length + 1).ToList();
        var changed = kept.Select(scenario => scenario.Settings).Distinct()
            .ToDictionary(own => own, own => own == Settings ? settings : change(own));
        return new Plan(settings, kept.ConvertAll(scenario => scenario with { Settings = changed[scenario.Settings] }))
        {
            Columns = Columns,
            Ranges =
            [
                .. from range in Ranges
                   where settings.Holds(range.Place)
                   select range with { At = end => range.At(end).Changed(change) },
            ],
        };
    }
}

/// <summary>A setting that is given as a range, such as "30% to 70%".</summary>
/// <param name="Place">Where it is written.</param>
/// <param name="At">The plan with this setting at its first end (0) or its second (1).</param>
internal sealed record SettingRange(Place Place, Func<int, Plan> At);
