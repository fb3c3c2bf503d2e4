using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>The prosecutions and imprisonment rates from which the arrivals <c>drivers</c> follow.</summary>
internal sealed class ProsecutionsPart(ReportView view) : LessonPart(view)
{
    private const int MostScenarios = 6;

    protected override string Title => Words["Prosecutions and imprisonment rates"];

    protected override IEnumerable<RenderFragment> Parts()
    {
        var all = Results.Learned.Prosecutions;
        if (all.Count == 0)
            yield break;
        var (cases, rate) = (Words["Prosecutions"], Words["Imprisoned"]);
        yield return Show.Multiples(
            [
                Chart(cases, Words["In each financial year"], (prosecuted, _) => prosecuted),
                Chart(
                    Words["Imprisonment rate"],
                    Words["Share of prosecutions that end in prison"],
                    (prosecuted, imprisoned) => imprisoned / prosecuted) with { Notation = Notation.Share },
            ],
            Words);

        var cells = all.GroupBy(row => row.Cell).ToList();
        List<(string, Func<IGrouping<LearnedCell, ProsecutionYear>, string>)> columns =
            [(Words["Who"], cell => Words.InGroup(cell.Key))];
        int[] years = [all.Where(row => !row.IsProjected).Max(row => row.Year), all.Max(row => row.Year)];
        foreach (var year in years)
            columns.Add(($"{cases}, {Year(year)}", cell => Of(cell, year, row => row.Cases, Notation.Whole)));
        foreach (var year in years)
            columns.Add(($"{rate}, {Year(year)}", cell => Of(cell, year, RateOf, Notation.Share)));
        var table = PageTable.Of(
            Words["The last year on file, and the last projected"],
            Largest(cells, MostRows, cell => cell.Last().Imprisoned),
            columns);
        var unit = Words.Capital(Words.InScenario(ScenarioSettings.Baseline));
        yield return Show.Table(Noted(table with { Unit = unit }, cells.Count, "prosecutions"));
    }

    private static double RateOf(ProsecutionYear row) => row.Imprisoned / row.Cases;

    private string Of(
        IEnumerable<ProsecutionYear> cell, int year, Func<ProsecutionYear, double> value, Notation notation) =>
        cell.FirstOrDefault(row => row.Year == year) is { } row ? Figure(value(row), Lessons.Hides(row), notation) : "";

    /// <summary>The past, the baseline, and each scenario that differs from it, for all the cells together.</summary>
    private TimeChart Chart(string title, string unit, Func<double, double, double> measure)
    {
        var all = Results.Learned.Prosecutions;
        var usual = Line("", all, projected: true);
        var lines = from one in Lessons.Prosecutions
                    let line = Line(Words.Scenario(one.Scenario), one.Rows, projected: true)
                    where one.Rows == all || line.Values.Zip(usual.Values).Any(
                        pair => Math.Abs(pair.First - pair.Second) > 1e-6 * pair.Second)
                    select line with { Style = View.StyleOf(one.Scenario) };
        var past = Line(Words["On file"], all, projected: false) with { Kind = LineKind.History };
        return new TimeChart(title, unit, [past, .. lines.Take(MostScenarios)]) { Origin = Results.Dates[0] };

        // A year that some cells lack would read as a fall.
        ChartLine Line(string name, IReadOnlyList<ProsecutionYear> rows, bool projected)
        {
            var cells = rows.Select(row => row.Cell).Distinct().Count();
            var years = rows.Where(row => row.IsProjected == projected).GroupBy(row => row.Year)
                .Where(year => year.Count() >= cells).OrderBy(year => year.Key).ToList();
            return new ChartLine(
                name,
                years.ConvertAll(year => new Month(year.Key, (int)Results.Settings.YearEnd).LastDay),
                years.ConvertAll(year => year.Count(Lessons.Hides) == cells
                    ? double.NaN
                    : measure(year.Sum(row => row.Cases), year.Sum(row => row.Imprisoned))));
        }
    }
}
