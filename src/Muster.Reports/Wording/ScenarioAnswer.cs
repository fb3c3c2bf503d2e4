namespace Muster.Reports;

/// <summary>What a scenario would do, in one sentence.</summary>
internal static class ScenarioAnswer
{
    /// <summary>
    /// "By June 2034 there would be 1,200 fewer people in prison than in the baseline (2.8% fewer), saving $90 million
    /// in all." An effect that fades is given at its height as well.
    /// </summary>
    public static string Sentence(Results results, ScenarioResult scenario, Words words) =>
        Effect(results, scenario, words)
        + (scenario.Caseloads.Count == 0 ? "" : new PlaceWords(new Published(results), scenario, words).Sentence())
        + BedWords.Capital(results, scenario, words)
        + (results.IsRunOff ? words[" The baseline is a run-off, with no admissions."] : "");

    /// <summary>The first period in which an impact is furthest from zero.</summary>
    public static int Height(double[] impact) =>
        Rows.All(impact.Length).MaxBy(at => Math.Abs(Numeral.Round(impact[at])));

    private static string Effect(Results results, ScenarioResult scenario, Words words)
    {
        var impact = results.Impact(scenario, 0);
        var (last, height) = (impact.Length - 1, Height(impact));
        var (end, than) = (words.Month(results.Dates[last]), words.InScenario(scenario.Scenario.CompareTo));
        if (Size(impact[height]) == 0 && scenario.Withheld.Contains(true))
            return words.TooFewMoved(results);
        if (Size(impact[height]) == 0)
        {
            return words[$"Up to {end} there would be as many people in prison as {than}."];
        }

        var fades = Size(impact[last]) < 0.8 * Size(impact[height]);
        var period = fades ? height : last;
        var (when, people) = (words.Month(results.Dates[period]), People(impact[period], words));
        var detail = Detail(results, scenario, period, words);
        var later = People(impact[last], words);
        var effect = !fades
            ? words[$"By {when} there would be {people} in prison than {than}{detail}"]
            : Size(impact[last]) == 0 ? words[
                $"In {when} there would be {people} in prison than {than}{detail}, and no difference by {end}"]
            : words[$"In {when} there would be {people} in prison than {than}{detail}, and {later} by {end}"];
        return WithCost(effect, results, scenario, words);
    }

    private static double Size(double people) => Math.Abs(Notation.Whole.Round(people));

    private static string People(double change, Words words)
    {
        var count = words.Number(Size(change));
        return (change < 0, Size(change) == 1) switch
        {
            (true, true) => words["1 fewer person"],
            (false, true) => words["1 more person"],
            (true, false) => words[$"{count} fewer people"],
            _ => words[$"{count} more people"],
        };
    }

    /// <summary>The impact as a share, and its range if there is one.</summary>
    private static string Detail(Results results, ScenarioResult scenario, int period, Words words)
    {
        var without = results.Find(scenario.Scenario.CompareTo).Population()[period];
        var share = (scenario.Population()[period] - without) / without;
        var size = words.Percent(Math.Abs(share), 1);
        var way = share < 0 ? words[$"{size} fewer"] : words[$"{size} more"];
        List<string> details = without >= 1 && Math.Abs(share) >= 0.0005 ? [way] : [];
        if (scenario.ImpactRange() is { } band && band.Upper[period] - band.Lower[period] >= 0.5)
        {
            // The sentence has said which way, so signs are needed only if the range goes the other way too.
            var (lower, upper) = (band.Lower[period], band.Upper[period]);
            var range = share < 0 && upper <= 0 ? words.Range(-upper, -lower)
                : share > 0 && lower >= 0 ? words.Range(lower, upper)
                : words.Range(lower, upper, Notation.Change);
            details.Add(words[$"90% range {range}"]);
        }

        return details.Count == 0 ? "" : $" ({string.Join("; ", details)})";
    }

    private static string WithCost(string effect, Results results, ScenarioResult scenario, Words words)
    {
        var total = new Costs(results, scenario).ByYear(0).Sum();
        if (!(Math.Abs(total) >= 0.5))
            return $"{effect}.";
        var money = words.Money(Math.Abs(total), scenario.Scenario.Settings.AnyCost?.Currency);
        return (total < 0, scenario.Caseloads.Count > 0) switch
        {
            (true, false) => words[$"{effect}, saving {money} in all."],
            (false, false) => words[$"{effect}, costing {money} in all."],
            (true, true) => words[$"{effect}, saving prisons {money} in all."],
            _ => words[$"{effect}, costing prisons {money} in all."],
        };
    }
}
