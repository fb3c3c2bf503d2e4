using System.Collections.Immutable;

namespace Muster.Workbench;

/// <summary>What the analyst wants to see.</summary>
internal sealed record Question
{
    /// <summary>The scenario of the file that is shown while there is no sketch.</summary>
    public string Scenario { get; init; } = ScenarioSettings.Baseline;

    public Sketch? Sketch { get; init; }

    /// <summary>What the results are divided by; null for the total.</summary>
    public string? Breakdown { get; init; }

    /// <summary>The scenarios that are left out of the comparison's charts.</summary>
    public ImmutableHashSet<string> Hidden { get; init; } = [];
}

/// <summary>The numbers for a question.</summary>
/// <param name="Session">The project that they come from.</param>
/// <param name="Question">The question.</param>
/// <param name="Results">The file's scenarios, and then the sketch.</param>
/// <param name="Matches">Whom each change of the sketch could reach.</param>
internal sealed record Answer(
    ProjectSession Session, Question Question, Results Results, IReadOnlyList<Matches?> Matches)
{
    public ScenarioResult Shown => Question.Sketch is null ? Results.Find(Question.Scenario) : Results.All[^1];

    /// <summary>The scenario that it is compared to.</summary>
    public ScenarioResult Without => Results.Find(Shown.Scenario.CompareTo);

    /// <summary>Why there will be no intervals.</summary>
    public IReadOnlyList<Problem> Unranged { get; init; } = [];

    /// <summary>Whether the intervals are still to come.</summary>
    public bool AwaitsRanges => Shown.Intervals is null && Unranged.Count == 0;

    /// <summary>Whether it is for the same scenario of the same project, however that is divided or compared.</summary>
    public bool IsFor(ProjectSession? session, Question question) =>
        session == Session && ReferenceEquals(question.Sketch, Question.Sketch)
            && question.Scenario == Question.Scenario;

    /// <summary>With intervals round the scenario shown, unless it has them.</summary>
    public Answer With(Intervals? intervals) => this with
    {
        Results = Results.With(Results.All.Select(
            one => ReferenceEquals(one, Shown) ? one with { Intervals = one.Intervals ?? intervals } : one)),
    };
}

/// <summary>A mistake in the project's files, with the line of the project file that holds it.</summary>
internal sealed record Mistake(Problem Problem, string? Line);

/// <summary>All that the page shows at one moment.</summary>
internal sealed record Scene
{
    /// <summary>The last project that loaded; null in a folder that has had none.</summary>
    public ProjectSession? Session { get; init; }

    /// <summary>What is wrong with the files as they are now.</summary>
    public IReadOnlyList<Mistake> Mistakes { get; init; } = [];

    public bool Loading { get; init; }

    public Question Question { get; init; } = new();

    /// <summary>The last answer that could be given. It may be for an earlier question.</summary>
    public Answer? Answer { get; init; }

    /// <summary>Why the question cannot be answered.</summary>
    public IReadOnlyList<Problem> Refusals { get; init; } = [];

    /// <summary>Whether an answer is still to come.</summary>
    public bool Counting =>
        Session is not null && Refusals.Count == 0 && (Answer?.Session != Session || Answer.Question != Question);
}
