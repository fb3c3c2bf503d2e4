namespace Muster.Cli;

internal static partial class Tool
{
    static partial void AddCounts(Command muster, Terminal terminal)
    {
        muster.Add(ForecastCommand.Create(terminal));
        muster.Add(BacktestCommand.Create(terminal));
        muster.Add(FanCommand.Create(terminal));
    }
}
