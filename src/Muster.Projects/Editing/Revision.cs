using Event = SharpYaml.Events;

namespace Muster.Projects;

/// <summary>
/// Makes the text of a YAML file say something else. One difference is spliced in at a time, each as deep in the file
/// as it goes, so the comments and layout of all that is the same stay as they are.
/// </summary>
internal sealed class Revision(string text) : YamlSource(text)
{
    private const int MostSplices = 1_000;

    /// <param name="file">The file's name, for messages.</param>
    /// <param name="text">Its text.</param>
    /// <param name="wanted">All that it should say.</param>
    /// <exception cref="InputException">It cannot be made to, as where an alias needs a value.</exception>
    public static string Of(string file, string text, Node wanted)
    {
        var tried = new HashSet<string>();
        while (tried.Count < MostSplices && tried.Add(text) && Read(text) is { } root)
        {
            if (NodeText.Same(root, wanted))
                return text;
            text = new Revision(text).Mend(0, root, wanted, bracketed: false);
        }

        throw new InputException(
            new Place(file),
            "this cannot be written without disturbing the way the file is laid out, so it is unchanged.",
            "Make the change in the file yourself.");
    }

    /// <summary>Of a list that is too long, the item that has least in common with any that is wanted.</summary>
    private static int Spare(Sequence old, Sequence wanted)
    {
        var unclaimed = wanted.Items.ToList();
        return Rows.All(old.Items.Count).Where(index => !Claims(old.Items[index])).ToList()
            .MinBy(index => unclaimed.Select(other => Shared(old.Items[index], other)).DefaultIfEmpty().Max());

        bool Claims(Node item) => unclaimed.Find(other => NodeText.Same(item, other)) is { } same
            && unclaimed.Remove(same);

        static int Shared(Node one, Node other) =>
            (one as Mapping)?.Entries.Count(entry => NodeText.Same(entry.Value, other[entry.Key.Text] as Node)) ?? 0;
    }

    /// <summary>The text with the first difference mended, within the value that starts at an event.</summary>
    private string Mend(int at, Node old, Node wanted, bool bracketed)
    {
        var start = Events[at].Event;
        var mended = (start, old, wanted) switch
        {
            (Event.MappingStart, Mapping keys, Mapping { Entries: [_, ..] } others) => MendKeys(at, keys, others),
            (Event.SequenceStart, Sequence list, Sequence { Items: [_, ..] } other) => MendItems(at, list, other),
            _ => null,
        };
        if (mended is not null)
            return mended;

        var written = wanted is Scalar scalar ? NodeText.Write(scalar, bracketed) : NodeText.Inline(wanted);
        var standsBelow = start is Event.MappingStart or Event.SequenceStart ? !IsFlow(start) : old.IsEmpty;
        if (!standsBelow || at == 0 || Events[at - 1].Event is not Event.Scalar key)
            return Text[..start.Start.Index] + written + Text[End(at)..];
        return $"{Text[..key.End.Index]}: {written}{Text[Math.Max(End(at), key.End.Index + 1)..]}";
    }

    /// <summary>Null if the mapping has to be written afresh.</summary>
    private string? MendKeys(int at, Mapping old, Mapping wanted)
    {
        var inBrackets = IsFlow(Events[at].Event);
        var own = Within(at).Chunk(2)
            .Select(pair => (Name: (Events[pair[0]].Event as Event.Scalar)?.Value, Key: pair[0], Value: pair[1]))
            .ToList();
        var before = own.LastOrDefault().Value;
        foreach (var entry in wanted.Entries)
        {
            var (name, _, value) = own.Find(one => one.Name == entry.Key.Text);
            if (NodeText.Same(old[entry.Key.Text], entry.Value))
            {
                before = name is null ? before : value;
                continue;
            }

            if (name is not null)
                return Mend(value, old[name]!, entry.Value, inBrackets);
            if (inBrackets)
            {
                var more = $", {NodeText.Inline(entry.Key)}: {NodeText.Inline(entry.Value)}";
                return own.Count == 0 ? null : Text.Insert(End(before), more);
            }

            return AddBelow(before, Events[own[0].Key].Event.Start.Column, NodeText.Lines(entry));
        }

        var spare = own.FindIndex(one => one.Name is not (null or "<<") && wanted[one.Name] is null);
        return spare < 0 ? null
            : inBrackets ? WithoutBracketed([.. own.Select(one => (one.Key, one.Value))], spare)
            : Without(Events[own[spare].Key].Event.Start.Index, End(own[spare].Value));
    }

    /// <summary>Null if the list has to be written afresh.</summary>
    private string? MendItems(int at, Sequence old, Sequence wanted)
    {
        var (items, inBrackets) = (Within(at), IsFlow(Events[at].Event));
        if (items.Length > wanted.Items.Count)
        {
            var spare = Spare(old, wanted);
            return inBrackets
                ? WithoutBracketed([.. items.Select(item => (item, item))], spare)
                : Without(Dash(items[spare]), End(items[spare]));
        }

        if (items.Length == wanted.Items.Count)
        {
            var first = Rows.All(items.Length).First(index => !NodeText.Same(old.Items[index], wanted.Items[index]));
            return Mend(items[first], old.Items[first], wanted.Items[first], inBrackets);
        }

        var next = wanted.Items[items.Length];
        return items.Length == 0 ? null
            : inBrackets ? Text.Insert(End(items[^1]), $", {NodeText.Inline(next)}")
            : AddBelow(
                items[^1],
                Dash(items[0]) - StartOfLine(Dash(items[0])),
                next is Mapping keys ? NodeText.Item(keys) : [$"- {NodeText.Inline(next)}"]);
    }

    private string AddBelow(int value, int indent, IEnumerable<string> lines) =>
        AddLines(StartOfNextLine(End(value) - 1), lines.Select(line => new string(' ', indent) + line));

    /// <summary>Takes whole lines out. The dash of a list's item stays, and passes to the item's next key.</summary>
    private string Without(int start, int end)
    {
        var (line, next) = (StartOfLine(start), StartOfNextLine(end - 1));
        return Text.AsSpan(line..start).IsWhiteSpace()
            ? Text[..line] + Text[next..]
            : Text[..start] + Text[next..].TrimStart();
    }

    /// <summary>Takes out one of the parts between brackets, with a comma.</summary>
    private string? WithoutBracketed((int First, int Last)[] parts, int spare) => parts.Length == 1 ? null
        : spare > 0 ? Text[..End(parts[spare - 1].Last)] + Text[End(parts[spare].Last)..]
        : Text[..Events[parts[0].First].Event.Start.Index] + Text[Events[parts[1].First].Event.Start.Index..];

    private int Dash(int item) => Text.LastIndexOf('-', Events[item].Event.Start.Index - 1);

    /// <summary>The first event of each item of a list, or of each key and value of a mapping.</summary>
    private int[] Within(int at) =>
    [
        .. Enumerable.Range(at, Closing(at) - at).Where(inner => Events[inner].Depth == Events[at].Depth + 1
            && Events[inner].Event is not (Event.MappingEnd or Event.SequenceEnd)),
    ];

    private int Closing(int at) => Events[at].Event is Event.MappingStart or Event.SequenceStart
        ? Events.FindIndex(at + 1, one => one.Depth == Events[at].Depth)
        : at;

    private int End(int at) => EndBefore(Closing(at) + 1);
}
