namespace Muster.Workbench;

/// <summary>What the analyst wants to see.</summary>
internal sealed record Question
{
    /// <summary>The scenario of the file that is shown unless the sketch is.</summary>
    public string Scenario { get; init; } = ScenarioSettings.Baseline;

    public Sketch? Sketch { get; init; }

    /// <summary>Whether the sketch waits while a saved scenario is looked at.</summary>
    public bool SetsAside { get; init; }

    /// <summary>The sketch, unless it is set aside.</summary>
    public Sketch? OnShow => SetsAside ? null : Sketch;

    /// <summary>What the results are divided by; null for the total.</summary>
    public string? Breakdown { get; init; }

    /// <summary>Whether it shows the very scenario that another does.</summary>
    public bool Shows(Question other) => ReferenceEquals(OnShow, other.OnShow) && Scenario == other.Scenario;
}

/// <summary>The numbers for a question.</summary>
/// <param name="Session">The project that they come from.</param>
/// <param name="Question">The question.</param>
/// <param name="Results">The file's scenarios, and then the sketch.</param>
/// <param name="Matches">Whom each change of the sketch could reach.</param>
internal sealed record Answer(
    ProjectSession Session, Question Question, Results Results, IReadOnlyList<Matches?> Matches)
{
    public ScenarioResult Shown => Question.OnShow is null ? Results.Find(Question.Scenario) : Results.All[^1];

    /// <summary>The scenario that it is compared to.</summary>
    public ScenarioResult Without => Results.Find(Shown.Scenario.CompareTo);

    /// <summary>Why there will be no intervals.</summary>
    public IReadOnlyList<Problem> Unranged { get; init; } = [];

    /// <summary>Whether the intervals are still to come.</summary>
    public bool AwaitsRanges => Shown.Intervals is null && Unranged.Count == 0;

    /// <summary>Whether it is for the same scenario of the same project, however that is divided or compared.</summary>
    public bool IsFor(ProjectSession? session, Question question) => session == Session && question.Shows(Question);

    /// <summary>With intervals round the scenario shown, unless it has them.</summary>
    public Answer With(Intervals? intervals) => this with
    {
        Results = Results.With(Results.All.Select(
            one => ReferenceEquals(one, Shown) ? one with { Intervals = one.Intervals ?? intervals } : one)),
    };
}

/// <summary>A mistake in the project's files, with the line of the project file that holds it.</summary>
internal sealed record Mistake(Problem Problem, string? Line);

/// <summary>What last became of a scenario, if the page should say so.</summary>
internal enum Notice
{
    None,
    Saved,
    Deleted,
    Discarded,
    Restored,

    /// <summary>The scenario that was being edited has changed in its file, so the sketch is now a new one.</summary>
    Detached,
}

/// <summary>All that the page shows at one moment.</summary>
internal sealed record Scene
{
    /// <summary>The last project that loaded; null in a folder that has had none.</summary>
    public ProjectSession? Session { get; init; }

    /// <summary>What is wrong with the files as they are now.</summary>
    public IReadOnlyList<Mistake> Mistakes { get; init; } = [];

    public bool Loading { get; init; }

    /// <summary>Whether a scenario is being saved or deleted, or that is being undone.</summary>
    public bool Writing { get; init; }

    public Question Question { get; init; } = new();

    public Viewpoint Viewpoint { get; init; } = new();

    public UndoHistory History { get; init; } = new();

    public Notice Notice { get; init; }

    /// <summary>Why the files were not changed as last asked.</summary>
    public IReadOnlyList<Problem> Failures { get; init; } = [];

    /// <summary>Why the sketch would not outlast a restart.</summary>
    public IReadOnlyList<Problem> Unkept { get; init; } = [];

    /// <summary>The solver's last answer. It may be for an earlier question.</summary>
    public SolveAnswer? Found { get; init; }

    public Words Words =>
        (Session?.Plan.Settings.Language ?? Viewpoint.Language) is { } language ? Words.In(language) : Words.English;

    /// <summary>The last answer that could be given. It may be for an earlier question.</summary>
    public Answer? Answer { get; init; }

    /// <summary>Why the question cannot be answered.</summary>
    public IReadOnlyList<Problem> Refusals { get; init; } = [];

    /// <summary>Whether an answer is still to come.</summary>
    public bool Counting =>
        Session is not null && Refusals.Count == 0 && (Answer?.Session != Session || Answer.Question != Question);

    /// <summary>Whether the figures on show are not those of the question and the files as they are now.</summary>
    public bool IsStale => Counting || Loading || Refusals.Count > 0;

    /// <summary>The solver's answer, while the scenario and the goal are those that it was found for.</summary>
    public SolveAnswer? Solved =>
        Found?.Session == Session && Found?.Asked == Viewpoint.Solving && Question.Shows(Found.For) ? Found : null;

    /// <summary>The sketch with the solver's value, unless that would replace one that is set aside.</summary>
    public Sketch? Usable => Question is { SetsAside: true, Sketch: not null } ? null : Solved?.Solved;

    /// <summary>With another sketch on show, or with none.</summary>
    public Scene At(Sketch? sketch, string scenario) => this with
    {
        Question = Question with { Sketch = sketch, Scenario = scenario, SetsAside = false },
        Notice = Notice.None,
        Failures = [],
    };

    /// <summary>After a change to the files, which is always a step of its own.</summary>
    public Scene Leaving(Checkpoint left) => this with { History = History.Holding(false).Leaving(left) };

    /// <summary>At the checkpoint that is one step back or forward, once its edits are made.</summary>
    public Scene Stepped(bool back, Checkpoint next) => At(next.Sketch, next.Scenario) with
    {
        History = History.Stepped(back, Checkpoint.Of(Question, next.Edits) with { Deleted = next.Deleted }),
    };

    /// <summary>With a question that keeps only what the project still has.</summary>
    public Scene Fitted()
    {
        if (Session is not { } session)
            return this;
        var sketch = Question.Sketch?.Within(session.Plan);
        return this with
        {
            Question = Question with
            {
                Sketch = sketch,
                Scenario = session.Saved.Scenarios.FirstOrDefault(name => name == Question.Scenario)
                    ?? ScenarioSettings.Baseline,
                Breakdown = session.Breakdowns.FirstOrDefault(name => name == Question.Breakdown),
            },
            Notice = Question.Sketch?.Original is not null && sketch?.Original is null ? Notice.Detached : Notice,
        };
    }
}
