namespace Muster.Simulation;

/// <summary>The share of some releases whose licence lasts so many days.</summary>
internal readonly record struct LicenceTerm(int Days, double Share);

/// <summary>
/// How long the licences that start in each period last, where each runs to the end of its sentence. Long ones that
/// lie within 3% of each other are taken together, at their mean.
/// </summary>
internal sealed class LicenceTerms(Timeline timeline)
{
    /// <summary>The most days that one lasts, which is also a life sentence's.</summary>
    public const int Longest = TermRule.Longest;

    private const int Exact = 64;
    private const double Widening = 1.03;

    /// <summary>A spread of lengths is taken at so many of its quantiles.</summary>
    private const int Quantiles = 8;

    private static readonly short[] BandOf = Array.ConvertAll(
        Rows.All(Longest + 1),
        days => (short)(days <= Exact ? days : Exact + 1 + Math.Log((double)days / Exact, Widening)));

    /// <summary>By period and band. Period 0 holds those of all periods.</summary>
    private readonly (double People, double Days)[]?[] started = new (double, double)[timeline.Periods + 1][];

    /// <summary>The licences of those whom some cohorts will release, after their changes.</summary>
    public static LicenceTerms Of(StayContext stock, IEnumerable<Cohort> cohorts, string[] sources)
    {
        var terms = new LicenceTerms(stock.Timeline);
        foreach (var cohort in cohorts.Where(cohort => cohort.Pattern.Count > 0))
        {
            foreach (var stay in cohort.Batches(stock, IsSource).SelectMany(batch => batch))
            {
                var parts = stay.Length.IsExact ? 1 : Quantiles;
                for (var part = 0; part < parts; part++)
                {
                    terms.Add(
                        stay.Admitted,
                        stay.Length.Quantile((part + 0.5) / parts),
                        stay.Sentence.Days - stay.CreditIn(stock.Records),
                        stay.Weight * cohort.Scale / parts);
                }
            }
        }

        return terms;

        bool IsSource(int record) => sources.Contains(stock.RuleFor(record).Group);
    }

    /// <param name="admitted">The day of admission.</param>
    /// <param name="served">The days from then to the release.</param>
    /// <param name="toEnd">The days from then to the sentence's end; NaN if they are not known.</param>
    /// <param name="people">How many are released.</param>
    public void Add(int admitted, int served, double toEnd, double people)
    {
        var period = timeline.PeriodOf(admitted + served);
        if (period < 1 || period > timeline.Periods || double.IsNaN(toEnd))
            return;
        var days = Day.Round(Math.Clamp(toEnd - served, 0, Longest));
        foreach (var slot in (ReadOnlySpan<int>)[0, period])
        {
            ref var band = ref (started[slot] ??= new (double, double)[BandOf[^1] + 1])[BandOf[days]];
            band = (band.People + people, band.Days + people * days);
        }
    }

    /// <summary>A period's terms, or those of all periods if it has none of its own.</summary>
    public LicenceTerm[] In(int period)
    {
        var bands = Array.FindAll(started[period] ?? [], band => band.People > Length.Negligible);
        var everyone = bands.Sum(band => band.People);
        return bands.Length == 0 && period > 0
            ? In(0)
            : Array.ConvertAll(bands, one => new LicenceTerm(Day.Round(one.Days / one.People), one.People / everyone));
    }
}
