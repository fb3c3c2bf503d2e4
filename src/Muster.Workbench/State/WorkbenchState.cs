namespace Muster.Workbench;

/// <summary>
/// Keeps the scene up to date with the analyst's question and with the files. There is one for all of a browser's
/// windows, so a sketch outlives a refresh, and a second window on the projector follows the first.
/// </summary>
internal sealed partial class WorkbenchState : IAsyncDisposable
{
    private readonly TimeSpan rest;
    private readonly Lock turn = new();
    private readonly Action<Exception> onFault;
    private readonly CancellationTokenSource closing;
    private readonly BackgroundJob answering;
    private readonly BackgroundJob ranging;
    private readonly BackgroundJob keeping;
    private readonly UnsavedFile unsaved;
    private readonly Task watching;
    private (Answer Answer, CancellationTokenSource Outdated)? pending;

    /// <param name="path">A project file, or a folder with or without one.</param>
    /// <param name="onFault">Is told of faults in Muster.</param>
    /// <param name="cancellation">Stops all work.</param>
    /// <param name="rest">How long a slider must be still before its intervals, which take far longer, begin.</param>
    /// <exception cref="InputException">There is no such path, or the project would not run.</exception>
    public WorkbenchState(string path, Action<Exception> onFault, CancellationToken cancellation, TimeSpan? rest = null)
    {
        this.rest = rest ?? TimeSpan.FromMilliseconds(400);
        (this.onFault, closing) = (onFault, CancellationTokenSource.CreateLinkedTokenSource(cancellation));
        var inFolder = Path.GetFullPath(Path.Combine(path, ProjectSettings.FileName));
        var bare = Directory.Exists(path) && !File.Exists(inFolder);
        ProjectFile = bare ? inFolder : LoadedProject.Load(path).File.Path;
        unsaved = new UnsavedFile(ProjectFile);
        watch.Restart([ProjectFile]);
        if (!bare)
        {
            var session = new ProjectSession(ProjectFile, closing.Token);
            watch.Include(session.Inputs);
            Scene = Restored(new Scene { Session = session, Answer = Work(session, Scene.Question) }, session);
        }

        (answering, ranging, keeping) = (new(Answer), new(Range), new(KeepSketch));
        watching = Task.Run(WatchFiles, default);
        (Scene.Counting ? answering : ranging).Request();
    }

    /// <summary>Is raised, on any thread, whenever there is a new scene.</summary>
    public event Action? Changed;

    /// <summary>The project file's path, whether or not it exists yet.</summary>
    public string ProjectFile { get; }

    public string Folder => Path.GetDirectoryName(ProjectFile)!;

    public Scene Scene { get; private set; } = new();

    public CancellationToken Closing => closing.Token;

    /// <summary>Changes what is shown of the same work. The answer follows.</summary>
    public void Ask(Func<Question, Question> change)
    {
        Update(scene => scene with { Question = change(scene.Question), Notice = Notice.None, Failures = [] });
        answering.Request();
    }

    public void Look(Func<Viewpoint, Viewpoint> change) =>
        Update(scene => scene with { Viewpoint = change(scene.Viewpoint) });

    /// <summary>
    /// Does slow work away from the page. If it is refused, or Muster is at fault, gives the reasons.
    /// </summary>
    public Task<(T? Value, IReadOnlyList<Problem> Refusals)> Try<T>(Func<T> work) => Task.Run(() => Attempt(work));

    public async ValueTask DisposeAsync()
    {
        await closing.CancelAsync();
        await Task.WhenAll(watching, answering.Finish(), ranging.Finish());
        await keeping.Finish();
        closing.Dispose();
    }

    /// <summary>A sketch that is set aside is still compared with the others, unless it has a mistake.</summary>
    private static Answer Work(ProjectSession session, Question question) => new(
        session,
        question,
        (question.SetsAside ? new Findings().Try(() => session.Try(question.Sketch, question.Breakdown)) : null)
            ?? session.Try(question.OnShow, question.Breakdown),
        [.. question.OnShow?.Changes.Select(session.Reach) ?? []]);

    private void Update(Func<Scene, Scene> change)
    {
        lock (turn)
        {
            var sketch = Scene.Question.Sketch;
            Scene = change(Scene);
            if (!ReferenceEquals(sketch, Scene.Question.Sketch))
                keeping.Request();
            if (pending is var (answer, outdated) && !answer.IsFor(Scene.Session, Scene.Question))
                _ = outdated.CancelAsync();
        }

        Changed?.Invoke();
    }

    private Task Answer()
    {
        if (Scene.Fitted() is { Session: { } session, Question: var question })
        {
            var (answer, refusals) = Attempt(() => Work(session, question));
            if (answer is not null && Scene.Answer is { } last && last.IsFor(session, answer.Question))
                answer = answer.With(last.Shown.Intervals);
            Update(scene => scene with { Answer = answer ?? scene.Answer, Refusals = refusals });
            ranging.Request();
        }

        return Task.CompletedTask;
    }

    /// <summary>Gives up as soon as another scenario is asked for, which leaves the cores to its answer.</summary>
    private async Task Range()
    {
        if (Scene.Answer is not { AwaitsRanges: true } answer)
            return;
        using var outdated = CancellationTokenSource.CreateLinkedTokenSource(Closing);
        lock (turn)
            pending = (answer, outdated);
        await Task.Delay(rest, outdated.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        var (intervals, refusals) = outdated.IsCancellationRequested || !answer.IsFor(Scene.Session, Scene.Question)
            ? (null, [])
            : Attempt(
                () => answer.Session.IntervalsOf(answer.Question.OnShow, answer.Question.Scenario, outdated.Token));
        Update(scene =>
        {
            pending = null;
            if (scene.Answer is not { } now || !now.IsFor(answer.Session, answer.Question))
                return scene;
            return scene with { Answer = now.With(intervals) with { Unranged = refusals } };
        });
    }

    private (T? Value, IReadOnlyList<Problem> Refusals) Attempt<T>(Func<T> work)
    {
        try
        {
            return (work(), []);
        }
        catch (InputException refusal)
        {
            return (default, refusal.Problems);
        }
        catch (OperationCanceledException)
        {
            return (default, []);
        }
        catch (Exception fault)
        {
            onFault(fault);
            const string Remedy = "Please report it, with what the terminal shows.";
            return (default, [new Problem(default, "this is a fault in Muster, not in your files.", Remedy)]);
        }
    }
}
