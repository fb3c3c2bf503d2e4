using Microsoft.AspNetCore.Components;
using Muster.Simulation;

namespace Muster.Reports;

/// <summary>The sub-populations, and how the population ages.</summary>
internal sealed class BreakdownsSection(ReportView view) : ReportSection(view)
{
    private const int MostLines = 6;
    private const int MostCharts = 8;
    private const int MostRows = 60;

    /// <summary>The age from which prison services count people as older.</summary>
    private const int Older = 50;

    public override string Id => "sub-populations";

    public override string Title => Words["Who is in prison", "Quiénes están en prisión"];

    private Layout Layout => Results.Layout;

    public override IEnumerable<string> Findings()
    {
        var groups = Layout.RowsOf([Group.Column]).Where(row => Math.Abs(Change(row)) >= View.People.Nearest).ToList();
        if (Layout.RowsOf([Group.Column]).Length > 1 && groups.Count > 0)
        {
            var row = groups.MaxBy(row => Math.Abs(Change(row)));
            var (name, people) = (Words.Quote(Words.Category(Layout, row)), Published.Population(View.Lead, row));
            var (from, to) = (View.Count(people[0]), View.Count(people[^1]));
            yield return Words[
                $"The group that changes most is {name}, from {from} to {to}.",
                $"El grupo que más varía es {name}, de {from} a {to}."];
        }

        var total = View.Lead.Population();
        if (OlderPeople() is [var (age, older), ..] && double.IsFinite(older[0] / total[0] + older[^1] / total[^1]))
        {
            var from = $"{View.Count(older[0])} ({Words.Percent(older[0] / total[0], 1)}";
            var to = $"{View.Count(older[^1])} ({Words.Percent(older[^1] / total[^1], 1)})";
            yield return Words[
                $"People aged {age} and over go from {from} of the population) to {to}.",
                $"Las personas de {age} años o más pasan de {from} de la población) a {to}."];
        }
    }

    public override IEnumerable<RenderFragment> Parts()
    {
        var breakdowns = Results.Reported.Skip(1).GroupBy(row => Layout.Categories[row].Breakdown)
            .Select(rows => (rows.Key, Rows: rows.Where(IsEverHeld).ToArray())).Where(one => one.Rows.Length > 1);
        foreach (var (index, (breakdown, rows)) in breakdowns.Index())
        {
            var by = Words.Breakdown(breakdown);
            yield return Show.Heading(Words[$"By {by}", $"Por {by}"]);
            if (index < MostCharts && Chart(by, rows) is { Lines.Count: > 0 } chart)
                yield return Show.Figure(chart, Words, View.Noted(chart.Table(Words)));
            yield return Show.Table(View.Noted(Table(by, rows)));
        }

        if (OlderPeople() is { Count: > 0 } older)
        {
            yield return Show.Heading(Words["Ageing", "Envejecimiento"]);
            yield return Show.Table(View.Noted(Ageing(older)));
        }
    }

    private bool IsEverHeld(int row) => Published.Population(View.Lead, row).Any(people => !(people < 0.00005));

    private double Change(int row)
    {
        var people = Published.Population(View.Lead, row);
        return people[^1] - people[0];
    }

    private int[] Largest(int[] rows, int count) =>
    [
        .. rows.OrderByDescending(row => Published.Population(View.Lead, row).Where(double.IsFinite).Sum())
            .Take(count).Order(),
    ];

    /// <summary>Each category as one line, through its past and on into the projection.</summary>
    private TimeChart Chart(string by, int[] rows)
    {
        var shown = Array.FindAll(rows, row => Published.Population(View.Lead, row).Any(double.IsFinite));
        var lines = Largest(shown, MostLines).Select((row, style) =>
        {
            var line = View.Line(Words.Category(Layout, row), Published.Population(View.Lead, row), style);
            return View.History(line.Name, row).FirstOrDefault() is { } past
                ? line with
                {
                    Dates = [.. past.Dates.SkipLast(1), .. line.Dates],
                    Values = [.. past.Values.SkipLast(1), .. line.Values],
                }
                : line;
        });
        var title = Words[$"People in prison by {by}", $"Personas en prisión por {by}"];
        return View.Chart(title, View.OfLead(View.Unit), [.. lines]) with
        {
            FromZero = true,
            Note = shown.Length <= MostLines ? null : Words[
                $"The {MostLines} largest of {Words.Number(rows.Length)} categories.",
                $"Las {MostLines} mayores de {Words.Number(rows.Length)} categorías."],
        };
    }

    private PageTable Table(string by, int[] rows)
    {
        int[] shown = [.. Largest(rows, MostRows), 0];
        var series = shown.Select(row => (Words.Category(Layout, row), Published.Population(View.Lead, row)));
        return PageTable.Of(Words[$"Change by {by}", $"Variación por {by}"], series, Columns(Words.Capital(by))) with
        {
            Unit = View.OfLead(Words["People in prison", "Personas en prisión"]),
            Strong = [shown.Length - 1],
            Note = rows.Length > MostRows ? View.SeeFile("population") : null,
        };
    }

    private List<(string, Func<(string Name, double[] People), string>)> Columns(string heading) =>
    [
        (heading, one => one.Name),
        .. View.Milestones.Select<int, (string, Func<(string Name, double[] People), string>)>(
            period => (View.DateOf(period), one => View.Count(one.People[period]))),
        (Words["Change", "Variación"],
            one => Words.Number(one.People[^1] - one.People[0], View.People with { Signed = true })),
        (Words["Change (%)", "Variación (%)"], one => one.People[0] < 0.5
            ? ""
            : Words.Number(one.People[^1] / one.People[0] - 1, Notation.Share with { Signed = true })),
    ];

    /// <summary>For each band that starts at 50 or later, everyone of that age and over.</summary>
    private List<(int Age, double[] People)> OlderPeople()
    {
        var rows = Layout.RowsOf([Layout.Age]).Intersect(Results.Reported)
            .Where(row => Layout.Categories[row].Name != Trait.Unknown).ToList();
        var bands = rows.ConvertAll(row => Published.Population(View.Lead, row));
        return
        [
            .. from limit in Results.Settings.AgeBands.Index()
               where limit.Item >= Older && bands.Count > 0
               let older = bands.Skip(limit.Index + 1)
               select (limit.Item, Array.ConvertAll(Rows.All(Results.Dates.Count), at => older.Sum(band => band[at]))),
        ];
    }

    private PageTable Ageing(List<(int Age, double[] People)> older)
    {
        var (total, columns) = (View.Lead.Population(), Columns(Words["Age", "Edad"]));
        foreach (var period in (int[])[0, Results.Timeline.Periods])
        {
            columns.Add((
                $"{Words["Share", "Proporción"]}, {View.DateOf(period)}",
                one => total[period] > 0 ? Words.Percent(one.People[period] / total[period], 1) : ""));
        }

        var series = older.Select(one => (Words[$"{one.Age} and over", $"{one.Age} o más"], one.People));
        return PageTable.Of(Words["Older people in prison", "Personas mayores en prisión"], series, columns) with
        {
            Unit = View.OfLead(Words["People, and their share of the total", "Personas y su proporción del total"]),
        };
    }
}
