namespace Muster.Reports;

/// <summary>Tells the reader what disclosure control has done to the figures.</summary>
internal static class DisclosureWords
{
    /// <summary>A paragraph for each thing that was done.</summary>
    public static IEnumerable<string> Disclosure(this Words words, Published published) => published.Suppresses
        ? words.Alterations(published.Rules).Prepend(words.Suppression(published))
        : words.Alterations(published.Rules);

    /// <summary>A paragraph for each thing that was done, besides hiding.</summary>
    public static IEnumerable<string> Alterations(this Words words, DisclosureRules rules)
    {
        var (least, step) = (words.Number(rules.Threshold), words.Number(rules.Base));
        if (rules.HidesMoves)
        {
            yield return words[
                $"Where a scenario changes a total by fewer than {least} people, the change is shown and costed as 0."];
        }

        if (rules.Threshold > 0)
        {
            var coarse = words.Number(rules.CoarseBase);
            yield return words[$"The people whom a change reaches in each year are rounded to a multiple of {coarse}."];
        }

        if (rules.Base > 0)
        {
            yield return words[
                $"Counts are rounded to a multiple of {step}, so 0 may stand for a few people and categories may not "
                    + $"add up to their total. Averages, rates and costs are worked out from the rounded counts."];
        }
    }

    /// <summary>The answer for a scenario whose whole impact is too small to show.</summary>
    public static string TooFewMoved(this Words words, Results results)
    {
        var (end, least) = (words.Month(results.Dates[^1]), words.Number(results.Settings.SuppressBelow));
        return words[
            $"Up to {end} the population would differ by fewer than {least} people, which is too few to show."];
    }
}
