using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Muster.Simulation;

/// <summary>
/// The movements in one category in one period. In period 0, "admissions" are the people inside at the origin.
/// </summary>
[StructLayout(LayoutKind.Sequential)]
internal struct Flows
{
    public double Admissions;
    public double Releases;
    public double Deaths;

    /// <summary>Net moves in from other categories, as people age or pass from remand to sentence.</summary>
    public double Transfers;

    public readonly double Net => Admissions - Releases - Deaths + Transfers;

    /// <summary>Adds a multiple of one run of flows to the start of another.</summary>
    public static void Add(ReadOnlySpan<Flows> source, double scale, Span<Flows> target)
    {
        var from = MemoryMarshal.Cast<Flows, Vector256<double>>(source);
        var to = MemoryMarshal.Cast<Flows, Vector256<double>>(target[..source.Length]);
        for (var period = 0; period < from.Length; period++)
            to[period] += from[period] * scale;
    }
}
