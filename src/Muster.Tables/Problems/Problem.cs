namespace Muster;

/// <summary>An error or a warning about the user's input.</summary>
/// <param name="Place">Where it is; the default value when it belongs to no file.</param>
/// <param name="Message">What is wrong, or what was assumed.</param>
/// <param name="Remedy">What the user can do about it.</param>
public sealed record Problem(Place Place, string Message, string? Remedy = null)
{
    /// <summary>The place and message on one line, and the remedy indented below.</summary>
    public override string ToString() =>
        (string.IsNullOrEmpty(Place.File) ? Message : $"{Place}: {Message}") + (Remedy is null ? "" : $"\n  {Remedy}");
}
