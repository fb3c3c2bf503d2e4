using System.Text;
using Muster.Examples;

namespace Muster.Testing;

/// <summary>
/// The historical check of Illinois SPAC (2018), on the Illinois example's invented state: ten years from June 2014,
/// with three years of releases before that to learn from.
/// </summary>
internal static class TenYearCheck
{
    private static readonly DateOnly Origin = new(2014, 6, 30);
    private static readonly DateOnly CompleteFrom = new(2011, 7, 1);

    /// <summary>Writes the project into a folder and backtests it.</summary>
    public static TrackRecord Run(string folder, double scale, int seed)
    {
        foreach (var file in new Illinois(scale, seed) { CompleteFrom = CompleteFrom.DayNumber }.Files())
            File.WriteAllBytes(Path.Combine(folder, file.Name), file.Content);

        using var example = new StreamReader(typeof(Example).Assembly.GetManifestResourceStream("illinois")!);
        var project = example.ReadToEnd().Replace("2014-03-01", $"{CompleteFrom:O}", StringComparison.Ordinal);
        File.WriteAllBytes(Path.Combine(folder, ProjectSettings.FileName), Encoding.UTF8.GetBytes(project));
        return new TrackRecord(ProjectBacktest.Run(LoadedProject.Load(folder), [Origin], 120).Rows);
    }

    /// <summary>The largest error in any month's total, as a share of the actual.</summary>
    public static double Worst(this TrackRecord record, string method) =>
        record.Totals(method).Max(row => Math.Abs(row.Error) / row.Actual);
}
