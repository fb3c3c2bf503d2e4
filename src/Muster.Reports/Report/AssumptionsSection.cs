using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>The project file in words, and what was learned from the data.</summary>
internal sealed class AssumptionsSection(ReportView view) : ReportSection(view)
{
    public override string Id => "assumptions";

    public override string Title => Words["Assumptions"];

    public override IEnumerable<RenderFragment> Parts()
    {
        var origin = Words.Date(Results.Dates[0]);
        yield return Show.Paragraph(Words[
            $"The baseline starts from the people in prison on {origin}, and uses nothing dated later. It shows what "
                + $"follows from these assumptions, with no change in the law but those named here."]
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

        if (Published.Learned.Sentences(Words) is [_, ..] learned)
        {
            yield return Show.Heading(Words["Learned from the data"]);
            yield return Show.Bullets(learned);
        }
    }
}
