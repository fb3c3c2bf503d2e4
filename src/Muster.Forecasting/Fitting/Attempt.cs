namespace Muster.Forecasting;

/// <summary>A fit, or the reason why there is none.</summary>
internal readonly record struct Attempt(Fit? Fit, string? Refusal = null)
{
    public static Attempt To(Func<Fit> fit)
    {
        try
        {
            return new Attempt(fit());
        }
        catch (CannotFitException refusal)
        {
            return new Attempt(null, refusal.Message);
        }
    }
}
