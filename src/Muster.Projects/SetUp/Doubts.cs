namespace Muster.Projects;

/// <summary>Signs that the files do not hold the people whom they are taken to hold.</summary>
internal static class Doubts
{
    /// <summary>Fewer rows show no pattern.</summary>
    private const int Enough = 100;

    public static IEnumerable<string> About(IReadOnlyList<DraftFile> files, Dating dating, Records records)
    {
        if (dating.FlowsEnd is { } end)
            yield return $"The admissions or exits end on {Day.Text(end)}, before the origin. Add the later ones.";
        foreach (var file in files.Where(file => file.Kind == FileKind.Population))
        {
            if (file.Free.FirstOrDefault(SaysSomeHaveLeft) is { } column)
            {
                yield return $"Everyone in {file.Name} is taken to be inside, yet the column "
                    + $"{Phrase.Quote(column.Field.Header)} suggests that some have left. Add their release dates.";
            }
            else if (file.Table.Count >= Enough && Kinds.Admissions(file).AreEven)
            {
                yield return $"Everyone in {file.Name} is taken to be inside, yet its admissions are spread as evenly "
                    + "as those of a file of admissions. If that is what it is, the starting count is too high: add "
                    + "the population.";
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
        && column.Field.Values.ReadDistinct(cell => Profile.WordsOf(cell.ToString())).Any(value =>
            Meaning.Says(value, "^(released|discharged|inactive|liberad|egresad|excarcelad|en libertad)")
            || (YesNo.Parse(value) == true && Meaning.Says(column.Words, "^(is )?(released|discharged|liberado)$")));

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
