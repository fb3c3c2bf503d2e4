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
}
