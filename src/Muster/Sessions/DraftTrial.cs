namespace Muster;

/// <summary>Tries a drafted project before it is offered.</summary>
internal static class DraftTrial
{
    /// <summary>The project for a draft, once its first month has been counted.</summary>
    /// <exception cref="InputException">No project that runs can be made of these files.</exception>
    public static DraftProject Compose(this Draft draft, string folder, CancellationToken cancellation = default) =>
        draft.Compose(folder, (plan, sources) =>
        {
            var brief = plan.Changed(settings => settings with { Horizon = new(Duration.DaysInMonth) });
            Projection.Open(brief, sources, cancellation).Total(brief.Scenarios[0]);
        });
}
