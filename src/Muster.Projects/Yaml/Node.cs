using System.Text.Json.Nodes;

namespace Muster.Projects;

/// <summary>A value in a project file, with the place where it is written. A node is never changed once made.</summary>
internal abstract class Node(Place place) : Written(place);

/// <summary>A single value.</summary>
/// <param name="text">The value, with quotes and line folding resolved.</param>
/// <param name="place">Where it starts.</param>
/// <param name="written">The value as it stands in the file.</param>
internal sealed class Scalar(string text, Place place, string? written = null) : Node(place)
{
    public override string Text => text;

    public override JsonNode Json => text;

    public override bool IsEmpty => (written ?? text) is "" or "~" or "null";

    /// <summary>The place of one character of the value. Quotes, escapes and indentation are stepped over.</summary>
    public Place PlaceOf(int offset)
    {
        if (written is null)
            return Place;

        var (line, column, next) = (Place.Line, Place.Column, 0);
        var body = written.Length > 0 && written[0] is '>' or '|' ? written.IndexOf('\n', StringComparison.Ordinal)
            : written.Length > 0 && written[0] is '"' or '\'' ? 1
            : 0;
        for (var at = 0; at < written.Length; at++)
        {
            while (next < text.Length && char.IsWhiteSpace(text[next]))
                next++;
            if (at >= body && next < text.Length && written[at] == text[next] && next++ >= offset)
                return Place with { Line = line, Column = column };
            (line, column) = written[at] == '\n' ? (line + 1, 1) : (line, column + 1);
        }

        return Place;
    }

    public override string ToString() => text.Trim();
}

/// <summary>A list.</summary>
internal sealed class Sequence(IReadOnlyList<Node> items, Place place) : Node(place)
{
    public IReadOnlyList<Node> Items => items;

    public override JsonNode Json => new JsonArray([.. items.Select(item => item.Json)]);

    public override bool Holds(Place other) => items.Any(item => item.Holds(other));

    public override string ToString() => $"[{string.Join(", ", items)}]";
}

/// <summary>Keys with their values, in the order written.</summary>
internal sealed class Mapping(IReadOnlyList<(Scalar Key, Node Value)> entries, Place place) : Node(place)
{
    public IReadOnlyList<(Scalar Key, Node Value)> Entries => entries;

    public override IEnumerable<Word> Keys => entries.Select(entry => new Word(entry.Key.Text, entry.Key.Place));

    public override JsonNode Json =>
        new JsonObject(entries.Select(entry => KeyValuePair.Create(entry.Key.Text, entry.Value.Json)));

    public override Node? this[string key] => entries.FirstOrDefault(entry => entry.Key.Text == key).Value;

    public Mapping Keeping(Func<string, bool> keep) => new([.. entries.Where(entry => keep(entry.Key.Text))], Place);

    public override bool Holds(Place other) => entries.Any(entry => entry.Value.Holds(other));

    public override string ToString() =>
        $"{{ {string.Join(", ", entries.Select(entry => $"{entry.Key.Text}: {entry.Value}"))} }}";

    /// <summary>With one key's value replaced whole, or added.</summary>
    public Mapping With(Scalar key, Node value) => new(
        this[key.Text] is null
            ? [.. entries, (key, value)]
            : [.. entries.Select(entry => entry.Key.Text == key.Text ? (key, value) : entry)],
        Place);
}
