namespace Muster.Tables;

/// <summary>Gathers errors so that the user sees them all at once, and warnings so that none is lost.</summary>
internal sealed class Findings
{
    private readonly List<Problem> errors = [];
    private readonly List<Problem> warnings = [];

    public IReadOnlyList<Problem> Warnings => warnings;

    public int ErrorCount => errors.Count;

    public void Error(Place place, string message, string? remedy = null) =>
        errors.Add(new Problem(place, message, remedy));

    public void Warn(Place place, string message, string? remedy = null) => Warn(new Problem(place, message, remedy));

    public void Warn(Problem warning)
    {
        if (!warnings.Contains(warning))
            warnings.Add(warning);
    }

    /// <summary>Runs a step that may refuse its input. If it does, keeps the reason and returns null.</summary>
    public T? Try<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InputException refusal)
        {
            errors.AddRange(refusal.Problems);
            return default;
        }
    }

    public void Try(Action step) => Try(() =>
    {
        step();
        return true;
    });

    /// <summary>Throws every error found so far, each file's in the order of its lines.</summary>
    public void StopOnErrors()
    {
        if (errors.Count > 0)
        {
            throw new InputException([.. errors.Distinct().GroupBy(error => error.Place.File)
                .SelectMany(file => file.OrderBy(error => (error.Place.Line, error.Place.Column)))]);
        }
    }
}
