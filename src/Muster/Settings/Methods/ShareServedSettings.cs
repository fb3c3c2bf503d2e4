using Muster.Modelling;

namespace Muster.Settings;

[Method(
    "share-served", "People serve the share of their sentence that others like them have (Ministry of Justice, 2016).")]
internal sealed class ShareServedSettings : StaySettings, IWindowSettings
{
    [Setting(
        "The columns whose values, after the band of sentence, make a cell. A cell with too few releases drops the "
        + "last.")]
    public ColumnName[] By { get; set; } = [];

    [Setting("The shortest sentence of each band but the first.", Min = 1)]
    public Duration[] Bands { get; set; } =
        [new(Duration.DaysInYear / 2), new(Duration.DaysInYear), new(4 * Duration.DaysInYear)];

    [Setting("Raises any lower share to this one, as for extended sentences.", Min = 0, Max = 1)]
    public Share AtLeast { get; set; }

    [Setting("The releases that a cell needs.", Min = 1)]
    public int MinExits { get; set; } = KaplanMeier.EnoughReleases;

    [Setting(IWindowSettings.AboutYears, Min = 1, Max = 100)]
    public int Years { get; set; } = 3;

    [Setting(IWindowSettings.AboutWindow)]
    public PeriodSettings? Window { get; set; }

    [Setting(IWindowSettings.AboutSkip)]
    public PeriodSettings[] Skip { get; set; } = [];

    /// <summary>
    /// Sentences with a least share would drag up the shares of the rest, so they do not teach them. They learn from
    /// all, since a new kind of sentence has few releases of its own.
    /// </summary>
    public override IStayMethod Build(Part part)
    {
        part.NeedSentences(Place);
        var (records, window) = (part.Records, this.Watched(part.Records, part.Findings));
        int[] peers = [.. part.Siblings
            .Where(other => other.Settings is ShareServedSettings own && own.AtLeast.Value <= AtLeast.Value)
            .SelectMany(other => other.Members)];
        part.NeedReleases(
            window,
            MinExits,
            this.PlaceOfWindow(),
            Array.FindAll(peers, record => ShareServedStay.Teaches(records, record)));

        var limits = Bands.OrderBy(band => band.Days).ToList();
        var pool = new TextPool();
        var shortest = limits.Count == 0 ? "of any length" : $"under {limits[0]}";
        int[] codes = [pool.Add(shortest), .. limits.Select(limit => pool.Add($"from {limit}"))];
        var bands = Array.ConvertAll(records.Sentence, days =>
        {
            var band = 0;
            while (band < limits.Count && limits[band].Days <= days)
                band++;
            return codes[band];
        });
        return new ShareServedStay(
            records,
            peers,
            [new Trait("a sentence", new TextColumn(pool, bands)), .. part.Traits(By)],
            window,
            MinExits,
            AtLeast);
    }
}
