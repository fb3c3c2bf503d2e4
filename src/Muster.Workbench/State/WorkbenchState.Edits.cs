namespace Muster.Workbench;

/// <summary>Everything that changes the analyst's work, and so can be undone.</summary>
internal sealed partial class WorkbenchState
{
    /// <summary>Opens a sketch, unless there is an unsaved one already.</summary>
    public void Start(Sketch sketch) => Change(scene => scene.Question.Sketch ?? sketch);

    /// <summary>Changes the sketch, if there still is one.</summary>
    public void Edit(Func<Sketch, Sketch> change) =>
        Change(scene => scene.Question.Sketch is { } sketch ? change(sketch) : null);

    public void Discard() => Change(_ => null, Notice.Discarded);

    /// <summary>Says that a slider is held or let go. The edits in between are undone together.</summary>
    public void Hold(bool held)
    {
        lock (turn)
            Scene = Scene with { History = Scene.History.Holding(held) };
    }

    /// <summary>Puts the solver's value in the sketch, if neither that nor the goal has changed since.</summary>
    public void UseSolution() => Change(scene => scene.Usable ?? scene.Question.Sketch);

    /// <summary>Searches for the size at which the scenario on show meets a goal.</summary>
    public async Task Solve(SolveQuestion asked, Func<Goal> goal)
    {
        if (Scene is not { Session: { } session, Question: var question } || asked.Dial is not var (at, dial))
            return;
        var sketch = question.OnShow
            ?? Sketch.CopyOf(session.Plan.Find(question.Scenario), session.Plan, session.Facets);
        if (at >= sketch.Changes.Count)
            return;
        var awaited = new SolveAnswer(session, question, asked, sketch);
        Update(scene => scene with { Viewpoint = scene.Viewpoint with { Solving = asked }, Found = awaited });
        var (solution, refusals) = await Try(() => session.Solve(sketch, at, dial, goal()));
        Update(scene => ReferenceEquals(scene.Found, awaited)
            ? scene with { Found = awaited with { Solution = solution, Refusals = refusals } }
            : scene);
    }

    /// <summary>Writes the sketch into the project, and shows it as one of the project's scenarios.</summary>
    /// <returns>Why it was not saved; nothing if it was.</returns>
    public Task<IReadOnlyList<Problem>> Save() => Write((session, question) =>
    {
        if (question.Sketch is not { } sketch)
            return;
        var left = Checkpoint.Of(question, session.Save(sketch));
        Load(scene => scene.At(null, sketch.Name.Trim()).Leaving(left) with { Notice = Notice.Saved });
    });

    /// <summary>Takes a saved scenario out of the project.</summary>
    public Task<IReadOnlyList<Problem>> Delete(string scenario) => Write((session, question) =>
    {
        if (question.Sketch is not null)
            return;
        var left = Checkpoint.Of(question, session.Write(session.Files.Deleting(scenario))) with
        {
            Deleted = Sketch.Editing(scenario, session.Plan, session.Facets),
        };
        Load(scene => scene.Leaving(left) with { Notice = Notice.Deleted });
    });

    public Task Undo() => Step(back: true);

    public Task Redo() => Step(back: false);

    private void Change(Func<Scene, Sketch?> change, Notice notice = Notice.None)
    {
        Update(scene =>
        {
            var sketch = change(scene);
            return scene.Writing || ReferenceEquals(sketch, scene.Question.Sketch)
                ? scene
                : scene.At(sketch, scene.Question.Scenario) with
                {
                    History = scene.History.Leaving(Checkpoint.Of(scene.Question)),
                    Notice = notice,
                };
        });
        answering.Request();
    }

    private Task Step(bool back)
    {
        if (Scene.History.Next(back) is { Edits: [_, ..] })
            return Write((session, _) => StepInFiles(session, back));
        Update(scene => !scene.Writing && scene.History.Next(back) is { Edits: [] } next
            ? scene.Stepped(back, next).Fitted()
            : scene);
        answering.Request();
        return Task.CompletedTask;
    }

    /// <summary>A file that has been edited since is left alone, and the scenario comes back unsaved.</summary>
    private void StepInFiles(ProjectSession session, bool back)
    {
        if (Scene.History.Next(back) is not { } next)
            return;
        var refusals = Attempt(() => session.Write(next.Edits)).Refusals;
        if (refusals.Count > 0)
            next = new Checkpoint(next.Deleted ?? next.Sketch ?? Scene.Question.Sketch, next.Scenario, []);
        Load(scene => scene.Stepped(back, next) with { Failures = refusals });
    }

    /// <summary>Does one piece of work on the files at a time. The form takes no edits meanwhile.</summary>
    private async Task<IReadOnlyList<Problem>> Write(Action<ProjectSession, Question> write)
    {
        var free = false;
        Update(scene => (free = scene is { Writing: false, Session: not null })
            ? scene with { Writing = true, Failures = [], Notice = Notice.None }
            : scene);
        if (!free)
            return [];
        var (_, refusals) = await Try(() =>
        {
            lock (files)
                write(Scene.Session!, Scene.Question);
            return true;
        });
        Update(scene => scene with { Writing = false, Failures = [.. scene.Failures, .. refusals] });
        return refusals;
    }

    /// <summary>Takes up the sketch that was unsaved when the tool last stopped.</summary>
    private Scene Restored(Scene scene, ProjectSession session)
    {
        var (sketch, failures) = Attempt(() => unsaved.Read(session.Facets));
        return sketch is null
            ? scene with { Failures = failures }
            : (scene.At(sketch, scene.Question.Scenario) with { Notice = Notice.Restored }).Fitted();
    }

    private Task KeepSketch()
    {
        var (_, problems) = Attempt(() =>
        {
            unsaved.Keep(Scene.Question.Sketch);
            return true;
        });
        if (!problems.SequenceEqual(Scene.Unkept))
            Update(scene => scene with { Unkept = problems });
        return Task.CompletedTask;
    }
}
