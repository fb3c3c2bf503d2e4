using System.Diagnostics;

namespace Muster.Cli.Tests;

/// <summary>One call of the tool, with what it printed.</summary>
internal sealed record Invocation(int ExitCode, string Output, string Messages)
{
    public static Invocation Of(params string[] arguments) => Of(arguments, CancellationToken.None);

    public static Invocation Of(string[] arguments, CancellationToken cancellation)
    {
        var (output, messages) = (new StringWriter { NewLine = "\n" }, new StringWriter { NewLine = "\n" });
        var exitCode = Tool.Run(arguments, new Terminal(output, messages, false, cancellation));
        return new Invocation(exitCode, output.ToString(), messages.ToString());
    }

    /// <summary>In a process of its own, with some environment variables set.</summary>
    public static Invocation Under(string[] arguments, params (string Name, string Value)[] variables)
    {
        var start =
            new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "Muster.Cli.dll"), .. arguments])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            };
        foreach (var (name, value) in variables)
            start.Environment[name] = value;
        using var process = Process.Start(start);
        var (messages, output) = (process.StandardError.ReadToEndAsync(), process.StandardOutput.ReadToEnd());
        process.WaitForExit();
        return new Invocation(process.ExitCode, output, messages.Result);
    }
}
