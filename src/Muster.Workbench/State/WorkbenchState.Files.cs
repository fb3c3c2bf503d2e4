namespace Muster.Workbench;

/// <summary>Loading the project again when its files change.</summary>
internal sealed partial class WorkbenchState
{
    private readonly Lock files = new();
    private readonly Watch watch = new();

    /// <summary>Writes a first project into the folder, and opens it.</summary>
    /// <returns>The project file's path.</returns>
    public string Begin(Draft draft)
    {
        var project = draft.Compose(Folder, Closing);
        lock (files)
        {
            var path = project.Save();
            if (Scene.Words.Code != Words.English.Code)
            {
                var text = new ProjectText(path);
                var code = Sketch.Value(Scene.Words.Code);
                text.Saying(((Mapping)text.Root).With(Sketch.Value("language"), code)).Apply();
            }

            Load(scene => scene);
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
                    Load(scene => scene);
            }
        }
    }

    /// <summary>A project that does not load leaves the last one that did, with the mistakes above it.</summary>
    private void Load(Func<Scene, Scene> then)
    {
        Update(scene => scene with { Loading = true });
        watch.Restart([ProjectFile, .. Scene.Session?.Inputs ?? []]);
        var (session, problems) = Attempt(() => new ProjectSession(ProjectFile, Closing));
        if (session is not null)
        {
            watch.Include(session.Inputs);
            Update(scene => then(scene with { Session = session, Mistakes = [], Loading = false }).Fitted());
            answering.Request();
            return;
        }

        // The remedy may be to mend a file of data, or to put a missing one in the folder.
        watch.Include(
            problems.Select(problem => problem.Place.File).OfType<string>().Select(name => Path.Combine(Folder, name))
                .Append(Folder));
        var text = Attempt(() => new ProjectText(ProjectFile)).Value;
        Mistake[] mistakes = [.. problems.Select(problem => new Mistake(problem, text?.LineAt(problem.Place)))];
        Update(scene => then(scene with { Mistakes = mistakes, Loading = false }).Fitted());
        answering.Request();
    }
}
