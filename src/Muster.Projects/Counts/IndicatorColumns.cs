using Muster.Forecasting;

namespace Muster.Projects;

/// <summary>Reads the indicators that some models need, from beside the counts or from a file of their own.</summary>
internal sealed class IndicatorColumns
{
    private readonly CountsFile file;
    private readonly CountsSheet sheet;
    private readonly Lazy<IReadOnlyList<string>> unnamed;
    private readonly List<string> names;

    public IndicatorColumns(CountsFile file, CountsSheet counts, IReadOnlyList<ForecastModel> models)
    {
        this.file = file;
        sheet = file.IndicatorFile is { } path
            ? Remedies.ForSecondFile("indicator", () => CountsSheet.Open(
                CountsFile.Input(path), file.Reading(file.IndicatorSheet), counts.Source.Findings))
            : counts;
        unnamed = new(() => EveryOtherNumber(counts.Source));
        names = [.. models.SelectMany(NamesFor).Distinct(StringComparer.OrdinalIgnoreCase)];

        var unused = file.Indicators.Except(names, StringComparer.OrdinalIgnoreCase).Any();
        if (unused || (file.IndicatorFile is not null && names.Count == 0))
        {
            throw new InputException(
                default,
                $"{Phrase.Some([.. models.Select(model => model.Name)], 5)} would not use the indicators.",
                "Choose `--model` sarima, censal-ratio or ratio-correlation. "
                    + "two-stock names its own, as in two-stock(population=NAME, trial~NAME).");
        }
    }

    /// <summary>The columns to read along with the counts.</summary>
    public IReadOnlyList<string> BesideCounts => file.IndicatorFile is null ? names : [];

    public ForecastModel Fitting(ForecastModel model) =>
        names.Count == 0 ? model : new WithIndicators(model, NamesFor(model));

    /// <summary>The rows of each series, with its indicators.</summary>
    public List<ObservedRows> Attach(CountsTable counts)
    {
        var table = file.IndicatorFile is null || names.Count == 0 ? counts : ReadApart(counts.Groups);
        int[] columns = [.. table.Groups.Select(name => counts.Groups.ToList().IndexOf(name))];
        var indicators = names.Select((name, at) => Read(table, name, table.Values.Count - names.Count + at)).ToList();
        return
        [
            .. from rows in counts.Rows.GroupBy(row => string.Join('\0', row.Key))
               let key = rows.First().Key
               let isCounted = rows.Any(row => row.Count is not null)
               select new ObservedRows(key, [.. rows.Select(row => Observed(row, 0))])
               {
                   Indicators = isCounted ? [.. indicators.Select(of => of(key.Gather(columns)))] : [],
               },
        ];
    }

    private static Observation Observed(CountRow row, int column) =>
        new(row.Date, row.Values[column], row.Place.Line) { IsImplied = row.IsImplied };

    /// <summary>Two files may spell a label differently.</summary>
    private static string Plain(string[] key) =>
        string.Join('\0', key.Select(label => Sex.Standard(label) ?? label.ToLowerInvariant()));

    /// <summary>Finds a series' indicator by its key. All share one that never differs between them.</summary>
    private static Func<string[], Indicator> Read(CountsTable table, string name, int column)
    {
        var rows = table.Rows.Where(row => row.Values[column] is not null).ToList();
        var byKey = rows.ToLookup(row => Plain(row.Key));
        Indicator Of(IEnumerable<CountRow> own) => new(
            name,
            ObservedSeries.From(table.File, own.Select(row => Observed(row, column)), mayBeNegative: true).Series);
        InputException Lacking(string whose) => new(
            new Place(table.File),
            $"the indicator {Phrase.Quote(name)} has no values{whose}.",
            "Give it values for the history and for the dates to forecast.");

        if (rows.Count == 0)
            throw Lacking("");
        if (rows.GroupBy(row => row.Date).All(date => date.DistinctBy(row => row.Values[column]).Count() == 1))
        {
            var shared = Of(rows);
            return _ => shared;
        }

        return key => byKey.Contains(Plain(key))
            ? Of(byKey[Plain(key)])
            : throw Lacking($" for {Phrase.Quote(string.Join('/', key))}");
    }

    private IReadOnlyList<string> NamesFor(ForecastModel model) =>
        model is TwoStockModel stocks ? [.. stocks.Settings.Indicators]
        : !model.TakesIndicators ? []
        : file.Indicators.Count > 0 ? file.Indicators
        : model.UsesCountsAlone && file.IndicatorFile is null ? []
        : unnamed.Value;

    private CountsTable ReadApart(IEnumerable<string> by) => sheet.Read(new CountsOptions
    {
        Value = names[0],
        Indicators = names,
        AreHeadcounts = false,
        By = [.. by.Where(name => sheet.Table.Find(name) is not null)],
        YearEnd = file.YearEnd,
    });

    /// <summary>The columns of numbers that are neither counts nor groups.</summary>
    private List<string> EveryOtherNumber(Source counts)
    {
        var numbers = sheet.NumberColumns().Except(file.By.Select(Field.NameFor)).ToList();
        if (numbers.Count > 0)
        {
            var everyGroup = sheet.Peek(file.IndicatorFile is null
                ? file.Choice with { By = null, Value = file.Values is [var first, ..] ? first : null }
                : new CountsOptions { By = null, Value = numbers[^1] });
            string[] values = file.IndicatorFile is null ? [everyGroup.Values[0], .. file.Values] : [];
            numbers = [.. numbers.Except(everyGroup.Groups).Except(values.Select(Field.NameFor))];
        }

        if (numbers.Count == 0)
        {
            throw new InputException(
                sheet.Source.At(sheet.Table.HeaderLine),
                "the model needs an indicator, such as the national population, and no column holds one.",
                "Add one, with values for the dates to forecast too, or name a file of them with `--indicator-file`.");
        }

        counts.Note($"The indicators are taken to be {Phrase.Some(numbers, 12)} (`--indicator`).");
        return numbers;
    }
}
