using System.Runtime.InteropServices;

namespace Muster.Estimation;

/// <summary>Reads one group's stays, adjustments and shares served out of its fitted methods.</summary>
internal sealed class GroupLessons
{
    private readonly Records records;
    private readonly Group group;
    private readonly GroupSample sample;
    private readonly Dictionary<StayRule, RuleCells> rules = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Length, StayLengths> curves = [];

    private GroupLessons(Records records, Group group, GroupSample sample, bool[] counted)
    {
        (this.records, this.group, this.sample) = (records, group, sample);
        foreach (var rule in group.Rules)
            rules[rule] = new RuleCells(records, group, rule);
        foreach (var stay in sample.Stays())
        {
            var cell = CellsOf(stay.Record).Of(stay.Record);
            cell.Stays.Add(stay);
            cell.People += counted[stay.Record] ? 0 : records.Weight[stay.Record];
            counted[stay.Record] = true;
        }

        // A cell that nobody is admitted to is listed too, if it was learned from or someone in it is inside.
        foreach (var record in group.Rules.Any(rule => rule.Method is ICellwiseStay) ? group.Members : [])
        {
            if (CellsOf(record) is { Cellwise: { } cellwise } cells && records.Weight[record] > 0
                && (records.IsInside(record) || cellwise.SupportOf(record).Own > 0))
            {
                cells.Of(record);
            }
        }
    }

    private IEnumerable<RuleCells> Rules => group.Rules.Select(rule => rules[rule]);

    public static List<GroupLessons> Of(Stock prison)
    {
        var counted = new bool[prison.Records.Count];
        var cohorts = prison.Cohorts.Where(cohort => cohort is { Year: <= 1, Pattern.Count: > 0 })
            .ToLookup(cohort => prison.GroupOf(cohort.Pattern.RecordOf(0)).Name);
        return
        [
            .. prison.Groups.Select(group =>
                new GroupLessons(prison.Records, group, new GroupSample(prison, group, cohorts[group.Name]), counted)),
        ];
    }

    /// <summary>Each cell, after the whole group if that is more than one.</summary>
    public List<LearnedStay> Stays()
    {
        List<LearnedStay> rows =
            [.. Rules.SelectMany(cells => cells.InOrder.Select(cell => StayOf(cells, cell))).OfType<LearnedStay>()];
        var whole = new StayMixture(records.Origin);
        foreach (var cell in Rules.SelectMany(cells => cells.All))
            whole.Add(cell.Stays);
        if (rows is [{ Cell.IsWhole: true }] || !(whole.Weight > 0))
            return rows;

        var releases = group.Rules.Count == 1 ? rows.Sum(row => row.OwnReleases) : double.NaN;
        var method = rows.Select(row => row.Method).Distinct().ToList() is [var only] ? only : "";
        var people = records.StandForTotals ? releases : Rules.SelectMany(cells => cells.All).Sum(cell => cell.People);
        rows.Insert(0, new LearnedStay(new LearnedCell(group.Name, [], []), method, sample.Basis, whole.Summary())
        {
            People = people,
            Releases = releases,
            OwnReleases = releases,
            Weight = whole.Weight,
        });
        return rows;
    }

    /// <summary>The bands that give their adjustment to someone who is inside or will be admitted.</summary>
    public IEnumerable<LearnedAdjustment> Adjustments()
    {
        if (!group.Rules.Any(rule => rule.Method is SentenceStay { Adjustment: not null }))
            return [];
        var used =
            new Dictionary<(GatheredCell Cell, double Over, double UpTo), (double Days, double Exits, double Of)>();
        var inside = sample.Basis == StayBasis.Inside ? 0 : sample.Inside?.Count ?? 0;
        foreach (var stay in sample.Stays().Concat(Rows.All(inside).Select(index => sample.Inside!.In(0, index))))
        {
            if (stay.Scheduled || CellsOf(stay.Record) is not
                { Method: SentenceStay { Adjustment: { } adjustment } method, Cellwise: not null } cells)
            {
                continue;
            }

            var preliminary = method.Arithmetic.Preliminary(stay.Record);
            if (adjustment.For(stay.Record, preliminary) is (var days, > 0 and var exits, var width))
            {
                var top = Adjustment.TopOf(preliminary, width);
                ref var band = ref CollectionsMarshal.GetValueRefOrAddDefault(
                    used, (cells.Of(stay.Record), Math.Max(0, top - width), top), out _);
                band = (days, exits, band.Of + stay.Weight);
            }
        }

        var bands = used.ToLookup(band => band.Key.Cell);
        return from cell in Rules.SelectMany(cells => cells.InOrder)
               from row in bands[cell].Select(band => new LearnedAdjustment(
                   cell.Cell, band.Key.Over, band.Key.UpTo, band.Value.Exits, band.Value.Days)
               {
                   Weight = band.Value.Of,
               }).OrderBy(row => row.UpTo).ThenByDescending(row => row.Over)
               select row;
    }

