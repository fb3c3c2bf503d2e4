namespace Muster.Projects;

/// <summary>Says in a line how a column is read. It never quotes a value that could tell who someone is.</summary>
/// <param name="table">The table.</param>
/// <param name="project">The settings.</param>
/// <param name="ofPeople">Whether its rows are people's.</param>
internal sealed class ColumnReading(Table table, ProjectSettings project, bool ofPeople = true)
{
    private const int MostValuesShown = 6;

    /// <summary>A rarer value may be one person's.</summary>
    private readonly int leastShown = ofPeople ? Math.Max(Privacy.FewestToQuote, project.SuppressBelow) : 1;

    /// <param name="field">The column.</param>
    /// <param name="asOf">The day on which the file was drawn up.</param>
    public string Of(Field field, int asOf)
    {
        var missing = field.Values.Codes.Count(code => code == 0);
        if (missing == table.Count)
            return "empty";
        return new Findings().Try(() => field.Name switch
        {
            "admitted" or "released" or "custody_from" or "date" => Dates(field, DateRole.Event),
            "scheduled_release" => Dates(field, DateRole.Due),
            "born" => Dates(field, DateRole.Birth, asOf),
            "sentence" or "length" => Sentences(field) + Empty(missing),
            _ when SentenceColumns.Parts.ContainsKey(field.Name) => Sentences(field) + Empty(missing),
            "age" or "weight" or "credit_days" => Numbers(field) + Empty(missing),
            "sex" => Sexes(field) + Empty(missing),
            _ => Other(field) + Empty(missing),
        }) ?? "could be read in two ways";
    }

    private static string Empty(int count) => Some(count, "missing");

    private static string Some(int count, string what) => count == 0 ? "" : $"; {Phrase.Number(count)} {what}";

    private string Dates(Field field, DateRole role, int? latest = null)
    {
        var days = DateCells.Read(table, field, role, latest, field.Name != "admitted").Days;
        var known = Array.FindAll(days, day => day >= 0);
        var span = known.Length == 0 || role == DateRole.Birth
            ? ""
            : $", {Day.Text(known.Min())} to {Day.Text(known.Max())}";
        var placeholders = Rows.Where(days.Length, row => days[row] == Day.Missing && !field.Values.IsMissing(row));
        return $"dates{Form()}{span}{Empty(days.Count(day => day == Day.Missing))}"
            + (placeholders.Length == 0 ? "" : $" ({Phrase.Count(placeholders.Length, "placeholder")})")
            + Some(days.Count(day => day == Day.Unreadable), "unreadable");

        string Form()
        {
            var forms = field.Values.ReadDistinct(cell => WrittenDate.Read(cell).Form);
            var dayFirst = table with { Options = table.Options with { Dates = DateOrder.DayFirst } };
            return forms.Contains(DateForm.EitherOrder)
                    ? DateCells.Read(dayFirst, field, role, latest, field.Name != "admitted").Days.SequenceEqual(days)
                        ? ", day first"
                        : ", month first"
                : forms.Contains(DateForm.Digits) ? ", from numbers"
                : forms.Any(form => form >= DateForm.Month) && !forms.Contains(DateForm.Day)
                    ? ", each period's last day"
                : "";
        }
    }

    private string Sentences(Field field)
    {
        var alone = table with { Fields = [field] };
        var days = SentenceColumns.Read(alone, project, field.Name == "length" ? "length" : "sentence")!;
        var lengths = Array.FindAll(days, double.IsFinite);
        var words = SentenceColumns.UnreadWords(alone, project);
        var span = lengths.Length == 0 ? "" : $", {new Duration(lengths.Min())} to {new Duration(lengths.Max())}";
        return $"lengths{span}"
            + Some(days.Count(double.IsPositiveInfinity), "life")
            + Some(days.Count(double.IsNegativeInfinity), $"not understood{(words.Length > 0 ? $": {words}" : "")}");
    }

    private string Numbers(Field field)
    {
        var values = table.ReadNumbers(field);
        var numbers = Array.FindAll(values, double.IsFinite);
        var comma = NumeralColumn.MarkOf(table, field.Values.Pool) == DecimalMark.Comma ? " with a decimal comma" : "";
        return $"numbers{comma}"
            + (numbers.Length == 0 ? "" : $", {Phrase.Number(numbers.Min())} to {Phrase.Number(numbers.Max())}")
            + Some(values.Count(double.IsNegativeInfinity), "unreadable");
    }

    private string Sexes(Field field) => Categories(RecordValues.StandardSex(field.Values));

    private string Other(Field field)
    {
        var values = table.Standardised(field).Values.ToCategories();
        return ofPeople && Privacy.Reveals(field)
                ? Phrase.Count(values.Pool.Count - 1, "different value")
            : All(cell => Day.TryParse(cell, out _)) ? "dates"
            : All(LocalNumeral.IsNumber) && (!ofPeople || values.Pool.Count > MostValuesShown + 1) ? Numbers(field)
            : Categories(values);

        bool All(Func<ReadOnlySpan<char>, bool> test) => !values.ReadDistinct(test).Skip(1).Contains(false);
    }

    private string Categories(TextColumn values)
    {
        var (tally, distinct) = (values.Tally(), values.Pool.Count - 1);
        List<string> common =
        [
            .. Enumerable.Range(1, distinct).Where(code => tally[code] >= leastShown).Take(MostValuesShown)
                .Select(code => $"{Phrase.Quote(values.Pool[code].ToString())} {Phrase.Number(tally[code])}"),
        ];
        return Phrase.Count(distinct, "category", "categories")
            + (common.Count == 0 ? "" : $": {string.Join(", ", common)}{(common.Count < distinct ? ", …" : "")}");
    }
}
