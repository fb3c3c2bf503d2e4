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
        + (results.IsRunOff
            ? words[" The baseline is a run-off, with no admissions.", " El escenario base no tiene ingresos."]
            : "");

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
            return words[
                $"Up to {end} there would be as many people in prison as {than}.",
                $"Hasta {end} habría tantas personas en prisión como {than}."];
        }

        var fades = Size(impact[last]) < 0.8 * Size(impact[height]);
        var period = fades ? height : last;
        var (when, people) = (words.Month(results.Dates[period]), People(impact[period], words));
        var main = words[
            $"{(fades ? "In" : "By")} {when} there would be {people} in prison than {than}",
            $"En {when} habría {people} en prisión que {than}"];
        var later = !fades ? ""
            : Size(impact[last]) == 0 ? words[$", and no difference by {end}", $", y ninguna diferencia en {end}"]
            : words[$", and {People(impact[last], words)} by {end}", $", y {People(impact[last], words)} en {end}"];
        return $"{main}{Detail(results, scenario, period, words)}{later}{Cost(results, scenario, words)}.";
    }

    private static double Size(double people) => Math.Abs(Notation.Whole.Round(people));

    private static string People(double change, Words words)
    {
        var (count, one) = (words.Number(Size(change)), Size(change) == 1);
        return words[
            $"{count} {(change < 0 ? "fewer" : "more")} {(one ? "person" : "people")}",
            $"{count} {(one ? "persona" : "personas")} {(change < 0 ? "menos" : "más")}"];
    }

    /// <summary>The impact as a share, and its range if there is one.</summary>
    private static string Detail(Results results, ScenarioResult scenario, int period, Words words)
    {
        var without = results.Find(scenario.Scenario.CompareTo).Population()[period];
        var share = (scenario.Population()[period] - without) / without;
        var way = share < 0 ? words["fewer", "menos"] : words["more", "más"];
        List<string> details =
            without >= 1 && Math.Abs(share) >= 0.0005 ? [$"{words.Percent(Math.Abs(share), 1)} {way}"] : [];
        if (scenario.ImpactRange() is { } band && band.Upper[period] - band.Lower[period] >= 0.5)
        {
            // The sentence has said which way, so signs are needed only if the range goes the other way too.
            var (lower, upper) = (band.Lower[period], band.Upper[period]);
            var range = share < 0 && upper <= 0 ? words.Range(-upper, -lower)
                : share > 0 && lower >= 0 ? words.Range(lower, upper)
                : words.Range(lower, upper, Notation.Change);
            details.Add(words[$"90% range {range}", $"rango del 90{words.PercentSign}: {range}"]);
        }

        return details.Count == 0 ? "" : $" ({string.Join("; ", details)})";
    }

    private static string Cost(Results results, ScenarioResult scenario, Words words)
    {
        var total = new Costs(results, scenario).ByYear(0).Sum();
        if (!(Math.Abs(total) >= 0.5))
            return "";
        var money = words.Money(Math.Abs(total), scenario.Scenario.Settings.AnyCost?.Currency);
        return (total < 0, scenario.Caseloads.Count > 0) switch
        {
            (true, false) => words[$", saving {money} in all", $", con un ahorro total de {money}"],
            (false, false) => words[$", costing {money} in all", $", con un costo total de {money}"],
            (true, true) => words[$", saving prisons {money} in all", $", con un ahorro en prisiones de {money}"],
            _ => words[$", costing prisons {money} in all", $", con un costo en prisiones de {money}"],
        };
    }
}