    public IEnumerable<LearnedShare> Shares() => Rules.SelectMany(cells => cells.Method switch
    {
        ShareServedStay method when cells.Cellwise is not null =>
            from cell in cells.InOrder
            where cell.Stays.Weight > 0 || method.SupportOf(cell.Example).Own > 0
            from part in method.SharesOf(cell.Example)
            select new LearnedShare(
                cell.Cell, part.Share.Value, part.People.Value, method.SupportOf(cell.Example).People),
        SentenceStay { Arithmetic.Serving: { IsStated: true } serving } => Rows.All(serving.Parts).Select(
            part => new LearnedShare(cells.Whole, serving.ShareOf(0, part), serving.PeopleIn(part), double.NaN)),
        SentenceStay => RecordedShares(cells),
        _ => [],
    });

    private static string NameOf(IStayMethod method) => method switch
    {
        ObservedStay => "observed",
        TurnoverStay or TabledStay => "turnover",
        RosterStay => "roster",
        ShareServedStay => "share-served",
        SentenceStay => "sentence",
        ParoleStay => "parole",
        FixedStay => "fixed",
        LifeStay => "life",
        _ => "",
    };

    private RuleCells CellsOf(int record) => rules[group.RuleFor(record)];

    /// <summary>Null where the lengths are those of the cell's people, and it has none.</summary>
    private LearnedStay? StayOf(RuleCells cells, GatheredCell cell)
    {
        var support = cells.Cellwise?.SupportOf(cell.Example);
        var basis = cells.Method switch
        {
            ObservedStay or TurnoverStay when support is not null => StayBasis.Releases,
            RosterStay when support is not null => StayBasis.Roster,
            FixedStay or LifeStay or TabledStay => StayBasis.Stated,
            _ => sample.Basis,
        };
        var isOfSample = basis == sample.Basis;
        if (isOfSample && !(cell.Stays.Weight > 0))
            return null;

        var lengths = isOfSample ? cell.Stays.Summary() : CurveOf(cells.Method, cell.Example);
        return new LearnedStay(cell.Cell, NameOf(cells.Method), basis, lengths)
        {
            People = isOfSample ? cell.People : support?.People ?? double.NaN,
            Releases = basis == StayBasis.Roster ? double.NaN : support?.People ?? double.NaN,
            OwnReleases = support?.Own ?? double.NaN,
            BorrowedFrom = support?.Columns < cell.Cell.By.Length ? cell.Cell.Keeping(support.Value.Columns) : null,
            Window = support?.Window,
            Weight = cell.Stays.Weight,
        };
    }

    /// <summary>The lengths of a method that gives everyone in a cell the same. Cells that borrow share them.</summary>
    private StayLengths CurveOf(IStayMethod method, int record)
    {
        var ways = new List<Stay>(1);
        method.Add(Stay.Of(records, record) with { Weight = 1 }, ways);
        if (curves.TryGetValue(ways[0].Length, out var known))
            return known;
        var mixture = new StayMixture(records.Origin);
        mixture.Add(ways[0]);
        return curves[ways[0].Length] = mixture.Summary();
    }

    /// <summary>The shares that the records give, to the nearest whole percent.</summary>
    private IEnumerable<LearnedShare> RecordedShares(RuleCells cells)
    {
        var parts = new Dictionary<double, double>();
        foreach (var stay in sample.Stays().Where(stay => CellsOf(stay.Record) == cells))
        {
            if (Math.Round(stay.Sentence.ToServe / stay.Sentence.Days, 2) is var share && double.IsFinite(share))
                CollectionsMarshal.GetValueRefOrAddDefault(parts, share, out _) += stay.Weight;
        }

        var (everyone, people) = (parts.Values.Sum(), cells.All.Sum(cell => cell.People));
        return parts.OrderBy(part => part.Key)
            .Select(part => new LearnedShare(cells.Whole, part.Key, part.Value / everyone, people));
    }
}
