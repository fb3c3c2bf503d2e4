namespace Muster.Projects;

/// <summary>Guesses the columns of a file of records: by their headers, then by how their values go together.</summary>
internal static class RecordColumns
{
    public static DraftFile Guess(DraftFile file)
    {
        file = Vocabulary.Records.Aggregate(file, (known, meaning) => known.Seeking(meaning));
        return Weights(RowNumbers(Ids(Sentences(Dates(file)))));
    }

    /// <summary>An age is taken at admission, but in a population file on its own day. No other age will do.</summary>
    public static DraftFile ForKind(DraftFile file)
    {
        var wrong = file.Kind == FileKind.Population
            ? Vocabulary.Admission + "|book|entry"
            : "current|now|actual|today";
        return file["age"] is { } age && Meaning.Says(age.Words, wrong) ? file.Without("age") : file;
    }

    /// <summary>Whatever their headers, a birth comes long before an admission, and a release after it.</summary>
    private static DraftFile Dates(DraftFile file)
    {
        const double Childhood = 14 * Duration.DaysInYear;
        var dated = file.Free
            .Where(column => column.PlainlyHoldsDates && column.Distinct > 1
                && !Meaning.Says(column.Words, $"{Vocabulary.OtherEvents}|{Vocabulary.Release}"))
            .OrderBy(column => column.Days!.Where(day => day >= 0).Average()).ToList();
        if (file["born"] is null && dated is [var first, ..]
            && (file["admitted"] ?? dated.ElementAtOrDefault(1)) is { } next
            && Gaps(first, next) is [_, ..] ages && ages[ages.Length / 20] > Childhood)
        {
            file = file.With(first, "born");
            dated.Remove(first);
        }

        if (file["admitted"] is null && dated.Count > 0)
        {
            file = file.With(dated[0], "admitted");
            dated.RemoveAt(0);
        }

        return file["released"] is null && file["admitted"] is { } start
            ? file.With(dated.Find(end => EndsStays(start, end)), "released")
            : file;
    }

    /// <summary>
    /// A release follows its admission, has happened, and is lacking mostly for the recently admitted.
    /// </summary>
    private static bool EndsStays(Profile start, Profile end)
    {
        var admissions = start.Days!.Zip(end.Days!).Where(row => row.First >= 0)
            .ToLookup(row => row.Second >= 0, row => (double)row.First);
        return Gaps(start, end) is [_, ..] stays && stays[stays.Length / 50] >= 0 && stays[stays.Length / 2] > 0
            && (!admissions[false].Any()
                ? !Meaning.Says(start.Words, Vocabulary.Admission)
                    && Events.Of(end.Days)!.Last - Events.Of(start.Days)!.Last < 92
                : admissions[false].Average() > admissions[true].Average());
    }

    private static DraftFile Sentences(DraftFile file)
    {
        var parts = SentenceColumns.Parts.Keys.Where(part => file[part] is not null).ToList();
        if (file["sentence"] is not null)
            return parts.Aggregate(file, (rest, part) => rest.Without(part));
        if (parts.Count == 0)
        {
            return Vocabulary.BareSentence.Find(file.Free) is var (bare, _)
                ? file.With(bare, UnitOf(bare, file))
                : file;
        }

        // Beside the years, the odd months are under twelve. More are the same sentence again, not a part of it.
        foreach (var (larger, smaller) in parts.Zip(parts.Skip(1)))
        {
            var perLarger = SentenceColumns.Parts[larger] / SentenceColumns.Parts[smaller];
            if (file[larger] is { } whole && file[smaller] is { } again && again.Median > 0
                && Math.Abs(again.Median / perLarger - whole.Median) < 1 && again.Numbers[^1] > 2 * perLarger)
            {
                file = file.Without(larger);
            }
        }

        return file;
    }

    /// <summary>
    /// The unit in which the middle sentence comes nearest to twice the middle stay, or else to 3 years.
    /// </summary>
    private static string UnitOf(Profile sentence, DraftFile file)
    {
        var usual = file["admitted"] is { } start && (file["released"] ?? file["scheduled_release"]) is { } end
            && Gaps(start, end) is [_, ..] stays
            ? 2.0 * Math.Max(1, stays[stays.Length / 2])
            : 3 * Duration.DaysInYear;
        return SentenceColumns.Parts
            .MinBy(part => Math.Abs(Math.Log(Math.Max(0.01, sentence.Median) * part.Value / usual))).Key;
    }

    /// <summary>Rows that share a person's id share the date of birth and the sex too.</summary>
    private static DraftFile Ids(DraftFile file)
    {
        if (file["id"] is not { Field.Values: var ids } || (file["born"] ?? file["sex"]) is not { } mark)
            return file;
        var marks = mark.Field.Values.ToCategories();
        var rows = Rows.Where(ids.Count, row => !ids.IsMissing(row) && !marks.IsMissing(row));
        var people = rows.DistinctBy(row => (ids.Codes[row], marks.Codes[row])).Count();
        return people > 1.05 * rows.DistinctBy(row => ids.Codes[row]).Count() + 1 ? file.Without("id") : file;
    }

    /// <summary>
    /// A number that is new on every row is the row's and not the person's, if rows share a name or a birth date, and a
    /// day of admission, far more often than chance allows.
    /// </summary>
    private static DraftFile RowNumbers(DraftFile file)
    {
        if (file["id"] is not { } id || id.Distinct < id.Filled || PersonColumns.IsNumber(id.Field)
            || file["admitted"]?.Days is not { } admitted)
        {
            return file;
        }

        List<Field> marks =
        [
            .. file.Free.Select(column => column.Field).Where(PersonColumns.IsName).Append(file["born"]?.Field)
                .OfType<Field>(),
        ];
        var stays = new StayColumns(file.Table, Role.Stays, admitted, _ => Day.Never);
        var sample = RepeatClues.Sample(stays);
        var (found, expected) = RepeatClues.Alike(stays, marks, sample);
        return RepeatClues.BeatsChance(found, expected) && found * 100 > sample.Length ? file.Without("id") : file;
    }

    /// <summary>A row with an id is one person, and a jail's roster gives a weight in pounds.</summary>
    private static DraftFile Weights(DraftFile file) => file["weight"] is { } weight
        && (weight.Filled < file.Table.Count
            || (weight.Field.Name == "weight"
                ? BodyWeights.Resemble(weight.Numbers)
                : file["id"] is not null))
        ? file.Without("weight")
        : file;

    /// <summary>The days from one date to the other in each row that has both, in rising order.</summary>
    private static int[] Gaps(Profile from, Profile to) =>
    [
        .. from.Days!.Zip(to.Days!).Where(row => row.First >= 0 && row.Second >= 0)
            .Select(row => row.Second - row.First).Order(),
    ];
}
