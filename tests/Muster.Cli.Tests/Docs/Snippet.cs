using System.Text.RegularExpressions;

namespace Muster.Cli.Tests;

/// <summary>
/// A fenced block of the manual. A word after its language names the project that it is run in: an example, or else
/// an empty folder.
/// <list type="bullet">
/// <item><c>```yaml illinois</c>: top-level keys in place of the project's own. It must run.</item>
/// <item><c>```csv illinois beds.csv</c>: a file for the snippets below it.</item>
/// <item><c>```sh illinois</c>: commands, run after the last <c>yaml</c> above. Each must succeed.</item>
/// <item><c>```python illinois</c> and <c>```r illinois</c>: a script, run beside the project. It must succeed.</item>
/// <item><c>```text illinois</c>: lines that the commands or script just above must print.</item>
/// </list>
/// </summary>
internal sealed partial record Snippet(int Line, string Language, string Project, string File, string Text)
{
    public static List<Snippet> On(string page)
    {
        var text = System.IO.File.ReadAllText(Repository.Path(page));
        return
        [
            .. Fence().Matches(text).Select(block => new Snippet(
                text.AsSpan(0, block.Index).Count('\n') + 1,
                block.Groups["language"].Value,
                block.Groups["project"].Value,
                block.Groups["file"].Value,
                block.Groups["text"].Value)),
        ];
    }

    /// <summary>A project file with this snippet's keys in place of their namesakes.</summary>
    public string Over(string yaml)
    {
        var own = TopLevel().Matches(Text).Select(key => key.Groups[1].Value).ToHashSet();
        return TopLevel().Replace(yaml, key => own.Contains(key.Groups[1].Value) ? "" : key.Value) + "\n" + Text;
    }

    [GeneratedRegex(
        @"^```(?<language>\w*)(?: (?<project>\S+))?(?: (?<file>\S+))?\n(?<text>.*?)^```$",
        RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();

    /// <summary>A key at the margin, with the indented, blank and comment lines below it.</summary>
    [GeneratedRegex(@"^([a-z-]+):.*\n(?:(?:[ #].*)?\n)*", RegexOptions.Multiline)]
    private static partial Regex TopLevel();
}
