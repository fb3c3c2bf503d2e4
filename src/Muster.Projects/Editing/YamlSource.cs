using SharpYaml;
using Event = SharpYaml.Events;

namespace Muster.Projects;

/// <summary>The text of a YAML file, with where each value starts and ends, so that it can be spliced.</summary>
internal abstract class YamlSource
{
    protected YamlSource(string text)
    {
        Text = text;
        LineEnd = text.Contains("\r\n", StringComparison.Ordinal) ? "\r\n"
            : text.Contains('\r', StringComparison.Ordinal) ? "\r"
            : "\n";

        var (parser, depth) = (Parser.CreateParser(new StringReader(text)), 0);
        while (parser.MoveNext())
        {
            var current = parser.Current!;
            depth -= current is Event.MappingEnd or Event.SequenceEnd ? 1 : 0;
            if (current is not (Event.StreamStart or Event.DocumentStart or Event.DocumentEnd or Event.StreamEnd))
                Events.Add((current, depth));
            depth += current is Event.MappingStart or Event.SequenceStart ? 1 : 0;
        }
    }

    protected string Text { get; }

    protected string LineEnd { get; }

    protected List<(Event.ParsingEvent Event, int Depth)> Events { get; } = [];

    /// <summary>What a spliced text now says; null if it is no longer YAML.</summary>
    protected static Node? Read(string text) => new Findings().Try(() => YamlFile.Read("", text, new Findings()));

    protected static bool IsFlow(Event.ParsingEvent start) =>
        start is Event.MappingStart { Style: YamlStyle.Flow } or Event.SequenceStart { Style: YamlStyle.Flow };

    protected string AddLines(int at, IEnumerable<string> lines) =>
        Text.Insert(at, (Text[at - 1] is '\n' or '\r' ? "" : LineEnd) + string.Join(LineEnd, lines) + LineEnd);

    /// <summary>
    /// Where the last thing written before an event ends. The end of an indented block is not written.
    /// </summary>
    protected int EndBefore(int position)
    {
        while (Events[--position].Event is Event.MappingEnd or Event.SequenceEnd && !ClosesBracket(position))
            continue;
        return EndOf(position);
    }

    /// <summary>Text under "|" or "&gt;" runs on over blank lines, which are seldom a part of it.</summary>
    protected int EndOf(int position) => Events[position].Event switch
    {
        var end when ClosesBracket(position) => end.Start.Index + 1,
        Event.Scalar { Value: not [.., '\n', '\n'] } scalar => Text.AsSpan(0, scalar.End.Index).TrimEnd().Length,
        var other => other.End.Index,
    };

    private bool ClosesBracket(int position) => Events[position].Event is Event.MappingEnd or Event.SequenceEnd
        && IsFlow(Events[Events.FindLastIndex(position - 1, one => one.Depth == Events[position].Depth)].Event);

    protected int StartOfLine(int index) => Text.AsSpan(0, index).LastIndexOfAny('\r', '\n') + 1;

    protected int StartOfNextLine(int index) => Text.IndexOfAny(['\r', '\n'], index) is >= 0 and var end
        ? end + (Text.AsSpan(end).StartsWith("\r\n") ? 2 : 1)
        : Text.Length;
}
