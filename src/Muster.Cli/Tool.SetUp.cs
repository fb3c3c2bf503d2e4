namespace Muster.Cli;

internal static partial class Tool
{
    static partial void AddSetUp(Command muster, Terminal terminal)
    {
        muster.Add(InitCommand.Create(terminal));
        muster.Add(CheckCommand.Create(terminal));
        muster.Add(SchemaCommand.Create(terminal));
    }
}
