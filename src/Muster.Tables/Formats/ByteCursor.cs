using System.Buffers.Binary;

namespace Muster.Tables;

/// <summary>Reads bytes in order. It throws if they run out.</summary>
internal sealed class ByteCursor(ArraySegment<byte> bytes)
{
    private int at;

    public int Left => bytes.Count - at;

    public byte Byte() => bytes[at++];

    public ArraySegment<byte> Take(int count)
    {
        var taken = bytes.Slice(at, count);
        at += count;
        return taken;
    }

    /// <summary>Bytes that follow their number, which takes four bytes.</summary>
    public ArraySegment<byte> TakeCounted() => Take(BinaryPrimitives.ReadInt32LittleEndian(Take(4)));

    /// <summary>A number written seven bits to a byte, the lowest first.</summary>
    public ulong Unsigned()
    {
        var number = 0UL;
        for (var shift = 0; shift < 64; shift += 7)
        {
            var next = Byte();
            number |= (ulong)(next & 0x7F) << shift;
            if (next < 0x80)
                return number;
        }

        throw new InvalidDataException();
    }

    /// <summary>The same, with the sign in the lowest bit.</summary>
    public long Signed()
    {
        var number = Unsigned();
        return (long)(number >> 1) ^ -(long)(number & 1);
    }
}
