namespace Muster.Workbench;

/// <summary>What the solver is asked. What is null has not been chosen, and follows the scenario on show.</summary>
internal sealed record SolveQuestion
{
    /// <summary>The change, counted from 0 among the sketch's own, and the name of its number.</summary>
    public (int Change, string Name)? Dial { get; init; }

    public bool WithinCapacity { get; init; }

    /// <summary>The most people, as it was typed.</summary>
    public string? Target { get; init; }

    public DateOnly? By { get; init; }
}

/// <summary>What the solver found, or why it found nothing.</summary>
/// <param name="Session">The project as it was.</param>
/// <param name="For">The scenario that was on show.</param>
/// <param name="Asked">The question, with nothing left open.</param>
/// <param name="Sketch">That scenario as a sketch.</param>
internal sealed record SolveAnswer(ProjectSession Session, Question For, SolveQuestion Asked, Sketch Sketch)
{
    public Solution? Solution { get; init; }

    public IReadOnlyList<Problem> Refusals { get; init; } = [];

    public bool IsAwaited => Solution is null && Refusals.Count == 0;

    /// <summary>The sketch with the value in it; null unless the goal is met, and needs the change.</summary>
    public Sketch? Solved => (Solution, Asked.Dial) is ({ Met: true, MetAnyway: false } found, var (change, _))
        ? Sketch.Replace(change, Sketch.Changes[change].Solved(found.Setting, found.Value, Session.Facets))
        : null;
}
