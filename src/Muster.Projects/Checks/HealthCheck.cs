namespace Muster.Projects;

/// <summary>The outcome of one test of the data's health.</summary>
/// <param name="Title">What was tested.</param>
/// <param name="Problems">What was found.</param>
/// <param name="Remark">What was compared, or why nothing could be.</param>
internal sealed record HealthCheck(string Title, IReadOnlyList<Problem> Problems, string Remark)
{
    /// <summary>False if the files do not allow the test.</summary>
    public bool WasTested { get; private init; } = true;

    public static HealthCheck Untested(string title, string why) => new(title, [], why) { WasTested = false };
}
