namespace Muster.Estimation;

/// <summary>The cells of one of a group's stay rules, each with the people who are gathered in it.</summary>
internal sealed class RuleCells
{
    private readonly Records records;
    private readonly Dictionary<int, GatheredCell> cells = [];
    private readonly LearnedCell everyone;
    private readonly Trait[] by;

    public RuleCells(Records records, Group group, StayRule rule)
    {
        (this.records, Method) = (records, rule.Method);
        var cellwise = Method is SentenceStay sentence ? sentence.Adjustment : Method as ICellwiseStay;

        // A column that names people would list them one by one, so such a rule is described only as a whole.
        Cellwise = cellwise?.By.Any(trait => records.Reveals(trait.Name)) == false ? cellwise : null;
        by = [.. Cellwise?.By ?? []];
        string[] names =
            [.. by.Select((trait, index) => index == 0 && Method is ShareServedStay ? "sentence" : trait.Name)];
        everyone = new LearnedCell(group.Name, names, [])
        {
            Where = rule.Exception,
            OfTheRest = rule.Exception is null && group.Rules.Count > 1,
        };
    }

    public IStayMethod Method { get; }

    /// <summary>Null if the rule has only one cell.</summary>
    public ICellwiseStay? Cellwise { get; }

    /// <summary>The cell of all the rule's people.</summary>
    public LearnedCell Whole => everyone with { By = [] };

    /// <summary>The cells that have been asked for.</summary>
    public IEnumerable<GatheredCell> All => cells.Values;

    /// <summary>The same, in the order of their values.</summary>
    public IEnumerable<GatheredCell> InOrder => All
        .OrderBy(one => one.Cell.Band?.From?.Days ?? 0)
        .ThenBy(one => one.Cell.Values, Comparer<string[]>.Create(Compare));

    public GatheredCell Of(int record)
    {
        var number = Cellwise?.CellOf(record) ?? 0;
        return cells.TryGetValue(number, out var known)
            ? known
            : cells[number] = new GatheredCell(CellOf(record), record, new StayMixture(records.Origin));
    }

    private static int Compare(string[] left, string[] right)
    {
        for (var column = 0; column < left.Length; column++)
        {
            var (one, other) = (left[column], right[column]);
            var order = one == other ? 0
                : Rank(one).CompareTo(Rank(other)) is not 0 and var ranked ? ranked
                : StringComparer.OrdinalIgnoreCase.Compare(one, other);
            if (order != 0)
                return order;
        }

        return 0;

        static double Rank(string value) => value == Trait.Unknown ? double.PositiveInfinity
            : Numeral.TryParse(value, out var number) ? number
            : double.MaxValue;
    }

    private LearnedCell CellOf(int record)
    {
        var cell = everyone with { Values = Array.ConvertAll(by, trait => trait.CategoryOf(record)) };
        if (Method is not ShareServedStay { Limits: var limits } || by.Length == 0)
            return cell;
        var band = limits.Count(limit => limit.Days <= records.Sentence[record]);
        return cell with { Band = (band > 0 ? limits[band - 1] : null, band < limits.Count ? limits[band] : null) };
    }
}

/// <summary>A cell, one of its records, and the stays of its part of a <see cref="GroupSample"/>.</summary>
internal sealed class GatheredCell(LearnedCell cell, int example, StayMixture stays)
{
    public LearnedCell Cell => cell;

    public int Example => example;

    public StayMixture Stays => stays;

    /// <summary>The people on file whom those stays are modelled on.</summary>
    public double People { get; set; }
}
