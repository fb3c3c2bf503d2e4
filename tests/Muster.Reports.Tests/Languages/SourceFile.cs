using System.Text;
using System.Text.RegularExpressions;

namespace Muster.Reports.Tests;

/// <summary>A file of the product, read just well enough to find its strings and the arguments of its calls.</summary>
internal sealed partial class SourceFile(string name, string code)
{
    private static readonly Lazy<List<SourceFile>> Files = new(() =>
    [
        .. from path in Directory.EnumerateFiles(Source, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal)
           where Path.GetExtension(path) is ".cs" or ".razor"
           select new SourceFile(Path.GetRelativePath(Source, path).Replace('\\', '/'), File.ReadAllText(path)),
    ]);

    public static List<SourceFile> All => Files.Value;

    /// <summary>Its path within <c>src</c>.</summary>
    public string Name => name;

    /// <summary>Without the lines that are comments.</summary>
    public string Code { get; } = CommentLine().Replace(code, "");

    private static string Source => Repository.Path("src");

    /// <summary>Each argument of the call whose bracket is at an index.</summary>
    public List<Range> Arguments(int bracket)
    {
        var found = new List<Range>();
        do
        {
            var start = bracket + 1;
            bracket = EndOf(start, ",");
            found.Add(start..bracket);
        }
        while (Code[bracket] == ',');
        return found;
    }

    /// <summary>Where an expression ends: at one of some signs, or at the bracket that closes around it.</summary>
    public int EndOf(int at, string signs)
    {
        for (var depth = 0; at < Code.Length; at++)
        {
            var sign = Code[at];
            if (Skip(at, []) is { } end)
                at = end - 1;
            else if (depth == 0 && (signs + ")]}").Contains(sign, StringComparison.Ordinal))
                break;
            else
                depth += sign is '(' or '[' or '{' ? 1 : sign is ')' or ']' or '}' ? -1 : 0;
        }

        return at;
    }

    /// <summary>
    /// The strings in some code, those within their holes too, with {0}, {1} and so on for the holes.
    /// </summary>
    public List<string> Strings(Range code)
    {
        var found = new List<string>();
        for (var at = code.Start.GetOffset(Code.Length); at < code.End.GetOffset(Code.Length);)
            at = Skip(at, found) ?? at + 1;
        return found;
    }

    /// <summary>
    /// The key that the compiler would make of an argument. Null unless it is only strings that are added up, all with
    /// a <c>$</c> if any has a hole.
    /// </summary>
    public string Key(Range argument)
    {
        var (start, found) = (argument.End.Value - Code.AsSpan(argument).TrimStart().Length, new List<string>());
        if (Code[start] is not ('$' or '"'))
            return null;
        var (end, isMixed) = Sum(start, found);
        return !isMixed && Code.AsSpan(end..argument.End).IsWhiteSpace() ? found[^1] : null;
    }

    [GeneratedRegex(@"^[ ]*//.*$", RegexOptions.Multiline)]
    private static partial Regex CommentLine();

    [GeneratedRegex(""""\G(\$*"""[\s\S]*?"""|@\$?"(""|[^"])*"|'(\\u....|\\.|[^\\'])'|//.*)"""")]
    private static partial Regex NoWords();

    [GeneratedRegex("""\G\s*\+\s*(?=\$?")""")]
    private static partial Regex PlusString();

    /// <summary>The end of the literal or comment that starts at an index; null if none does.</summary>
    private int? Skip(int at, List<string> found) =>
        Code[at] is not ('$' or '"' or '@' or '\'' or '/') ? null
        : NoWords().Match(Code, at) is { Success: true } other ? at + other.Length
        : Code[at] == '"' || Code.AsSpan(at).StartsWith("$\"") ? Sum(at, found).End
        : null;

    private (int End, bool IsMixed) Sum(int at, List<string> found)
    {
        var (text, holes, hasPlain) = (new StringBuilder(), 0, false);
        while (true)
        {
            var isInterpolated = Code[at] == '$';
            hasPlain |= !isInterpolated;
            for (at += isInterpolated ? 2 : 1; Code[at] != '"'; at++)
            {
                if (Code[at] == '\\')
                {
                    var escape = Code.Substring(at, Code[at + 1] switch { 'u' => 6, 'x' => 4, _ => 2 });
                    text.Append(Regex.Unescape(escape));
                    at += escape.Length - 1;
                }
                else if (isInterpolated && Code[at] == '{' && Code[at + 1] != '{')
                {
                    var end = EndOf(at + 1, ":");
                    found.AddRange(Strings((at + 1)..end));
                    text.Append('{').Append(holes++).Append('}');
                    at = Code.IndexOf('}', end);
                }
                else
                {
                    text.Append(Code[at]);
                    at += isInterpolated && Code[at] is '{' or '}' ? 1 : 0;
                }
            }

            if (PlusString().Match(Code, ++at) is not { Success: true } plus)
                break;
            at += plus.Length;
        }

        found.Add(text.ToString());
        return (at, hasPlain && holes > 0);
    }
}
