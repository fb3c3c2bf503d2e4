namespace Muster.Forecasting;

/// <summary>
/// A model does not suit one series, though another model may. The message completes the sentence
/// "The model cannot be used, because …".
/// </summary>
internal sealed class CannotFitException(string reason) : Exception(reason)
{
    public static void ThrowIfFewer(int counts, int needed)
    {
        if (counts < needed)
            throw new CannotFitException($"it needs at least {needed} counts and there are {counts}");
    }
}
