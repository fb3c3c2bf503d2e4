namespace Muster.Projects;

/// <summary>Signs that the files do not hold the people whom they are taken to hold.</summary>
internal static class Doubts
{
    /// <summary>Fewer rows show no pattern.</summary>
    private const int Enough = 100;

    /// <param name="files">The user's files.</param>
    /// <param name="read">Those of records, as a run reads them.</param>
    /// <param name="dating">The days that they cover.</param>
    /// <param name="records">The records at the origin.</param>
    public static IEnumerable<string> About(
        IReadOnlyList<DraftFile> files, Dictionary<DraftFile, RecordFile> read, Dating dating, Records records)
    {
        if (dating.FlowsEnd is { } end)
            yield return $"The admissions or exits end on {Day.Text(end)}, before the origin. Add the later ones.";
        foreach (var file in files.Where(file => file.Kind == FileKind.Population && !read[file].HasLeavers))
        {
            if (file.Free.FirstOrDefault(SaysSomeHaveLeft) is { } column)
            {
                yield return $"Everyone in {file.Name} is taken to be inside, yet the column "
                    + $"{Phrase.Quote(column.Field.Header)} suggests that some have left. If it does, name it with "
                    + "`--column status=HEADER`.";
            }
            else if (file.Table.Count >= Enough && Kinds.Admissions(file).AreEven)
            {
                yield return $"Everyone in {file.Name} is taken to be inside, yet its admissions are spread as evenly "
                    + "as those of a file of admissions. If that is what it is, the starting count is too high: add "
                    + "the population.";
            }
        }

        foreach (var file in files.Where(file => file.HoldsRecords))
        {
            if (file.Free.Where(column => IsUnread(column, file))
                .ExceptBy(read[file].Witnesses, column => column.Field.Number).ToList() is [_, ..] unread)
            {
                var headers = Phrase.Some(unread.ConvertAll(one => Phrase.Quote(one.Field.Header)), 5);
                yield return $"In {file.Name}, {headers} {(unread.Count == 1 ? "is" : "are")} not used, since the "
                    + "values do not fit what Muster means by that name. `--column` overrules this.";
            }
        }

        if (dating.Snapshots.Count == 0 && dating.CompleteFrom is null && BeginsAbruptly(records) is { } first)
        {
            yield return $"The admissions begin on {Day.Text(first)}, and some of the earliest are still inside. So "
                + "people admitted before then are probably missing from the count: add the population.";
        }

        if (records.Count >= Enough && records.Admitted.All(day => Day.ToDate(day) is { Month: 12, Day: 31 }))
        {
            yield return "The admissions give only the year, and each is placed on its last day. Only the figures for "
                + "December mean anything: add full dates.";
        }

        if (!files.Any(file => file.Kind == FileKind.Counts))
            yield return "A table of published head counts (date, count) would let `muster check` test the records.";
    }

    public static IEnumerable<string> About(DraftFile file, CountsTable counts, bool hasRepeats)
    {
        if (hasRepeats)
            yield return "Where a date has different counts, the last is used. `muster check` gives their lines.";
        var rivals = file.Free.Where(column => Vocabulary.Count.Find([column]) is not null
            && !counts.Groups.Contains(column.Field.Name)).Select(column => Phrase.Quote(column.Field.Header)).ToList();
        var figures = file.Columns.Select(column => column.Profile).Where(column => column.HoldsNumbers).ToList();
        if (figures.Find(column => column != file["count"] && FigureKinds.MayIncludeSupervised(column, figures))
            is { } total)
        {
            var unused = file.Free.Intersect(figures).Except(file.Parts).Where(column => column != total
                && FigureKinds.Dating(file.Table)?.Fields.Contains(column.Field) != true);
            yield return $"{Phrase.Quote(total.Field.Header)} may include people on probation or parole, so it is not "
                + $"used. Nor are {Phrase.Some([.. unused.Select(column => Phrase.Quote(column.Field.Header))], 8)}. "
                + "To add columns up, list them under `value`.";
        }
        else if (file["count"] is { } count && rivals.Count > 0)
        {
            yield return $"{Phrase.Quote(count.Field.Header)} is taken to count everyone, and {Phrase.Some(rivals, 5)} "
                + $"{(rivals.Count == 1 ? "is" : "are")} not used. To add columns up, list them under `value`.";
        }
    }

    private static bool SaysSomeHaveLeft(Profile column) => column.HoldsCategories
        && !Meaning.Says(column.Words, $"{Vocabulary.Admission}|{Vocabulary.Release}")
        && column.Field.Values.ReadDistinct(cell => PlainWords.Of(cell.ToString())).Any(CustodyWords.MeanLeft);

    /// <summary>A column that has a name of Muster's and is set aside. A run names the other unused columns.</summary>
    private static bool IsUnread(Profile column, DraftFile file) => column.Filled > 0
        && RecordFile.Known.Contains(column.Field.Name) && file[column.Field.Name] is null
        && !SentenceColumns.Parts.ContainsKey(column.Field.Name) && file.Kind != FileKind.Movements
        && !(column.Field.Name == "sentence" && SentenceColumns.Parts.Keys.Any(part => file[part] is not null));

    /// <summary>
    /// The first day, if admissions come at their full rate from then, and one in fifty of them lasts.
    /// </summary>
    private static int? BeginsAbruptly(Records records)
    {
        if (records.Count < Enough || Events.Of(records.Admitted) is not { AreEven: true } admissions)
            return null;
        var early = admissions.First + (admissions.Last - admissions.First) / 10;
        var earliest = Rows.Where(records.Count, record => records.Admitted[record] <= early);
        return earliest.Count(records.IsInside) * 50 > earliest.Length ? admissions.First : null;
    }
}
