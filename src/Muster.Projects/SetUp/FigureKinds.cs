namespace Muster.Projects;

/// <summary>Works out what a table of figures holds, and which of its columns count the people inside.</summary>
internal static class FigureKinds
{
    /// <summary>Pairs of headers that between them cover everyone.</summary>
    private static readonly (string One, string Other)[] Halves =
    [
        (@"\b(men|males?|hombres?|masculinos?)\b", @"\b(women|females?|mujer(es)?|femeninos?)\b"),
        ("remand|pre ?trial|un(sentenced|convicted)|sindicad|procesad|imputad",
            @"\b(sentenced|convicted|condenad|penad|sentenciad)"),
    ];

    public static DraftFile Of(DraftFile file)
    {
        if (WideCounts.DatedFields(file.Table) is not null || MonthGrid.Is(file.Table))
            return file.As(FileKind.Counts, "it has figures under a line of dates");
        if (Dating(file.Table) is not { } dating)
            return file.As(FileKind.Unused, "it has neither admission dates nor one column that dates its figures");

        var figures = file.Free.Where(column => column.HoldsNumbers && !dating.Fields.Contains(column.Field)
            && !DateFields.RepeatsYear(column.Field)).ToList();
        var possible = figures.FindAll(column => !Meaning.Says(column.Words, Vocabulary.NotCounts));
        var parts = possible.FindAll(column => Halves.Any(pair => Says(column, $"{pair.One}|{pair.Other}")));
        if (Vocabulary.Count.Find(parts.Count > 1 ? figures.Except(parts) : figures) is var (count, clue))
            return file.With(count, "count", clue).As(FileKind.Counts, "it has a count for each date");
        if (Halves.Select(pair => BothHalves(parts, pair)).FirstOrDefault(both => both.Count > 0) is { } halves)
        {
            var names = string.Join(" and ", halves.Select(half => Phrase.Quote(half.Field.Header)));
            return file.As(FileKind.Counts, $"it counts {names} for each date") with { Parts = halves };
        }

        var date = file.Free.FirstOrDefault(
            column => dating.Fields is [{ Name: not "year" } one] && one == column.Field);
        return Vocabulary.Capacity.Find(figures) is var (beds, named) && possible.Count == 0
                ? file.With(beds, "capacity", named).With(date, "date")
                    .As(FileKind.Capacity, "it has a number of beds for each date")
            : possible is [var only]
                ? file.With(only, "count").As(FileKind.Counts, "it has one figure for each date")
            : file.As(
                FileKind.Unused,
                possible.Count == 0
                    ? "it has neither admission dates nor a count of the people held"
                    : $"any of {Phrase.Some(possible.ConvertAll(one => one.Field.Header), 6)} could be the count");
    }

    public static DateFields? Dating(Table table) => new Findings().Try(() => DateFields.Find(table));

    private static List<Profile> BothHalves(List<Profile> parts, (string One, string Other) pair) =>
        (parts.FindAll(part => Says(part, pair.One)), parts.FindAll(part => Says(part, pair.Other)))
            is ([var one], [var other]) && one != other ? [one, other] : [];

    private static bool Says(Profile column, string pattern) => Meaning.Says(column.Words, pattern);
}
