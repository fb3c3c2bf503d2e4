namespace Muster.Projects;

/// <summary>Tells a table of counts from records, where it has two columns of dates or a column headed ID.</summary>
internal static class DatedFigures
{
    private const string Period = @"^(date|month|year|period|week|quarter|fecha|mes|ano|periodo)\b|\b(month|period)\b";

    /// <summary>Whether a file whose columns were guessed as those of records holds figures after all.</summary>
    public static bool Are(DraftFile records, DraftFile blank)
    {
        // Counts of 20,000 and more are also a spreadsheet's day numbers. The column of real dates shows what they are.
        if (records["admitted"] is { PlainlyHoldsDates: false } numbers && !Meaning.Says(numbers.Words, Vocabulary.Date)
            && blank.Free.Any(column =>
                column.PlainlyHoldsDates && Meaning.Says(column.Words, Period) && IsRegular(column.Days!)))
        {
            return true;
        }

        string[] personal = ["born", "sentence", "scheduled_release", "release_reason"];
        if (records.Columns.FirstOrDefault(column => column.Meaning == "admitted") is not { } dated
            || Meaning.Says(dated.Profile.Words, $"{Vocabulary.Admission}|book|commit|receiv|entry")
            || personal.Any(meaning => records[meaning] is not null) || records["age"]?.Distinct > 20
            || records["released"]?.Filled < records.Table.Count)
        {
            return false;
        }

        var figures = blank.Free.Where(column => column.HoldsNumbers && column != records["id"]).ToList();
        var count = Vocabulary.Count.Find(figures)?.Column;
        return (count is not null && Meaning.Says(count.Words, Vocabulary.Count.Headers[0]))
            || (IsRegular(dated.Profile.Days!)
                && (count is not null || (figures.Count > 0 && Meaning.Says(dated.Profile.Words, Period))));
    }

    /// <summary>What the table is. The number of each row is no figure.</summary>
    public static DraftFile Kind(DraftFile blank, bool mayBeFlows = true)
    {
        var plain = FigureKinds.Plain(blank);
        return Dated(plain.With(plain.Free.FirstOrDefault(column => IsRowNumber(column, plain)), "id"), mayBeFlows)
            .Without("id");
    }

    /// <summary>Of several columns that give each row's period, the last day dates it.</summary>
    private static DraftFile Dated(DraftFile blank, bool mayBeFlows)
    {
        var dates = blank.Free.Where(column => column.PlainlyHoldsDates).ToList();
        if (FigureKinds.Dating(blank.Table) is not null || dates.Count < 2)
            return FigureKinds.Of(blank, mayBeFlows);
        var cells = Cells.By(blank.Table.Count, dates.Select(column => column.Field.Values));
        if (dates.Exists(column => column.Distinct != cells.Count || column.Filled < blank.Table.Count))
        {
            var headers = Phrase.Some(dates.ConvertAll(column => Phrase.Quote(column.Field.Header)), 5);
            return blank.As(
                FileKind.Unused, $"any of {headers} could date its figures; say which with `--column date=HEADER`");
        }

        return DatedBy(
            blank, dates.MaxBy(column => (!column.Mostly(cell => WrittenDate.Read(cell).IsPeriod), column.Days![0]))!,
            mayBeFlows);
    }

    /// <summary>What the table is, given the column that dates it.</summary>
    public static DraftFile DatedBy(DraftFile blank, Profile date, bool mayBeFlows = true)
    {
        var renamed = blank.Table.Rename([("date", date.Field.Header, default)]);
        return (FigureKinds.Of(blank with { Table = renamed }, mayBeFlows) with { Table = blank.Table })
            .With(date, "date");
    }

    private static bool IsRowNumber(Profile column, DraftFile file) =>
        Meaning.Says(column.Words, "^((row|record|object) ?)?id$") && column.Distinct == file.Table.Count;

    /// <summary>Whether the days come at even steps, with about as many rows on each. Admissions do not.</summary>
    private static bool IsRegular(int[] days)
    {
        var rows = days.Where(day => day >= 0).CountBy(day => day).OrderBy(same => same.Key).ToList();
        return rows.Count > 2 && AreAlike([.. rows.Zip(rows.Skip(1), (one, next) => next.Key - one.Key)])
            && AreAlike([.. rows.Select(same => same.Value)]);

        static bool AreAlike(int[] values) => values.Order().ElementAt(values.Length / 2) is var usual
            && values.Count(value => Math.Abs(value - usual) <= 0.2 * usual) >= 0.8 * values.Length;
    }
}
