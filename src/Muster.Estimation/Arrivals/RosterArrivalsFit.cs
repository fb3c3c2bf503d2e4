namespace Muster.Estimation;

/// <summary>Sets up the arrivals <c>roster</c>: what the people inside stand for, brought to any known total.</summary>
/// <param name="part">The records.</param>
/// <param name="settings">Their settings.</param>
/// <param name="ruleFor">How long a record stays.</param>
/// <param name="was">The group in the baseline; null while that is being fitted.</param>
internal sealed class RosterArrivalsFit(
    GroupPart part,
    RosterArrivalsSettings settings,
    Func<int, StayRule> ruleFor,
    Group? was)
{
    /// <summary>A total that is this much under what the roster implies is warned of.</summary>
    private const double Doubtful = 0.1;

    private readonly Records records = part.Records;

    public IArrivals Fit()
    {
        var (past, pool) = (PastAdmissions.Of(part), Pool());
        var (total, source) = settings.Total is not null ? (settings.Total, AdmissionsSource.Total)
            : past.Source == AdmissionsSource.Flows
                && pool.Length == part.Everyone.Length ? (past.LastYear, past.Source)
            : (null, AdmissionsSource.Roster);
        if (settings.Total is { } given)
            PastAdmissions.RefuseTooFew(part, pool, given, settings.PlaceOf(nameof(settings.Total)), "`total` gives");

        var entrants = RosterAdmissions.OfLastYear(records, pool, RuleOfThePast, past.Daily);
        var (seen, implied) = (entrants.Sum(Seen), entrants.Sum(entrant => entrant.Weight));
        if (entrants.Count == 0 && total > 0)
            entrants = Scaled(RosterAdmissions.OfAnyYear(records, pool, RuleOfThePast), total.Value);
        else if (total < implied)
            entrants = Capped(entrants, total.Value, implied);
        var brief = Brief(entrants, total - entrants.Sum(entrant => entrant.Weight) ?? 0);
        part.Fit.Learn(new InferredAdmissions(part.Group, source, seen, implied, total ?? implied)
        {
            Unseen = brief.Sum(entrant => entrant.Weight),
        });

        if (total > 2 * implied && brief.Count > 0)
        {
            part.Findings.Warn(
                settings.PlaceOf(nameof(settings.Total)),
                $"there were {Phrase.Count(Math.Round(total.Value), "admission")} to \"{part.Group}\" in the last "
                + $"year, but the roster accounts for only {Phrase.Number(Math.Round(implied))}. "
                + "The rest are taken to leave on the day that they come.",
                "Check that the figure is for one year, and for the same people as the roster.");
        }

        var own = part.Members.ToHashSet();
        entrants = [.. entrants.Select(AsAssumed).Concat(brief).Where(entrant => own.Contains(entrant.Record))];
        return new RosterArrivals(entrants, part.Fit.Timeline, settings.Growth, record => ruleFor(record).Method);
    }

    /// <summary>The people on the roster behind an entrant.</summary>
    private static double Seen(Entrant entrant) => entrant.Own!.Like.Weight;

    private static List<Entrant> Scaled(List<Entrant> entrants, double total) =>
        entrants.Sum(entrant => entrant.Weight) is var sum && sum > 0
            ? entrants.ConvertAll(entrant => entrant with { Weight = entrant.Weight * total / sum })
            : [];

    /// <summary>
    /// The admissions that the roster cannot account for are like those who have left, and leave at once.
    /// </summary>
    private static List<Entrant> Brief(List<Entrant> entrants, double people)
    {
        var hasLeavers = entrants.Exists(entrant => entrant.Weight > Seen(entrant) * (1 + 1e-9));
        return people < 1e-6 ? [] : Scaled(
            entrants.ConvertAll(entrant => entrant with
            {
                Weight = hasLeavers ? Math.Max(0, entrant.Weight - Seen(entrant)) : entrant.Weight,
                Own = new OwnStay(
                    entrant.Own!.Like with { Length = Length.Exactly(0), Review = null, Scheduled = false }),
            }),
            people);
    }

    /// <summary>The records that share its total: an exception with a total of its own stands apart.</summary>
    private int[] Pool()
    {
        Place TotalOf(GroupPart one) =>
            one.Settings is RosterArrivalsSettings { Total: not null } own ? own.PlaceOf(nameof(own.Total)) : default;
        bool IsApart(GroupPart one) => TotalOf(one) != default && TotalOf(one) != TotalOf(part.Siblings[^1]);
        return IsApart(part)
            ? part.Members
            : [.. part.Siblings.Where(one => !IsApart(one)).SelectMany(one => one.Members)];
    }

    /// <summary>
    /// The largest weights rest on the fewest people and fill the fewest beds, so they give way first.
    /// </summary>
    private List<Entrant> Capped(List<Entrant> entrants, double total, double implied)
    {
        if (total < (1 - Doubtful) * implied)
        {
            part.Findings.Warn(
                settings.PlaceOf(nameof(settings.Total)),
                $"the roster of \"{part.Group}\" implies {Phrase.Count(Math.Round(implied), "admission")} in the last "
                + $"year, and there were {Phrase.Number(Math.Round(total))}. The shortest stays are cut back to fit.",
                "Check that the total has every kind of admission, and that the stays are not set too short.");
        }

        var (low, high) = (1.0, entrants.Max(entrant => entrant.Weight / Seen(entrant)));
        for (var step = 0; step < 50; step++)
        {
            var middle = (low + high) / 2;
            (low, high) = entrants.Sum(entrant => Math.Min(entrant.Weight, middle * Seen(entrant))) < total
                ? (middle, high)
                : (low, middle);
        }

        return entrants.ConvertAll(entrant => entrant with { Weight = Math.Min(entrant.Weight, high * Seen(entrant)) });
    }

    /// <summary>
    /// A scenario that assumes other stays does not change who was admitted, unless it reads the roster anew.
    /// </summary>
    private StayRule RuleOfThePast(int record) =>
        was is null || ruleFor(record).Method is RosterStay ? ruleFor(record) : was.RuleFor(record);

    /// <summary>
    /// With a scenario's own method. Someone whose date did not come from the method moves as far as it does.
    /// </summary>
    private Entrant AsAssumed(Entrant entrant)
    {
        var (past, now, like) = (RuleOfThePast(entrant.Record), ruleFor(entrant.Record), entrant.Own!.Like);
        if (past == now || now.Method.Lacks(entrant.Record) is not null)
            return entrant;
        var (before, after) = (new List<Stay>(), new List<Stay>());
        if ((like.Overdue || (like.Scheduled && now.Scheduled)) && past.Method.Lacks(entrant.Record) is null)
        {
            past.Method.Add(like with { Weight = 1 }, before);
            now.Method.Add(like with { Weight = 1 }, after);
        }

        var longer =
            after.Sum(stay => stay.Weight * stay.Length.Mean) - before.Sum(stay => stay.Weight * stay.Length.Mean);
        if (after.Count == 0 || !double.IsFinite(longer))
            return entrant with { Own = null };
        var moved = like.Length.Shift(Math.Max(Day.Round(longer), -like.Length.Shortest));
        return entrant with { Own = new OwnStay(like with { Length = moved, Sentence = after[0].Sentence }) };
    }
}
