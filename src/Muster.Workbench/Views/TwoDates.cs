namespace Muster.Workbench;

/// <summary>When one person would be released without a scenario, and with it.</summary>
internal sealed class TwoDates(Words words)
{
    /// <param name="without">The ways in which the stay may end in the scenario that the other is compared to.</param>
    /// <param name="with">Those in the scenario on show; null if that is the baseline.</param>
    public IEnumerable<Headline> Of(IReadOnlyList<ReleaseDate> without, IReadOnlyList<ReleaseDate>? with)
    {
        var usual = without.MaxBy(way => way.Chance)!;
        if (with is null)
            return [Headline(words["Release"], usual, without)];

        // Where uptake leaves the outcome open, the date that the scenario adds is the news.
        var moved = with.Where(way => !without.Any(old => old.Date == way.Date)).MaxBy(way => way.Chance)
            ?? with.MaxBy(way => way.Chance)!;
        return
        [
            Headline(words["Release without the scenario"], usual, without),
            Headline(words["Release with it"], moved, with),
            .. Gap(usual, moved) is { } gap ? [new Headline(words["Difference"], gap)] : (Headline[])[],
        ];
    }

    private Headline Headline(string label, ReleaseDate way, IReadOnlyList<ReleaseDate> all)
    {
        var (chance, others) = (words.Percent(way.Chance), string.Join("; ", all.Except([way]).Select(Date)));
        var basis = way.Kind switch
        {
            ReleaseDate.Basis.Median => words["As likely before as after."],
            ReleaseDate.Basis.FirstHearing => words["At the first parole hearing, or later."],
            _ => "",
        };
        var odds = all.Count == 1 ? "" : words[$"The chance of this is {chance}. Otherwise: {others}."];
        return new Headline(label, Date(way), $"{basis} {odds}".Trim());
    }

    private string Date(ReleaseDate way) => way.Date is { } date ? words.Date(date) : words["Never"];

    private string? Gap(ReleaseDate before, ReleaseDate after)
    {
        if (before.Date == after.Date)
            return words["None"];
        if (after.Date?.DayNumber - before.Date?.DayNumber is not { } days || before.Kind != after.Kind)
            return null;
        var years = Math.Round(Math.Abs(days) / Duration.DaysInYear, 1);
        var length = years > 2
            ? words.Count(years, words["year"], words["years"])
            : words.Count(Math.Abs(days), words["day"], words["days"]);
        return days < 0 ? words[$"{length} sooner"] : words[$"{length} later"];
    }
}
