using SharpYaml;
using Event = SharpYaml.Events;

namespace Muster.Projects;

/// <summary>Reads a project file's text into nodes.</summary>
internal sealed class YamlFile
{
    public const int LongestText = 2_000_000;

    private const int DeepestNesting = 32;
    private const int MostValues = 200_000;
    private const string TagRemedy = "In a condition, write `not`, as in `not violent`. Put any other text in quotes.";

    /// <summary>Tags such as <c>!!str</c>, which only say what kind of value follows.</summary>
    private static readonly string[] StandardTags = Array.ConvertAll(
        ["str", "int", "float", "bool", "null", "timestamp", "seq", "map", "merge"],
        kind => $"tag:yaml.org,2002:{kind}");

    private readonly string name;
    private readonly string text;
    private readonly IParser parser;
    private readonly Findings findings;
    private readonly Dictionary<string, (Node Node, int Size)> anchors = [];
    private int values;

    private YamlFile(string name, string text, Findings findings) =>
        (this.name, this.text, this.findings, parser) =
            (name, text, findings, Parser.CreateParser(new StringReader(text)));

    /// <summary>Throws if the text is not YAML. A repeated key is added to the findings.</summary>
    public static Node Read(string name, string text, Findings findings)
    {
        if (text.Length > LongestText)
            throw new InputException(new Place(name), "a project file may hold two million characters. Is this one?");
        var file = new YamlFile(name, text.ReplaceLineEndings("\n"), findings);
        try
        {
            return file.ReadDocument();
        }
        catch (YamlException slip)
        {
            throw new InputException(
                file.PlaceOf(slip.Start), $"this is not valid YAML: {Reason(slip)}", file.Hint(slip));
        }
        catch (Exception slip) when (slip is InvalidOperationException or ArgumentException or FormatException)
        {
            var place = file.parser.Current is { } last ? file.PlaceOf(last.End) : new Place(name, 1, 1);
            throw new InputException(place, "this is not valid YAML from here on.", "Look for a stray symbol.");
        }
    }

    private static string Reason(YamlException slip) =>
        slip.Message[(slip.Message.LastIndexOf("): ", StringComparison.Ordinal) is >= 0 and var end ? end + 3 : 0)..]
            is [var first, .. var rest] ? char.ToLowerInvariant(first) + rest : "";

    private static InputException Tagged(Place place) => new(
        place, "YAML takes a `!` at the start of a value for a tag, and drops it from the value.", TagRemedy);

    private string Hint(YamlException slip) =>
        text.ElementAtOrDefault(slip.Start.Index) == '!' ? TagRemedy
        : text.Split('\n').ElementAtOrDefault(slip.Start.Line)?.Contains('\t', StringComparison.Ordinal) == true
            ? "Indent with spaces, not tabs."
            : "Check the indentation and brackets. Put a value in single quotes if it starts with a quote or holds "
                + "\": \".";

    private Node ReadDocument()
    {
        while (Next() is Event.StreamStart or Event.DocumentStart)
            continue;
        if (parser.Current is Event.StreamEnd)
        {
            throw new InputException(
                new Place(name), "the file is empty.", "`muster example` writes one to start from.");
        }

        var root = ReadNode(0);
        while (Next() is Event.DocumentEnd)
            continue;
        return parser.Current is Event.StreamEnd
            ? root
            : throw new InputException(
                PlaceOf(parser.Current!.Start), "a second document starts here.", "Remove `---`.");
    }

    private Event.ParsingEvent? Next() => parser.MoveNext() ? parser.Current : null;

    private Node ReadNode(int depth)
    {
        var start = parser.Current!;
        var (place, before) = (PlaceOf(start.Start), values);
        if (depth > DeepestNesting)
            throw new InputException(place, $"settings may be nested {DeepestNesting} deep at most.");
        if (start is Event.NodeEvent { Tag: { Length: > 0 } tag } && !StandardTags.Contains(tag))
            throw Tagged(place);

        Node node = start switch
        {
            Event.Scalar scalar => new Scalar(scalar.Value, place, Written(scalar)),
            Event.SequenceStart => ReadSequence(place, depth),
            Event.MappingStart => ReadMapping(place, depth),
            Event.AnchorAlias alias when anchors.TryGetValue(alias.Value, out var known) =>
                Counted(known.Node, known.Size),
            _ =>
                throw new InputException(
                    place, "nothing before this has that anchor.", "Put a value with * in quotes."),
        };
        if (start is Event.NodeEvent { Anchor: { Length: > 0 } anchor })
            anchors[anchor] = (node, values - before + 1);
        return Counted(node, 1);

        Node Counted(Node counted, int size) => (values += size) <= MostValues
            ? counted
            : throw new InputException(
                place, $"a project may hold {Phrase.Number(MostValues)} values, aliases included.");
    }

    private Sequence ReadSequence(Place place, int depth)
    {
        var items = new List<Node>();
        while (Next() is not Event.SequenceEnd)
            items.Add(ReadNode(depth + 1));
        return new Sequence(items, place);
    }

    private Mapping ReadMapping(Place place, int depth)
    {
        var entries = new List<(Scalar Key, Node Value)>();
        var lines = new Dictionary<string, int>();
        while (Next() is not Event.MappingEnd)
        {
            var key = ReadNode(depth + 1);
            Next();
            var value = ReadNode(depth + 1);
            if (key is not Scalar word)
            {
                findings.Error(key.Place, "a key must be a plain word.");
            }
            else if (lines.TryAdd(word.Text, key.Place.Line))
            {
                entries.Add((word, value));
            }
            else
            {
                findings.Error(
                    key.Place, $"`{word.Text}` is also given on line {lines[word.Text]}.", "Keep one of them.");
            }
        }

        // `<<: *name` brings in the keys of another mapping that this one does not give itself. Of several, as in
        // `<<: [*one, *other]`, the first to give a key decides.
        var merged = entries.Find(entry => entry.Key.Text == "<<").Value;
        var sources = merged is Sequence several ? several.Items : [merged];
        if (sources.All(source => source is Mapping))
        {
            entries.RemoveAll(entry => entry.Key.Text == "<<");
            entries.AddRange(sources.Cast<Mapping>().SelectMany(source => source.Entries)
                .Where(entry => lines.TryAdd(entry.Key.Text, entry.Key.Place.Line)));
        }

        return new Mapping(entries, place);
    }

    private string Written(Event.Scalar scalar) =>
        text[
            Math.Min(scalar.Start.Index, text.Length)..Math.Clamp(
                scalar.End.Index, Math.Min(scalar.Start.Index, text.Length), text.Length)];

    private Place PlaceOf(Mark mark) => new(name, mark.Line + 1, mark.Column + 1);
}
