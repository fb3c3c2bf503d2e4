using System.Collections.Concurrent;

namespace Muster.Estimation;

/// <summary>What every method is given while one set of settings is fitted, and where it leaves its findings.</summary>
internal sealed class Estimator(Evidence evidence, ProjectSettings project, Timeline timeline, Findings findings)
{
    private readonly List<Fact> facts = [];

    /// <summary>It loses only the records whose length cannot be worked out, where bad rows are skipped.</summary>
    public Evidence Evidence { get; set; } = evidence;

    public ProjectSettings Project => project;

    public GroupSettings[] Groups => project.Groups;

    public Timeline Timeline => timeline;

    public Findings Findings => findings;

    public Records Records => Evidence.Records;

    public int[][] Members => Evidence.Members;

    public GroupCounts Counts => Evidence.Counts;

    public IReadOnlyList<Fact> Facts => facts;

    private ConcurrentDictionary<object, (object Value, IReadOnlyList<Problem> Warnings)> Shared { get; init; } = [];

    /// <summary>For other settings, with the tables and series that have been read and fitted so far.</summary>
    public Estimator For(ProjectSettings settings, Findings own) => new(Evidence, settings, timeline, own)
    {
        Shared = Shared,
    };

    public void Learn(Fact fact) => facts.Add(fact);

    public bool[] Test(Expression where) => Evidence.Test(where, findings);

    /// <summary>A table of figures by cell and date.</summary>
    /// <param name="file">The table.</param>
    /// <param name="values">For each column of figures, what it may be called. With none, the column of counts.</param>
    public CellFigures Figures(CountsSettings file, params string[][] values) => Once(
        (file.Identity, string.Join(' ', values.Select(names => names[0]))),
        own => CellFigures.Of(Evidence.Figures.Counts(file, project.YearEnd, values, own), Records, own));

    /// <summary>Reads or fits something once for all the scenarios that ask with the same key.</summary>
    public T Once<T>(object key, Func<Findings, T> work)
        where T : notnull
    {
        var (value, warnings) = Shared.GetOrAdd((typeof(T), key), _ =>
        {
            var own = new Findings();
            var result = work(own);
            own.StopOnErrors();
            return (result, own.Warnings);
        });
        foreach (var warning in warnings)
            Findings.Warn(warning);
        return (T)value;
    }
}
