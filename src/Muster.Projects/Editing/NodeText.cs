using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Muster.Projects;

/// <summary>Writes nodes as a person would type them, with quotes only where they are needed.</summary>
internal static partial class NodeText
{
    /// <summary>The lines of a mapping as one item of a list: a key a line, and each list of mappings alike.</summary>
    public static IEnumerable<string> Item(Mapping mapping) =>
        mapping.Entries.SelectMany(Lines).Select((line, index) => (index == 0 ? "- " : "  ") + line);

    /// <summary>A node on one line, in brackets.</summary>
    public static string Inline(Node node) => node switch
    {
        Mapping mapping =>
            $"{{ {string.Join(", ", mapping.Entries.Select(one => $"{Inline(one.Key)}: {Inline(one.Value)}"))} }}",
        Sequence list => $"[{string.Join(", ", list.Items.Select(Inline))}]",
        _ => Write((Scalar)node, bracketed: true),
    };

    /// <summary>Whether two nodes say the same, wherever they stand and in whatever order their keys are.</summary>
    public static bool Same(Node? one, Node? other) => JsonNode.DeepEquals(one?.Json, other?.Json);

    /// <summary>The lines of one key and its value, outside brackets.</summary>
    public static IEnumerable<string> Lines((Scalar Key, Node Value) entry)
    {
        var key = Inline(entry.Key);
        return entry.Value switch
        {
            Scalar scalar => [$"{key}: {Write(scalar, bracketed: false)}"],
            Sequence { Items: [_, ..] items } when items.All(item => item is Mapping { Entries.Count: > 0 }) =>
                [$"{key}:", .. items.Cast<Mapping>().SelectMany(Item).Select(line => "  " + line)],
            _ => [$"{key}: {Inline(entry.Value)}"],
        };
    }

    /// <summary>A single value, within brackets or outside them.</summary>
    public static string Write(Scalar scalar, bool bracketed)
    {
        var text = scalar.Text;
        if (scalar.IsEmpty)
            return text.Length == 0 ? "~" : text;
        if (text.Any(NeedsEscape))
        {
            var escaped = text.Select(c => NeedsEscape(c) ? $"\\u{(int)c:x4}" : c is '"' or '\\' ? $"\\{c}" : $"{c}");
            return $"\"{string.Concat(escaped)}\"";
        }

        return Misread().IsMatch(text) || (bracketed && text.Any(",[]{}:?".Contains))
            ? $"'{text.Replace("'", "''", StringComparison.Ordinal)}'"
            : text;
    }

    private static bool NeedsEscape(char c) =>
        char.IsControl(c) || c is '\u2028' or '\u2029' or '\ufeff' or >= '\ufffe';

    /// <summary>What YAML would take for something other than this very text.</summary>
    [GeneratedRegex("""^$|^(~|null|<<)$|^[\s?:,\[\]{}#&*!|>'"%@`]|^-(\s|-|$)|^\.\.\.|:(\s|$)|\s#|\s$""")]
    private static partial Regex Misread();
}
