using System.Threading.Channels;

namespace Muster.Workbench;

/// <summary>
/// Work that is done in the background, one round at a time. Requests that come during a round make one more round,
/// so a dragged slider never builds a queue.
/// </summary>
internal sealed class BackgroundJob
{
    private readonly Channel<bool> wanted = Channel.CreateBounded<bool>(1);
    private readonly Task rounds;

    public BackgroundJob(Func<Task> round) => rounds = Task.Run(async () =>
    {
        await foreach (var _ in wanted.Reader.ReadAllAsync())
            await round();
    });

    public void Request() => wanted.Writer.TryWrite(true);

    /// <summary>Takes no more requests, and waits for the last round.</summary>
    public Task Finish()
    {
        wanted.Writer.TryComplete();
        return rounds;
    }
}
