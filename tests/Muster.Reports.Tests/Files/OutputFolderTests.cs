namespace Muster.Reports.Tests;

public sealed class OutputFolderTests : IDisposable
{
    private static readonly string[] Earlier = ["a.csv: old", "b.xlsx: old", "notes.txt: mine", "stale.csv: old"];

    private readonly Scratch folder = new();

    public OutputFolderTests() =>
        Array.ForEach(Earlier, file => folder.Write(file.Split(": ")[0], file.Split(": ")[1]));

    public void Dispose() => folder.Dispose();

    [Fact]
    public void New_files_replace_the_old_and_the_stale_and_leave_the_users_own()
    {
        Replace([Saying("a.csv", "new"), Saying("b.xlsx", "new")]);

        Assert.Equal(["a.csv: new", "b.xlsx: new", "notes.txt: mine"], Contents());
    }

    [Fact]
    public void Ctrl_C_while_writing_leaves_the_earlier_results()
    {
        using var interrupt = new CancellationTokenSource();

        Assert.ThrowsAny<OperationCanceledException>(
            () => Replace([Saying("a.csv", "new"), new("b.xlsx", _ => interrupt.Cancel())], interrupt.Token));

        Assert.Equal(Earlier, Contents());
    }

    [Fact]
    public void A_full_disk_leaves_the_earlier_results_and_says_so()
    {
        var full = new Output("b.xlsx", stream =>
        {
            stream.Write(new byte[100_000]);
            throw new IOException("No space left on device.");
        });

        var refusal = Assert.Throws<InputException>(() => Replace([Saying("a.csv", "new"), full]));

        Assert.Matches(
            "No space left on device.\n  Any earlier results are as they were. Free some space", refusal.Message);
        Assert.Equal(Earlier, Contents());
    }

    [Fact]
    public void A_workbook_that_is_open_is_named_and_nothing_is_replaced()
    {
        InputException refusal;
        using (File.Open(folder["b.xlsx"], FileMode.Open, FileAccess.ReadWrite, FileShare.None))
            refusal = Assert.Throws<InputException>(() => Replace([Saying("a.csv", "new"), Saying("b.xlsx", "new")]));

        Assert.Contains("b.xlsx: this file is open in another program.", refusal.Message, StringComparison.Ordinal);
        Assert.Equal(Earlier, Contents());
    }

    [Fact]
    public void A_swap_that_fails_halfway_is_undone()
    {
        Directory.CreateDirectory(folder["in the way"]);

        Assert.Throws<InputException>(
            () => Replace([Saying("a.csv", "new"), Saying("in the way", "new"), Saying("z.csv", "new")]));

        Directory.Delete(folder["in the way"]);
        Assert.Equal(Earlier, Contents());
    }

    [Fact]
    public void A_swap_that_was_killed_halfway_is_undone_by_the_next_run()
    {
        var killed = new Swap(folder.Folder);
        Directory.CreateDirectory(killed.Incoming);
        File.WriteAllText(Path.Combine(killed.Incoming, "a.csv"), "half");
        IEnumerable<string> Dying()
        {
            yield return "a.csv";
            throw new TimeoutException();
        }

        Assert.Throws<TimeoutException>(() => killed.Make(Dying()));
        Assert.False(File.Exists(folder["a.csv"]));

        OutputFolder.Replace(folder.Folder, [], () => [], [], default);

        Assert.Equal(Earlier, Contents());
    }

    [Fact]
    public async Task A_second_run_waits_for_the_first_so_that_their_files_never_mix()
    {
        using var writing = new ManualResetEventSlim();
        var order = new System.Collections.Concurrent.ConcurrentQueue<string>();
        var slow = new Output("c.csv", _ =>
        {
            writing.Set();
            Thread.Sleep(200);
            order.Enqueue("first wrote");
        });
        var first = Task.Run(() => Replace([Saying("a.csv", "first"), slow]));
        writing.Wait();

        OutputFolder.Replace(
            folder.Folder,
            [Saying("a.csv", "second"), new("b.xlsx", _ => order.Enqueue("second wrote"))],
            () => File.Exists(folder["c.csv"]) ? ["a.csv", "b.xlsx", "c.csv"] : [],
            [],
            default);
        await first;

        Assert.Equal(["first wrote", "second wrote"], order);
        Assert.Equal(["a.csv: second", "b.xlsx: ", "notes.txt: mine"], Contents());
    }

    private static Output Saying(string name, string text) =>
        new(name, stream => stream.Write(System.Text.Encoding.UTF8.GetBytes(text)));

    private void Replace(Output[] outputs, CancellationToken cancellation = default) =>
        OutputFolder.Replace(folder.Folder, outputs, () => ["a.csv", "b.xlsx", "stale.csv"], [], cancellation);

    /// <summary>Anything left behind, even a folder, shows here.</summary>
    private IEnumerable<string> Contents() =>
        Directory.GetFileSystemEntries(folder.Folder).Order(StringComparer.Ordinal)
            .Select(path => $"{Path.GetFileName(path)}: {File.ReadAllText(path).TrimEnd()}");
}
