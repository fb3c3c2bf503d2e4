using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>The headline numbers, and what each other section finds, in plain sentences.</summary>
internal sealed class KeyFindingsSection(ReportView view, IEnumerable<ReportSection> others) : ReportSection(view)
{
    public override string Id => "key-findings";

    public override string Title => Words["Key findings", "Conclusiones principales"];

    public override IEnumerable<RenderFragment> Parts()
    {
        yield return Show.Headlines(Headlines());
        if (View.Lead.Flows().All(flows => flows.Admissions == 0) && View.Lead.Adjustments().All(added => added == 0))
        {
            yield return Show.Paragraph(
                Words[
                    "Nobody is admitted in this projection. It follows only the people who are already inside, so it "
                        + "is not a forecast of the whole population.",
                    "En esta proyección no hay ingresos. Solo sigue a quienes ya están en prisión, por lo que no es un "
                        + "pronóstico de la población total."],
                "alert");
        }

        yield return Show.Bullets(others.SelectMany(section => section.Findings()), "findings");
    }

    private IEnumerable<Headline> Headlines()
    {
        var people = View.Lead.Population();
        yield return new(Words["In prison", "En prisión"], View.Count(people[0]), Words.Date(Results.Dates[0]));
        yield return new(Words["Projected", "Proyección"], View.Count(people[^1]), Words.Capital(View.End));
        yield return new(
            Words["Change", "Variación"],
            Words.Number(people[^1] - people[0], View.People with { Signed = true }),
            people[0] > 0 ? Words.Number(people[^1] / people[0] - 1, Notation.Share with { Signed = true }) : null);
        if (View.Lead.Capacity.TryGetValue(0, out var beds) && beds[^1] > 0)
        {
            yield return new(
                Words["Projected occupancy", "Ocupación proyectada"],
                Words.Percent(people[^1] / beds[^1], 1),
                Words[$"of {Words.Number(beds[^1])} beds", $"de {Words.Number(beds[^1])} plazas"]);
        }
    }
}
