using System.Runtime.InteropServices;

namespace Muster.Simulation;

/// <summary>
/// A small grid for each of some stays: runs of days down the side, bands of the time remaining along the top, and a
/// level of housing in each cell. A stay whose end is certain has one band.
/// </summary>
internal sealed class HousingChart
{
    private readonly List<Run> days;
    private readonly List<Run> bands;
    private readonly List<(int Day, int Band, int Cell)> starts = [(0, 0, 0)];

    /// <param name="days">The runs of days, stay by stay.</param>
    /// <param name="bands">The bands, for the same stays in the same order.</param>
    public HousingChart(List<Run> days, List<Run> bands)
    {
        (this.days, this.bands) = (days, bands);
        while (starts[^1] is var (day, band, cell) && day < days.Count)
        {
            var (nextDay, nextBand) = (EndOfStay(days, day), EndOfStay(bands, band));
            starts.Add((nextDay, nextBand, cell + (nextDay - day) * (nextBand - band)));
        }

        Levels = new int[starts[^1].Cell];
        Array.Fill(Levels, HousingRules.None);
    }

    /// <summary>How many stays it has grids for.</summary>
    public int Count => starts.Count - 1;

    /// <summary>The cells of every grid, row by row.</summary>
    public int[] Levels { get; }

    public Grid this[int index] => new(
        CollectionsMarshal.AsSpan(days)[starts[index].Day..starts[index + 1].Day],
        CollectionsMarshal.AsSpan(bands)[starts[index].Band..starts[index + 1].Band],
        Levels.AsSpan(starts[index].Cell..starts[index + 1].Cell));

    /// <summary>For each cell, its stay, its first day and its least time remaining.</summary>
    public (int[] Stays, int[] Days, int[] Remaining) Corners()
    {
        var (stays, dates, remaining) = (new int[Levels.Length], new int[Levels.Length], new int[Levels.Length]);
        for (int index = 0, cell = 0; index < Count; index++)
        {
            var grid = this[index];
            foreach (var run in grid.Days)
            {
                foreach (var band in grid.Bands)
                {
                    (stays[cell], dates[cell], remaining[cell]) = (run.Stay, run.Low, band.Low);
                    cell++;
                }
            }
        }

        return (stays, dates, remaining);
    }

    private static int EndOfStay(List<Run> runs, int first)
    {
        var end = first + 1;
        while (end < runs.Count && runs[end].Stay == runs[first].Stay)
            end++;
        return end;
    }

    /// <summary>One stay's grid.</summary>
    public readonly ref struct Grid(ReadOnlySpan<Run> days, ReadOnlySpan<Run> bands, ReadOnlySpan<int> levels)
    {
        private readonly ReadOnlySpan<int> levels = levels;

        public ReadOnlySpan<Run> Days { get; } = days;

        public ReadOnlySpan<Run> Bands { get; } = bands;

        public int Level(int run, int band) => levels[run * Bands.Length + band];

        public int BandOf(int remaining)
        {
            var band = Bands.Length - 1;
            while (band > 0 && Bands[band].Low > remaining)
                band--;
            return band;
        }
    }
}
