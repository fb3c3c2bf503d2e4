namespace Muster.Reports;

/// <summary>Puts what was learned into sentences.</summary>
internal static class FactWords
{
    /// <summary>The sentences in English, for the terminal and <c>run.json</c>.</summary>
    public static List<string> Sentences(this IEnumerable<Fact> facts) => facts.Sentences(Words.English);

    /// <summary>A sentence for each fact. One that a scenario shares with the baseline is said once.</summary>
    public static List<string> Sentences(this IEnumerable<Fact> facts, Words words)
    {
        var said = new List<string>();
        foreach (var fact in facts)
        {
            var sentence = Of(fact, words);
            var told = fact.Scenarios.Count == 0
                ? sentence
                : words[$"In {words.Some(fact.Scenarios, 3)}: {sentence}"];
            if (!said.Contains(sentence) && !said.Contains(told))
                said.Add(told);
        }

        return said;
    }

    private static string Of(Fact fact, Words words) => fact switch
    {
        UnmatchedCounts(var cells) => Unmatched(cells, words),
        CourtCapacity(var aYear, var received, var open) => words[
            $"The higher court can finish {aYear:#,0} cases a year. It received {received:#,0} in the last 12 months, "
            + $"and has {open:#,0} open."],
        AdmissionsPerSentence(var group, var ratio) =>
            words[$"\"{group}\" had {ratio:0.###} admissions for each sentence in the last 12 months."],
        LifeLicence(var group, var length) =>
            words[$"A life licence in \"{group}\" is taken to last {length.Days / Duration.DaysInYear:0.#} years."],
        RecallRate(var group, var aYear, var recalls, var window) => words[
            $"\"{group}\" has {aYear:0.###} recalls for each year on licence, calibrated to "
            + $"{words.Recalls(recalls)} from {words.Span(window)}."],
        LateHearings(var window, var months) => words[
            $"More parole hearings were due from {words.Span(window)} than the board can hold, so each is taken to "
            + $"have been {words.Months(Math.Round(months, 1))} late."],
        ParoleChance(var group, var released, var hearings, var window) => words[
            $"A parole hearing in \"{group}\" releases {released / hearings:0.#%}, calibrated to "
            + $"{words.Releases(released)} in {words.Hearings(Math.Round(hearings))} from {words.Span(window)}."],
        MortalityRatio mortality => Of(mortality, words),
        PeakMargin(var peak, var years, var from, var to) => words[
            $"The margin for peaks is {Rounded(peak.Value, 4, words)}, learned from the daily counts of "
            + $"{words.Years(years)}, {Day.Text(from)} to {Day.Text(to)}."],
        RemandGap(var group, var byLaw, var counted, var join) => words[
            $"Little's law gives {words.Persons(Math.Round(byLaw))} in \"{group}\" at the origin, against "
            + $"{counted:#,0.##} counted. The projection moves to the law's figure over "
            + $"{words.Message(join.ToString())}."],
        SeriesModels(var group, var models) => words[$"\"{group}\" is forecast by {words.Some(models, 4)}."],
        SeasonalFactors seasons => Of(seasons, words),
        AdmissionsLevel level => Of(level, words),
        ReleasesMemory(var group, var months) =>
            words[$"The stays of \"{group}\" rest on about the last {words.Months(Math.Ceiling(months))}."],
        DriftSizes(var arrivals, var stays) => words[
            $"The intervals let arrivals drift by {arrivals:0.0%} a year and stays by {stays:0.0%} (standard "
            + $"deviations)."],
        BandsFromBacktest(var origins, var months, var ratio, var scale) => words[
            $"Run from {words.EarlierOrigins(origins)}, up to {words.Months(months)} ahead, the project had errors "
            + $"{ratio:0.00} times as large as that drift and chance would give. Allowing for so few origins, the "
            + $"intervals multiply both by {scale:0.00}."],
        EditionErrors(var a, var b, var measuredTo) => words[
            $"Past editions' errors have a standard deviation of {a:0.####}% × months^{b:0.####}, measured up to "
            + $"{measuredTo} months ahead."],
        BlendWeight blend => Of(blend, words),
        CaseloadStart(var caseload, var people, var source) =>
            Start(caseload, words.Persons(Math.Round(people)), source, words),
        RevocationShares revoked => Of(revoked, words),
        _ => LessDataWords.Of(fact, words)
            ?? throw new NotSupportedException($"{fact.GetType().Name} needs a sentence in {nameof(FactWords)}."),
    };

