namespace Muster.Workbench;

/// <summary>Loading the project again when its files change, and saving into it.</summary>
internal sealed partial class WorkbenchState
{
    private readonly Lock files = new();
    private readonly Watch watch = new();

    /// <summary>Writes the sketch into the project file, and shows it as one of the file's scenarios.</summary>
    /// <returns>Why it was not saved; nothing if it was.</returns>
    public async Task<IReadOnlyList<Problem>> Save() => (await Try(() =>
    {
        lock (files)
        {
            if (Scene is not { Session: { } session, Question.Sketch: { } sketch })
                return false;
            session.Save(sketch);
            Load(question => question with { Sketch = null, Scenario = sketch.Name.Trim() });
            return true;
        }
    })).Refusals;

    /// <summary>Writes a first project into the folder, and opens it.</summary>
    /// <returns>The project file's path.</returns>
    public string Begin(Draft draft)
    {
        var project = draft.Compose(Folder, Closing);
        lock (files)
        {
            var path = project.Save();
            Load(question => question);
            return path;
        }
    }

    private async Task WatchFiles()
    {
        using var timer = new PeriodicTimer(Watch.Interval);
        using var stop = Closing.Register(timer.Dispose);
        while (await timer.WaitForNextTickAsync(CancellationToken.None))
        {
            lock (files)
            {
                if (watch.HasSettledAnew())
                    Load(question => question);
            }
        }
    }

    /// <summary>A project that does not load leaves the last one that did, with the mistakes above it.</summary>
    private void Load(Func<Question, Question> then)
    {
        Update(scene => scene with { Loading = true });
        watch.Restart([ProjectFile, .. Scene.Session?.Inputs ?? []]);
        var (session, problems) = Attempt(() => new ProjectSession(ProjectFile, Closing));
        if (session is not null)
        {
            watch.Include(session.Inputs);
            Update(scene => scene with
            {
                Session = session,
                Question = Fit(then(scene.Question), session),
                Mistakes = [],
                Loading = false,
            });
            answering.Request();
            return;
        }

        // The remedy may be to mend a file of data, or to put a missing one in the folder.
        watch.Include(
            problems.Select(problem => problem.Place.File).OfType<string>().Select(name => Path.Combine(Folder, name))
                .Append(Folder));
        var text = Attempt(() => new ProjectText(ProjectFile)).Value;
        Mistake[] mistakes = [.. problems.Select(problem => new Mistake(problem, text?.LineAt(problem.Place)))];
        Update(scene => scene with { Mistakes = mistakes, Loading = false });
    }
}
