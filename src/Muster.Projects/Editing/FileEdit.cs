namespace Muster.Projects;

/// <summary>A change to one file. It is made only over the very bytes that it was worked out for.</summary>
/// <param name="Name">The file's name, for messages.</param>
/// <param name="Path">Its path.</param>
/// <param name="Before">What it holds; null if there is no such file yet.</param>
/// <param name="After">What it will hold; null if it will be gone.</param>
internal sealed record FileEdit(string Name, string Path, byte[]? Before, byte[]? After)
{
    /// <summary>The edits that take some others back.</summary>
    public static FileEdit[] Reverse(IEnumerable<FileEdit> edits) =>
        [.. edits.Reverse().Select(edit => edit with { Before = edit.After, After = edit.Before })];

    /// <summary>Makes all the edits and then a check. If any of that fails, the files are put back.</summary>
    /// <exception cref="InputException">A file has changed meanwhile, or cannot be written.</exception>
    public static void Apply(IEnumerable<FileEdit> edits, Action check)
    {
        var made = new List<FileEdit>();
        try
        {
            foreach (var edit in edits)
            {
                edit.Apply();
                made.Add(edit);
            }

            check();
        }
        catch (InputException)
        {
            Array.ForEach(Reverse(made), edit => edit.Apply());
            throw;
        }
    }

    public static InputException Outdated(string name) => new(
        new Place(name),
        "this file has been edited since the page read or wrote it, so nothing was written.",
        "The page shows the edited project as soon as that runs.");

    /// <exception cref="InputException">The file has changed meanwhile, or cannot be written.</exception>
    public void Apply()
    {
        try
        {
            if (!IsUnchanged(Path))
                throw Outdated(Name);
            if (After is null)
                File.Delete(Path);
            else if (Before is null)
                DurableFile.Write(Path, stream => stream.Write(After));
            else
                Replace(File.ResolveLinkTarget(Path, returnFinalTarget: true)?.FullName ?? Path, After);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                new Place(Name), $"this file cannot be written: {failure.Message}", "It is as it was.");
        }
    }

    /// <summary>The new file is written aside and swapped in whole, so a full disk cannot leave half of it.</summary>
    private void Replace(string path, byte[] content)
    {
        if (new FileInfo(path).IsReadOnly)
            throw new UnauthorizedAccessException("it is read-only.");

        var aside = System.IO.Path.Combine(
            System.IO.Path.GetDirectoryName(path)!, $".muster-{System.IO.Path.GetRandomFileName()}");
        var displaced = aside + ".old";
        try
        {
            // Copying first gives the new file the old one's permissions.
            File.Copy(path, aside);
            DurableFile.Write(aside, stream => stream.Write(content));
            File.Replace(aside, path, displaced);
        }
        finally
        {
            File.Delete(aside);
        }

        // An editor may have saved between the look and the swap. Then its version goes back.
        if (!IsUnchanged(displaced))
        {
            File.Move(displaced, path, overwrite: true);
            throw Outdated(Name);
        }

        File.Delete(displaced);
    }

    private bool IsUnchanged(string path) =>
        File.Exists(path) ? Before is not null && File.ReadAllBytes(path).SequenceEqual(Before) : Before is null;
}
