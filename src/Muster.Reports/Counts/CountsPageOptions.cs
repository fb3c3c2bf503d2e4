namespace Muster.Reports;

/// <summary>How the page of a forecast, a backtest or a fan is written.</summary>
/// <param name="Language">
/// The page's language; English by default. The terminal, CSV and JSON are always in English.
/// </param>
/// <param name="Title">Its heading; by default, one that says what the page shows.</param>
internal sealed record CountsPageOptions(Language? Language = null, string? Title = null)
{
    public Words Words => Words.In(Language ?? Language.English);
}
