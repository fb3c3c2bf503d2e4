using Muster.Reports;

namespace Muster.Cli;

/// <summary>The options for the page that forecast, backtest and fan write.</summary>
internal sealed class PageFlags
{
    private readonly Option<string?> language = Flag.Text(
        "--language", "CODE", "The language of the page that --out writes, such as es; en by default.");

    private readonly Option<string?> title = Flag.Text("--title", "TEXT", "That page's heading.");

    public IEnumerable<Option> All => [language, title];

    /// <param name="parsed">The command line.</param>
    /// <param name="folder">Where the page is written. Without it there is no page for these to change.</param>
    public CountsPageOptions Of(ParseResult parsed, string? folder)
    {
        var given = All.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false });
        if (given is not null && string.IsNullOrWhiteSpace(folder))
            throw new InputException(default, $"{given.Name} is for the page.", "Add `--out DIR` to write one.");
        return new(
            parsed.GetValue(language) is { } code ? Catalogues.Choose(code, language.Name, default) : Language.English,
            parsed.GetValue(title)?.Trim() is [_, ..] heading ? heading : null);
    }
}
