using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>What was missing, assumed or left out.</summary>
internal sealed class WarningsSection(ReportView view) : ReportSection(view)
{
    private const int MostShown = 100;

    public override string Id => "warnings";

    public override string Title => Words["Data warnings", "Avisos sobre los datos"];

    public override IEnumerable<string> Findings()
    {
        var (count, title) = (Results.Warnings.Count, Words.Quote(Title));
        if (count == 0)
            yield break;
        var warnings = Words.Count(count, Words["warning", "aviso"], Words["warnings", "avisos"]);
        yield return Words[$"The run gave {warnings}: see {title}.", $"El cálculo dio {warnings}: véase {title}."];
    }

    public override IEnumerable<RenderFragment> Parts()
    {
        var shown = Published.Warnings.Take(MostShown).ToList();
        if (shown.Count > 0 && Words == Words.Spanish)
            yield return Show.Paragraph("Los avisos se reproducen en inglés, tal como los emite el programa.");
        if (shown.Count > 0)
            yield return Show.Bullets(shown.Select(Line), "warnings", "en");
        if (Results.Warnings.Count - shown.Count is > 0 and var more)
        {
            yield return Show.Paragraph(
                Words[$"Warnings given only in `run.json`: {more}.", $"Avisos que solo figuran en `run.json`: {more}."]
                + (Published.Suppresses
                    ? Words[" They may count small categories.", " Pueden contar categorías pequeñas."]
                    : ""));
        }
    }

    /// <summary>The remedy is for the analyst, who has had it on the terminal.</summary>
    private static string Line(Problem warning) =>
        string.IsNullOrEmpty(warning.Place.File) ? Words.Capital(warning.Message) : $"`{warning.Place}`: {warning.Message}";
}
