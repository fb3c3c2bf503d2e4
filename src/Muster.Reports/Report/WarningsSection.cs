using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>What was missing, assumed or left out.</summary>
internal sealed class WarningsSection(ReportView view) : ReportSection(view)
{
    private const int MostShown = 100;

    public override string Id => "warnings";

    public override string Title => Words["Data warnings"];

    public override IEnumerable<string> Findings()
    {
        var (count, title) = (Results.Warnings.Count, Words.Quote(Title));
        if (count == 0)
            yield break;
        var warnings = Words.Count(count, Words["warning"], Words["warnings"]);
        yield return Words[$"The run gave {warnings}: see {title}."];
    }

    public override IEnumerable<RenderFragment> Parts()
    {
        var shown = Published.Warnings.Take(MostShown).ToList();
        if (shown.Count > 0)
            yield return Show.Bullets(shown.Select(Line), "warnings");
        if (Results.Warnings.Count - shown.Count is > 0 and var more)
        {
            yield return Show.Paragraph(
                Words[$"Warnings given only in `run.json`: {more}."]
                + (Published.Suppresses ? Words[" They may count small categories."] : ""));
        }
    }

    /// <summary>The remedy is for the analyst, who has had it on the terminal.</summary>
    private string Line(Problem warning) => $"{warning.Place}" is { Length: > 0 } place
        ? $"`{place}`: {Words.Message(warning.Message)}"
        : Words.Capital(Words.Message(warning.Message));
}
