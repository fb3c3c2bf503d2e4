namespace Muster.Estimation;

/// <summary>What one edition projected for one date.</summary>
/// <param name="Edition">Its name; its origin, in a file that names none.</param>
/// <param name="Origin">The last day of its data.</param>
/// <param name="Date">The day projected.</param>
/// <param name="Projected">The central figure.</param>
/// <param name="Line">Where it stands in the file.</param>
internal sealed record PublishedFigure(string Edition, DateOnly Origin, DateOnly Date, double Projected, int Line)
{
    public int MonthsAhead => Month.Of(Date) - Month.Of(Origin);

    /// <summary>Reads the columns <c>origin</c>, <c>date</c>, <c>projected</c> and perhaps <c>edition</c>.</summary>
    public static List<PublishedFigure> In(Table table, Findings findings)
    {
        var (origin, date, projected) = RequireColumns(table);
        var origins = table.ReadDates(origin, DateRole.Event);
        var dates = table.ReadDates(date, DateRole.Due);
        var values = table.ReadNumbers(projected);

        var faults = new Findings();
        Refuse(origin, row => origins[row] < 0, "is not a date", "Write the last day of the edition's data.");
        Refuse(date, row => dates[row] < 0, "is not a date", "Write it as the other dates are, or as 2024-06-30.");
        Refuse(projected, row => values[row] <= 0, "is not a number above 0", "Correct it, or leave the cell empty.");
        faults.StopOnErrors();

        var editions = table.Find("edition") is { } edition ? CountCells.Labels(edition.Values) : null;
        List<PublishedFigure> figures =
        [
            .. Enumerable.Range(0, table.Count).Select(row => new PublishedFigure(
                editions?[row] ?? Day.Text(origins[row]),
                Day.ToDate(origins[row]),
                Day.ToDate(dates[row]),
                values[row],
                table.Lines[row])),
        ];
        LeaveOut(figure => double.IsNaN(figure.Projected), "have no projected figure");
        LeaveOut(figure => figure.MonthsAhead < 1, "are not dated after their origin's month");
        return WithoutRepeats(figures, table.File, findings);

        void Refuse(Field field, Func<int, bool> isWrong, string fault, string remedy)
        {
            if (Enumerable.Range(0, table.Count).Where(isWrong).ToList() is [var first, ..] rows)
            {
                var lines = Phrase.Lines(rows.ConvertAll(row => table.Lines[row]));
                faults.Error(table.PlaceOf(first, field), $"{Phrase.Quote(field.Header)} {fault} ({lines}).", remedy);
            }
        }

        void LeaveOut(Predicate<PublishedFigure> isUnusable, string reason)
        {
            if (figures.FindAll(isUnusable) is [var first, ..] rows)
                findings.Warn(new Place(table.File, first.Line), $"rows that {reason} are left out ({Lines(rows)}).");
            figures.RemoveAll(isUnusable);
        }
    }

    public static (Field Origin, Field Date, Field Projected) RequireColumns(Table table) =>
        (Require(table, "origin"), Require(table, "date"), Require(table, "projected", "projection", "forecast"));

    public static string Lines(IEnumerable<PublishedFigure> figures) =>
        Phrase.Lines([.. figures.Select(figure => figure.Line)]);

    private static Field Require(Table table, params string[] names) =>
        names.Select(table.Find).OfType<Field>().FirstOrDefault() ?? throw new InputException(
            new Place(table.File, table.HeaderLine),
            $"there is no column \"{names[0]}\". The columns are "
                + $"{Phrase.Some([.. table.Fields.Select(field => Phrase.Quote(field.Header))], 12)}.",
            "A file of past projections has the columns origin, date and projected, and may have edition.");

    private static List<PublishedFigure> WithoutRepeats(List<PublishedFigure> figures, string file, Findings findings)
    {
        var alike = figures.GroupBy(figure => (figure.Edition, figure.Origin, figure.MonthsAhead)).ToList();
        var faults = new Findings();
        foreach (var same in alike.Where(same => same.Count() > 1))
        {
            var (place, month) = (new Place(file, same.First().Line), Month.Of(same.First().Date));
            if (same.DistinctBy(figure => figure.Projected).Count() == 1)
            {
                findings.Warn(place, $"an edition's figure for {month} is repeated ({Lines(same)}), and is used once.");
                continue;
            }

            faults.Error(
                place,
                $"one edition has different figures for {month} ({Lines(same)}).",
                "Keep only its central projection of the total.");
        }

        faults.StopOnErrors();
        return alike.ConvertAll(same => same.First());
    }
}
