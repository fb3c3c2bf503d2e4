namespace Muster.Tables.Tests;

public class SpoolTests
{
    [Fact]
    public void A_long_pipe_is_held_whole_in_modest_memory()
    {
        const int Blocks = 3000;
        var (sent, size, before) = (0, 0L, GC.GetAllocatedBytesForCurrentThread());
        using var pipe = new ForwardStream(block =>
        {
            block.Fill((byte)sent);
            size += sent < Blocks ? block.Length : 0;
            return sent++ < Blocks ? block.Length : 0;
        });
        using var held = Spool.Hold("pipe", pipe);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, size / 2);
        Assert.Equal(size, held.Length);
        foreach (var block in (int[])[1, Blocks - 1])
        {
            held.Position = size / Blocks * block;
            Assert.Equal(block % 256, held.ReadByte());
        }
    }
}
