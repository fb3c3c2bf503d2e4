using System.Text;
using Muster.Cli;

if (args is ["run", ..])
    EarlyCompilation.Start();

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var interrupted = new CancellationTokenSource();
Console.CancelKeyPress += (_, press) =>
{
    // The first Ctrl-C stops at the next safe point, and a second at once.
    press.Cancel = !interrupted.IsCancellationRequested;
    interrupted.Cancel();
};
return Tool.Run(args, new Terminal(Console.Out, Console.Error, !Console.IsErrorRedirected, interrupted.Token));

/// <summary>Declared, because ASP.NET Core's generator would otherwise make it public.</summary>
internal sealed partial class Program;
