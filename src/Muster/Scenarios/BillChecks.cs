namespace Muster;

/// <summary>Finds where a bill, as it is written, may not do what its author meant.</summary>
internal static class BillChecks
{
    private const int MostRowsNamed = 5;

    /// <summary>A scheduled stay is much longer if it is this many times what the sentence gives.</summary>
    private const double Times = 1.5;

    /// <summary>And if it is longer by this many days, which is more than lost credit would usually explain.</summary>
    private const int Days = 180;

    /// <summary>Below this share of the people reached and of their time, such stays are stray records.</summary>
    private const double Stray = 0.01;

    /// <summary>The warnings for a change that has been counted.</summary>
    public static IEnumerable<Problem> Of(Change change, Stock prison) =>
        [.. UnmatchedRows(change, prison), .. MissingTerms(change, prison)];

    /// <summary>A warning for each change into whose reach an earlier one of the same list moves people.</summary>
    /// <param name="changes">A scenario's changes, or the law.</param>
    /// <param name="outcome">What they led to.</param>
    /// <param name="prison">The people.</param>
    public static IEnumerable<Problem> Spillovers(Change[] changes, Outcome outcome, Stock prison) =>
        from later in changes.Index()
        let law = changes == outcome.Law ? [] : outcome.Law
        let earlier = Spillover.Into(later.Item, changes[..later.Index], law, outcome.Everyone, prison)
        where earlier is not null
        select new Problem(
            later.Item.Place,
            $"the change {Phrase.Quote(earlier.Name)} moves some people into the reach of the later change "
            + $"{Phrase.Quote(later.Item.Name)}, so they get both.",
            "If each person should get only one, as in a grid, write them as the rows of one `table`.");

    private static IEnumerable<Problem> UnmatchedRows(Change change, Stock prison)
    {
        if (change.Lever is not TableLever table || change.Reach.From > prison.Timeline.LastDay)
            yield break;
        List<Place> rows = [.. table.Unmatched.Select(row => row.Place)];
        foreach (var (index, row) in rows.Take(MostRowsNamed).Index())
        {
            var more = index < MostRowsNamed - 1 ? [] : rows[MostRowsNamed..].ConvertAll(other => other.Line);
            yield return new Problem(
                row,
                $"nobody whom the change {Phrase.Quote(change.Name)} reaches matches the row on line {row.Line} of "
                + $"{row.File}, so that row does nothing.{Phrase.Likewise(more)}",
                "Check its values, and whether an earlier row takes all its people.");
        }
    }

    /// <summary>A new share is taken of the sentence on file, which may be only one of several in a row.</summary>
    private static IEnumerable<Problem> MissingTerms(Change change, Stock prison)
    {
        var serving = change.Lever.Rows.Where(row => row.Lever is ServeLever).ToList();
        if (change.Lever is not ServeLever && serving.Count == 0)
            yield break;

        var (records, room) = (prison.Records, new List<Stay>());
        var (everyone, allDays, people, missing, first) = (0.0, 0.0, 0.0, 0.0, -1);
        foreach (var record in Rows.Where(records.Count, IsScheduledAndReached))
        {
            var (weight, onFile) = (records.Weight[record], ToServe(record));
            var scheduled = records.Scheduled[record] - records.Admitted[record] + records.Credit[record];
            if (!double.IsFinite(onFile))
                continue;
            (everyone, allDays) = (everyone + weight, allDays + weight * scheduled);
            if (scheduled < Math.Max(Times * onFile, onFile + Days))
                continue;
            (people, missing) = (people + weight, missing + weight * (scheduled - onFile));
            first = first < 0 ? record : first;
        }

        if (people > 0 && (people >= Stray * everyone || missing >= Stray * allDays))
        {
            yield return new Problem(
                change.Place,
                $"the change {Phrase.Quote(change.Name)} takes its share of the sentence on file, but for "
                + $"{Phrase.Number(Math.Max(1, Math.Round(100 * people / everyone)))}% of those inside who have a "
                + "scheduled release and meet its `where`, that date implies a much longer term. If the file lacks "
                + "their consecutive terms, this change to `serve` understates the effect.",
                $"See {records.PlaceOf(first)}. Give every term under `data.sentences`, or their sum in `sentence`.");
        }

        bool IsScheduledAndReached(int record) =>
            records.Scheduled[record] > records.Origin && records.IsInside(record) && prison.HasStays(record)
            && change.MayReach(record) && (serving.Count == 0 || serving.Exists(row => row.Where.MayHold(record)));

        // A date that the project does not follow may be the end of the sentence, and so may one after a tariff.
        double ToServe(int record)
        {
            var rule = prison.RuleFor(record);
            if (!rule.Method.UsesSentence || rule.Method.Lacks(record) is not null)
                return double.NaN;
            room.Clear();
            rule.Method.Add(prison.Person(record, 1), room);
            return room.Max(stay => rule.Scheduled && stay.Review is null ? stay.Sentence.ToServe : stay.Sentence.Days);
        }
    }
}
