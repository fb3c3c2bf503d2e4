using System.Collections.Immutable;

namespace Muster.Workbench;

/// <summary>A state of the analyst's work that can be gone back to.</summary>
/// <param name="Sketch">The scenario that was not yet saved, if there was one.</param>
/// <param name="Scenario">The saved scenario that was selected.</param>
/// <param name="Edits">What must be done to the files to get there.</param>
internal sealed record Checkpoint(Sketch? Sketch, string Scenario, FileEdit[] Edits)
{
    /// <summary>A deleted scenario, which comes back unsaved if its file has changed too much to take it.</summary>
    public Sketch? Deleted { get; init; }

    public static Checkpoint Of(Question question, params FileEdit[] made) =>
        new(question.Sketch, question.Scenario, FileEdit.Reverse(made));
}

/// <summary>What Undo and Redo lead to. All the moves of one drag of a slider are one step.</summary>
internal sealed record UndoHistory
{
    private const int MostSteps = 500;

    private enum Drag
    {
        None,
        Begun,
        Recorded,
    }

    public ImmutableList<Checkpoint> Past { get; private init; } = [];

    public ImmutableList<Checkpoint> Future { get; private init; } = [];

    private Drag Slider { get; init; }

    /// <summary>With a slider held, or let go.</summary>
    public UndoHistory Holding(bool held) =>
        !held ? this with { Slider = Drag.None } : Slider == Drag.None ? this with { Slider = Drag.Begun } : this;

    /// <summary>After an edit that left a checkpoint behind.</summary>
    public UndoHistory Leaving(Checkpoint left) => Slider == Drag.Recorded ? this : new UndoHistory
    {
        Past = (Past.Count < MostSteps ? Past : Past.RemoveAt(0)).Add(left),
        Slider = Slider == Drag.Begun ? Drag.Recorded : Drag.None,
    };

    /// <summary>The checkpoint that is one step back or forward; null if there is none.</summary>
    public Checkpoint? Next(bool back) => (back ? Past : Future) is [.., var next] ? next : null;

    /// <summary>After that step, which left another checkpoint behind.</summary>
    public UndoHistory Stepped(bool back, Checkpoint left) => back
        ? new UndoHistory { Past = Past.RemoveAt(Past.Count - 1), Future = Future.Add(left) }
        : new UndoHistory { Past = Past.Add(left), Future = Future.RemoveAt(Future.Count - 1) };
}
