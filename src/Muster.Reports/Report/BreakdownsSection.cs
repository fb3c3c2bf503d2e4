using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>The sub-populations, and how the population ages.</summary>
internal sealed class BreakdownsSection(ReportView view) : ReportSection(view)
{
    private const int AlwaysApart = 3;
    private const int MostApart = 9;
    private const int MostLines = 6;
    private const int MostCharts = 8;
    private const int MostRows = 60;

    /// <summary>The age from which prison services count people as older.</summary>
    private const int Older = 50;

    public override string Id => "sub-populations";

    public override string Title => Words["Who is in prison"];

    private Layout Layout => Results.Layout;

    public override IEnumerable<string> Findings()
    {
        var total = View.Lead.Population();
        var notable = Math.Max(View.People.Nearest, 0.01 * total[0]);
        var groups = Layout.RowsOf([Trait.Group]).Where(row => Math.Abs(Change(row)) >= notable).ToList();
        if (Layout.RowsOf([Trait.Group]).Length > 1 && groups.Count > 0)
        {
            var row = groups.MaxBy(row => Math.Abs(Change(row)));
            var (name, people) = (Words.Quote(Words.Category(Layout, row)), Published.Population(View.Lead, row));
            var (from, to) = (View.Count(people[0]), View.Count(people[^1]));
            yield return Words[$"The group that changes most is {name}, from {from} to {to}."];
        }

        if (OlderPeople() is [var (age, older, _), ..] && double.IsFinite(older[0] / total[0] + older[^1] / total[^1]))
        {
            var (from, first) = (View.Count(older[0]), Words.Percent(older[0] / total[0], 1));
            var (to, last) = (View.Count(older[^1]), Words.Percent(older[^1] / total[^1], 1));
            yield return Words[
                $"People aged {age} and over go from {from} ({first} of the population) to {to} ({last})."];
        }
    }

    public override IEnumerable<RenderFragment> Parts()
    {
        var breakdowns = Results.Reported.Skip(1).GroupBy(row => Layout.Categories[row].Breakdown)
            .Select(rows => (rows.Key, Rows: rows.Where(IsEverHeld).ToArray())).Where(one => one.Rows.Length > 1);
        foreach (var (index, (breakdown, rows)) in breakdowns.Index())
        {
            var by = Words.Breakdown(breakdown);
            yield return Show.Heading(Words[$"By {by}"]);
            if (index < MostCharts && Charts(by, rows) is { } charts)
                yield return charts;
            yield return Show.Table(View.Rounded(Table(by, rows)));
        }

        if (OlderPeople() is { Count: > 0 } older)
        {
            yield return Show.Heading(Words["Ageing"]);
            yield return Show.Figure(AgeingChart(older), Words);
            yield return Show.Table(View.Rounded(Ageing(older)));
        }
    }

    private static double[] Sum(IEnumerable<double[]> series) =>
        series.Aggregate((sum, next) => [.. sum.Zip(next, (one, other) => one + other)]);

    private bool IsEverHeld(int row) => Published.Population(View.Lead, row).Any(people => !(people < 0.00005));

    private double Change(int row)
    {
        var people = Published.Population(View.Lead, row);
        return people[^1] - people[0];
    }

    private double Peak(int row) => Published.Population(View.Lead, row).Append(0).Max();

    private int[] Largest(int[] rows, int count) => [.. rows.OrderByDescending(Peak).Take(count).Order()];

    /// <summary>
    /// Where one category would flatten the others, each has a scale of its own; if they are too many for that, the
    /// table must do.
    /// </summary>
    private RenderFragment? Charts(string by, int[] rows)
    {
        var shown = Array.FindAll(rows, row => Published.Population(View.Lead, row).Any(double.IsFinite));
        var drawnAlready = View.Lead.Capacity.Keys.Count(row => row > 0) <= CapacitySection.MostCharts
            && shown.All(View.Lead.Capacity.ContainsKey);
        var peaks = shown.Select(Peak).OrderDescending().ToList();
        var alike = shown.Length > AlwaysApart && peaks[0] < 3 * peaks[1];
        return shown.Length == 0 || drawnAlready ? null
            : alike ? Show.Figure(Together(by, shown, rows.Length), Words)
            : shown.Length <= MostApart ? Show.Multiples(shown.Select(View.Small), Words)
            : null;
    }

