namespace Muster.Yaml;

/// <summary>A value in a project file, with the place where it is written. A node is never changed once made.</summary>
internal abstract class Node(Place place)
{
    public Place Place => place;

    /// <summary>Whether nothing is written, as after a bare key.</summary>
    public virtual bool IsEmpty => false;
}

/// <summary>A single value.</summary>
/// <param name="text">The value, with quotes and line folding resolved.</param>
/// <param name="place">Where it starts.</param>
/// <param name="written">The value as it stands in the file.</param>
internal sealed class Scalar(string text, Place place, string? written = null) : Node(place)
{
    public string Text => text;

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
}

/// <summary>A list.</summary>
internal sealed class Sequence(IReadOnlyList<Node> items, Place place) : Node(place)
{
    public IReadOnlyList<Node> Items => items;
}

/// <summary>Keys with their values, in the order written.</summary>
internal sealed class Mapping(IReadOnlyList<(Scalar Key, Node Value)> entries, Place place) : Node(place)
{
    public IReadOnlyList<(Scalar Key, Node Value)> Entries => entries;

    public Node? this[string key] => entries.FirstOrDefault(entry => entry.Key.Text == key).Value;

    public Mapping Keeping(Func<string, bool> keep) => new([.. entries.Where(entry => keep(entry.Key.Text))], Place);

    /// <summary>With a value that Muster supplies, placed where the mapping is.</summary>
    public Mapping With(string key, string value) => With(key, new Scalar(value, Place));

    public Mapping With(string key, Node value) => With(new Scalar(key, Place), value);

    /// <summary>With one key's value replaced whole, or added.</summary>
    public Mapping With(Scalar key, Node value) => new(
        this[key.Text] is null
            ? [.. entries, (key, value)]
            : [.. entries.Select(entry => entry.Key.Text == key.Text ? (key, value) : entry)],
        Place);
}
