using System.Text;
using Muster.Cli;

if (args is ["run", ..])
    EarlyCompilation.Start();

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var interrupted = new CancellationTokenSource();
var terminal = new Terminal(Console.Out, Console.Error, !Console.IsErrorRedirected, interrupted.Token);
Console.CancelKeyPress += (_, press) =>
{
    press.Cancel = !interrupted.IsCancellationRequested;
    terminal.Report("Stopping at a safe point; Ctrl+C again stops at once");
    interrupted.Cancel();
};
return Tool.Run(args, terminal);

/// <summary>Declared, because ASP.NET Core's generator would otherwise make it public.</summary>
internal sealed partial class Program;
