namespace Muster.Reports;

/// <summary>Puts what was learned into sentences.</summary>
internal static class FactWords
{
    /// <summary>A sentence for each fact. One that a scenario shares with the baseline is said once.</summary>
    public static List<string> Sentences(this IEnumerable<Fact> facts)
    {
        var said = new List<string>();
        foreach (var fact in facts)
        {
            var sentence = Of(fact);
            var told = fact.Scenarios.Count == 0 ? sentence : $"In {Phrase.Some(fact.Scenarios, 3)}: {sentence}";
            if (!said.Contains(sentence) && !said.Contains(told))
                said.Add(told);
        }

        return said;
    }

    private static string Of(Fact fact) => fact switch
    {
        UnmatchedCounts(var cells) =>
            $"The counts{cells.For(0)}{(cells.Count > 1 ? $" and {cells.Count - 1} more" : "")} match no group, and "
            + "are taken to be of people who have records.",
        CourtCapacity(var aYear, var received, var open) =>
            $"The higher court can finish {aYear:#,0} cases a year. It received {received:#,0} in the last 12 months, "
            + $"and has {open:#,0} open.",
        AdmissionsPerSentence(var group, var ratio) =>
            $"\"{group}\" had {ratio:0.###} admissions for each sentence in the last 12 months.",
        LifeLicence(var group, var length) =>
            $"A life licence in \"{group}\" is taken to last {length.Days / Duration.DaysInYear:0.#} years.",
        RecallRate(var group, var aYear, var recalls, var window) =>
            $"\"{group}\" has {aYear:0.###} recalls for each year on licence, calibrated to "
            + $"{Phrase.Count(recalls, "recall")} from {window}.",
        LateHearings(var window, var months) =>
            $"More parole hearings were due from {window} than the board can hold, so each is taken to have been "
            + $"{Phrase.Count(Math.Round(months, 1), "month")} late.",
        ParoleChance(var group, var released, var hearings, var window) =>
            $"A parole hearing in \"{group}\" releases {released / hearings:0.#%}, calibrated to "
            + $"{Phrase.Count(released, "release")} in {Phrase.Count(Math.Round(hearings), "hearing")} from {window}.",
        MortalityRatio(var ratio, var deaths, var window) { Where: var where, OfTheRest: var rest } =>
            $"The mortality ratio is {new Share(Math.Round(ratio, 3))}, calibrated to {Phrase.Count(deaths, "death")}"
            + $"{(where is not null ? $" where {where}" : rest ? " among the rest" : "")} from {window}.",
        PeakMargin(var peak, var years, var from, var to) =>
            $"The margin for peaks is {new Share(Math.Round(peak.Value, 4))}, learned from the daily counts of "
            + $"{Phrase.Count(years, "year")}, {Day.Text(from)} to {Day.Text(to)}.",
        RemandGap(var group, var byLaw, var counted, var join) =>
            $"Little's law gives {Phrase.People(Math.Round(byLaw))} in \"{group}\" at the origin, against "
            + $"{Phrase.Number(counted)} counted. The projection moves to the law's figure over {join}.",
        SeriesModels(var group, var models) => $"\"{group}\" is forecast by {Phrase.Some(models, 4)}.",
        SeasonalFactors seasons => Of(seasons),
        AdmissionsLevel level => Of(level),
        ReleasesMemory(var group, var months) =>
            $"The stays of \"{group}\" rest on about the last {Phrase.Count(Math.Ceiling(months), "month")}.",
        DriftSizes(var arrivals, var stays) =>
            $"The intervals let arrivals drift by {arrivals:0.0%} a year and stays by {stays:0.0%} (standard "
            + "deviations).",
        BandsFromBacktest(var origins, var months, var ratio, var scale) =>
            $"Run from {Phrase.Count(origins, "earlier origin")}, up to {Phrase.Count(months, "month")} ahead, the "
            + $"project had errors {ratio:0.00} times as large as that drift and chance would give. Allowing for so "
            + $"few origins, the intervals multiply both by {scale:0.00}.",
        EditionErrors(var a, var b, var measuredTo) =>
            $"Past editions' errors have a standard deviation of {a:0.####}% × months^{b:0.####}, measured up to "
            + $"{measuredTo} months ahead.",
        BlendWeight blend => Of(blend),
        CaseloadStart(var caseload, var people, var source) =>
            $"\"{caseload}\" starts with {Phrase.People(Math.Round(people))}, " + source switch
            {
                StartSource.Count => "as stated.",
                StartSource.OwnData => "as in its own data.",
                StartSource.PastReleases => "who are what is left of past releases.",
                _ => "as many as its yearly entries would leave on it.",
            },
        RevocationShares(var caseload, var within, var revocations) { Where: var where } =>
            $"Of those who join \"{caseload}\"{(where is null ? "" : $" where {where}")}, "
            + string.Join(", ", within.Select(one => $"{one.Share.Value:0.00%} within {Phrase.Count(one.Days, "day")}"))
            + " are revoked, if their term runs that long. That is learned from "
            + $"{Phrase.Count(Math.Round(revocations), "revocation")}.",
        _ => LessDataWords.Of(fact)
            ?? throw new NotSupportedException($"{fact.GetType().Name} needs a sentence in {nameof(FactWords)}."),
    };

    private static string Of(SeasonalFactors seasons)
    {
        var kept = Enum.GetValues<MonthName>().Zip(seasons.Deviations).Where(month => month.Second != 0)
            .Select(month => $"{month.First} {month.Second:+0.0%;-0.0%}").ToList();
        return kept.Count == 0
            ? $"No month of \"{seasons.Group}\" has a significant seasonal factor."
            : $"The seasonal factors of \"{seasons.Group}\" are {string.Join(", ", kept)}.";
    }

    private static string Of(AdmissionsLevel level)
    {
        var months = Enum.GetValues<MonthName>().Zip(level.Season).ToList();
        var (low, high) = (months.MinBy(month => month.Second), months.MaxBy(month => month.Second));
        return $"Admissions to \"{level.Group}\"{(level.Where is { } where ? $" where {where}" : "")} start from "
            + $"{level.AYear:#,0} a year, the level of about the last "
            + $"{Phrase.Count(Math.Ceiling(level.Months), "month")}. "
            + (low.Second == high.Second
                ? "They show no clear season."
                : $"Their season runs from {low.Second - 1:+0%;-0%} in {low.First} to {high.Second - 1:+0%;-0%} in "
                    + $"{high.First}.");
    }

    private static string Of(BlendWeight blend)
    {
        var weighed = blend.Origins == 0
            ? "weighed equally for want of earlier origins"
            : $"weighed {blend.Weight.Value:0%} to {1 - blend.Weight.Value:0%} by "
                + Phrase.Count(blend.Origins, "earlier origin");
        return $"The headline is a blend of the projection and a forecast from the counts, {weighed}, and drawn "
            + $"towards no change. The projection alone ends at {Phrase.Number(Math.Round(blend.ProjectionAlone))}. "
            + "The difference is in `adjustment`; flows and impacts are the projection's.";
    }
}
