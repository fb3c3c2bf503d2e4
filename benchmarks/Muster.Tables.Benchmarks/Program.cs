using System.Globalization;
using Muster.Tables.Benchmarks;

// Each load runs in a new process, as a user's does, so that compiling is timed and peak memory is that load's own.
if (args is [Load.Command, var file])
{
    Console.WriteLine(Load.Here(file).ToLine());
    return 0;
}

var sizes = Array.ConvertAll(args, text => int.TryParse(text, CultureInfo.InvariantCulture, out var rows) ? rows : 0);
if (sizes.Any(rows => rows < 1))
{
    Console.Error.WriteLine("Give numbers of rows, or nothing for 1, 3 and 10 million.");
    return 2;
}

Console.WriteLine("| Rows | File (MB) | Load (s) | A million (s) | 3 date, 2 number columns (s) | Peak (MB) |");
Console.WriteLine("|---:|---:|---:|---:|---:|---:|");
foreach (var rows in sizes.Length > 0 ? sizes : [1_000_000, 3_000_000, 10_000_000])
{
    var path = Path.GetTempFileName();
    try
    {
        InventedFile.Write(path, rows);
        var best = Enumerable.Range(0, 3).Select(_ => Load.InNewProcess(path)).MinBy(load => load.Seconds)!;
        if (best.Rows != rows)
            throw new InvalidOperationException($"{best.Rows} of {rows} rows were read.");
        Console.WriteLine(
            $"| {rows:N0} | {new FileInfo(path).Length >> 20} | {best.Seconds:F2} | {best.Seconds * 1e6 / rows:F2} "
            + $"| {best.TypingSeconds:F2} | {best.PeakBytes >> 20} |");
    }
    finally
    {
        File.Delete(path);
    }
}

return 0;
