using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>The admissions on file, and the baseline's that follow them.</summary>
internal sealed class AdmissionsPart(ReportView view) : LessonPart(view)
{
    private const int MostGroups = 6;

    /// <summary>A long projection would leave the past no room.</summary>
    private const int MostYears = 25;

    protected override string Title => Words["Admissions, past and projected"];

    protected override IEnumerable<RenderFragment> Parts()
    {
        // With no past, the section on flows has said it all.
        var all = YearlyAdmissions.Of(View.Published);
        if (all.TrueForAll(row => row.IsProjected))
            yield break;
        var years = all.GroupBy(row => row.Year).Take(MostYears).ToList();
        var groups = all.Select(row => row.Category).Distinct().Skip(1).ToList();
        List<(string, Func<IGrouping<int, YearlyAdmissions>, string>)> columns =
        [
            (Words["Financial year"], Label),
            (Words["On file"], year => Sum(year, row => IsTotal(row) && !row.IsProjected)),
            (Words.Sense("admissions", "Projected"), year => Sum(year, row => IsTotal(row) && row.IsProjected)),
        ];

        // Beside a roster only the past total is known, and a group's column would hold part of a year.
        var isDivided = groups.Count is > 1 and <= MostGroups && all.Exists(row => !row.IsProjected && !IsTotal(row));
        foreach (var group in isDivided ? groups : [])
            columns.Add((group.Name, year => Sum(year, row => row.Category == group)));
        var title = Words["Admissions by financial year"];
        var unit = Words["People, in the baseline"];
        var table = Noted(
            PageTable.Of(title, years, columns) with { Unit = unit },
            all.DistinctBy(row => row.Year).Count(),
            "admissions");

        // A bar for part of a year would read as a fall.
        var whole = years.FindAll(year => Months(year) == 12);
        var chart = new BarChart(
            title,
            unit,
            columns[0].Item1,
            [.. whole.Select(Label)],
            [Bars(columns[1].Item1, projected: false), Bars(columns[2].Item1, projected: true)]);
        yield return whole.Count < 2 ? Show.Table(table) : Show.Figure(chart with { Stacked = true }, Words, table);

        BarSeries Bars(string name, bool projected) => new(name, whole.ConvertAll(year =>
            year.FirstOrDefault(row => IsTotal(row) && row.IsProjected == projected)?.People ?? double.NaN));
    }

    private static bool IsTotal(YearlyAdmissions row) => row.Category == Category.Total;

    private static int Months(IEnumerable<YearlyAdmissions> year) =>
        (int)Math.Round(year.Where(IsTotal).Sum(row => row.Months));

    private string Label(IGrouping<int, YearlyAdmissions> year) =>
        Words.Year(Results, new FinancialYear(year.Key, Rows.All(Months(year))));

    private string Sum(IEnumerable<YearlyAdmissions> year, Func<YearlyAdmissions, bool> counts) =>
        year.Any(counts) ? Words.Number(year.Where(counts).Sum(row => row.People)) : "";
}
