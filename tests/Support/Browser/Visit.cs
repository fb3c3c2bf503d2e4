using System.Collections.Concurrent;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace Muster.Testing;

/// <summary>An open page, with all that has gone wrong in it and all that it has asked for.</summary>
public sealed class Visit : IAsyncDisposable
{
    /// <summary>Describing every element that passes takes far longer than checking it.</summary>
    private static readonly AxeRunOptions OnlyViolations = new() { ResultTypes = [ResultType.Violations] };

    private readonly ConcurrentQueue<string> errors = new();
    private readonly ConcurrentQueue<string> requests = new();

    internal Visit(IPage page)
    {
        Page = page;
        page.PageError += (_, error) => errors.Enqueue(error);
        page.Request += (_, request) => requests.Enqueue(request.Url);
        page.Console += (_, message) =>
        {
            if (message.Type == "error")
                errors.Enqueue(message.Text);
        };
    }

    public IPage Page { get; }

    /// <summary>Console errors and uncaught exceptions, which include whatever the page's policy blocked.</summary>
    public IReadOnlyList<string> Errors => [.. errors];

    /// <summary>The address of every request, the page's own first.</summary>
    public IReadOnlyList<string> Requests => [.. requests];

    /// <summary>What axe finds to be serious or critical, each with the first element at fault.</summary>
    public async Task<IReadOnlyList<string>> SeriousViolations() =>
    [
        .. (await Page.RunAxe(OnlyViolations)).Violations
            .Where(violation => violation.Impact is "serious" or "critical")
            .Select(violation => $"{violation.Id}: {violation.Nodes[0].Html}"),
    ];

    public ValueTask DisposeAsync() => Page.Context.DisposeAsync();
}
