namespace Muster.Reports;

/// <summary>Says what was inferred from totals or a roster, and which further file would firm it up.</summary>
internal static class LessDataWords
{
    /// <summary>Null for a fact of another kind.</summary>
    public static string? Of(Fact fact, Words words) => fact switch
    {
        RunOff => words["This is a run-off: nobody is admitted, so it follows only the people who are already inside."],
        InferredAdmissions admissions => Of(admissions, words),
        RosterLengths lengths => Of(lengths, words),
        MeanStay stay => Of(stay, words),
        SettledPopulation(var group, var mean, var settled, var inside) => words[
            $"The `lengths` of \"{group}\" have a mean of {Roughly(mean, words)}. With last year's admissions they "
            + $"would fill {settled:#,0} beds, against {inside:#,0} now."],
        TransferShare(var from, var to, var share) => words[
            $"Of the stays that end with {from}, {share.Value:0.#%} go on with {to}. These are the people whom "
            + $"its count loses beyond its releases."],
        _ => null,
    };

    private static string Of(InferredAdmissions admissions, Words words)
    {
        var (group, source, seen, implied, total) = admissions;
        var start = words[
            $"The admissions of \"{group}\" are inferred from the roster. Its {seen:#,0} people who came in the "
            + $"last year stand for {implied:#,0} admissions, since short stays are seldom caught on one day."];
        if (source == AdmissionsSource.Roster)
        {
            return start + " "
                + words["The very shortest are missed. The year's `total`, or a table of `flows`, would firm this up."];
        }

        var given = source == AdmissionsSource.Total
            ? words[$"the `total` of {total:#,0}"]
            : words[$"the {total:#,0} of the flows"];
        var rest = admissions.Unseen >= 0.5
            ? words[$"The other {admissions.Unseen:#,0} of {given} are taken to leave on the day that they come."]
            : words[$"They are brought to {given}."];
        return $"{start} {rest} {words["A file of admissions would show who they really were."]}";
    }

    private static string Of(RosterLengths lengths, Words words) => lengths switch
    {
        { Rosters: > 1 } => words[
            $"The stays of \"{lengths.Group}\" are inferred from who left between {lengths.Rosters} rosters. A file "
            + $"of exits would give their exact lengths."],
        { Source: AdmissionsSource.Roster or AdmissionsSource.Total } => words[
            $"The stays of \"{lengths.Group}\" are inferred from the time that the people inside have served, as if "
            + $"admissions had always been as they were last year. So its population stays level, whatever its real "
            + $"trend. Past `flows`, an earlier roster or a file of exits would show that trend."],
        _ => words[
            $"The stays of \"{lengths.Group}\" are inferred from the time that the people inside have served, set "
            + $"against the admissions of those days. An earlier roster or a file of exits would show whether stays "
            + $"have changed since."],
    };

    private static string Of(MeanStay stay, Words words)
    {
        var (group, mean) = (stay.Group, Roughly(stay.Mean, words));
        string?[] sentences =
        [
            stay.Where is null
                ? words[$"The turnover of \"{group}\" implies a mean stay of {mean}."]
                : words[
                    $"The turnover of \"{group}\" implies a mean stay of {mean}, in the days that are used where "
                    + $"{stay.Where}."],
            stay.Cells > 1 ? words[$"Each of its {stay.Cells} cells has its own mean."] : null,
            stay.Lengthened == 0 ? null
                : stay.Cells > 1 ? words[$"For {stay.Lengthened} with few releases, earlier years are used too."]
                : words["It has few releases, so earlier years are used too."],
            words[
                "Stays are taken to be exponential. A file of exits, or a table of `lengths`, would give their true "
                + "spread."],
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    private static string Roughly(Duration length, Words words) => length.Days < 90
        ? words.Days(Math.Round(length.Days))
        : words.Months(Math.Round(length.Days / Duration.DaysInMonth, 1));
}
