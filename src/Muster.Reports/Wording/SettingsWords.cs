using System.Reflection;

namespace Muster.Reports;

/// <summary>
/// Settings in words. A method or key that has no sentence of its own is told from its declaration, so that nothing
/// that the user wrote is left out.
/// </summary>
/// <param name="words">The reader's language.</param>
/// <param name="whole">The project that they are part of, for what one section does to another.</param>
/// <param name="ofCaseload">Whether the settings are a caseload's, which has places and no beds.</param>
internal sealed partial class SettingsWords(Words words, ProjectSettings? whole = null, bool ofCaseload = false)
{
    private const int MostExceptions = 40;

    /// <summary>A term for each key that the user gave, but for some.</summary>
    public IEnumerable<(string Term, string[] Paragraphs)> Terms(Section section, params string[] but) =>
        from key in Given(section, but)
        select (Term(key.Name), key.Property.GetValue(section) switch
        {
            ArrivalsSettings arrivals when section is GroupSettings sent => WithRevoked(sent, arrivals),
            Section inner => Paragraphs(inner),
            Section[] list => [.. list.SelectMany(Paragraphs)],
            var value => [Sentence(key.Name, value) ?? Declared(section, key)],
        });

    /// <summary>The keys that the user gave, but for some, each from its declaration.</summary>
    public IEnumerable<string> Declared(Section section, params string[] but) =>
        Given(section, but).Select(key => Declared(section, key));

    /// <summary>What a scenario's <c>assume</c> makes different. Failing words, it is given as written.</summary>
    public string Assumed(Named<Written> assumption, ProjectSettings usual, ProjectSettings assumed)
    {
        var (path, written) = (assumption.Name.Text.Split('.'), $"`{assumption.Name}: {assumption.Value}`");
        var group = Array.FindIndex(usual.Groups, one => one.Name.Text == path[0]);
        var (before, after, keys) = group < 0 || assumed.Groups.Length != usual.Groups.Length
            ? ((Section)usual, (Section)assumed, path)
            : (usual.Groups[group], assumed.Groups[group], path[1..]);
        var key = Array.Find(Key.Of(after.GetType()), one => one.Name == keys.FirstOrDefault());
        var ofExceptions = written.Contains("except", StringComparison.Ordinal);
        if (ofExceptions || key?.Property.GetValue(after) is not Section section)
            return written;
        var known = keys.Length > 1 && key.Property.GetValue(before) is Section old ? Sentences(old) : [];
        var term = group < 0 ? Term(key.Name) : words.Group(path[0]);
        return Sentences(section).Except(known).ToList() is [_, ..] fresh
            ? $"{term}: {string.Join(' ', fresh)}"
            : written;
    }

    private static IEnumerable<Key> Given(Section section, string[] but) =>
        Key.Of(section.GetType()).Where(key => section.Gives(key.Property.Name) && !but.Contains(key.Name));

    /// <summary>Declarations are in English, so other languages have the key and its value alone.</summary>
    private string Declared(Section section, Key key) => $"`{key.Name}: {section.Written[key.Name]}`"
        + (words == Words.English ? $" ({key.Setting.Description.TrimEnd('.')})." : ".");

    /// <summary>A section, and then each of its exceptions by what it changes.</summary>
    public string[] Paragraphs(Section section)
    {
        var usual = Sentences(section);
        var variants = Key.Of(section.GetType()).Select(key => key.Property.GetValue(section)).OfType<Variant[]>()
            .SelectMany(list => list).ToList();
        List<string> paragraphs = [string.Join(' ', usual)];
        foreach (var (where, settings, _) in variants.Take(MostExceptions))
        {
            var differences = Sentences(settings).Except(usual).DefaultIfEmpty(words["The same."]);
            var (condition, text) = (words.Condition(where), string.Join(' ', differences));
            paragraphs.Add(words[$"Where {condition}: {text}"]);
        }

        if (variants.Count - MostExceptions is > 0 and var more)
            paragraphs.Add(words[$"More exceptions in `run.json`: {more}."]);
        return [.. paragraphs];
    }

    private string Term(string key) => key switch
    {
        "arrivals" => words["Admissions"],
        "stay" => words["Time inside"],
        "level" => words["Number inside"],
        "seasonal" => words["Seasons"],
        "measure" => words["Monthly figures"],
        "mortality" => words["Deaths"],
        "courts" => words["Courts"],
        "parole-board" => words["Parole board"],
        "overlays" => words["Laws costed elsewhere"],
        "capacity" => words["Capacity"],
        "residents" => words["Residents"],
        "cost" => words["Cost"],
        "housing" => words["Housing"],
        "margin" => words["Margin"],
        "build" => words["Building"],
        "uncertainty" => words["Ranges"],
        _ => Words.Capital(key.Replace('-', ' ')),
    };

    private void Tell(Section section, Said said)
    {
        Action? tell = section switch
        {
            ArrivalsSettings arrivals => () => TellArrivals(arrivals, said),
            StaySettings stay => () => TellStay(stay, said),
            LevelSettings level => () => TellLevel(level, said),
            SeasonalSettings season => () => TellSeason(season, said),
            CourtsSettings courts => () => TellCourts(courts, said),
            ParoleBoardSettings board => () => TellBoard(board, said),
            OverlaySettings overlay => () => TellOverlay(overlay, said),
            MortalitySettings deaths => () => TellDeaths(deaths, said),
            SimulatedSettings simulated => () => TellSimulation(simulated, said),
            FanSettings fan => () => TellFan(fan, said),
            CostSettings cost => () => TellCost(cost, said),
            CaseloadSettings caseload => () => TellCaseload(caseload, said),
            RevocationSettings back => () => TellRevocations(back, said),
            HousingSettings level => () => TellHousing(level, said),
            MarginSettings margin => () => TellMargin(margin, said),
            BuildSettings build => () => TellBuild(build, said),
            _ => null,
        };
        tell?.Invoke();
    }

    private List<string> Sentences(Section section)
    {
        var said = new Said();
        Tell(section, said);
        if (said.Sentences.Count == 0 && section.GetType().GetCustomAttribute<MethodAttribute>() is { } method)
        {
            said.Add(words == Words.English ? method.Description : words[$"The method is `{method.Name}`."]);
        }

        if (section is StaySettings stay)
            TellInside(stay, said);
        return [.. said.Sentences, .. Declared(section, ["except", .. said.Keys])];
    }

    /// <summary>Sentences about a section, and the keys that they account for.</summary>
    private sealed class Said
    {
        public List<string> Sentences { get; } = [];

        public List<string> Keys { get; } = [];

        public void Add(string? sentence, params string[] properties)
        {
            if (sentence is not null)
                Sentences.Add(sentence);
            Keys.AddRange(properties.Select(Key.NameOf));
        }
    }
}
