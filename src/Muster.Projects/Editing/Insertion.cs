using System.Text.Json.Nodes;
using SharpYaml;
using Event = SharpYaml.Events;

namespace Muster.Projects;

/// <summary>
/// Adds a scenario to the text of a project file, after those that it has. The text is spliced, never written out
/// afresh, so comments, spacing and line ends stay as they are.
/// </summary>
internal sealed class Insertion
{
    private const string Key = "scenarios";

    private readonly string text;
    private readonly Mapping scenario;
    private readonly string lineEnd;
    private readonly List<(Event.ParsingEvent Event, int Depth)> events = [];

    private Insertion(string text, Mapping scenario)
    {
        (this.text, this.scenario) = (text, scenario);
        lineEnd = text.Contains("\r\n", StringComparison.Ordinal) ? "\r\n"
            : text.Contains('\r', StringComparison.Ordinal) ? "\r"
            : "\n";

        var (parser, depth) = (Parser.CreateParser(new StringReader(text)), 0);
        while (parser.MoveNext())
        {
            var current = parser.Current!;
            depth -= current is Event.MappingEnd or Event.SequenceEnd ? 1 : 0;
            if (current is not (Event.StreamStart or Event.DocumentStart or Event.DocumentEnd or Event.StreamEnd))
                events.Add((current, depth));
            depth += current is Event.MappingStart or Event.SequenceStart ? 1 : 0;
        }
    }

