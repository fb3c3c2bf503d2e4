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

    /// <summary>The file as the reader of counts will see it, with no column guessed.</summary>
    public static DraftFile Plain(DraftFile file) =>
        new Findings().Try(() => PublishedLayout.Plain(file.Table, Unheard(file))) is { } plain
            ? new DraftFile(file.File, plain, [.. plain.Fields.Select(one => new ColumnGuess(new(plain, one)))])
            : file;

    public static DraftFile Of(DraftFile file, bool mayBeFlows = true)
    {
        if (WideCounts.DatedFields(file.Table) is not null || MonthGrid.Is(file.Table))
            return file.As(FileKind.Counts, "it has figures under a line of dates");
        if (Dating(file.Table) is not { } dating)
        {
            return Vocabulary.Capacity.Find(file.Free) is var (listed, header)
                && file.Table.Fields.Count == 2 && file.Table.Fields.Any(PrisonFigures.AreListedIn)
                ? file.With(listed, "capacity", header).As(FileKind.Capacity, "it has a number of beds for each prison")
                : file.As(FileKind.Unused, "it has neither admission dates nor one column that dates its figures");
        }

        var all = file.Free.Where(column => column.HoldsNumbers && !dating.Fields.Contains(column.Field)
            && !DateFields.RepeatsYear(column.Field)).ToList();
        var figures = all.FindAll(column => !IsSupervised(column) && !MayIncludeSupervised(column, all)
            && Measures.Of(column.Field.Header) != Measure.Rates);
        if (Tiered(file, figures) is { } tiered)
            return tiered;
        if (mayBeFlows && FlowKinds.Of(file, figures, dating) is { } flows)
            return flows;
        if (all.Exists(IsSupervised) && figures.FindAll(column => Says(column, @"^(total )?prisons?$")) is [var prison])
            return file.With(prison, "count", Clue.Header).As(FileKind.Counts, "it has a count for each date");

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
            : possible is [var only] && !all.Exists(column => MayIncludeSupervised(column, all))
                ? file.With(only, "count").As(FileKind.Counts, "it has one figure for each date")
            : file.As(
                FileKind.Unused,
                all.Find(column => MayIncludeSupervised(column, all)) is { } total
                    ? $"{Phrase.Quote(total.Field.Header)} may include people on probation or parole, and any of "
                        + $"{Phrase.Some(all.ConvertAll(one => one.Field.Header), 8)} could be the count"
                : possible.Count == 0
                    ? "it has neither admission dates nor a count of the people held"
                    : $"any of {Phrase.Some(possible.ConvertAll(one => one.Field.Header), 6)} could be the count");
    }

    /// <summary>Whether a column counts people on probation or parole, who are not in custody.</summary>
    public static bool IsSupervised(Profile column) => Measures.Of(column.Field.Header) == Measure.Supervision;

    /// <summary>
    /// Whether a total stands beside probation or parole, does not say that it is of custody, and is not the sum of
    /// two columns of people in custody.
    /// </summary>
    public static bool MayIncludeSupervised(Profile column, List<Profile> figures)
    {
        var outside = figures.Where(IsSupervised).Select(one => one.Median).DefaultIfEmpty(double.MaxValue).Max();
        var inside = figures.FindAll(other => other != column && !IsSupervised(other));
        return column.Median > outside && Says(column, @"\b(total|correctional|all)\b")
            && !Says(column, $"prison|jail|custod|inmate|incarcerat|intern|reclus|{Vocabulary.NotCounts}")
            && !Halves.Select(pair => BothHalves(inside, pair)).Any(both => both.Count > 0
                && Math.Abs(both.Sum(half => half.Numbers.Average()) / column.Numbers.Average() - 1) < 0.01);
    }

    public static DateFields? Dating(Table table) => new Findings().Try(() => DateFields.Find(table));

    private static Source Unheard(DraftFile file) => new(file.File.Name, file.Table.Options, new Findings());

    /// <summary>
    /// Under headers of two rows, a column's total is only that of its heading. So unless one column is the total of
    /// all, the counts are those of the lower labels, under every heading.
    /// </summary>
    private static DraftFile? Tiered(DraftFile file, List<Profile> figures)
    {
        var tiered = figures.FindAll(column => column.Field.Tiers is { } tiers && column.Field.Header != tiers.Lower);
        if (tiered.Count == 0 || Vocabulary.Count.Find(figures.Except(tiered)) is not null)
            return null;

        var lower = tiered.Select(column => column.Field.Tiers!.Value.Lower).Distinct()
            .Select(label => tiered[0].Field with { Name = Field.NameFor(label), Header = label })
            .Select(field => new Profile(file.Table, field))
            .ToList();
        var parts = Halves.Select(pair => BothHalves(lower, pair)).FirstOrDefault(both => both.Count > 0) ?? [];
        if (Vocabulary.Count.Find(lower.Except(parts)) is var (count, _) && lower.Count != parts.Count)
            parts = [count];
        var names = string.Join(" and ", parts.Select(part => Phrase.Quote(part.Field.Header)));
        return parts.Count > 0
            ? file.As(FileKind.Counts, $"it counts {names} under each heading") with { Parts = parts }
            : file.As(
                FileKind.Unused,
                $"any of {Phrase.Some(tiered.ConvertAll(one => one.Field.Header), 6)} could be the count");
    }

    private static List<Profile> BothHalves(List<Profile> parts, (string One, string Other) pair) =>
        (parts.FindAll(part => Says(part, pair.One)), parts.FindAll(part => Says(part, pair.Other)))
            is ([var one], [var other]) && one != other ? [one, other] : [];

    private static bool Says(Profile column, string pattern) => Meaning.Says(column.Words, pattern);
}
