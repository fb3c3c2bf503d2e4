using System.Text.Json;
using System.Text.Json.Nodes;
using Muster.Data;
using Muster.Scenarios;
using Muster.Settings;

namespace Muster.Tracking;

/// <summary>
/// One scenario of a run, as its results folder has it. Only <c>run.json</c>, <c>population.csv</c> and
/// <c>intervals.csv</c> are read, and only what format 1 promises of them, so an old folder always opens.
/// </summary>
internal sealed class Edition(string name, string scenario, JsonObject settings) : Headcounts(Against.Edition, name)
{
    public const string Record = "run.json";

    private const string Population = "population.csv";

    private readonly Dictionary<(Category, DateOnly, double Probability), double> quantiles = [];

    public string Scenario => scenario;

    /// <summary>The project as <c>run.json</c> recorded it.</summary>
    public JsonObject Settings => settings;

    public string Title => $"{settings["title"]}";

    public Language Language => Choice("language", Language.En);

    public MonthName YearEnd => Choice("year-end", MonthName.December);

    public bool HoldsAverages => Choice("measure", default(MonthlyMeasure)) == MonthlyMeasure.Average;

    public double SuppressBelow => Numeral.TryParse($"{settings["suppress-below"]}", out var least) ? least : 0;

    public IList<DateOnly> Dates => this[Category.Total].Keys;

    public DateOnly Origin => Dates[0];

    public static bool IsIn(string folder) => File.Exists(Path.Combine(folder, Record));

    /// <summary>A run that has not been written yet.</summary>
    public static Edition Of(Projection projection, ScenarioResult scenario)
    {
        var edition = new Edition("this run", scenario.Name, []);
        foreach (var row in projection.Breakdowns.Reported)
        {
            var (people, flows) = (scenario.Population(row), scenario.Flows(row));
            foreach (var (period, day) in projection.Basis.Timeline.Ends.Index())
            {
                var category = projection.Breakdowns.Layout.Categories[row];
                edition.Add(category, Day.ToDate(day), new Headcount(people[period], flows[period]));
            }
        }

        return edition;
    }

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
        return edition.Origin <= project.Origin && project.Origin < edition.Dates[^1]
            ? edition
            : throw new InputException(
                folder.Place,
                $"that edition runs from {Day.Text(edition.Origin)} to {Day.Text(edition.Dates[^1])}, so it cannot be "
                + $"compared with one that starts on {Day.Text(project.Origin)}.",
                "Name the results of an earlier run whose horizon is still ahead.");
    }

    public static Edition Read(string folder, string scenario) => Read(folder, scenario, Counts.CountsFile.Input);

    /// <summary>NaN where the run gave no intervals.</summary>
    public double Quantile(Category category, DateOnly date, double probability) =>
        quantiles.GetValueOrDefault((category, date, Math.Round(probability, 3)), double.NaN);

    private static Edition Read(string folder, string scenario, Func<string, InputFile> open)
    {
        var (record, population) = (open(Within(Record)), open(Within(Population)));
        if (Array.Find([record, population], file => !File.Exists(file.Path)) is { } absent)
        {
            throw new InputException(
                absent.NamedAt,
                $"there is no file {Phrase.Quote(absent.Name)}.",
                "Name a folder that `muster run` wrote, with csv among its formats.");
        }

        var run = ReadRecord(record);
        var edition = new Edition(folder, scenario, (JsonObject)run["settings"]!) { Inputs = { record, population } };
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

    private void ReadPopulation(InputFile file)
    {
        var scenarios = new HashSet<string>();
        ResultsCsv.Read(file, row =>
        {
            scenarios.Add(row.Text("scenario"));
            if (row.Text("scenario") == scenario && !Add(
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
                $"there is no projected total for the scenario {Phrase.Quote(scenario)}. "
                + (scenarios.Contains(scenario) ? "" : Spelling.Suggest(scenario, scenarios)));
        }
    }

    private void ReadIntervals(InputFile file)
    {
        Inputs.Add(file);
        ResultsCsv.Read(file, row =>
        {
            if (row.Text("scenario") == scenario && row.Text("measure") == "population")
                quantiles[(row.Category, row.Date("date"), row.Number("probability"))] = row.Number("value");
        });
    }

    private T Choice<T>(string key, T usual)
        where T : struct, Enum => Enum.TryParse<T>($"{settings[key]}", ignoreCase: true, out var value) ? value : usual;
}
