using Event = SharpYaml.Events;

namespace Muster.Projects;

/// <summary>
/// Adds a scenario to the text of a project file, after those that it has. The text is spliced, never written out
/// afresh, so comments, spacing and line ends stay as they are.
/// </summary>
internal sealed class Insertion : YamlSource
{
    private const string Key = "scenarios";

    private readonly Mapping scenario;

    private Insertion(string text, Mapping scenario)
        : base(text) => this.scenario = scenario;

    /// <summary>The text with the scenario in it. It is read back, to be sure that nothing else has changed.</summary>
    /// <param name="file">The file's name, for messages.</param>
    /// <param name="text">A project file with no mistakes.</param>
    /// <param name="scenario">The scenario's settings.</param>
    public static string Of(string file, string text, Mapping scenario)
    {
        var expected = Into((Mapping)YamlFile.Read(file, text, new Findings()), scenario);
        var spliced = new Insertion(text, scenario).Splice();
        return NodeText.Same(Read(spliced), expected)
            ? spliced
            : throw new InputException(
                new Place(file),
                "the scenario cannot be added without disturbing the way this file is written, so it is unchanged.",
                "Paste the scenario's text under `scenarios` yourself.");
    }

    /// <summary>A project's nodes with one more scenario.</summary>
    private static Mapping Into(Mapping project, Mapping scenario)
    {
        var others = project[Key] switch
        {
            Sequence list => list.Items,
            null or { IsEmpty: true } => [],
            var only => [only],
        };
        return project.With(new Scalar(Key, default), new Sequence([.. others, scenario], default));
    }

    private string Splice()
    {
        // The top level's keys and values alternate. Each is known by its first event.
        var top = Rows.Where(
            Events.Count, at => Events[at] is { Depth: 1, Event: not (Event.MappingEnd or Event.SequenceEnd) });
        var entry = Rows.Where(top.Length, at => at % 2 == 0 && Events[top[at]].Event is Event.Scalar { Value: Key });
        var (margin, inBrackets) = (Events[top[0]].Event.Start.Column, IsFlow(Events[0].Event));
        if (entry is not [var found])
        {
            return inBrackets
                ? Text.Insert(EndBefore(Events.Count - 1), $", {Key}: [{NodeText.Inline(scenario)}]")
                : AddLines(EndOfDocument(), ["", new string(' ', margin) + $"{Key}:", .. Block(margin + 2)]);
        }

        var (key, first) = (Events[top[found]].Event, top[found + 1]);
        var last = (found + 2 < top.Length ? top[found + 2] : Events.Count - 1) - 1;
        var (value, end) = (Events[first].Event, Events[last].Event.End.Index);
        if (value is Event.Scalar { Value: not ("" or "~" or "null") } path)
        {
            // A file or folder of bills becomes the first item of a list.
            var bills = NodeText.Inline(new Scalar(path.Value, default));
            return $"{Text[..path.Start.Index]}[{bills}, {NodeText.Inline(scenario)}]{Text[EndOf(last)..]}";
        }

        if (value is Event.Scalar || (value is Event.SequenceStart && last == first + 1))
        {
            var start = Text.IndexOf(':', key.End.Index) + 1;
            end = Math.Max(start, value is Event.Scalar ? end : EndOf(last));
            return inBrackets
                ? $"{Text[..start]} [{NodeText.Inline(scenario)}]{Text[end..]}"
                : new Insertion(Text.Remove(start, end - start), scenario).AddBelow(start, margin + 2);
        }

        if (IsFlow(value))
        {
            var more = $", {NodeText.Inline(scenario)}";
            return value is Event.SequenceStart
                ? Text.Insert(EndBefore(last), more)
                : Text.Insert(EndOf(last), $"{more}]").Insert(value.Start.Index, "[");
        }

        var next = found + 2 < top.Length ? StartOfLine(Events[top[found + 2]].Event.Start.Index) : EndOfDocument();
        return AddToBlock(first, EndOfBlock(EndBefore(last), next, margin));
    }

    private string AddToBlock(int first, int end)
    {
        var firstKey = Events[first + 1].Event.Start;
        var start = StartOfLine(firstKey.Index);
        if (Events[first].Event is Event.SequenceStart)
        {
            var dash = Text.LastIndexOf('-', firstKey.Index - 1);
            return AddLines(end, Block(dash - StartOfLine(dash)));
        }

        // One scenario may stand for a list of one. It has to become the first item of a real list.
        var lines = Text[start..end].Split(LineEnd).Select((line, index) =>
            index == 0 ? line.Insert(firstKey.Column, "- ") : line.Length == 0 ? "" : "  " + line);
        var added = AddLines(end, Block(firstKey.Column));
        return added[..start] + string.Join(LineEnd, lines) + added[end..];
    }

    private string AddBelow(int index, int indent) => AddLines(StartOfNextLine(index), Block(indent));

    private IEnumerable<string> Block(int indent) =>
        NodeText.Item(scenario).Select(line => new string(' ', indent) + line);

    /// <summary>Indented comments below the last value belong to it. Those at the margin head what follows.</summary>
    private int EndOfBlock(int lastValue, int next, int margin)
    {
        var end = StartOfNextLine(lastValue - 1);
        for (var line = end; line < next; line = StartOfNextLine(line))
        {
            var content = Text.AsSpan(line..StartOfNextLine(line));
            if (content.IsWhiteSpace())
                continue;
            if (content.IndexOfAnyExcept(' ') <= margin)
                break;
            end = StartOfNextLine(line);
        }

        return Math.Min(end, next);
    }

    /// <summary>The end of the text, or the line "..." that closes the document.</summary>
    private int EndOfDocument()
    {
        var line = StartOfNextLine(EndBefore(Events.Count - 1) - 1);
        while (line < Text.Length && !Text.AsSpan(line).StartsWith("..."))
            line = StartOfNextLine(line);
        return line;
    }
}
