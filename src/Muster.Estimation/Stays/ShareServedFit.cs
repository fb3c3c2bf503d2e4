namespace Muster.Estimation;

/// <summary>Learns the shares served for the stay <c>share-served</c>.</summary>
internal sealed class ShareServedFit(ShareServedSettings settings)
{
    /// <summary>
    /// Sentences with a least share would drag up the shares of the rest, so they do not teach them. They learn from
    /// all, since a new kind of sentence has few releases of its own.
    /// </summary>
    public IStayMethod Fit(GroupPart part)
    {
        part.NeedSentences(settings.Place);
        var (records, window) = (part.Records, settings.Watched(part.Records, part.Findings));
        int[] peers = [.. part.Siblings
            .Where(other => other.Settings is ShareServedSettings own && own.AtLeast.Value <= settings.AtLeast.Value)
            .SelectMany(other => other.Members)];
        part.NeedReleases(
            window,
            settings.MinExits,
            settings.PlaceOfWindow(),
            Array.FindAll(peers, record => ShareServedStay.Teaches(records, record)));

        var limits = settings.Bands.OrderBy(band => band.Days).ToList();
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
            [new Trait("a sentence", new TextColumn(pool, bands)), .. part.Traits(settings.By)],
            window,
            settings.MinExits,
            settings.AtLeast)
        {
            Limits = limits,
        };
    }
}
