namespace Muster.Projects;

/// <summary>Capacity or residents: figures by date, for the total or for the categories of one breakdown.</summary>
internal sealed class FiguresFile
{
    private readonly List<(string[] Values, Place Place, SortedList<int, double> ByDay)> series = [];

    private FiguresFile(string[] columns) => Columns = columns;

    /// <summary>The columns of its breakdown; none if it gives only the total.</summary>
    public string[] Columns { get; }

    /// <param name="figures">The setting.</param>
    /// <param name="names">What the column of figures may be called, the usual name first.</param>
    /// <param name="evidence">A column that its records also have is taken as a category.</param>
    /// <param name="findings">Gets the warnings.</param>
    public static FiguresFile Read(Figures figures, string[] names, Evidence evidence, Findings findings)
    {
        if (figures.File is null)
            return new FiguresFile([]) { series = { ([], default, new() { [0] = figures.Number!.Value }) } };

        var table = evidence.Figures.Table(figures.File, findings).Whole();
        var valueField = names.Select(table.Find).OfType<Field>().FirstOrDefault() ?? table.Require(names[0]);
        var dateField = table.Find("date") ?? table.Find("from") ?? table.Find("year");
        var others = table.Fields.Except([valueField, dateField]).OfType<Field>()
            .ToLookup(field => field.Name == Layout.Age || evidence.Records.Names.Contains(field.Name));
        foreach (var field in others[false])
        {
            findings.Warn(
                new Place(table.File, table.HeaderLine, field.Number),
                $"the records have no column \"{field.Name}\", so it is not used.");
        }

        var file = new FiguresFile([.. others[true].Select(field => field.Name)]);
        var values = table.ReadNumbers(valueField);
        var days = dateField is null ? new int[table.Count]
            : dateField.Name == "year" ? Array.ConvertAll(table.ReadNumbers(dateField), NewYear)
            : table.ReadDates(dateField, DateRole.Event);
        for (var row = 0; row < table.Count; row++)
        {
            string[] category = [.. others[true].Select(field => Spelt(field, row))];
            if (!(values[row] >= 0))
            {
                findings.Error(table.PlaceOf(row, valueField), $"`{valueField.Name}` needs a number, 0 or more.");
            }
            else if (days[row] < 0)
            {
                findings.Error(table.PlaceOf(row, dateField), "this is not a date.");
            }
            else if (!file.SeriesOf(category.All(IsTotal) ? [] : category, table.PlaceOf(row))
                .TryAdd(days[row], values[row]))
            {
                findings.Error(
                    table.PlaceOf(row), "an earlier line has the same date and category.", "Keep one of them.");
            }
        }

        findings.StopOnErrors();
        return file;

        static int NewYear(double year) =>
            year is >= 1800 and <= 2999 ? new DateOnly((int)year, 1, 1).DayNumber : Day.Unreadable;

        static string Spelt(Field field, int row) =>
            (field.Name == "sex" ? Sex.Standard(field.Values[row]) : null) ?? field.Values[row];

        static bool IsTotal(string value) => value.ToLowerInvariant() is "" or "all" or "total";
    }

    /// <summary>
    /// The figure on each date for each row of the layout that has one; NaN before its first date. Without a total of
    /// its own, the categories are added up if they leave nobody out.
    /// </summary>
    public SortedDictionary<int, double[]> On(
        Layout layout, Timeline timeline, bool interpolate, Func<int, bool> isEmpty)
    {
        var rows = layout.RowsOf(Columns);
        var figures = new SortedDictionary<int, double[]>();
        foreach (var (values, place, byDay) in series)
        {
            var name = values.Length == 0 ? "" : Category.Cross(values);
            var row = name == ""
                ? 0
                : rows.FirstOrDefault(
                    row => layout.Categories[row].Name.Equals(name, StringComparison.OrdinalIgnoreCase), -1);
            if (row < 0)
            {
                var suggestion = Spelling.Suggest(name, rows.Select(known => layout.Categories[known].Name));
                throw new InputException(
                    place, $"no record has {string.Join('/', Columns)} {Phrase.Quote(name)}. {suggestion}");
            }

            figures[row] = Array.ConvertAll(timeline.Ends, day => At(byDay, day, interpolate));
        }

        if (!figures.ContainsKey(0)
            && rows.All(
                row => figures.ContainsKey(row) || isEmpty(row) || layout.ValuesOf(row).Contains(Trait.Unknown)))
        {
            figures[0] = [.. timeline.Ends.Select((_, period) => figures.Values.Sum(own => own[period]))];
        }

        return figures;
    }

    private static double At(SortedList<int, double> byDay, int day, bool interpolate)
    {
        var (days, values) = (byDay.Keys, byDay.Values);
        var past = days.Count(known => known <= day);
        return past == 0 ? (interpolate ? values[0] : double.NaN)
            : !interpolate || past == days.Count ? values[past - 1]
            : values[past - 1] + (values[past] - values[past - 1])
                * (day - days[past - 1]) / (days[past] - days[past - 1]);
    }

    private SortedList<int, double> SeriesOf(string[] category, Place place)
    {
        if (series.Find(one => one.Values.SequenceEqual(category, StringComparer.OrdinalIgnoreCase)).ByDay is { } known)
            return known;
        series.Add((category, place, []));
        return series[^1].ByDay;
    }
}
