using System.Buffers.Binary;
using System.IO.Compression;
using K4os.Compression.LZ4;
using Parquet.Meta;

namespace Muster.Tables;

/// <summary>Reads the pages that hold one column of one group of rows in a Parquet file.</summary>
internal static class ParquetPages
{
    private const int DataPage = 0;
    private const int DictionaryPage = 2;
    private const int DataPageV2 = 3;

    /// <summary>The cells of each page. Numbers of header fields are those of the format's parquet.thrift.</summary>
    public static IEnumerable<string[]> Read(
        Stream file, ColumnMetaData chunk, long rows, bool isOptional, ParquetValues values, Source source)
    {
        var bytes = Load(file, chunk);
        while (rows > 0)
        {
            var header = new ThriftStruct(bytes);
            var (kind, size, stored) = (header[1], header[2], bytes.Take(header[3]));
            Limits.CheckUnpacked(source.File, file.Length, size);
            if (header.Optional(4) is { } checksum && (uint)checksum != Crc32.Append(0, stored))
                throw new InvalidDataException();
            if (kind == DictionaryPage)
                values.ReadDictionary(Unpack(stored, size, chunk.Codec), header.Inner(7)[1]);
            if (kind is not (DataPage or DataPageV2))
                continue;

            var page = header.Inner(kind == DataPage ? 5 : 8);
            var count = page[1] <= rows ? page[1] : throw new InvalidDataException();
            var (levels, body) = kind == DataPage
                ? SplitFirst(page, Unpack(stored, size, chunk.Codec), isOptional)
                : SplitSecond(page, stored, size, chunk.Codec);
            var present = isOptional ? PackedNumbers.Runs(new ByteCursor(levels), 1, count) : null;
            var texts = values.Read(body, (Encoding)page[kind == DataPage ? 2 : 4], present?.Sum() ?? count);
            var next = 0;
            yield return texts.Length == count
                ? texts
                : Array.ConvertAll(present!, bit => bit == 1 ? texts[next++] : "");
            rows -= count;
        }
    }

    private static ByteCursor Load(Stream file, ColumnMetaData chunk)
    {
        file.Position = chunk.DictionaryPageOffset is > 0 and var first && first < chunk.DataPageOffset
            ? first
            : chunk.DataPageOffset;
        var bytes = new byte[Math.Min(chunk.TotalCompressedSize, file.Length - file.Position)];
        file.ReadExactly(bytes);
        return new ByteCursor(bytes);
    }

    /// <summary>In the first version, the bits that say which rows have a value are packed with the values.</summary>
    private static (ArraySegment<byte> Levels, ByteCursor Body) SplitFirst(
        ThriftStruct page, ByteCursor body, bool isOptional) =>
        !isOptional ? (default, body)
        : (Encoding)page[3] == Encoding.RLE ? (body.TakeCounted(), body)
        : throw new NotSupportedException("has an encoding that Muster does not read (BIT_PACKED)");

    /// <summary>In the second they come first, and are never packed.</summary>
    private static (ArraySegment<byte> Levels, ByteCursor Body) SplitSecond(
        ThriftStruct page, ArraySegment<byte> stored, int size, CompressionCodec codec)
    {
        var start = page[6] + page[5];
        var used = page.Optional(7) == 0 ? CompressionCodec.UNCOMPRESSED : codec;
        return (stored.Slice(page[6], page[5]), Unpack(stored[start..], size - start, used));
    }

    private static ByteCursor Unpack(ArraySegment<byte> stored, int size, CompressionCodec codec)
    {
        if (codec == CompressionCodec.UNCOMPRESSED || size == 0)
            return new ByteCursor(stored);
        var plain = new byte[size];
        var written = codec switch
        {
            CompressionCodec.SNAPPY => Snappier.Snappy.Decompress(stored.AsSpan(), plain.AsSpan()),
            CompressionCodec.GZIP => Gunzip(stored, plain),
            CompressionCodec.BROTLI => BrotliDecoder.TryDecompress(stored, plain, out var count) ? count : -1,
            CompressionCodec.ZSTD => Unzstd(stored, plain),
            CompressionCodec.LZ4 when FromHadoopBlocks(stored, plain) => size,
            CompressionCodec.LZ4 or CompressionCodec.LZ4_RAW => LZ4Codec.Decode(stored.AsSpan(), plain.AsSpan()),
            _ => throw new NotSupportedException($"has a compression that Muster does not read ({codec})"),
        };
        return written == size ? new ByteCursor(plain) : throw new InvalidDataException();
    }

    private static int Gunzip(ArraySegment<byte> stored, byte[] plain)
    {
        using var packed = new MemoryStream(stored.Array!, stored.Offset, stored.Count);
        using var bytes = new GZipStream(packed, CompressionMode.Decompress);
        bytes.ReadExactly(plain);
        return bytes.ReadByte() < 0 ? plain.Length : -1;
    }

    private static int Unzstd(ReadOnlySpan<byte> stored, Span<byte> plain)
    {
        using var unpacker = new ZstdSharp.Decompressor();
        return unpacker.Unwrap(stored, plain);
    }

    /// <summary>Hadoop writes each block after its two sizes. Other writers of this codec leave them out.</summary>
    private static bool FromHadoopBlocks(ReadOnlySpan<byte> stored, Span<byte> plain)
    {
        while (stored.Length >= 8)
        {
            var size = BinaryPrimitives.ReadInt32BigEndian(stored);
            var packed = BinaryPrimitives.ReadInt32BigEndian(stored[4..]);
            if (size < 0 || (uint)packed > stored.Length - 8 || LZ4Codec.Decode(stored.Slice(8, packed), plain) != size)
                return false;
            stored = stored[(8 + packed)..];
            plain = plain[size..];
        }

        return stored.IsEmpty && plain.IsEmpty;
    }
}
