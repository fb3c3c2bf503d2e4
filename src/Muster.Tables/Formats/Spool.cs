namespace Muster.Tables;

/// <summary>Holds bytes that come only once, as from a pipe, so that they can be read again and in any order.</summary>
internal static class Spool
{
    /// <summary>The bytes in memory if they are few, and otherwise in a temporary file that goes when closed.</summary>
    public static Stream Hold(string file, Stream bytes)
    {
        Stream whole = new MemoryStream();
        try
        {
            var (block, size) = (new byte[1 << 16], 0L);
            while (bytes.Read(block) is > 0 and var count)
            {
                if ((size += count) > Limits.HeldBytes)
                {
                    throw Limits.Passed(
                        new Place(file), "what is packed or piped here is", Limits.HeldBytes >> 20, "MB");
                }

                Write(file, ref whole, block.AsSpan(0, count));
            }

            return whole;
        }
        catch
        {
            whole.Dispose();
            throw;
        }
    }

    private static void Write(string file, ref Stream whole, ReadOnlySpan<byte> block)
    {
        try
        {
            if (whole is MemoryStream memory && memory.Length + block.Length > Limits.HeldInMemory)
            {
                whole = TemporaryFile();
                memory.WriteTo(whole);
            }

            whole.Write(block);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                new Place(file),
                $"what is packed or piped here needs a temporary file, which cannot be written: {failure.Message}",
                "Save the table as a plain file and name that, or set TMPDIR (on Windows, TMP) to a folder with room.");
        }
    }

    /// <summary>The rows are about people, so nobody else can open the file, and it cannot outlast a crash.</summary>
    private static FileStream TemporaryFile()
    {
        var path = Path.Combine(Path.GetTempPath(), $"muster-{Guid.NewGuid():N}");
        var options = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.ReadWrite,
            Share = FileShare.None,
            BufferSize = 0,
        };
        if (OperatingSystem.IsWindows())
        {
            options.Options = FileOptions.DeleteOnClose;
            return new FileStream(path, options);
        }

        options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        var stream = new FileStream(path, options);
        File.Delete(path);
        return stream;
    }
}
