using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>The sections of a run's report, and what they share.</summary>
/// <param name="published">The results.</param>
/// <param name="folder">The results folder, which may hold a track record.</param>
internal sealed class ReportView(Published published, string? folder = null)
{
    /// <summary>Rounding moves a population of fewer steps than this by over 5%.</summary>
    private const int LeastStepsForShare = 10;

    public Published Published => published;

    public Results Results => published.Results;

    public string? Folder => folder;

    public Words Words { get; } = Words.In(published.Results.Settings.Language);

    /// <summary>How populations are written. Impacts are never rounded further, so that a small one shows.</summary>
    public Notation People { get; } = new() { Nearest = published.Results.Settings.RoundTo };

    /// <summary>The scenario that the report is about: the preferred one, or else the baseline.</summary>
    public ScenarioResult Lead { get; } = ScenarioResult.LeadOf(published.Results.All);

    /// <summary>Whether the projection only follows the people who are already inside.</summary>
    public bool RunsOff => Results.IsRunOff && Lead.Flows().All(flows => flows.Admissions == 0);

    public string? Kind => Results.Settings.Gives(nameof(ProjectSettings.Title))
        ? Words["Prison population projection"]
        : null;

    /// <summary>What a population counts.</summary>
    public string Unit => Averages ? Words["People, on average in each month"] : Words["People at each month’s end"];

    public bool Averages => Results.Settings.Measure == MonthlyMeasure.Average;

    /// <summary>The month of the horizon.</summary>
    public string End => Words.Month(Results.Dates[^1]);

    /// <summary>The years to tabulate in little room: all of a few, or the first five and each fifth.</summary>
    public IReadOnlyList<FinancialYear> SomeYears =>
    [
        .. Results.Years.Where((year, index) =>
            Results.Years.Count <= 12 || index < 5 || (index + 1) % 5 == 0 || year == Results.Years[^1]),
    ];

    /// <summary>The periods for a table's columns: the origin, about one year and five on, and the last.</summary>
    public int[] Milestones =>
    [
        0,
        .. Results.Years.Where(year => year.Last >= 6).Where((_, index) => index is 0 or 4).Select(year => year.Last)
            .Union([Results.Timeline.Periods]),
    ];

    public List<(string Id, string Title, List<RenderFragment> Parts)> Sections()
    {
        ReportSection[] body =
        [
            new ProjectionSection(this),
            new WhySection(this),
            new UncertaintySection(this),
            new CapacitySection(this),
            new ScenariosSection(this),
            new BreakdownsSection(this),
            new FlowsSection(this),
            new CaseloadsSection(this),
            new SystemSection(this),
            new TrackRecordSection(this),
            new AssumptionsSection(this),
            new WarningsSection(this),
            new ReproducingSection(this),
        ];
        return
        [
            .. body.Prepend(new KeyFindingsSection(this, body))
                .Select(section => (section.Id, section.Title, Parts: section.Parts().ToList()))
                .Where(section => section.Parts.Count > 0),
        ];
    }

    /// <summary>Some of the scenarios besides the baseline, in their order, and never without the preferred.</summary>
    public List<ScenarioResult> Alternatives(int most) =>
        [.. Results.All.Intersect(Results.All.Skip(1).OrderByDescending(one => one.Scenario.Preferred).Take(most))];

    /// <summary>A few people are not rounded away to nobody.</summary>
    public string Count(double people) => people >= 0.5 && People.Round(people) == 0
        ? $"<{Words.Exact(People.Nearest / 2.0)}"
        : Words.Number(people, People);

    /// <summary>The difference between two populations as they are shown, so that their row adds up.</summary>
    public string Change(double from, double to) =>
        Words.Number(People.Round(to) - People.Round(from), People with { Signed = true });

    /// <summary>
    /// That change as a percentage, before rounding. It is left out where the row would contradict it: 130 and 89 to
    /// the nearest 100 are both 100, which is no fall of 31.5%.
    /// </summary>
    public string Growth(double from, double to)
    {
        var isCoarse = People.Nearest > 1 && from < LeastStepsForShare * People.Nearest;
        var isUnseen = People.Round(from) == People.Round(to) && Notation.Share.Round(to / from - 1) != 0;
        return isCoarse || isUnseen ? "" : Words.Growth(from, to);
    }

    public string DateOf(int period) => Words.ShortDate(Results.Dates[period]);

    /// <summary>A date within a longer heading, which then wraps before the date and not inside it.</summary>
    public string Unbroken(int period) => DateOf(period).Replace(' ', '\u00a0');

    /// <summary>A unit, with the scenario that it is of when there are several.</summary>
    public string OfLead(string unit) => Results.All.Count > 1 ? $"{unit}, {Words.InScenario(Lead.Name)}" : unit;

    /// <summary>A scenario has the same colour and dash in every chart.</summary>
    public int StyleOf(ScenarioResult scenario) => Results.All.TakeWhile(other => other != scenario).Count();

    /// <summary>The note under a table that was cut short.</summary>
    public string SeeFile(string table) => Words[$"Not every row is shown. All are in {table}.csv and the workbook."];

    /// <summary>The notes that a table needs, given what is in it.</summary>
    public PageTable Noted(PageTable table)
    {
        var hides = published.Suppresses && table.Rows.Any(row => row.Contains(Words.Number(double.NaN)));
        return hides ? table with { Note = $"{table.Note} – {Words.Suppression(published)}".Trim() } : table;
    }

    /// <summary>The notes that a table of populations needs.</summary>
    public PageTable Rounded(PageTable table)
    {
        var nearest = Words.Number(People.Nearest);
        var note = Words[
            $"Populations are rounded to the nearest {nearest}. Totals, impacts and percentages are worked out before "
                + $"rounding."];
        return Noted(People.Nearest == 1 ? table : table with { Note = $"{table.Note} {note}".Trim() });
    }
}
