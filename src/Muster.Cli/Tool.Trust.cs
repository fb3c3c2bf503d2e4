namespace Muster.Cli;

internal static partial class Tool
{
    static partial void AddTrust(Command muster, Terminal terminal) => muster.Add(TrackCommand.Create(terminal));
}
