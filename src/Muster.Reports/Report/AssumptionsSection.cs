using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>The project file in words, and what was learned from the data.</summary>
internal sealed class AssumptionsSection(ReportView view) : ReportSection(view)
{
    public override string Id => "assumptions";

    public override string Title => Words["Assumptions", "Supuestos"];

    public override IEnumerable<RenderFragment> Parts()
    {
        var origin = Words.Date(Results.Dates[0]);
        yield return Show.Paragraph(Words[
            $"The baseline starts from the people in prison on {origin}, and uses nothing dated later. It shows what "
                + "follows from these assumptions, with no change in the law but those named here.",
            $"El escenario base parte de las personas en prisión el {origin} y no usa datos posteriores. Muestra lo "
                + "que se sigue de estos supuestos, sin más cambios legales que los aquí indicados."]
            + $" {Words.YearEnd(Results)}");

        foreach (var (heading, terms) in new ProjectWords(Published, Words).Parts())
        {
            yield return Show.Heading(heading);
            yield return Show.Terms(terms);
        }

        LessonPart[] lessons =
        [
            new StaysPart(View), new AdjustmentsPart(View), new SharesPart(View), new AdmissionsPart(View),
            new ProsecutionsPart(View), new DisposalsPart(View), new RatesPart(View),
        ];
        foreach (var part in lessons.SelectMany(lesson => lesson.Headed()))
            yield return part;

        if (Published.Learned.Count > 0)
        {
            yield return Show.Heading(Words["Learned from the data", "Estimado con los datos (en inglés)"]);
            yield return Show.Bullets(Published.Learned, language: "en");
        }
    }
}
