using System.Buffers.Binary;
using System.IO.Compression;

namespace Muster.Tables;

/// <summary>Bytes that can be read again from their start: a file, or something packed inside one.</summary>
internal sealed class Content : IDisposable
{
    /// <summary>Real tables pack to a fifth or less.</summary>
    private const int LeastPacking = 4;

    private readonly string file;
    private readonly long sizeOnDisk;
    private readonly Func<Stream> open;
    private Stream? held;
    private Stream? spooled;
    private bool isChecked;

    private Content(string file, long sizeOnDisk, Func<Content, Stream> open) =>
        (this.file, this.sizeOnDisk, this.open) = (file, sizeOnDisk, () => open(this));

    /// <summary>The name of the file, or of the member of an archive.</summary>
    public required string Name { get; init; }

    /// <summary>The number of bytes. For a gzip file it is an estimate.</summary>
    public required long Size { get; init; }

    public static Content Of(string file, Stream bytes)
    {
        var whole = bytes.CanSeek ? bytes : Spool.Hold(file, bytes);
        return new Content(file, whole.Length, _ =>
        {
            whole.Position = 0;
            return new ForwardStream(whole.Read);
        })
        { held = whole, spooled = bytes.CanSeek ? null : whole, Name = file, Size = whole.Length };
    }

    public void Dispose() => spooled?.Dispose();

    public Stream Open() => open();

    /// <summary>For formats that are read out of order. The caller does not close it.</summary>
    public Stream Seekable()
    {
        if (held is null)
        {
            using var bytes = Open();
            held = spooled = Spool.Hold(file, bytes);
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
        return new Content(file, sizeOnDisk, member =>
        {
            var checksum = 0u;
            return member.Unpacking(entry.Open(), bytes => checksum = Crc32.Append(checksum, bytes), IsWhole);

            bool IsWhole(long size) => size == entry.Length && (checksum == entry.Crc32 ? true : throw Mismatch());
        })
        { Name = entry.FullName, Size = entry.Length };

        InputException Mismatch() => new(
            new Place(file),
            $"this file is damaged: {Phrase.Quote(entry.FullName)} in it does not match its checksum.",
            "Copy or download it again.");
    }

    /// <summary><see cref="GZipStream"/> tests the checksum itself.</summary>
    public Content Gunzipped() => new(
        file,
        sizeOnDisk,
        inner => inner.Unpacking(new GZipStream(Open(), CompressionMode.Decompress), _ => { }, GzipEndsAt))
    { Name = Name, Size = Math.Max(StatedSize(), Size * LeastPacking) };

    /// <summary>
    /// Reads packed content, and sees that its checksum is tested even if the reading stops early. Damage can look
    /// like any other fault, so it is the first cause to be given.
    /// </summary>
    public Table Checked(Func<Content, Table> read)
    {
        try
        {
            var table = read(this);
            ReadToEnd();
            return table;
        }
        catch (InputException) when (Size <= Limits.HeldBytes)
        {
            ReadToEnd();
            throw;
        }
    }

    private void ReadToEnd()
    {
        using var bytes = isChecked ? Stream.Null : Open();
        bytes.CopyTo(Stream.Null);
    }

    private ForwardStream Unpacking(Stream bytes, Action<ReadOnlySpan<byte>> see, Func<long, bool> isWhole)
    {
        var (size, ended) = (0L, false);
        return new ForwardStream(Read, bytes);

        int Read(Span<byte> buffer)
        {
            if (ended)
                return 0;
            var count = bytes.Read(buffer);
            Limits.CheckUnpacked(file, sizeOnDisk, size += count);
            see(buffer[..count]);
            ended = count == 0;
            isChecked |= ended;
            return !ended || isWhole(size) ? count : throw new InvalidDataException();
        }
    }

    /// <summary>The last four bytes of a gzip file give the size of its last part, modulo 4 GB.</summary>
    private uint StatedSize()
    {
        var packed = Seekable();
        Span<byte> stated = stackalloc byte[4];
        packed.Position = Math.Max(0, packed.Length - stated.Length);
        packed.ReadAtLeast(stated, stated.Length, throwOnEndOfStream: false);
        return BinaryPrimitives.ReadUInt32LittleEndian(stated);
    }

    /// <summary>
    /// <see cref="GZipStream"/> takes a file that was cut short for a shorter one. A whole file ends with its size,
    /// unless it was joined from several; then it is whole if one more, joined to its end, unpacks too.
    /// </summary>
    private bool GzipEndsAt(long size)
    {
        if (size > 0 && StatedSize() == (uint)size)
            return true;

        var packed = Seekable();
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
}
