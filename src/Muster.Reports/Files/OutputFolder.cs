using System.Diagnostics;

namespace Muster.Reports;

/// <summary>
/// Replaces a set of files together or not at all. They are written aside and then swapped in, so that an interrupted
/// run, a full disk or a file that is open elsewhere leaves the earlier ones whole.
/// </summary>
internal static class OutputFolder
{
    private const string Lock = ".muster-lock";
    private const string Intact = "Any earlier results are as they were.";

    private static readonly TimeSpan ForAnotherRun = TimeSpan.FromMinutes(2);

    /// <summary>Long enough for a virus scanner or a search index to let go.</summary>
    private static readonly TimeSpan ForAReader = TimeSpan.FromMilliseconds(500);

    /// <param name="folder">The folder, which is made if need be.</param>
    /// <param name="outputs">The files to write.</param>
    /// <param name="earlier">
    /// Names the files that this command wrote there before. They are replaced or removed, and no other is.
    /// </param>
    /// <param name="inputs">Files that must not be touched.</param>
    /// <param name="cancellation">Stops the writing, but never the swap.</param>
    public static void Replace(
        string folder,
        IReadOnlyList<Output> outputs,
        Func<IEnumerable<string>> earlier,
        IEnumerable<InputFile> inputs,
        CancellationToken cancellation)
    {
        try
        {
            Directory.CreateDirectory(folder);
            using var alone = TakeTurn(folder, cancellation);
            var swap = new Swap(folder);
            swap.Tidy();
            RefuseInputs(folder, outputs.Select(output => output.Name), inputs);
            List<string> ours = [.. earlier()];
            RefuseOthers(folder, outputs.Select(output => output.Name).Except(ours));
            string[] names = [.. outputs.Select(output => output.Name).Union(ours)];
            RefuseInputs(folder, names, inputs);
            try
            {
                Directory.CreateDirectory(swap.Incoming);
                Cores.Map(outputs, output => Write(output, swap.Incoming, folder), cancellation);
                Array.ForEach(names, name => RefuseIfOpen(Path.Combine(folder, name), cancellation));
                cancellation.ThrowIfCancellationRequested();
                swap.Make(names);
            }
            finally
            {
                swap.Tidy();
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
        $"{Intact} Free some space, check that you may write there, or choose another --out.");

    private static bool Write(Output output, string aside, string folder)
    {
        try
        {
            DurableFile.Write(Path.Combine(aside, output.Name), output.Write);
            return true;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw CannotWrite(folder, failure);
        }
    }

    private static void RefuseInputs(string folder, IEnumerable<string> names, IEnumerable<InputFile> inputs)
    {
        var paths = names.SelectMany(name => RealPath.Names(Path.Combine(folder, name)))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        if (inputs.FirstOrDefault(input => RealPath.Names(input.Path).Any(paths.Contains)) is { } clash)
        {
            throw new InputException(
                new Place(folder), $"writing here would replace the input {clash.Name}.", "Choose another --out.");
        }
    }

    private static void RefuseOthers(string folder, IEnumerable<string> names)
    {
        if (names.Where(name => Path.Exists(Path.Combine(folder, name))).ToList() is [_, ..] theirs)
        {
            throw new InputException(
                new Place(folder),
                $"writing here would replace {Phrase.Some(theirs, 5)}, which this command did not write.",
                $"Move or delete {(theirs.Count == 1 ? "it" : "them")}, or choose another --out.");
        }
    }

    private static void RefuseIfOpen(string path, CancellationToken cancellation)
    {
        if (!File.Exists(path))
            return;
        using var ours = Hold(path, () => File.Open(path, FileMode.Open, FileAccess.Read), ForAReader, cancellation)
            ?? throw new InputException(
                new Place(path), "this file is open in another program.", $"Close it, and run again. {Intact}");
    }

    /// <summary>A second run into the same folder waits for the first.</summary>
    private static FileStream TakeTurn(string folder, CancellationToken cancellation)
    {
        var path = Path.Combine(folder, Lock);
        return Hold(path, Open, ForAnotherRun, cancellation) ?? throw new InputException(
            new Place(folder), "another run is still writing here.", "Wait for it, or choose another --out.");

        FileStream Open() =>
            new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, 1, FileOptions.DeleteOnClose);
    }

    /// <summary>Opens a file once nobody else has it; null if someone still does when patience runs out.</summary>
    private static FileStream? Hold(
        string path, Func<FileStream> open, TimeSpan patience, CancellationToken cancellation)
    {
        for (var (waiting, absent) = (Stopwatch.StartNew(), 0); waiting.Elapsed < patience;)
        {
            try
            {
                return open();
            }
            catch (IOException) when (File.Exists(path) || ++absent < 10)
            {
                // A lock may vanish just after it has refused us, but a full disk refuses every time.
                cancellation.WaitHandle.WaitOne(25);
                cancellation.ThrowIfCancellationRequested();
            }
        }

        return null;
    }
}
