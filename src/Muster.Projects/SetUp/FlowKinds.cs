namespace Muster.Projects;

/// <summary>Finds the population, admissions and releases in a table of figures.</summary>
internal static class FlowKinds
{
    private const string NotFlows = @"\brate\b|tasa|percent|\bpct\b|\bmean\b|average|\bper\b|project|forecast|\bdate\b";
    private const string Whole = "((total|all|prison|jail|number of|no of|monthly|annual|yearly|de) )*";

    /// <summary>Parts that miss the total by more than this share are not all of it.</summary>
    private const double Slack = 0.01;

    public static IReadOnlyList<Meaning> Figures { get; } =
    [
        Vocabulary.Count with { Name = FlowTable.Population },
        Flow(
            FlowTable.Admissions,
            "the number admitted",
            "admissions?|admits|admitted|receptions?|intakes?|bookings|entries|ingresos|entradas|altas"),
        Flow(
            FlowTable.Releases,
            "the number released",
            "releases?|released|exits|discharges|egresos|salidas|bajas|libertades"),
    ];

    /// <summary>The file as a table of flows; null if it has none by month, quarter or year.</summary>
    /// <param name="file">A table with a row for each date.</param>
    /// <param name="figures">Its columns of numbers, dates apart.</param>
    /// <param name="dating">The columns that date it.</param>
    public static DraftFile? Of(DraftFile file, List<Profile> figures, DateFields dating)
    {
        var flows = Sought(file, figures);
        var days = file.Free.FirstOrDefault(column => dating.Fields is [var only] && only == column.Field)?.Days ?? [];
        var dates = days.Where(day => day >= 0).Distinct().ToList();
        var isDaily = dates.Count > 1.5 * dates.DistinctBy(day => Month.Of(Day.ToDate(day))).Count();
        var found = Figures.Select(figure => figure.Name).Where(name => flows[name] is not null).ToList();
        return !isDaily && (found.Count > 1 || found.Contains(FlowTable.Admissions))
            ? flows.As(FileKind.Flows, $"it has figures for each period: {string.Join(", ", found)}")
            : null;
    }

    /// <summary>
    /// With each figure given to the column that fits it best, or to columns for each part of the people.
    /// </summary>
    public static DraftFile Sought(DraftFile file, IEnumerable<Profile> figures)
    {
        var left = figures.ToList();
        foreach (var meaning in Figures.Reverse())
        {
            if (meaning.Find(left) is var (column, clue))
                (file, _) = (file.With(column, meaning.Name, clue), left.Remove(column));
        }

        var parts = left.FindAll(column =>
            Figures.All(figure => FlowsFile.OfPart(file.Table, figure.Name, column.Field.Name) is not null));
        var whole = file[FlowTable.Population]?.Numbers.Average();
        return parts.Count > 1 && !(Math.Abs(parts.Sum(part => part.Numbers.Average()) / whole - 1 ?? 0) > Slack)
            ? file with { Parts = parts }
            : file;
    }

    /// <summary>Whether a header says that its count is of the first day of each period.</summary>
    public static bool CountsAtStart(DraftFile file) => file[FlowTable.Population] is { } column
        && Meaning.Says(column.Words, @"\b(1 ?(st)? ?jan(uary)?|jan(uary)? ?1|start|begin(ning)?|opening|inicial)\b");

    private static Meaning Flow(string name, string description, string words) =>
        new(name, description, column => column.HoldsNumbers, $"^{Whole}({words})( total(es)?)?$") { Never = NotFlows };
}
