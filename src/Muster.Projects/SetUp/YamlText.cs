using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Muster.Projects;

/// <summary>Builds a project file line by line, with its remarks in a column.</summary>
internal sealed partial class YamlText
{
    private const int RemarksAt = 44;

    private readonly List<string> lines = [];

    /// <summary>Someone's text as a value: bare where that is safe, and otherwise in quotes.</summary>
    public static string Value(string text) => Bare().IsMatch(text) && !NotText().IsMatch(text)
        ? text
        : $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    /// <summary>Someone's text as an expression writes it.</summary>
    public static string Literal(string text) => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    public void Add(string line = "", string? remark = null) =>
        lines.Add(remark is null ? line : $"{line.PadRight(RemarksAt - 1)} # {OneLine(remark)}");

    public void Add(YamlText more) => lines.AddRange(more.lines);

    public void Guess(string line, string? why = null) => Add(line, why is null ? "guess" : $"guess: {why}");

    /// <summary>A comment on lines of its own.</summary>
    public void Remark(string text, string indent = "") =>
        lines.AddRange(Line().Matches(OneLine(text)).Select(line => $"{indent}# {line.Value.TrimEnd()}"));

    public override string ToString() => string.Join('\n', lines) + "\n";

    private static string OneLine(string text) =>
        string.Concat(text.Select(c => char.IsControl(c) || char.IsWhiteSpace(c) ? ' ' : c));

    [GeneratedRegex("""^[\p{L}./_][\p{L}\p{N} ./_()%="-]*(?<! )\z""")]
    private static partial Regex Bare();

    [GeneratedRegex(@"^(null|true|false|yes|no|on|off|y|n|\.(inf|nan|\d+))$", RegexOptions.IgnoreCase)]
    private static partial Regex NotText();

    [GeneratedRegex(@"\S.{0,110}(\s+|$)|\S+\s*")]
    private static partial Regex Line();
}
