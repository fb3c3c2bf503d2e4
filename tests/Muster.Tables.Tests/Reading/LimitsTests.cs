namespace Muster.Tables.Tests;

public class LimitsTests
{
    [Fact]
    public void A_cell_may_be_as_long_as_Excel_allows_and_no_longer()
    {
        Assert.Equal(32_767, Given.Column(new string('a', 32_767)).Require("x").Values[0].Length);
        Assert.Equal(new Place("given", 2, 2), Given.Refusal(() => Given.Column(new string('a', 32_768))).Place);
    }

    [Fact]
    public void An_endless_line_is_refused_where_it_starts()
    {
        var refusal = Given.Refusal(() => Given.Table("a,b\n1,2\n" + new string('x', 3_000_000)));
        Assert.Equal(3, refusal.Place.Line);
        Assert.Contains("1,048,576 characters", refusal.Message);
    }

    [Fact]
    public void Too_many_lines_are_refused_before_any_row_is_held()
    {
        var bytes = new byte[2 * (Limits.Lines + 1)];
        System.Runtime.InteropServices.MemoryMarshal.Cast<byte, short>(bytes.AsSpan()).Fill('1' | ('\n' << 8));
        var before = GC.GetAllocatedBytesForCurrentThread();
        var refusal = Given.Refusal(() => TableFile.Read(new InputFile("long", "") { Given = bytes }, new(), new()));
        Assert.Contains("50,000,000 lines", refusal.Message);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 50 << 20);
    }

    [Fact]
    public void Too_many_columns_are_refused() =>
        Assert.Contains("16,384 columns", Given.Refusal(() => Given.Table("a" + new string(',', 20_000))).Message);

    [Fact]
    public void A_small_file_that_unpacks_without_end_is_refused()
    {
        var line = Given.Bytes($"1,{new string('a', 30_000)}\n");
        var piece = Given.Gzip([.. Enumerable.Repeat(line, 100).SelectMany(bytes => bytes)]);
        byte[] file = [.. Given.Gzip(Given.Bytes("a,b\n")), .. Enumerable.Repeat(piece, 50).SelectMany(bytes => bytes)];
        Assert.Contains("250 times its size", Given.Refusal(() => Given.Table(file)).Message);
    }

    [Fact]
    public void Archives_within_archives_come_to_an_end()
    {
        var file = Enumerable.Range(0, 5).Aggregate(Given.Bytes("a,b\n1,2\n"), (bytes, _) => Given.Gzip(bytes));
        Assert.Contains("archive of archives", Given.Refusal(() => Given.Table(file)).Message);
    }
}
