namespace Muster.Cli;

internal static partial class Tool
{
    static partial void AddServe(Command muster, Terminal terminal) => muster.Add(ServeCommand.Create(terminal));
}
