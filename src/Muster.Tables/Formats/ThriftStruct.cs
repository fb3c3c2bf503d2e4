namespace Muster.Tables;

/// <summary>A structure in Thrift's compact protocol, as a Parquet page's header is. Fields go by number.</summary>
internal sealed class ThriftStruct
{
    private const int Deepest = 16;

    private readonly Dictionary<long, long> numbers = [];
    private readonly Dictionary<long, ThriftStruct> structs = [];

    public ThriftStruct(ByteCursor bytes, int depth = 0)
    {
        var field = 0L;
        while (bytes.Byte() is not 0 and var head)
        {
            field = head >> 4 == 0 ? bytes.Signed() : field + (head >> 4);
            if ((head & 15) is 1 or 2)
                numbers[field] = (head & 15) == 1 ? 1 : 0;
            else if ((head & 15) is 4 or 5 or 6)
                numbers[field] = bytes.Signed();
            else if (Pass(bytes, head & 15, depth + 1) is { } inner)
                structs[field] = inner;
        }
    }

    /// <summary>A whole number that must be there.</summary>
    public int this[int field] => checked((int)numbers[field]);

    /// <summary>A whole number, or 1 and 0 for true and false.</summary>
    public long? Optional(int field) => numbers.TryGetValue(field, out var number) ? number : null;

    public ThriftStruct Inner(int field) => structs[field];

    /// <summary>Steps over a value, and returns it if it is a structure.</summary>
    private static ThriftStruct? Pass(ByteCursor bytes, int type, int depth)
    {
        switch (depth > Deepest ? 0 : type)
        {
            case 1 or 2 or 3: bytes.Byte(); break;
            case 4 or 5 or 6: bytes.Unsigned(); break;
            case 7: bytes.Take(8); break;
            case 8: bytes.Take(checked((int)bytes.Unsigned())); break;
            case 9 or 10:
                var head = bytes.Byte();
                for (var left = head >> 4 == 15 ? bytes.Unsigned() : (ulong)(head >> 4); left > 0; left--)
                    Pass(bytes, head & 15, depth + 1);
                break;
            case 12: return new ThriftStruct(bytes, depth);
            default: throw new InvalidDataException();
        }

        return null;
    }
}
