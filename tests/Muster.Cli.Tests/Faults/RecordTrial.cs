using System.Globalization;

namespace Muster.Cli.Tests;

/// <summary>A new user's first steps in a folder of their own. No step may end in a fault of the tool's.</summary>
internal sealed class RecordTrial : IDisposable
{
    private readonly Scratch scratch = new();

    /// <summary>All that the tool has printed.</summary>
    public string Said { get; private set; } = "";

    /// <summary>What the last command warned of, or why it stopped.</summary>
    public string Messages { get; private set; } = "";

    public void Dispose() => scratch.Dispose();

    public string Write(string name, params IEnumerable<string> lines) => scratch.Write(name, lines);

    /// <summary>The people inside at the origin; null if a command refuses.</summary>
    public double? InitAndRun(params string[] arguments) =>
        Call(["init", .. arguments, "--out", scratch["project"]]) ? Run() : null;

    public double? Run() => Call("run", scratch["project"], "--format", "csv")
        ? double.Parse(
            CsvLine.Read(scratch["project/results/population.csv"])[0]["population"], CultureInfo.InvariantCulture)
        : null;

    public bool Check() => Call("check", scratch["project"]);

    private bool Call(params string[] arguments)
    {
        var call = Invocation.Of(arguments);
        (Said, Messages) = (Said + call.Output + call.Messages, call.Messages);
        Assert.True(call.ExitCode is 0 or 2, Said);
        return call.ExitCode == 0;
    }
}
