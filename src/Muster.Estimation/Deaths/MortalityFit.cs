namespace Muster.Estimation;

/// <summary>Gives each record its life table and its ratio.</summary>
internal static class MortalityFit
{
    /// <summary>What to do about a life stay in a project where nobody dies.</summary>
    public const string Remedy = "Add `mortality: { table: us-2014 }` at the top level, or name your own life table.";

    public static Mortality Of(Estimator fit, MortalitySettings settings)
    {
        var records = fit.Records;
        if (!records.HasAges)
            throw new InputException(settings.Place, "`mortality` needs ages, and no record has `born` or `age`.");

        var table = fit.Evidence.Figures.LifeTable(settings.Table, fit.Findings);
        var (sex, race) = (Text("sex"), Text("race"));
        var kinds = Cells.By(records.Count, [sex, race]);
        var rates = Array.ConvertAll(
            kinds.Examples, record => table.For(sex[record], race[record]) ?? throw new InputException(
            settings.Table.Place,
            $"the life table has no rates for {Trait.Describe([new("sex", sex), new("race", race)], record)}.",
            "Add them, or rows whose sex or race is `all`."));

        WarnOfShortTable(fit, settings, record => rates[kinds.Of[record]], rates);

        var parts = GroupPart.Divide(fit, "", Rows.All(records.Count), settings, settings.Except);
        var ratios = parts.Select(part => Ratio(part, record => rates[kinds.Of[record]])).ToList();
        var (pool, codes) = (new TextPool(), new int[records.Count]);
        foreach (var (index, part) in parts.Index())
        {
            var code = pool.Add($"{index}");
            Array.ForEach(part.Members, record => codes[record] = code);
        }

        var cells = kinds.Split(new TextColumn(pool, codes));
        var survival = Array.ConvertAll(
            cells.Examples, record => new Survival(rates[kinds.Of[record]], ratios[codes[record] - 1]));
        return new Mortality(cells, survival, settings.Method == DeathRule.LifeExpectancy);

        TextColumn Text(string name) => records.Find(name)?.ToText() ?? TextColumn.Repeat("", records.Count);
    }

    /// <summary>The last age's rate holds for all later ones, which is too low unless that age is very old.</summary>
    private static void WarnOfShortTable(
        Estimator fit, MortalitySettings settings, Func<int, double[]> ratesOf, double[][] tables)
    {
        const int OldEnough = 95;
        if (!tables.Any(EndsEarly))
            return;
        var (records, horizon) = (fit.Records, fit.Timeline.LastDay);
        var older = Rows.Where(records.Count, record => records.IsInside(record) && records.Born[record] != Day.Missing
            && EndsEarly(ratesOf(record))
            && Anniversary.Of(records.Born[record]).AgeOn(horizon) >= ratesOf(record).Length);
        if (older.Length == 0)
            return;
        fit.Findings.Warn(
            settings.Table.Place,
            $"the life table ends at age {older.Min(record => ratesOf(record).Length) - 1}, but "
            + $"{Phrase.People(records.Weight.SumAt(older))} now inside would be older than that by the horizon. They "
            + "keep the rate of its last age, so too few of them die.",
            "Add the later ages, up to 100 or more.");

        static bool EndsEarly(double[] qx) => qx.Length <= OldEnough && qx[^1] < 1;
    }

    private static double Ratio(GroupPart part, Func<int, double[]> rates)
    {
        var settings = (MortalitySettings)part.Settings;
        if (settings.Calibrate is not { } calibrate || part.Members.Length == 0)
            return settings.Ratio.Value;

        var window = calibrate.Watched(part.Records, part.Findings);
        var exposure = new Exposure(part.Records, part.Members, rates, window);
        var whom = part.Where is not null ? $" where {part.Where}" : part.Siblings.Count > 1 ? " among the rest" : "";
        if (exposure.Deaths == 0)
        {
            throw new InputException(
                calibrate.Place,
                $"the records show no death{whom} from {window}, so there is nothing to calibrate to.",
                "A death is a release whose `release_reason` is in `death-reasons`. Check both, or give a `ratio`.");
        }

        var ratio = exposure.Ratio();
        var evidence = $"{Phrase.Count(exposure.Deaths, "death")}{whom} from {window}";
        if (exposure.Deaths < KaplanMeier.EnoughReleases)
            part.Findings.Warn(calibrate.Place, $"the mortality ratio rests on only {evidence}.", "Use more years.");
        part.Fit.Learn(new MortalityRatio(ratio, exposure.Deaths, window)
        {
            Where = part.Where,
            OfTheRest = part.Siblings.Count > 1,
        });
        return ratio;
    }
}
