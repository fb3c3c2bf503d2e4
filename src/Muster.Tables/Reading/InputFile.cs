using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;

namespace Muster.Tables;

/// <summary>A file of the user's. Whatever goes wrong in reading it is bad input, not a fault.</summary>
/// <param name="Name">The file as the user named it, which is how messages name it.</param>
/// <param name="Path">Where it is.</param>
/// <param name="NamedAt">Where the project names it.</param>
internal sealed record InputFile(string Name, string Path, Place NamedAt = default)
{
    private static readonly UTF8Encoding StrictUtf8 = new(false, throwOnInvalidBytes: true);

    /// <summary>Its bytes, if a program gave them in place of a file.</summary>
    public byte[]? Given { get; init; }

    public string Sha256() => Read(bytes => Convert.ToHexStringLower(SHA256.HashData(bytes)));

    /// <summary>Reads the file as text, unpacking gzip. It is UTF-8 unless its first bytes say not.</summary>
    public T ReadText<T>(Func<TextReader, T> read) => Read(bytes =>
    {
        var packed = bytes.ReadByte() == 0x1f && bytes.ReadByte() == 0x8b;
        bytes.Position = 0;
        using var content = packed ? new GZipStream(bytes, CompressionMode.Decompress) : bytes;
        using var text = new StreamReader(content, StrictUtf8, detectEncodingFromByteOrderMarks: true, 1 << 16);
        return read(text);
    });

    /// <summary>Reads the file's bytes.</summary>
    public T Read<T>(Func<Stream, T> read)
    {
        if (Given is not null)
            return read(new MemoryStream(Given, writable: false));
        var place = NamedAt == default ? new Place(Name) : NamedAt;
        if (!File.Exists(Path))
            throw new InputException(place, $"there is no file \"{Name}\".{SuggestNeighbour()}");
        try
        {
            using var bytes = new FileStream(Path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 1 << 16);
            return read(bytes);
        }
        catch (DecoderFallbackException)
        {
            throw new InputException(new Place(Name), "this is not UTF-8 text.", "Save it with the encoding UTF-8.");
        }
        catch (InvalidDataException)
        {
            throw new InputException(new Place(Name), "this gzip file is damaged or cut short.", "Copy it again.");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException(place, $"\"{Name}\" cannot be read: {failure.Message}");
        }
    }

    private string SuggestNeighbour()
    {
        var folder = System.IO.Path.GetDirectoryName(Path);
        var names = Directory.Exists(folder)
            ? new DirectoryInfo(folder).EnumerateFiles("*", new EnumerationOptions()).Select(file => file.Name)
            : [];
        return Spelling.Nearest(System.IO.Path.GetFileName(Path), names) is { } nearest
            ? $" Did you mean \"{nearest}\"?"
            : "";
    }
}
