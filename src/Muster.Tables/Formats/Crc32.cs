using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Muster.Tables;

/// <summary>The checksum of zip archives and Parquet pages. .NET unpacks a zip archive without checking it.</summary>
internal static class Crc32
{
    private const uint Polynomial = 0xEDB88320;
    private const int Block = 16;

    private static readonly uint[] Remainders = [.. Enumerable.Range(0, 256).Select(RemainderOf)];

    /// <summary>The checksum of some bytes, given that of the bytes before them, or 0 at the start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static uint Append(uint checksum, ReadOnlySpan<byte> bytes)
    {
        if (!Pclmulqdq.IsSupported || bytes.Length < 2 * Block)
            return ~Divide(~checksum, bytes);

        // A carry-less product moves a block 128 bits on without changing the remainder. The factors are
        // x^160 and x^96 modulo the polynomial, with their bits reversed.
        var factors = Vector128.Create(0x1751997D0UL, 0x0CCAA009EUL);
        var folded = Vector128.Create(bytes).AsUInt64() ^ Vector128.CreateScalar((ulong)~checksum);
        for (bytes = bytes[Block..]; bytes.Length >= Block; bytes = bytes[Block..])
        {
            folded = Pclmulqdq.CarrylessMultiply(folded, factors, 0x00)
                ^ Pclmulqdq.CarrylessMultiply(folded, factors, 0x11)
                ^ Vector128.Create(bytes).AsUInt64();
        }

        Span<byte> last = stackalloc byte[Block];
        folded.AsByte().CopyTo(last);
        return ~Divide(Divide(0, last), bytes);
    }

    private static uint Divide(uint remainder, ReadOnlySpan<byte> bytes)
    {
        foreach (var next in bytes)
            remainder = Remainders[(byte)remainder ^ next] ^ (remainder >> 8);
        return remainder;
    }

    private static uint RemainderOf(int value)
    {
        var remainder = (uint)value;
        for (var bit = 0; bit < 8; bit++)
            remainder = (remainder >> 1) ^ ((remainder & 1) * Polynomial);
        return remainder;
    }
}
