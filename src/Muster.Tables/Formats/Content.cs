using System.Buffers.Binary;
using System.IO.Compression;

namespace Muster.Tables;

/// <summary>Bytes that can be read again from their start: a file, or something packed inside one.</summary>
internal sealed class Content
{
    private readonly string file;
    private readonly long sizeOnDisk;
    private readonly Func<Stream> open;
    private Stream? held;

    private Content(string file, long sizeOnDisk, Func<Stream> open) =>
        (this.file, this.sizeOnDisk, this.open) = (file, sizeOnDisk, open);

    public static Content Of(string file, Stream bytes)
    {
        var whole = bytes.CanSeek ? bytes : Hold(file, bytes);
        return new Content(file, whole.Length, () =>
        {
            whole.Position = 0;
            return new ForwardStream(whole.Read);
        })
        { held = whole };
    }

    public Stream Open() => open();

    /// <summary>For formats that are read out of order. The caller does not close it.</summary>
    public Stream Seekable()
    {
        if (held is null)
        {
            using var bytes = Open();
            held = Hold(file, bytes);
        }

        held.Position = 0;
        return held;
    }

    /// <summary>The first bytes, by which formats and encodings are known.</summary>
    public byte[] Start()
    {
        using var bytes = Open();
        var start = new byte[4096];
        return start[..bytes.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
    }

    public Content Member(ZipArchiveEntry entry)
    {
        Limits.CheckUnpacked(file, sizeOnDisk, entry.Length);
        return Unpacked(entry.Open, size => size == entry.Length);
    }

    public Content Gunzipped() => Unpacked(() => new GZipStream(Open(), CompressionMode.Decompress), GzipEndsAt);

    private Content Unpacked(Func<Stream> unpack, Func<long, bool> isWhole) => new(file, sizeOnDisk, () =>
    {
        var (bytes, size, ended) = (unpack(), 0L, false);
        return new ForwardStream(Read, bytes);

        int Read(Span<byte> buffer)
        {
            if (ended)
                return 0;
            var count = bytes.Read(buffer);
            Limits.CheckUnpacked(file, sizeOnDisk, size += count);
            ended = count == 0;
            return !ended || isWhole(size) ? count : throw new InvalidDataException();
        }
    });

    /// <summary>
    /// <see cref="GZipStream"/> takes a file that was cut short for a shorter one. A whole file ends with its size,
    /// unless it was joined from several; then it is whole if one more, joined to its end, unpacks too.
    /// </summary>
    private bool GzipEndsAt(long size)
    {
        var packed = Seekable();
        Span<byte> stated = stackalloc byte[4];
        packed.Position = Math.Max(0, packed.Length - stated.Length);
        packed.ReadAtLeast(stated, stated.Length, throwOnEndOfStream: false);
        if (size > 0 && BinaryPrimitives.ReadUInt32LittleEndian(stated) == (uint)size)
            return true;

        const int ExtraSize = 4099;
        using var extra = new MemoryStream();
        using (var packer = new GZipStream(extra, CompressionLevel.Optimal, leaveOpen: true))
            packer.Write(new byte[ExtraSize]);
        (packed.Position, extra.Position) = (0, 0);
        using var joined = new GZipStream(
            new ForwardStream(buffer => packed.Read(buffer) is > 0 and var count ? count : extra.Read(buffer)),
            CompressionMode.Decompress);
        var block = new byte[1 << 16];
        while (joined.Read(block) is > 0 and var count)
            size -= count;
        return size == -ExtraSize;
    }

    private static MemoryStream Hold(string file, Stream bytes)
    {
        var (whole, block) = (new MemoryStream(), new byte[1 << 16]);
        while (bytes.Read(block) is > 0 and var count)
        {
            if (whole.Length + count > Limits.HeldBytes)
                throw Limits.Passed(new Place(file), "what is packed or piped here is", Limits.HeldBytes >> 20, "MB");
            whole.Write(block, 0, count);
        }

        return whole;
    }
}
