using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>The whole population: which way it goes, and each financial year.</summary>
internal sealed class ProjectionSection(ReportView view) : ReportSection(view)
{
    /// <summary>A change of less than this share is not called a rise or a fall.</summary>
    private const double Steady = 0.01;

    private readonly double[] people = view.Lead.Population();

    public override string Id => "projection";

    public override string Title => Words["Year by year"];

    public override IEnumerable<string> Findings()
    {
        yield return Trend() + Turn();
        if (View.Lead.Range() is { } range)
        {
            var (lower, upper) = (View.Count(range.Lower[^1]), View.Count(range.Upper[^1]));
            yield return Words[
                $"The 90% range for {View.End} is {lower} to {upper}: one outcome in ten should fall outside it."]
                + (View.Lead.TooWide(Results, Words) is { } caution ? $" {caution}" : "");
        }
    }

    public override IEnumerable<RenderFragment> Parts() => [Show.Table(View.Rounded(ByYear()))];

    private string Trend()
    {
        var name = Words.Quote(View.Lead.Scenario.Title ?? View.Lead.Name);
        var trend = Direction();
        return View.Lead.Scenario.Preferred
            ? Words[$"In the preferred scenario, {name}, {trend}"]
            : Words.Capital(trend);
    }

    private string Direction()
    {
        var (from, to, origin) = (View.Count(people[0]), View.Count(people[^1]), Words.Date(Results.Dates[0]));
        if (View.RunsOff)
        {
            return Words[$"of the {from} in prison on {origin}, this run-off leaves {to} inside in {View.End}."];
        }

        var change = people[^1] - people[0];
        var share = Words.Percent(Math.Abs(change) / people[0], 1);
        var ends = Words[$"from {from} on {origin} to {to} in {View.End}"];
        return change switch
        {
            _ when Math.Abs(change) <= Steady * people[0] => Words[
                $"the prison population is projected to change little, {ends}."],
            _ when !(people[0] > 0) => Words[$"the prison population is projected to rise {ends}."],
            > 0 => Words[$"the prison population is projected to rise by {share}, {ends}."],
            _ => Words[$"the prison population is projected to fall by {share}, {ends}."],
        };
    }

    /// <summary>A peak or a low on the way that the two ends would not lead a reader to expect.</summary>
    private string Turn()
    {
        var (high, low) = (Array.IndexOf(people, people.Max()), Array.IndexOf(people, people.Min()));
        var (above, below) =
            (people[high] - Math.Max(people[0], people[^1]), Math.Min(people[0], people[^1]) - people[low]);
        var period = above >= below ? high : low;
        var (count, when) = (View.Count(people[period]), Words.Month(Results.Dates[period]));
        return Math.Max(above, below) <= Math.Max(Steady * people[0], View.People.Nearest) ? ""
            : above >= below ? Words[$" It peaks at {count} in {when}."]
            : Words[$" It is lowest, at {count}, in {when}."];
    }

    private PageTable ByYear()
    {
        var month = Words.MonthName((int)Results.Settings.YearEnd);
        List<(string Heading, Func<FinancialYear, string> Cell)> columns =
        [
            (Words["Financial year"], year => Words.Year(Results, year)),
            (View.Averages
                ? Words[$"Last month ({month})"]
                : Words[$"Year end ({month})"], year => View.Count(people[year.Last])),
        ];
        if (View.Lead.Range() is { } range)
            columns.Add((range.Name(Words), year => Words.Range(range, year.Last, View.People)));
        columns.Add((Words["Average"], year => View.Count(year.Average(people))));
        columns.Add((Words["Peak"], year => View.Count(year.Peak(people))));
        if (View.Lead.Residents.TryGetValue(0, out var residents))
        {
            columns.Add((
                Words["Per 100,000 residents"],
                year => Words.Number(100_000 * people[year.Last] / residents[year.Last])));
        }

        var cut = Results.Dates[^1].Month == (int)Results.Settings.YearEnd
            ? ""
            : Words[$"The last year is cut short at {View.End}."];
        return PageTable.Of(Words["By financial year"], Results.Years, columns) with
        {
            Unit = View.OfLead(Words["People in prison"]),
            Note = View.Averages ? $"{cut} {Words.Monthly(Results.Settings.Measure)}".TrimStart() : cut,
        };
    }
}
