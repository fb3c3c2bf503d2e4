using System.Collections.Concurrent;

namespace Muster.Simulation;

/// <summary>Some people who join a caseload in one month, or who joined it then and are on it at the origin.</summary>
/// <param name="Record">The record whose columns they have.</param>
/// <param name="BirthYear">The year of their birth.</param>
/// <param name="Month">The period in which they join; 0 for the origin's month, and less for those before it.</param>
/// <param name="Term">Their term.</param>
/// <param name="People">How many they are.</param>
internal readonly record struct Joiners(int Record, int BirthYear, int Month, Length Term, double People);

/// <summary>A stock beside the prison, such as parole, probation or a local jail. It holds only estimates.</summary>
internal sealed class Caseload
{
    private readonly ConcurrentDictionary<(Length Term, RevocationRisk Risk), Course> courses = [];
    private (int First, int Count)? birthYears;

    public required string Name { get; init; }

    public required Layout Layout { get; init; }

    /// <summary>The timeline and the records, with no deaths.</summary>
    public required StayContext Context { get; init; }

    /// <summary>For each record, whether its release may put it on this caseload.</summary>
    public required bool[] Takes { get; init; }

    /// <summary>What such a stay must also meet.</summary>
    public required Condition Where { get; init; }

    /// <summary>The share of those releases that join.</summary>
    public required double Share { get; init; }

    public required TermRule Term { get; init; }

    /// <summary>Whether the terms are learned from past ones, and so may drift.</summary>
    public bool HasLearnedTerms => Term is TermRule.Learned;

    /// <summary>The group that the revoked join; null if nobody is revoked.</summary>
    public required string? RevokesTo { get; init; }

    public required Func<int, RevocationRisk> RiskOf { get; init; }

    /// <summary>Those who are on it at the origin.</summary>
    public IReadOnlyList<Joiners> Start { get; set; } = [];

    /// <summary>Those who will join it without passing through prison.</summary>
    public IReadOnlyList<Joiners> Arrivals { get; set; } = [];

    /// <summary>The years in which its people may have been born; any one year if no age is known.</summary>
    public (int First, int Count) BirthYears => birthYears ??= FindBirthYears();

    /// <summary>What becomes of someone whom no change reaches.</summary>
    public Course CourseOf(int record, Length term) => courses.GetOrAdd(
        (term, RiskOf(record)), static (key, context) => new Course(context, key.Risk, key.Term), Context);

    private (int First, int Count) FindBirthYears()
    {
        var born = Context.Records.Born;
        var last = Day.ToDate(Context.Timeline.LastDay).Year;
        var first = Start.Concat(Arrivals).Where(one => born[one.Record] != Day.Missing).Select(one => one.BirthYear)
            .Append(born.Min(day => day == Day.Missing ? null : (int?)day) is { } day ? Day.ToDate(day).Year : last)
            .Min();
        return (first, last - first + 1);
    }
}
