using System.Diagnostics;
using System.Text.Json;

namespace Muster.Tables.Benchmarks;

/// <summary>What it took to load a file once, and then to read its dates and numbers.</summary>
internal sealed record Load(int Rows, double Seconds, double TypingSeconds, long PeakBytes)
{
    public const string Command = "load";

    public static Load Here(string path)
    {
        var clock = Stopwatch.StartNew();
        var table = TableFile.Read(new InputFile(path, path), new ReadOptions(), new Findings());
        var loaded = clock.Elapsed;
        foreach (var name in (string[])["admitted", "released", "born"])
            table.ReadDates(table.Require(name), DateRole.Event);
        foreach (var name in (string[])["years", "months"])
            table.ReadNumbers(table.Require(name));
        var typing = clock.Elapsed - loaded;

        using var process = Process.GetCurrentProcess();
        return new Load(table.Count, loaded.TotalSeconds, typing.TotalSeconds, process.PeakWorkingSet64);
    }

    public static Load InNewProcess(string path)
    {
        var start = new ProcessStartInfo(Environment.ProcessPath!, [Command, path]) { RedirectStandardOutput = true };
        using var process = Process.Start(start)!;
        return JsonSerializer.Deserialize<Load>(process.StandardOutput.ReadToEnd())!;
    }

    public string ToLine() => JsonSerializer.Serialize(this);
}
