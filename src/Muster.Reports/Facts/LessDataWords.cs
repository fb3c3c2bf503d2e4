namespace Muster.Reports;

/// <summary>Says what was inferred from totals or a roster, and which further file would firm it up.</summary>
internal static class LessDataWords
{
    /// <summary>Null for a fact of another kind.</summary>
    public static string? Of(Fact fact) => fact switch
    {
        RunOff => "This is a run-off: nobody is admitted, so it follows only the people who are already inside.",
        InferredAdmissions admissions => Of(admissions),
        RosterLengths lengths => Of(lengths),
        MeanStay stay => Of(stay),
        SettledPopulation(var group, var mean, var settled, var inside) =>
            $"The `lengths` of \"{group}\" have a mean of {Roughly(mean)}. With last year's admissions they would fill "
            + $"{settled:#,0} beds, against {inside:#,0} now.",
        TransferShare(var from, var to, var share) =>
            $"Of the stays that end with {from}, {share.Value:0.#%} go on with {to}. These are the people whom "
            + "its count loses beyond its releases.",
        _ => null,
    };

    private static string Of(InferredAdmissions admissions)
    {
        var (group, source, seen, implied, total) = admissions;
        var start =
            $"The admissions of \"{group}\" are inferred from the roster. Its {seen:#,0} people who came in the "
            + $"last year stand for {implied:#,0} admissions, since short stays are seldom caught on one day.";
        var given = source == AdmissionsSource.Total ? $"the `total` of {total:#,0}" : $"the {total:#,0} of the flows";
        return start + (source == AdmissionsSource.Roster
            ? " The very shortest are missed. The year's `total`, or a table of `flows`, would firm this up."
            : (admissions.Unseen >= 0.5
                ? $" The other {admissions.Unseen:#,0} of {given} are taken to leave on the day that they come."
                : $" They are brought to {given}.")
            + " A file of admissions would show who they really were.");
    }

    private static string Of(RosterLengths lengths) => $"The stays of \"{lengths.Group}\" are inferred from "
        + (lengths.Rosters > 1
            ? $"who left between {lengths.Rosters} rosters. A file of exits would give their exact lengths."
            : lengths.Source is AdmissionsSource.Roster or AdmissionsSource.Total
                ? "the time that the people inside have served, as if admissions had always been as they were last "
                    + "year. So its population stays level, whatever its real trend. Past `flows`, an earlier roster "
                    + "or a file of exits would show that trend."
                : "the time that the people inside have served, set against the admissions of those days. An earlier "
                    + "roster or a file of exits would show whether stays have changed since.");

    private static string Of(MeanStay stay) =>
        $"The turnover of \"{stay.Group}\" implies a mean stay of {Roughly(stay.Mean)}"
        + (stay.Where is null ? "" : $", in the days that are used where {stay.Where}")
        + (stay.Cells > 1 ? $". Each of its {stay.Cells} cells has its own mean" : "")
        + (stay.Lengthened == 0 ? ""
            : stay.Cells > 1 ? $". For {stay.Lengthened} with few releases, earlier years are used too"
            : ". It has few releases, so earlier years are used too")
        + ". Stays are taken to be exponential. A file of exits, or a table of `lengths`, would give their true "
        + "spread.";

    private static string Roughly(Duration length) => length.Days < 90
        ? Phrase.Count(Math.Round(length.Days), "day")
        : Phrase.Count(Math.Round(length.Days / Duration.DaysInMonth, 1), "month");
}
