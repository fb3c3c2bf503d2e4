namespace Muster.Reports;

/// <summary>The columns of the learned tables, of which a few mean something else in the other tables.</summary>
internal static class LessonHeadings
{
    private const string Fine = ColumnHeading.Fine;
    private const string Percent = ColumnHeading.Percent;

    /// <inheritdoc cref="ColumnHeading.Of"/>
    public static ColumnHeading Of(string column, Words words) => column switch
    {
        "cell" => new(
            words["Cell"],
            words[
                "The people’s values in the columns under “Cell’s columns”. The cell “all” with no exception is "
                    + "everyone."]),
        "by" => new(words["Cell’s columns"]),
        "where" => new(
            words["Applies to"],
            words["The exception that the row is for. “otherwise” is those whom the exceptions leave."]),
        "releases" => new(
            words["Releases behind it"],
            words[
                "The releases that were learned from. For a cell that borrowed, they are those of the wider "
                    + "cell."]),
        "own_releases" => new(words["Own releases"]),
        "borrowed_from" => new(
            words["Borrowed from"],
            words["The wider cell whose figures are used, because this one had too few of its own."]),
        "mean_days" => new(
            words["Mean stay (days)"],
            words[
                "The mean of the stays that are not for life, before any change in the law. No length is given "
                    + "for a cell of one person."],
            Fine),
        "p10_days" => new(words["A tenth leave within (days)"]),
        "median_days" => new(
            words["Median stay (days)"],
            words["Half of the stays end within so many days. It is empty if more than half are for life."]),
        "p90_days" => new(words["Nine tenths leave within (days)"]),
        "life_share" => new(words["Share for life"], Format: Percent),
        "method" => new(words["Method"]),
        "basis" => new(
            words["Basis"],
            words[
                "Whose stays the row describes: those watched in a window (releases), those that a roster "
                    + "implies (roster), a year’s admissions (admissions) or the people inside (inside). “stated” "
                    + "lengths come from the project."]),
        "people" => new(words["People behind it"]),
        "window" => new(words["Days watched"]),
        "days" => new(words["Days served"]),
        "share_released" => new(words["Share released"], Format: Percent),
        "source" => new(words["Past or projected"]),
        "months" => new(words["Months covered"], Format: "0.0"),
        "over_days" => new(words["Preliminary stay over (days)"]),
        "up_to_days" => new(words["And up to (days)"]),
        "band_releases" => new(words["Releases in the band"]),
        "adjustment_days" => new(
            words["Adjustment (days)"],
            words[
                "The mean by which recent stays differed from share × sentence − credit. A stay takes the "
                    + "narrowest band that holds it, and one in no band is not adjusted."],
            Fine),
        "share_served" => new(words["Share of the sentence"], Format: Percent),
        "share_of_people" => new(words["Share of the people"], Format: Percent),
        "kind" => new(
            words["Rate"],
            words[
                "mortality-ratio is deaths as a share of the life table’s. recall-rate is recalls for each year "
                    + "on licence. parole-chance is the share of hearings that release. transfer-share is the share "
                    + "of exits that pass to another category. admissions-per-sentence is admissions for each "
                    + "custodial sentence."]),
        "to" => new(words["Passes to"]),
        "estimate" => new(words["Estimate"], Format: "0.000"),
        "events" => new(words["Events behind it"]),
        "prosecutions" => new(
            words["Prosecutions"],
            words["In a whole year. A year that the projection covers in part is given at its yearly pace."]),
        "imprisonment_rate" => new(words["Imprisonment rate"], Format: Percent),
        "imprisoned" => new(words["Imprisoned"]),
        "disposal" => new(words["Disposal"]),
        "defendants" => new(words["Defendants"]),
        _ => ColumnHeading.Of(column, words),
    };
}
