using System.Buffers.Binary;
using Parquet.Meta;
using Physical = Parquet.Meta.Type;

namespace Muster.Tables;

/// <summary>Decodes the values in a Parquet page. Each is given to its column's type as its plain bytes.</summary>
internal sealed class ParquetValues(SchemaElement element, ParquetType type)
{
    private string[] dictionary = [];

    /// <summary>The bytes in one value, or 0 if their number varies.</summary>
    private int Size => element.Type switch
    {
        Physical.INT32 or Physical.FLOAT => 4,
        Physical.INT64 or Physical.DOUBLE => 8,
        Physical.INT96 => 12,
        Physical.FIXED_LEN_BYTE_ARRAY => element.TypeLength ?? 0,
        _ => 0,
    };

    public void ReadDictionary(ByteCursor bytes, int count) =>
        dictionary = count / 8 <= bytes.Left ? Plain(bytes, count) : throw new InvalidDataException();

    public string[] Read(ByteCursor bytes, Encoding encoding, int count) => encoding switch
    {
        _ when count == 0 => [],
        Encoding.PLAIN => Plain(bytes, count),
        Encoding.PLAIN_DICTIONARY or Encoding.RLE_DICTIONARY =>
            dictionary.Gather(PackedNumbers.Runs(bytes, bytes.Byte(), count)),
        Encoding.RLE when element.Type == Physical.BOOLEAN => Array.ConvertAll(
            PackedNumbers.Runs(new ByteCursor(bytes.TakeCounted()), 1, count), bit => YesNo.Text(bit == 1)),
        Encoding.DELTA_BINARY_PACKED => Array.ConvertAll(PackedNumbers.Deltas(bytes, count), Whole),
        Encoding.DELTA_LENGTH_BYTE_ARRAY =>
            Array.ConvertAll(PackedNumbers.Deltas(bytes, count), length => type.Text(bytes.Take((int)length))),
        Encoding.DELTA_BYTE_ARRAY => Prefixed(bytes, count),
        Encoding.BYTE_STREAM_SPLIT => Plain(Rejoined(bytes, count), count),
        _ => throw new NotSupportedException($"has an encoding that Muster does not read ({encoding})"),
    };

    private string[] Plain(ByteCursor bytes, int count)
    {
        var (texts, size) = (new string[count], Size);
        var bits = element.Type == Physical.BOOLEAN ? bytes.Take((count + 7) / 8) : default;
        for (var at = 0; at < count; at++)
        {
            texts[at] = bits.Count > 0
                ? YesNo.Text(PackedNumbers.At(bits, at, 1) == 1)
                : type.Text(size > 0 ? bytes.Take(size) : bytes.TakeCounted());
        }

        return texts;
    }

    private string Whole(long number)
    {
        Span<byte> plain = stackalloc byte[8];
        BinaryPrimitives.WriteInt64LittleEndian(plain, number);
        return type.Text(plain[..Size]);
    }

    /// <summary>Each value begins with some bytes of the one before it.</summary>
    private string[] Prefixed(ByteCursor bytes, int count)
    {
        var (shared, own) = (PackedNumbers.Deltas(bytes, count), PackedNumbers.Deltas(bytes, count));
        var (texts, value) = (new string[count], Array.Empty<byte>());
        for (var at = 0; at < count; at++)
        {
            value = [.. value.AsSpan(0, (int)shared[at]), .. bytes.Take((int)own[at]).AsSpan()];
            texts[at] = type.Text(value);
        }

        return texts;
    }

    /// <summary>All the values' first bytes come first, then all their second bytes, and so on.</summary>
    private ByteCursor Rejoined(ByteCursor bytes, int count)
    {
        var size = Size;
        ReadOnlySpan<byte> split = bytes.Take(checked(count * size));
        var plain = new byte[split.Length];
        for (var at = 0; at < plain.Length; at++)
            plain[at] = split[at % size * count + at / size];
        return new ByteCursor(plain);
    }
}
