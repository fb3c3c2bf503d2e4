namespace Muster.Benchmarks;

/// <summary>
/// The target is about 1.5 seconds for a million rows, in step up to ten million. Each load is a new process, so that
/// compiling is timed and the peak memory is its own.
/// </summary>
internal sealed class Loading : IBenchmark
{
    /// <summary>The argument with which this program only loads a file.</summary>
    public const string Once = "--load";

    public string Name => "loading";

    public string Description => "A whole process that loads a CSV file and reads its dates and numbers.";

    /// <summary>Gives the number of rows.</summary>
    public static int Load(string path)
    {
        var table = CsvFile.Read(new InputFile(path, path));
        foreach (var name in (string[])["admitted", "released", "born"])
            table.ReadDates(table.Require(name), DateRole.Event);
        foreach (var name in (string[])["years", "months"])
            table.ReadNumbers(table.Require(name));
        return table.Count;
    }

    public IEnumerable<string> Run(Scratch scratch)
    {
        yield return "| Rows | File (MB) | Seconds | Peak (MB) |";
        yield return "|--:|--:|--:|--:|";
        foreach (var rows in (int[])[1_000_000, 3_000_000, 10_000_000])
        {
            var path = scratch["invented.csv"];
            Write(path, rows);
            var load = Measurement.Of(3, Environment.ProcessPath!, Once, path, $"{rows}");
            yield return $"| {rows:N0} | {new FileInfo(path).Length >> 20} | {load.Seconds:F2} | {load.Megabytes:N0} |";
        }
    }

    /// <summary>
    /// Eleven columns like an agency's: an id that never repeats, three dates, categories and numbers.
    /// </summary>
    private static void Write(string path, int rows)
    {
        var random = new Random(1);
        var first = new DateOnly(1950, 1, 1).DayNumber;
        string[] dates = [.. Enumerable.Range(first, 27_000).Select(day => Day.Text(day))];
        string[] races = ["Black", "White", "Hispanic", "Asian"];
        string Date(int from, int to) => dates[random.Next(from, to)];

        using var file = new StreamWriter(path);
        file.Write("id,admitted,released,born,sex,race,admission_type,class,offence,years,months\n");
        for (var row = 0; row < rows; row++)
        {
            file.Write(
                $"Z{row:00000000},{Date(20_000, 27_000)},{Date(20_000, 27_000)},{Date(0, 18_000)},"
                + $"{(random.Next(10) == 0 ? "Female" : "Male")},{races[random.Next(races.Length)]},"
                + $"{(random.Next(3) == 0 ? "Technical violation" : "Court admission")},Class {random.Next(5)},"
                + $"Offence {random.Next(300)},{random.Next(40)},{random.Next(12)}\n");
        }
    }
}
