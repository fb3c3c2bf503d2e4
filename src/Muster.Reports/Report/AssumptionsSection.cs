using Microsoft.AspNetCore.Components;
using Muster.Modelling;
using Muster.Settings;

namespace Muster.Reports;

/// <summary>The project file in words.</summary>
internal sealed class AssumptionsSection(ReportView view) : ReportSection(view)
{
    /// <summary>The keys that shape the files and the report, or have a section of their own.</summary>
    private static readonly string[] ToldElsewhere =
    [
        "format", "title", "origin", "horizon", "year-end", "data", "bad-rows", "death-reasons", "sentence-words",
        "derive", "allow-unseen", "report-by", "age-bands", "language", "round-to", "suppress-below", "groups",
        "changes", "scenarios", "previous-edition", "headline", "sensitivity",
    ];

    private readonly SettingsWords describe = new(view.Words);

    public override string Id => "assumptions";

    public override string Title => Words["Assumptions", "Supuestos"];

    public override IEnumerable<RenderFragment> Parts()
    {
        var (settings, origin) = (Results.Settings, Words.Date(Results.Dates[0]));
        yield return Show.Paragraph(Words[
            $"The baseline starts from the people in prison on {origin}, and uses nothing dated later. It shows what "
                + "follows from these assumptions, with no change in the law but those named here. ",
            $"El escenario base parte de las personas en prisión el {origin} y no usa datos posteriores. Muestra lo que "
                + "se sigue de estos supuestos, sin más cambios legales que los aquí indicados. "]
            + Words.YearEnd(Results));

        foreach (var group in settings.Groups)
        {
            yield return Show.Heading($"{Words["Group", "Grupo"]}: {group.Name}");
            yield return Show.Terms(describe.Terms(group, "name", "where").Prepend(Members(group)));
        }

        if (settings.Changes.Length > 0)
        {
            yield return Show.Heading(Words["Law already passed", "Leyes ya aprobadas"]);
            yield return Show.Terms(new ScenarioWords(Words).Of(Proposal.Of("baseline", settings.Changes)));
        }

        var others = describe.Terms(settings, ToldElsewhere).ToList();
        if (settings.Derive.Length > 0)
        {
            others.Add((
                Words["Definitions", "Definiciones"],
                [.. settings.Derive.Select(column => $"`{column.Name}`: `{column.Value}`")]));
        }

        if (Published.Suppresses)
            others.Add((Words["Small numbers", "Cifras pequeñas"], [Words.Suppression(Published)]));
        if (others.Count > 0)
        {
            yield return Show.Heading(Words["Other assumptions", "Otros supuestos"]);
            yield return Show.Terms(others);
        }

        if (Results.Projection.Basis.Learned.Count > 0)
        {
            yield return Show.Heading(Words["Learned from the data", "Estimado con los datos (en inglés)"]);
            yield return Show.Bullets(Results.Projection.Basis.Learned.Distinct(), language: "en");
        }
    }

    private (string, string[]) Members(GroupSettings group) => (
        Words["Who", "Quiénes"],
        [
            group.Where is { } where ? Words[$"People for whom `{where}`.", $"Las personas que cumplen `{where}`."]
            : Results.Settings.Groups.Length == 1 ? Words["Everyone.", "Todas las personas."]
            : Words["Everyone who is in no earlier group.", "Quienes no están en un grupo anterior."],
        ]);
}
