using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>The scenarios side by side, and then each one's impact statement.</summary>
internal sealed class ScenariosSection(ReportView view) : ReportSection(view)
{
    private const int MostLines = 6;

    public override string Id => "scenarios";

    public override string Title => Words["Scenarios"];

    private IEnumerable<ScenarioResult> Alternatives => Results.All.Skip(1);

    public override IEnumerable<RenderFragment> Parts()
    {
        if (!Alternatives.Any())
            yield break;

        var drawn = View.Alternatives(MostLines);
        var note = drawn.Count == Alternatives.Count() ? null : Words[
            $"{drawn.Count} of the {Words.Number(Alternatives.Count())} scenarios are drawn."];
        List<ChartLine> lines = [.. drawn.Prepend(Results.All[0]).Select(one => Line(one, one.Population()))];
        if (Results.All[0].Capacity.TryGetValue(0, out var beds))
            lines.Add(View.Line(Words["Capacity"], beds, 0) with { Kind = LineKind.Capacity });
        var title = Words["People in prison in each scenario"];
        yield return Show.Figure(View.Chart(title, View.Unit, lines) with { Note = note }, Words);
        yield return Show.Table(SideBySide());

        foreach (var scenario in Alternatives)
            yield return new ImpactStatement(View, scenario).Article();
    }

    private ChartLine Line(ScenarioResult scenario, double[] people) =>
        View.Line(Words.Scenario(scenario), people, View.StyleOf(scenario));

    public PageTable SideBySide()
    {
        var (last, end) = (Results.Timeline.Periods, View.Unbroken(Results.Timeline.Periods));
        List<(string, Func<ScenarioResult, string>)> columns =
        [
            (Words["Scenario"], one => Words.Scenario(one) + (one.Scenario.Title is { } title ? $": {title}" : "")),
            .. View.Milestones.Skip(1).Select<int, (string, Func<ScenarioResult, string>)>(
                period => (View.DateOf(period), one => View.Count(one.Population()[period]))),
            (Words[$"Impact, {end}"], Compared(one => Words.Signed(Published.Impact(one)[last]))),
        ];
        if (Alternatives.Any(one => one.Scenario.CompareTo != ScenarioSettings.Baseline))
            columns.Add((Words["Against"], Compared(one => Words.Scenario(one.Scenario.CompareTo))));
        if (Alternatives.Any(one => one.Scenario.Settings.AnyCost is not null))
        {
            var heading = Published.Caseloads.Count == 0 ? Words["Total cost"] : Words["Prison cost"];
            columns.Add((heading, Compared(one => one.Scenario.Settings.AnyCost is { } cost
                ? Words.Money(new Costs(Results, one).ByYear(0).Sum(), cost.Currency)
                : "")));
        }

        var places = Alternatives.Where(one => one.Caseloads.Count > 0)
            .ToDictionary(one => one, one => new PlaceWords(Published, one, Words));
        if (places.Values.Any(one => one.MovesCaseloads && double.IsFinite(one.Net)))
        {
            columns.Add((Words["Net cost"], Compared(one =>
                places.GetValueOrDefault(one) is { } own && double.IsFinite(own.Net)
                    ? Words.Money(own.Net, own.Currency)
                    : "")));
        }

        return PageTable.Of(Words["Side by side"], Results.All, columns) with
        {
            Unit = Words["People in prison"],
            Strong = [View.StyleOf(View.Lead)],
        };

        Func<ScenarioResult, string> Compared(Func<ScenarioResult, string> cell) =>
            one => one == Results.All[0] ? "" : cell(one);
    }
}