    private TimeChart Together(string by, int[] shown, int all)
    {
        var lines = Largest(shown, MostLines).Select((row, style) => View.Through(
            Words.Category(Layout, row), Published.History(row), Published.Population(View.Lead, row), style));
        var title = Words[$"People in prison by {by}"];
        return View.Chart(title, View.OfLead(View.Unit), [.. lines]) with
        {
            FromZero = true,
            Note = shown.Length <= MostLines ? null : Words[
                $"The {MostLines} largest of {Words.Number(all)} categories."],
        };
    }

    private PageTable Table(string by, int[] rows)
    {
        int[] shown = [.. Largest(rows, MostRows), 0];
        var series = shown.Select(row => (Words.Category(Layout, row), Published.Population(View.Lead, row)));
        return PageTable.Of(Words[$"Change by {by}"], series, Columns(Words.Capital(by))) with
        {
            Unit = View.OfLead(Words["People in prison"]),
            Strong = [shown.Length - 1],
            Note = rows.Length > MostRows ? View.SeeFile("population") : null,
        };
    }

    private List<(string, Func<(string Name, double[] People), string>)> Columns(string heading) =>
    [
        (heading, one => one.Name),
        .. View.Milestones.Select<int, (string, Func<(string Name, double[] People), string>)>(
            period => (View.DateOf(period), one => View.Count(one.People[period]))),
        (Words["Change"], one => View.Change(one.People[0], one.People[^1])),
        (Words["Change (%)"], one => View.Growth(one.People[0], one.People[^1])),
    ];

    /// <summary>For each band that starts at 50 or later, everyone of that age and over, and their rows.</summary>
    private List<(int Age, double[] People, int[] Rows)> OlderPeople()
    {
        int[] bands =
        [
            .. Layout.RowsOf([Layout.Age]).Intersect(Results.Reported)
                .Where(row => Layout.Categories[row].Name != Trait.Unknown),
        ];
        return
        [
            .. from limit in Results.Settings.AgeBands.Index()
               where limit.Item >= Older && bands.Length > limit.Index + 1
               let rows = bands[(limit.Index + 1)..]
               select (limit.Item, Sum(rows.Select(row => Published.Population(View.Lead, row))), rows),
        ];
    }

    private string AndOver(int age) => Words[$"{age} and over"];

    private TimeChart AgeingChart(List<(int Age, double[] People, int[] Rows)> older)
    {
        var lines = older.Take(MostLines).Select((one, style) => View.Through(
            AndOver(one.Age),
            Results.History is null ? null : Sum(one.Rows.Select(row => Published.History(row)!)),
            one.People,
            style));
        var title = Words["Older people in prison"];
        return View.Chart(title, View.OfLead(View.Unit), [.. lines]) with { FromZero = true };
    }

    private PageTable Ageing(List<(int Age, double[] People, int[] Rows)> older)
    {
        var (total, columns) = (View.Lead.Population(), Columns(Words["Age"]));
        foreach (var period in (int[])[0, Results.Timeline.Periods])
        {
            columns.Add((
                Words[$"Share, {View.Unbroken(period)}"],
                one => total[period] > 0 ? Words.Percent(one.People[period] / total[period], 1) : ""));
        }

        var series = older.Select(one => (AndOver(one.Age), one.People));
        return PageTable.Of(Words["Change at older ages"], series, columns) with
        {
            Unit = View.OfLead(Words["People, and their share of the total"]),
        };
    }
}
