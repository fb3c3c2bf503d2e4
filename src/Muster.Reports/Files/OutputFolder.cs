namespace Muster.Reports;

/// <summary>A file to write.</summary>
internal sealed record Output(string Name, Action<Stream> Write)
{
    public static Output Csv(ResultTable table) => new($"{table.Name}.csv", stream => CsvRows.Write(table, stream));
}

/// <summary>
/// Replaces a set of files together or not at all. They are written aside and then swapped in, so that an interrupted
/// run, a full disk or a file that is open elsewhere leaves the earlier ones whole.
/// </summary>
internal static class OutputFolder
{
    private const string Aside = ".muster-writing";
    private const string Lock = ".muster-lock";

    /// <param name="folder">The folder, which is made if need be.</param>
    /// <param name="outputs">The files to write.</param>
    /// <param name="outdated">Names the folder's files that would no longer match, and are removed.</param>
    /// <param name="inputs">Files that must not be touched.</param>
    /// <param name="cancellation">Stops the writing, but never the swap.</param>
    public static void Replace(
        string folder,
        IReadOnlyList<Output> outputs,
        Func<IEnumerable<string>> outdated,
        IEnumerable<InputFile> inputs,
        CancellationToken cancellation)
    {
        var aside = Path.Combine(folder, Aside);
        try
        {
            Directory.CreateDirectory(folder);
            using var alone = TakeTurn(folder, cancellation);
            string[] names = [.. outputs.Select(output => output.Name).Union(outdated())];
            RefuseInputs(folder, names, inputs);
            Remove(aside);
            Directory.CreateDirectory(aside);
            try
            {
                Simulation.Cores.Map(outputs, output => WriteAside(output, aside), cancellation);
                cancellation.ThrowIfCancellationRequested();
                Swap(folder, aside, names);
            }
            finally
            {
                Remove(aside);
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw CannotWrite(folder, failure);
        }
    }

    private static InputException CannotWrite(string folder, Exception failure) => new(
        new Place(folder),
        $"the results cannot be written: {failure.Message}",
        "Any earlier results are as they were. Close files that are open, free some space, or choose another --out.");

    private static bool WriteAside(Output output, string aside)
    {
        try
        {
            using var stream = File.Create(Path.Combine(aside, output.Name));
            output.Write(stream);
            return true;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw CannotWrite(Path.GetDirectoryName(aside)!, failure);
        }
    }

    private static void RefuseInputs(string folder, string[] names, IEnumerable<InputFile> inputs)
    {
        var paths = names.Select(name => Path.GetFullPath(Path.Combine(folder, name)))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        if (inputs.FirstOrDefault(input => paths.Contains(Path.GetFullPath(input.Path))) is { } clash)
        {
            throw new InputException(
                new Place(folder), $"writing here would replace the input {clash.Name}.", "Choose another --out.");
        }
    }

    /// <summary>A second run into the same folder waits for the first.</summary>
    private static FileStream TakeTurn(string folder, CancellationToken cancellation)
    {
        var path = Path.Combine(folder, Lock);
        for (var (tries, absent) = (0, 0); ; tries++)
        {
            try
            {
                return new FileStream(
                    path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, 1, FileOptions.DeleteOnClose);
            }
            catch (IOException) when (tries < 1200 && (File.Exists(path) || ++absent < 3))
            {
                cancellation.WaitHandle.WaitOne(50);
                cancellation.ThrowIfCancellationRequested();
            }
        }
    }

    /// <summary>Moves the old files out and the new ones in. If any move fails, all are undone.</summary>
    private static void Swap(string folder, string aside, string[] names)
    {
        var moves = names.Select(name => (From: Path.Combine(folder, name), To: Path.Combine(aside, $"{name}.old")))
            .Concat(names.Select(name => (From: Path.Combine(aside, name), To: Path.Combine(folder, name))))
            .Where(move => File.Exists(move.From))
            .ToList();
        var done = 0;
        try
        {
            for (; done < moves.Count; done++)
                File.Move(moves[done].From, moves[done].To);
        }
        finally
        {
            while (done < moves.Count && --done >= 0)
                File.Move(moves[done].To, moves[done].From);
        }
    }

    private static void Remove(string folder)
    {
        if (Directory.Exists(folder))
            Directory.Delete(folder, recursive: true);
    }
}
