using Microsoft.Extensions.Logging;

namespace Muster.Workbench;

/// <summary>Passes on the exceptions that would otherwise end a page in silence. Nothing else is logged.</summary>
internal sealed class FaultLog(Action<Exception> onFault) : ILoggerProvider, ILogger
{
    /// <summary>A failure to start is left out, since it is also thrown.</summary>
    public ILogger CreateLogger(string categoryName) =>
        categoryName.StartsWith("Microsoft.AspNetCore", StringComparison.Ordinal)
            ? this
            : Microsoft.Extensions.Logging.Abstractions.NullLogger.Instance;

    public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Error;

    public void Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception? exception,
        Func<TState, Exception?, string> formatter)
    {
        if (IsEnabled(logLevel) && exception is not (null or OperationCanceledException))
            onFault(exception);
    }

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public void Dispose()
    {
    }
}
