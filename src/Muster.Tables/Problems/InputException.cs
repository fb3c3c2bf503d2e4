namespace Muster;

/// <summary>The user's input cannot be used as it is. Any other exception is a fault in Muster.</summary>
public sealed class InputException : Exception
{
    internal InputException(IReadOnlyList<Problem> problems)
        : base(string.Join('\n', problems)) => Problems = problems;

    internal InputException(Place place, string message, string? remedy = null)
        : this([new Problem(place, message, remedy)])
    {
    }

    /// <summary>Everything that was found wrong, each with its place and remedy.</summary>
    public IReadOnlyList<Problem> Problems { get; }
}
