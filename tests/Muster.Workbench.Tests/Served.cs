using System.Collections.Concurrent;

namespace Muster.Workbench.Tests;

/// <summary>A workbench on a free port of this machine. Any fault that it meets fails the test.</summary>
internal sealed class Served : IAsyncDisposable
{
    private readonly ConcurrentQueue<Exception> faults = new();
    private Server server;

    public Uri Address => server.Address;

    public WorkbenchState State => server.State;

    public static async Task<Served> From(string path, TimeSpan? rest = null)
    {
        var served = new Served();
        served.server = await Server.Start(path, 0, served.faults.Enqueue, default, rest);
        return served;
    }

    /// <summary>Waits for a scene. The limit only keeps a failing test from hanging.</summary>
    public async Task<Scene> Until(Func<Scene, bool> holds)
    {
        var found = new TaskCompletionSource<Scene>(TaskCreationOptions.RunContinuationsAsynchronously);
        State.Changed += Look;
        Look();
        try
        {
            return await found.Task.WaitAsync(TimeSpan.FromSeconds(30));
        }
        finally
        {
            State.Changed -= Look;
        }

        void Look()
        {
            if (State.Scene is var scene && holds(scene))
                found.TrySetResult(scene);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await server.DisposeAsync();
        Assert.True(faults.IsEmpty, string.Join('\n', faults));
    }
}
