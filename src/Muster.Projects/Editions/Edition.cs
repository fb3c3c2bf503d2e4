using System.Text.Json;
using System.Text.Json.Nodes;

namespace Muster.Projects;

/// <summary>
/// One scenario of a run, as its results folder has it. Only <c>run.json</c>, <c>population.csv</c> and
/// <c>intervals.csv</c> are read, and only what format 1 promises of them, so an old folder always opens.
/// </summary>
/// <param name="Name">Its folder.</param>
/// <param name="Scenario">The scenario.</param>
/// <param name="Settings">The project as <c>run.json</c> recorded it.</param>
internal sealed record Edition(string Name, string Scenario, JsonObject Settings)
    : TrackedFigures(Against.Edition, Name, new Headcounts())
{
    public const string Record = "run.json";

    private const string Population = "population.csv";

    private readonly Dictionary<(Category, DateOnly, double Probability), double> quantiles = [];

    public string Title => $"{Settings["title"]}";

    public Language Language => Catalogues.Find($"{Settings["language"]}") ?? Language.English;

    public MonthName YearEnd => Choice("year-end", MonthName.December);

    public bool HoldsAverages => Choice("measure", default(MonthlyMeasure)) == MonthlyMeasure.Average;

    public double SuppressBelow => Numeral.TryParse($"{Settings["suppress-below"]}", out var least) ? least : 0;

    public double RoundCounts => Numeral.TryParse($"{Settings["round-counts"]}", out var step) ? step : 0;

    public IList<DateOnly> Dates => Counts.Dates;

    /// <summary>
    /// The project as it was written, in JSON; null for a table, and for a run that did not record it.
    /// </summary>
    public string? Written { get; private init; }

    public bool HasCountedGroups =>
        Settings["groups"] is JsonArray groups && groups.OfType<JsonObject>().Any(group => group["level"] is not null);

    public DateOnly Origin => Dates[0];

    public static bool IsIn(string folder) => File.Exists(Path.Combine(folder, Record));

    /// <summary>
    /// The project's <c>previous-edition</c>, whose files become inputs of the run; null if it has none.
    /// </summary>
    public static Edition? Previous(ProjectSettings project, Sources sources)
    {
        if (project.PreviousEdition is not { } folder)
            return null;
        var edition = Read(
            folder.Text,
            ScenarioSettings.Baseline,
            file => sources.Open(new FileSettings { File = folder with { Text = file } }));
        return (edition.Origin <= project.Origin || edition.Settings.Count == 0) && project.Origin < edition.Dates[^1]
            ? edition
            : throw new InputException(
                folder.Place,
                $"that edition runs from {Day.Text(edition.Origin)} to {Day.Text(edition.Dates[^1])}, so it cannot be "
                + $"compared with one that starts on {Day.Text(project.Origin)}.",
                "Name the results of an earlier run whose horizon is still ahead.");
    }

    public static Edition Read(string folder, string scenario) => Read(folder, scenario, CountsFile.Input);

    /// <summary>NaN where the run gave no intervals.</summary>
    public double Quantile(Category category, DateOnly date, double probability) =>
        quantiles.GetValueOrDefault((category, date, Math.Round(probability, 3)), double.NaN);

    private static Edition Read(string folder, string scenario, Func<string, InputFile> open)
    {
        if (folder.Length > 0 && !Path.EndsInDirectorySeparator(folder) && Path.HasExtension(folder)
            && new Findings().Try(() => open(folder)) is { } named && File.Exists(named.Path))
        {
            return FromTable(named, scenario);
        }

        var (record, population) = (open(Within(Record)), open(Within(Population)));
        if (Array.Find([record, population], file => !File.Exists(file.Path)) is { } absent)
        {
            throw new InputException(
                absent.NamedAt,
                $"there is no file {Phrase.Quote(absent.Name)}.",
                "Name a folder that `muster run` wrote, with csv among its formats, or a table of dates and figures.");
        }

        var run = ReadRecord(record);
        var edition = new Edition(folder, scenario, (JsonObject)run["settings"]!)
        {
            Inputs = { record, population },
            Written = run["written"]?.ToJsonString(),
        };
        edition.ReadPopulation(population);
        if (run["outputs"] is JsonArray outputs && outputs.Any(output => $"{output}" == "intervals.csv"))
            edition.ReadIntervals(open(Within("intervals.csv")));
        return edition;

        string Within(string file) => $"{(folder.Length == 0 ? "." : folder.TrimEnd('/', '\\'))}/{file}";
    }

    private static JsonObject ReadRecord(InputFile file)
    {
        try
        {
            var options = new JsonDocumentOptions { AllowDuplicateProperties = false };
            if (JsonNode.Parse(file.ReadText(text => text.ReadToEnd()), null, options) is JsonObject run
                && Numeral.TryParse($"{run["format"]}", out var format))
            {
                if (format > ProjectSettings.CurrentFormat)
                {
                    throw new InputException(
                        new Place(file.Name),
                        $"this version of Muster reads format {ProjectSettings.CurrentFormat}, not {run["format"]}.",
                        "Update Muster.");
                }

                if (run["settings"] is JsonObject)
                    return run;
            }
        }
        catch (JsonException)
        {
            // Refused below, like JSON of any other shape.
        }

        throw new InputException(new Place(file.Name), "this is not the record of a run.", "Run the project again.");
    }

    /// <summary>
    /// An edition that was made elsewhere: a total for each date, with its flows if the table has them.
    /// </summary>
    private static Edition FromTable(InputFile file, string scenario)
    {
        var sheet = CountsSheet.Open(file, new ReadOptions(), new Findings());
        string[] flows = [.. ((string[])["admissions", "releases"]).Where(name => sheet.Table.Find(name) is not null)];
        var value = ((string[])["projected", "population"]).Select(sheet.Table.Find).OfType<Field>().FirstOrDefault();
        var table = Remedies.WithKeys(() => sheet.Read(new CountsOptions { Value = value?.Header, Also = flows }));
        var edition = new Edition(file.Name, scenario, []) { Inputs = { file } };
        foreach (var row in table.Rows.Where(row => row.Count is not null))
        {
            double Flow(int at) => flows.Length == 2 ? row.Values[at] ?? double.NaN : double.NaN;
            if (!edition.Counts.Add(Category.Total, row.Date, new Headcount(row.Count!.Value, Flow(1), Flow(2))))
                throw new InputException(row.Place, "an earlier line has the same date.", "Keep one edition's rows.");
        }

        return edition.Dates.Count > 1 ? edition : throw new InputException(
            new Place(file.Name), "an edition needs figures for two dates or more.",
            "Give a date and a figure on each line.");
    }

    private void ReadPopulation(InputFile file)
    {
        var scenarios = new HashSet<string>();
        ResultsCsv.Read(file, row =>
        {
            scenarios.Add(row.Text("scenario"));
            if (row.Text("scenario") == Scenario && !Counts.Add(
                row.Category,
                row.Date("date"),
                new(row.Number("population"), row.Number("admissions"), row.Number("releases") + row.Number("deaths"))))
            {
                throw new InputException(row.Place, "an earlier line has the same date and category.", "Remove one.");
            }
        });
        if (Dates.Count < 2)
        {
            throw new InputException(
                new Place(file.Name),
                $"there is no projected total for the scenario {Phrase.Quote(Scenario)}. "
                + (scenarios.Contains(Scenario) ? "" : Spelling.Suggest(Scenario, scenarios)));
        }
    }

    private void ReadIntervals(InputFile file)
    {
        Inputs.Add(file);
        ResultsCsv.Read(file, row =>
        {
            if (row.Text("scenario") == Scenario && row.Text("measure") == "population")
                quantiles[(row.Category, row.Date("date"), row.Number("probability"))] = row.Number("value");
        });
    }

    private T Choice<T>(string key, T usual)
        where T : struct, Enum => Enum.TryParse<T>($"{Settings[key]}", ignoreCase: true, out var value) ? value : usual;
}
