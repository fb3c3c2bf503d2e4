using System.Reflection;
using Muster.Settings;
using Muster.Yaml;

namespace Muster.Reports;

/// <summary>
/// Settings in words. A method or key that has no sentence of its own is told from its declaration, so that nothing
/// that the user wrote is left out.
/// </summary>
internal sealed partial class SettingsWords(Words words)
{
    private const int MostExceptions = 40;

    /// <summary>A value on one line, as the project file could have it.</summary>
    public static string Written(Node node) => node switch
    {
        Scalar scalar => scalar.Text.Trim(),
        Sequence list => $"[{string.Join(", ", list.Items.Select(Written))}]",
        Mapping mapping =>
            $"{{ {string.Join(", ", mapping.Entries.Select(entry => $"{entry.Key.Text}: {Written(entry.Value)}"))} }}",
        _ => "",
    };

    /// <summary>A term for each key that the user gave, but for some.</summary>
    public IEnumerable<(string Term, string[] Paragraphs)> Terms(Section section, params string[] but) =>
        from key in Given(section, but)
        select (Term(key.Name), key.Property.GetValue(section) switch
        {
            Section inner => Paragraphs(inner),
            Section[] list => [.. list.SelectMany(Paragraphs)],
            var value => [Sentence(key.Name, value) ?? Declared(section, key)],
        });

    /// <summary>The keys that the user gave, but for some, each from its declaration.</summary>
    public IEnumerable<string> Declared(Section section, params string[] but) =>
        Given(section, but).Select(key => Declared(section, key));

    public string Share(Share share) => words.Exact(100 * share.Value) + words.PercentSign;

    /// <summary>A share, with its range if it was written as one.</summary>
    public string Share(Section section, string property, Share share) =>
        Share(share) + AsRange(section.Node[Key.NameOf(property)]);

    public static string AsRange(Node? node) =>
        node is Scalar scalar && scalar.Text.Contains(" to ", StringComparison.Ordinal) ? $" (`{scalar.Text}`)" : "";

    private static IEnumerable<Key> Given(Section section, string[] but) =>
        Key.Of(section.GetType()).Where(key => section.Gives(key.Property.Name) && !but.Contains(key.Name));

    /// <summary>Declarations are in English, so Spanish has the key and its value alone.</summary>
    private string Declared(Section section, Key key) =>
        $"`{key.Name}: {Written(section.Node[key.Name]!)}`" + words[$" ({key.Setting.Description.TrimEnd('.')}).", "."];

    /// <summary>A section, and then each of its exceptions by what it changes.</summary>
    private string[] Paragraphs(Section section)
    {
        var usual = Sentences(section);
        var variants = Key.Of(section.GetType()).Select(key => key.Property.GetValue(section)).OfType<Variant[]>()
            .SelectMany(list => list).ToList();
        List<string> paragraphs = [string.Join(' ', usual)];
        foreach (var (where, settings, _) in variants.Take(MostExceptions))
        {
            var differences = Sentences(settings).Except(usual).DefaultIfEmpty(words["The same.", "Igual."]);
            paragraphs.Add(words[$"Where `{where}`: ", $"Si `{where}`: "] + string.Join(' ', differences));
        }

        if (variants.Count - MostExceptions is > 0 and var more)
            paragraphs.Add(words[$"More exceptions in `run.json`: {more}.", $"Más excepciones en `run.json`: {more}."]);
        return [.. paragraphs];
    }

    private List<string> Sentences(Section section)
    {
        var said = new Said();
        Tell(section, said);
        if (said.Sentences.Count == 0 && section.GetType().GetCustomAttribute<MethodAttribute>() is { } method)
            said.Add(words[method.Description, $"Método `{method.Name}`."]);
        TellShared(section, said);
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
