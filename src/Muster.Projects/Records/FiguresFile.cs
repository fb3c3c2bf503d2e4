namespace Muster.Projects;

/// <summary>Capacity or residents: figures by date, for the total or for the categories of one breakdown.</summary>
internal sealed class FiguresFile
{
    private const string Repeated = "an earlier line has the same date and category.";

    private readonly List<(string[] Values, Place Place, SortedList<int, double> ByDay)> series = [];

    private FiguresFile(string[] columns) => Columns = columns;

    /// <summary>The columns of its breakdown; none if it gives only the total.</summary>
    public string[] Columns { get; }

    /// <param name="figures">The setting.</param>
    /// <param name="names">What the column of figures may be called, the usual name first.</param>
    /// <param name="evidence">A column that its records also have is taken as a category.</param>
    /// <param name="findings">Gets the warnings.</param>
    /// <param name="isHoused">Whether the project has levels of housing, which are then categories too.</param>
    public static FiguresFile Read(
        Figures figures, string[] names, Evidence evidence, Findings findings, bool isHoused = false)
    {
        if (figures.Number is { } number && !double.IsInteger(number) && number < 1000)
        {
            findings.Warn(
                new Place(ProjectSettings.FileName),
                $"`{names[0]}` is read as {Phrase.Number(number)}, with a decimal point.",
                "If the point separates thousands, leave it out.");
        }

        if (figures.File is null)
            return new FiguresFile([]) { series = { ([], default, new() { [0] = figures.Number!.Value }) } };

        var table = evidence.Figures.Table(figures.File, findings).Whole();
        var valueField = names.Select(table.Find).OfType<Field>().FirstOrDefault() ?? table.Require(names[0]);
        var dateField = table.Find("date") ?? table.Find("from") ?? table.Find("year");
        var others = table.Fields.Except([valueField, dateField]).OfType<Field>()
            .ToLookup(field => field.Name == Layout.Age || evidence.Records.Names.Contains(field.Name)
                || (isHoused && field.Name == HousingRules.Column));
        var file = new FiguresFile([.. others[true].Select(field => field.Name)]);
        RefuseThousands(table, valueField);
        var values = table.ReadNumbers(valueField);
        var days = dateField is null ? new int[table.Count]
            : dateField.Name == "year" ? Array.ConvertAll(table.ReadNumbers(dateField), NewYear)
            : table.ReadDates(dateField, DateRole.Event);
        var categories = Array.ConvertAll(Rows.All(table.Count), CategoryOf);
        var isListed = categories.Select(Key).Zip(days).Distinct().Count() < table.Count;
        var places = others[false].Where(field => isListed && PrisonFigures.AreListedIn(field)).ToList();
        var unused = others[false].Except(places).ToList();
        foreach (var field in unused)
        {
            findings.Warn(
                new Place(table.File, table.HeaderLine, field.Number),
                $"the records have no column \"{field.Name}\", so it is not used.");
        }

        var labels = places.ConvertAll(field => CountCells.Labels(field.Values));
        var entries = new Dictionary<(string Category, string Part, int Day), int>();
        foreach (var row in Rows.Where(table.Count, row => !IsSubtotal(row)))
        {
            var key = (Key(categories[row]), PartOf(row), days[row]);
            if (!(values[row] >= 0))
                findings.Error(table.PlaceOf(row, valueField), $"`{valueField.Name}` needs a number, 0 or more.");
            else if (days[row] < 0)
                findings.Error(table.PlaceOf(row, dateField), "this is not a date.");
            else if (!entries.TryAdd(key, row))
                findings.Error(table.PlaceOf(row), Repeated, Apart(entries[key], row));
        }

        findings.StopOnErrors();
        foreach (var own in entries.GroupBy(entry => entry.Key.Category, entry => entry.Value))
        {
            var lines = own.Select(
                row => new PrisonFigures.Entry(PartOf(row), days[row], values[row], table.PlaceOf(row)));
            file.series.Add(
                (categories[own.First()], table.PlaceOf(own.First()), PrisonFigures.AddUp([.. lines], findings)));
        }

        return file;

        string[] CategoryOf(int row) =>
            others[true].Select(field => Spelt(field, row)).ToArray() is var all && all.All(IsTotal) ? [] : all;

        bool IsWhole(int row) =>
            places.Zip(labels).All(one => one.First.Values.IsMissing(row) || Totals.IsWhole(one.Second[row]))
            || (labels is [var only] && Totals.IsAny(only[row]) && Totals.IsOfEveryone(only[row]));

        bool IsSubtotal(int row) => !IsWhole(row) && labels.Exists(column => Totals.IsAny(column[row]));

        string PartOf(int row) => IsWhole(row) ? "" : string.Join('/', labels.Select(column => column[row]));

        string Apart(int one, int other) => unused.Find(field => field.Values[one] != field.Values[other]) is { } field
            ? $"They differ in {Phrase.Quote(field.Header)}. If that column lists prisons, whose figures are to be "
                + "added up, name it `prison`. If it lists kinds of figure, keep the rows of one kind."
            : "Keep one of them.";

        static string Key(string[] category) => CellTable.Key(category);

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

    /// <summary>Nobody counts beds or residents to three decimal places, so 1.200 is not taken for 1.2.</summary>
    private static void RefuseThousands(Table table, Field field)
    {
        var cells = field.Values;
        var pointed = Rows.Where(table.Count, row => cells[row].Contains('.', StringComparison.Ordinal));
        if (pointed is [var first, ..] && table.Options.Decimal is null
            && NumeralColumn.MarkOf(table, cells.Pool) == DecimalMark.Point
            && pointed.All(row => !cells.Pool.IsStandard(cells.Codes[row])
                && cells[row] is [not '0', .., '.', _, _, _] and { Length: <= 7 }))
        {
            throw new InputException(
                table.PlaceOf(first, field),
                $"the point in {Phrase.Quote(cells[first])} may separate thousands, or be a decimal point.",
                "If it separates thousands, set `decimal: comma` beside the file's name. If not, `decimal: point`.");
        }
    }
}
