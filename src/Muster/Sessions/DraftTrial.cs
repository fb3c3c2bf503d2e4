namespace Muster;

/// <summary>Tries a drafted project before it is offered.</summary>
internal static class DraftTrial
{
    /// <summary>A roster seldom says when it was drawn up, which may be some days after its last admission.</summary>
    private const int DaysAfterRoster = 31;

    /// <summary>The day on which the files end, if the draft's origin is clearly later; otherwise null.</summary>
    public static DateOnly? EndBeforeOrigin(this Draft draft, string folder)
    {
        if (draft.Origin is not { } given
            || new Findings().Try(() => (draft with { Origin = null }).Compose(folder, (_, _) => { })) is not { } own)
        {
            return null;
        }

        var latest = draft.Files.Any(file => file.Kind == FileKind.Population)
            ? own.Origin.AddDays(DaysAfterRoster)
            : Month.Of(own.Origin).LastDay;
        return given > latest ? own.Origin : null;
    }

    /// <summary>The project for a draft, once its first month has been counted.</summary>
    /// <exception cref="InputException">No project that runs can be made of these files.</exception>
    public static DraftProject Compose(this Draft draft, string folder, CancellationToken cancellation = default) =>
        draft.Compose(folder, (plan, sources) =>
        {
            var brief = plan.Changed(settings => settings with { Horizon = new(Duration.DaysInMonth) });
            Projection.Open(brief, sources, cancellation).Total(brief.Scenarios[0]);
        });
}
