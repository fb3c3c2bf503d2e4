namespace Muster.Forecasting;

internal sealed class AutoModel : Model
{
    public override string Name => "auto";

    protected internal override Fit Estimate(Series history) => new NoChangeModel().Estimate(history);
}
