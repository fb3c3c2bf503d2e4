using System.Buffers.Binary;

namespace Muster.Tables;

/// <summary>The ways in which Parquet packs whole numbers into fewer bits.</summary>
internal static class PackedNumbers
{
    /// <summary>RLE: runs of one number, between stretches of numbers packed eight at a time.</summary>
    public static int[] Runs(ByteCursor bytes, int width, int count)
    {
        var numbers = new int[width <= 32 ? count : throw new InvalidDataException()];
        for (var done = 0; done < count;)
        {
            var head = bytes.Unsigned();
            var (length, isPacked) = (checked((int)(head >> 1)), (head & 1) == 1);
            var size = isPacked ? (int)Math.Min((long)length * width, bytes.Left) : (width + 7) / 8;
            ReadOnlySpan<byte> run = bytes.Take(size);
            var taken = numbers.AsSpan(done, (int)Math.Min(isPacked ? 8L * length : length, count - done));
            if (!isPacked)
                taken.Fill((int)At(run, 0, width));
            for (var at = 0; isPacked && at < taken.Length; at++)
                taken[at] = (int)At(run, at, width);
            done += taken.Length;
        }

        return numbers;
    }

    /// <summary>DELTA_BINARY_PACKED: a first number, then blocks of differences above each block's least.</summary>
    public static long[] Deltas(ByteCursor bytes, int count)
    {
        var (block, parts) = (checked((int)bytes.Unsigned()), checked((int)bytes.Unsigned()));
        var (stated, last, each) = (bytes.Unsigned(), bytes.Signed(), block / parts);
        var numbers = new long[stated == (ulong)count && each > 0 ? count : throw new InvalidDataException()];
        if (count > 0)
            numbers[0] = last;
        for (var done = 1; done < count;)
        {
            var (least, widths) = (bytes.Signed(), bytes.Take(parts));
            for (var part = 0; part < parts && done < count; part++)
            {
                ReadOnlySpan<byte> packed = bytes.Take((int)Math.Min((long)each * widths[part] / 8, bytes.Left));
                for (var at = 0; at < each && done < count; at++)
                    numbers[done++] = last += least + (long)At(packed, at, widths[part]);
            }
        }

        return numbers;
    }

    /// <summary>One of some numbers that lie end to end, each with its lowest bit first.</summary>
    public static ulong At(ReadOnlySpan<byte> packed, int index, int width)
    {
        var bit = (long)index * width;
        var (start, shift) = ((int)(bit >> 3), (int)(bit & 7));
        if (width <= 56 && start + 8 <= packed.Length)
            return (BinaryPrimitives.ReadUInt64LittleEndian(packed[start..]) >> shift) & ((1UL << width) - 1);

        var bits = UInt128.Zero;
        for (var at = (shift + width + 7) / 8 - 1; at >= 0; at--)
            bits = (bits << 8) | packed[start + at];
        return (ulong)((bits >> shift) & ((UInt128.One << width) - 1));
    }
}
