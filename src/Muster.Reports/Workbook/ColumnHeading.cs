namespace Muster.Reports;

/// <summary>A column of the results as the workbook shows it.</summary>
/// <param name="Text">Its heading.</param>
/// <param name="Meaning">What it holds, for the notes, where the heading does not say enough.</param>
/// <param name="Format">The format of its numbers. It changes how they look, and not what they are.</param>
internal sealed record ColumnHeading(string Text, string? Meaning = null, string Format = "#,##0")
{
    public const string Fine = "#,##0.0";
    public const string Percent = "0.0%";

    /// <param name="column">Its name in the CSV files, which also serves for any column not listed here.</param>
    /// <param name="words">The language.</param>
    public static ColumnHeading Of(string column, Words words) => column switch
    {
        "scenario" => new(words["Scenario"]),
        "date" => new(words["Date"]),
        "year" => new(words["Financial year"], words["Named for the year in which it ends."], "0"),
        "breakdown" => new(
            words["Breakdown"],
            words[
                "The columns by which people are counted. Each breakdown holds everyone, so filter on one to add up."]),
        "category" => new(words["Category"]),
        "group" => new(words["Group"]),
        "caseload" => new(words.Sense("a heading in the workbook", "Caseload")),
        "entries" => new(words["Entries"]),
        "completions" => new(words["Completions"], words["Those who leave a caseload without being revoked."]),
        "revocations" => new(words["Revocations"], words["Those who go back to prison from a caseload."]),
        "place" => new(words["Place"], words["The prison, a caseload, or “all” for their sum."]),
        "person_years" => new(words["Person-years"], Format: Fine),
        "lower" => new(words["90% range, from"]),
        "upper" => new(words["90% range, to"]),
        "impact_lower" => new(words["Impact’s range, from"]),
        "impact_upper" => new(words["Impact’s range, to"]),
        "population" => new(
            words["Population"],
            words["Last month’s, plus admissions, less releases and deaths, plus transfers and adjustment."]),
        "admissions" => new(words["Admissions"]),
        "releases" => new(words["Releases"]),
        "deaths" => new(words["Deaths"], Format: Fine),
        "transfers" => new(words["Transfers"], words["Net moves between categories, as people age."], Fine),
        "adjustment" => new(
            words["Adjustment"],
            words["What seasonal factors, overlays and groups without records add."],
            Fine),
        "months" => new(
            words["Months"],
            words["The projected months in the year, which are all that its figures cover."]),
        "end" => new(words["Year end"]),
        "average" => new(words["Average"]),
        "peak" => new(words["Peak"]),
        "impact" => new(
            words["Impact"],
            words["The scenario’s population less that of the scenario that it is compared to."],
            Fine),
        "compared_to" => new(words["Compared to"]),
        "bed_years" => new(words["Bed-years"], words["The impact in each month, added up and divided by 12."], Fine),
        "cost" => new(words["Cost"], words["A negative cost is a saving."]),
        "baseline" => new(words["Without the scenario"]),
        "share" => new(words["Impact as a share"], Format: Percent),
        "change" => new(words.Sense("in the law", "Change")),
        "people" => new(words["People reached"]),
        "mean_days" => new(words["Mean change in stay (days)"], Format: Fine),
        "impact_alone" => new(words["Impact alone"], Format: Fine),
        "impact_share" => new(
            words["Share of the impact"],
            words["The change’s Shapley share. The shares add up to the joint effect of the changes."],
            Fine),
        "overlap" => new(words["Overlap"], words["Its share less its impact alone."], Fine),
        "capacity" => new(words["Capacity"]),
        "occupancy" => new(words["Occupancy"], Format: Percent),
        "shortfall" => new(words["Beds short"]),
        "chance_over" => new(
            words["Chance of exceeding"],
            words["The chance of having been over capacity by that date. It needs intervals."],
            Percent),
        "residents" => new(words["Residents"]),
        "rate" => new(words["Per 100,000"], Format: Fine),
        "measure" => new(words["Measure"]),
        "probability" => new(
            words["Probability"],
            words["The chance of an outcome below the value. The 90% range runs from 5% to 95%."],
            Percent),
        "value" => new(words["Value"], Format: Fine),
        "cause" => new(words["Cause"]),
        "beds" => new(
            words["Beds"],
            words["What a cause adds to the last edition’s total. On each date they add up to the difference."]),
        "assumption" => new(words["Assumption"]),
        "down" => new(words["Moved down by"]),
        "up" => new(words["Moved up by"]),
        "effect_down" => new(words["Effect when down"]),
        "effect_up" => new(words["Effect when up"]),
        _ => BedHeadings.Of(column, words) ?? new(column),
    };
}
