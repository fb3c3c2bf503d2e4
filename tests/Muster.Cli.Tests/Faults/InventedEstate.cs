namespace Muster.Cli.Tests;

/// <summary>What befalls one prison of an <see cref="InventedEstate"/>.</summary>
public enum PrisonEvent
{
    None,
    Closes,
    ClosesIntoAnother,
    Opens,
    IsRenamed,
    IsRenamedInTheLastMonth,
    MissesAMonth,
    MissesTheLastMonth,
}

/// <summary>Five invented prisons over 14 months, whose true population is known whatever a table shows.</summary>
internal sealed class InventedEstate
{
    public const int Months = 14;

    private static readonly string[] Names = ["Alder", "Birch", "Cedar", "Damson", "Elm"];

    private readonly List<Count> counts = [];

    public InventedEstate(Random random, PrisonEvent happening)
    {
        var (subject, when) = (random.Next(1, Names.Length), random.Next(4, Months - 4));
        var sizes = Array.ConvertAll(Names, _ => random.Next(300, 900));
        foreach (var month in Enumerable.Range(0, Months))
        {
            var people = Array.ConvertAll(sizes, size => size + month + random.Next(12));
            if (happening == PrisonEvent.ClosesIntoAnother && month >= when)
                people[0] += people[subject];
            foreach (var (prison, name) in Names.Index())
            {
                var count = new Count(month, name, people[prison] / 9, people[prison] - people[prison] / 9);
                var isLast = month == Months - 1;
                Count[] own = (prison == subject ? happening : PrisonEvent.None) switch
                {
                    PrisonEvent.Closes or PrisonEvent.ClosesIntoAnother when month >= when => [],
                    PrisonEvent.Opens when month < when => [],
                    PrisonEvent.IsRenamed when month >= when => [count with { Prison = "Fir" }],
                    PrisonEvent.IsRenamedInTheLastMonth when isLast => [count with { Prison = "Fir" }],
                    PrisonEvent.MissesAMonth when month == when => [count with { IsShown = false }],
                    PrisonEvent.MissesTheLastMonth when isLast => [count with { IsShown = false }],
                    _ => [count],
                };
                counts.AddRange(own);
            }
        }
    }

    /// <summary>The counts that reach the tables.</summary>
    public IEnumerable<Count> Shown => counts.Where(count => count.IsShown);

    public static DateOnly EndOf(int month) => new DateOnly(2022, 2, 1).AddMonths(month).AddDays(-1);

    /// <summary>Everyone inside, in prisons that reported or not.</summary>
    public Count Everyone(int month) => new(
        month,
        "Total",
        counts.Where(count => count.Month == month).Sum(count => count.Remand),
        counts.Where(count => count.Month == month).Sum(count => count.Sentenced));

    public sealed record Count(int Month, string Prison, int Remand, int Sentenced, bool IsShown = true)
    {
        public int People => Remand + Sentenced;
    }
}