    private static string Rounded(double share, int decimals, Words words) =>
        words.Separated($"{new Share(Math.Round(share, decimals))}");

    private static string Where(object? condition, Words words) =>
        condition is null ? "" : " " + words[$"where {condition}"];

    private static string Unmatched(CellTable cells, Words words)
    {
        var first = cells.For(0) is [_, .. var named] ? " " + words.Message(named) : "";
        var which = cells.Count > 1 ? words[$"{first} and {cells.Count - 1} more"] : first;
        return words[$"The counts{which} match no group, and are taken to be of people who have records."];
    }

    private static string Of(MortalityRatio mortality, Words words)
    {
        var whom = mortality is { Where: null, OfTheRest: true }
            ? " " + words["among the rest"]
            : Where(mortality.Where, words);
        return words[
            $"The mortality ratio is {Rounded(mortality.Ratio, 3, words)}, calibrated to "
            + $"{words.Deaths(mortality.Deaths)}{whom} from {words.Span(mortality.Window)}."];
    }

    private static string Of(SeasonalFactors seasons, Words words)
    {
        var kept = seasons.Deviations.Index().Where(month => month.Item != 0)
            .Select(month => $"{words.MonthName(month.Index + 1)} {words.Separated($"{month.Item:+0.0%;-0.0%}")}")
            .ToList();
        return kept.Count == 0
            ? words[$"No month of \"{seasons.Group}\" has a significant seasonal factor."]
            : words[$"The seasonal factors of \"{seasons.Group}\" are {string.Join(", ", kept)}."];
    }

    private static string Of(AdmissionsLevel level, Words words)
    {
        var months = level.Season.Select((factor, at) => (Name: words.MonthName(at + 1), Change: factor - 1)).ToList();
        var (low, high) = (months.MinBy(month => month.Change), months.MaxBy(month => month.Change));
        var season = low.Change == high.Change
            ? words["They show no clear season."]
            : words[
                $"Their season runs from {low.Change:+0%;-0%} in {low.Name} to {high.Change:+0%;-0%} in {high.Name}."];
        return words[
            $"Admissions to \"{level.Group}\"{Where(level.Where, words)} start from {level.AYear:#,0} a year, the "
            + $"level of about the last {words.Months(Math.Ceiling(level.Months))}. {season}"];
    }

    private static string Of(BlendWeight blend, Words words)
    {
        var weight = blend.Weight.Value;
        var weighed = blend.Origins == 0
            ? words["weighed equally for want of earlier origins"]
            : words[$"weighed {weight:0%} to {1 - weight:0%} by {words.EarlierOrigins(blend.Origins)}"];
        return words[
            $"The headline is a blend of the projection and a forecast from the counts, {weighed}, and drawn towards "
            + $"no change. The projection alone ends at {Math.Round(blend.ProjectionAlone):#,0}. The difference is in "
            + $"`adjustment`; flows and impacts are the projection's."];
    }

    private static string Start(string caseload, string people, StartSource source, Words words) => source switch
    {
        StartSource.Count => words[$"\"{caseload}\" starts with {people}, as stated."],
        StartSource.OwnData => words[$"\"{caseload}\" starts with {people}, as in its own data."],
        StartSource.PastReleases =>
            words[$"\"{caseload}\" starts with {people}, who are what is left of past releases."],
        _ => words[$"\"{caseload}\" starts with {people}, as many as its yearly entries would leave on it."],
    };

    private static string Of(RevocationShares revoked, Words words)
    {
        var (caseload, within, revocations) = revoked;
        var shares = within.Select(one => words[$"{one.Share.Value:0.00%} within {words.Days(one.Days)}"]);
        return words[
            $"Of those who join \"{caseload}\"{Where(revoked.Where, words)}, {string.Join(", ", shares)} are revoked, "
            + $"if their term runs that long. That is learned from {words.Revocations(Math.Round(revocations))}."];
    }
}
