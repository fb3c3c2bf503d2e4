namespace Muster.Workbench;

/// <summary>Checks the last day with data that is typed for a first project.</summary>
internal static class LastDay
{
    /// <summary>A roster seldom says when it was drawn up, which may be some days after its last admission.</summary>
    private const int DaysAfterRoster = 31;

    /// <summary>The day on which the files end, if the draft's origin is clearly later; otherwise null.</summary>
    public static DateOnly? Before(Draft draft, string folder)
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
}
