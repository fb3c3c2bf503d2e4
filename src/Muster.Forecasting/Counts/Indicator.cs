namespace Muster.Forecasting;

/// <summary>A figure known for the past and assumed for the future, such as the national population.</summary>
internal sealed class Indicator(string name, Series values)
{
    private readonly double[] bridged = values.Bridged();

    public string Name => name;

    public Series Values => values;

    public bool Covers(Month month) => month >= values.First && month <= values.Last;

    /// <summary>The value in a month, on a straight line between the nearest two that were given.</summary>
    public double At(Month month)
    {
        if (!Covers(month))
        {
            throw new InputException(
                default,
                $"The indicator \"{name}\" runs from {values.First} to {values.Last}, but is needed for {month}.",
                "Give its values for the whole history and every forecast date, or shorten the horizon.");
        }

        var (step, over) = Math.DivRem(month - values.First, values.Frequency.Months);
        return over == 0
            ? bridged[step]
            : double.Lerp(bridged[step], bridged[step + 1], (double)over / values.Frequency.Months);
    }

    /// <summary>The same, for a model that divides by it.</summary>
    public double PositiveAt(Month month) => At(month) is var value and > 0
        ? value
        : throw new CannotFitException($"the indicator \"{name}\" is not above zero in {month}");
}
