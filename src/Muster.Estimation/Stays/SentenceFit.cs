namespace Muster.Estimation;

/// <summary>Sets up the arithmetic of the stay <c>sentence</c>, and learns its adjustment.</summary>
internal sealed class SentenceFit(SentenceStaySettings settings)
{
    public IStayMethod Fit(GroupPart part)
    {
        var arithmetic = Arithmetic(part);
        if (settings.Adjust is null)
            return new SentenceStay(arithmetic, null);

        // Each release is set against the arithmetic that applies to it, which an exception may have changed.
        var records = part.Records;
        var window = settings.Adjust.Watched(records, part.Findings);
        var exits = from other in part.Siblings
                    where other.Settings is SentenceStaySettings
                    let own = other == part ? arithmetic : Arithmetic(other)
                    from record in other.Members
                    where window.Contains(records.Released[record]) && !records.Died[record]
                    let preliminary = own.Preliminary(record)
                    where double.IsFinite(preliminary)
                    select (record, preliminary);
        if (!exits.Any())
        {
            part.Findings.Warn(
                settings.Adjust.Place,
                $"nobody in \"{part.Group}\" was released from {window}, so no stay is adjusted.");
        }

        var widths = Array.ConvertAll(settings.Adjust.Bands, band => band.Days);
        var by = part.Traits(settings.Adjust.By);
        return new SentenceStay(
            arithmetic, new Adjustment(records, exits, by, widths, settings.Adjust.MinExits) { Window = window });
    }

    private static SentenceArithmetic Arithmetic(GroupPart part)
    {
        var settings = (SentenceStaySettings)part.Settings;
        part.NeedSentences(settings.Place);
        if (settings.Serve is null && part.Records.Terms is null)
        {
            throw new InputException(
                settings.Place,
                "`serve` is missing.",
                "Give the share of a sentence that is served, such as `serve: 50%`, or a column.");
        }

        return new SentenceArithmetic(part.Records, settings.Serve switch
        {
            null => new Serving([(new Share(double.NaN), Share.All)]),
            { Column: { } column } => new Serving(part.Shares(column)),
            _ => new Serving(settings.Serve.Mixture.Select(one => (one.Share, one.People))),
        });
    }
}