    /// <summary>The text with the scenario in it. It is read back, to be sure that nothing else has changed.</summary>
    /// <param name="file">The file's name, for messages.</param>
    /// <param name="text">A project file with no mistakes.</param>
    /// <param name="scenario">The scenario's settings.</param>
    public static string Of(string file, string text, Mapping scenario)
    {
        var expected = Into((Mapping)YamlFile.Read(file, text, new Findings()), scenario);
        var spliced = new Insertion(text, scenario).Splice();
        var found = new Findings().Try(() => YamlFile.Read(file, spliced, new Findings()));
        return JsonNode.DeepEquals(SettingsJson.Of(found), SettingsJson.Of(expected))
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

    private static bool IsFlow(Event.ParsingEvent start) =>
        start is Event.MappingStart { Style: YamlStyle.Flow } or Event.SequenceStart { Style: YamlStyle.Flow };

    private string Splice()
    {
        // The top level's keys and values alternate. Each is known by its first event.
        var top = Rows.Where(
            events.Count, at => events[at] is { Depth: 1, Event: not (Event.MappingEnd or Event.SequenceEnd) });
        var entry = Rows.Where(top.Length, at => at % 2 == 0 && events[top[at]].Event is Event.Scalar { Value: Key });
        var (margin, inBrackets) = (events[top[0]].Event.Start.Column, IsFlow(events[0].Event));
        if (entry is not [var found])
        {
            return inBrackets
                ? text.Insert(EndBefore(events.Count - 1), $", {Key}: [{NodeText.Inline(scenario)}]")
                : AddLines(EndOfDocument(), ["", new string(' ', margin) + $"{Key}:", .. Block(margin + 2)]);
        }

        var (key, first) = (events[top[found]].Event, top[found + 1]);
        var last = (found + 2 < top.Length ? top[found + 2] : events.Count - 1) - 1;
        var (value, end) = (events[first].Event, events[last].Event.End.Index);
        if (value is Event.Scalar { Value: not ("" or "~" or "null") } path)
        {
            // A file or folder of bills becomes the first item of a list.
            var bills = NodeText.Inline(new Scalar(path.Value, default));
            return $"{text[..path.Start.Index]}[{bills}, {NodeText.Inline(scenario)}]{text[EndOf(last)..]}";
        }

        if (value is Event.Scalar || (value is Event.SequenceStart && last == first + 1))
        {
            var start = text.IndexOf(':', key.End.Index) + 1;
            end = Math.Max(start, value is Event.Scalar ? end : EndOf(last));
            return inBrackets
                ? $"{text[..start]} [{NodeText.Inline(scenario)}]{text[end..]}"
                : new Insertion(text.Remove(start, end - start), scenario).AddBelow(start, margin + 2);
        }

        if (IsFlow(value))
        {
            var more = $", {NodeText.Inline(scenario)}";
            return value is Event.SequenceStart
                ? text.Insert(EndBefore(last), more)
                : text.Insert(EndOf(last), $"{more}]").Insert(value.Start.Index, "[");
        }

        var next = found + 2 < top.Length ? StartOfLine(events[top[found + 2]].Event.Start.Index) : EndOfDocument();
        return AddToBlock(first, EndOfBlock(EndBefore(last), next, margin));
    }

    private string AddToBlock(int first, int end)
    {
        var firstKey = events[first + 1].Event.Start;
        var start = StartOfLine(firstKey.Index);
        if (events[first].Event is Event.SequenceStart)
        {
            var dash = text.LastIndexOf('-', firstKey.Index - 1);
            return AddLines(end, Block(dash - StartOfLine(dash)));
        }

        // One scenario may stand for a list of one. It has to become the first item of a real list.
        var lines = text[start..end].Split(lineEnd).Select((line, index) =>
            index == 0 ? line.Insert(firstKey.Column, "- ") : line.Length == 0 ? "" : "  " + line);
        var added = AddLines(end, Block(firstKey.Column));
        return added[..start] + string.Join(lineEnd, lines) + added[end..];
    }

    private string AddBelow(int index, int indent) => AddLines(StartOfNextLine(index), Block(indent));

    private IEnumerable<string> Block(int indent) =>
        NodeText.Item(scenario).Select(line => new string(' ', indent) + line);

    private string AddLines(int at, IEnumerable<string> lines) =>
        text.Insert(at, (text[at - 1] is '\n' or '\r' ? "" : lineEnd) + string.Join(lineEnd, lines) + lineEnd);

    /// <summary>Indented comments below the last value belong to it. Those at the margin head what follows.</summary>
    private int EndOfBlock(int lastValue, int next, int margin)
    {
        var end = StartOfNextLine(lastValue - 1);
        for (var line = end; line < next; line = StartOfNextLine(line))
        {
            var content = text.AsSpan(line..StartOfNextLine(line));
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
        var line = StartOfNextLine(EndBefore(events.Count - 1) - 1);
        while (line < text.Length && !text.AsSpan(line).StartsWith("..."))
            line = StartOfNextLine(line);
        return line;
    }

    /// <summary>
    /// Where the last thing written before an event ends. The end of an indented block is not written.
    /// </summary>
    private int EndBefore(int position)
    {
        while (events[--position].Event is Event.MappingEnd or Event.SequenceEnd && !ClosesBracket(position))
            continue;
        return EndOf(position);
    }

    /// <summary>Text under "|" or "&gt;" runs on over blank lines, which are seldom a part of it.</summary>
    private int EndOf(int position) => events[position].Event switch
    {
        var end when ClosesBracket(position) => end.Start.Index + 1,
        Event.Scalar { Value: not [.., '\n', '\n'] } scalar => text.AsSpan(0, scalar.End.Index).TrimEnd().Length,
        var other => other.End.Index,
    };

    private bool ClosesBracket(int position) => events[position].Event is Event.MappingEnd or Event.SequenceEnd
        && IsFlow(events[events.FindLastIndex(position - 1, one => one.Depth == events[position].Depth)].Event);

    private int StartOfLine(int index) => text.AsSpan(0, index).LastIndexOfAny('\r', '\n') + 1;

    private int StartOfNextLine(int index) => text.IndexOfAny(['\r', '\n'], index) is >= 0 and var end
        ? end + (text.AsSpan(end).StartsWith("\r\n") ? 2 : 1)
        : text.Length;
}
