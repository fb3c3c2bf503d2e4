namespace Muster.Simulation;

/// <summary>One of a person's sentences.</summary>
/// <param name="Days">Its length; infinite for life.</param>
/// <param name="Share">How much of it must be served; NaN where the group's rule decides.</param>
/// <param name="Consecutive">Whether it is served after the others rather than beside them.</param>
internal readonly record struct Term(double Days, double Share, bool Consecutive);

/// <summary>All that a person is sentenced to: one term or several.</summary>
internal readonly struct Sentence
{
    private readonly double days;
    private readonly double share;
    private readonly Term[]? terms;

    /// <summary>
    /// One term, or else several, of which those without a share of their own take <paramref name="share"/>.
    /// </summary>
    public Sentence(double days, double share, Term[]? terms = null) =>
        (this.days, this.share, this.terms) = (days, share, terms);

    /// <summary>The length imposed: the consecutive terms, and the concurrent one that governs.</summary>
    public double Days => terms is null ? days : Combine().Days;

    /// <summary>Σ share × sentence, the first term of equation 1 in Illinois SPAC (2018).</summary>
    public double ToServe => terms is null ? Serve(days, share) : Combine().ToServe;

    public IEnumerable<Term> Terms
    {
        get
        {
            var usual = share;
            return terms?.Select(term => double.IsNaN(term.Share) ? term with { Share = usual } : term)
                ?? [new Term(days, share, false)];
        }
    }

    public Sentence Serving(double newShare) =>
        new(days, newShare, terms is null ? null : Array.ConvertAll(terms, term => term with { Share = newShare }));

    public bool IsLike(in Sentence other) => days.Equals(other.days) && share.Equals(other.share)
        && (terms == other.terms || terms.AsSpan().SequenceEqual(other.terms));

    /// <summary>With the length of every term changed. Which concurrent term governs is then chosen again.</summary>
    public Sentence WithLengths(Func<double, double> change) => terms is null
        ? new Sentence(change(days), share)
        : new Sentence(days, share, Array.ConvertAll(terms, term => term with { Days = change(term.Days) }));

    /// <summary>With all its terms in proportion, so that they come to <paramref name="total"/> days.</summary>
    public Sentence ComingTo(double total)
    {
        var now = Days;
        return terms is not null && now > 0 && double.IsFinite(now) && double.IsFinite(total)
            ? WithLengths(length => length * total / now)
            : new Sentence(total, Terms.MaxBy(term => term.Days).Share);
    }

    /// <summary>Any share of a life sentence, even none, is life.</summary>
    private static double Serve(double days, double share) => double.IsInfinity(days) ? days : days * share;

    /// <summary>Consecutive terms add up. Of the concurrent ones, the longest to serve governs.</summary>
    private (double Days, double ToServe) Combine()
    {
        (double Days, double ToServe) added = default, governing = default;
        foreach (var term in terms!)
        {
            var toServe = Serve(term.Days, double.IsNaN(term.Share) ? share : term.Share);
            if (term.Consecutive)
            {
                added = (added.Days + term.Days, added.ToServe + toServe);
            }
            else if (double.IsNaN(toServe) || toServe > governing.ToServe
                || (toServe == governing.ToServe && term.Days > governing.Days))
            {
                governing = (term.Days, toServe);
            }
        }

        return (added.Days + governing.Days, added.ToServe + governing.ToServe);
    }
}
