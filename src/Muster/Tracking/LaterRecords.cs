using System.Text.Json.Nodes;
using Muster.Counts;
using Muster.Data;
using Muster.Scenarios;
using Muster.Settings;
using Muster.Yaml;

namespace Muster.Tracking;

/// <summary>
/// A file of stays, sorted into an edition's groups and breakdowns by the rules that its run recorded.
/// </summary>
internal sealed class LaterRecords
{
    private const string Rules = "the edition's settings";

    private readonly CountsFile file;
    private readonly Edition edition;
    private readonly Table table;
    private readonly Dictionary<string, string> headers;
    private readonly HashSet<string> columns;

    private LaterRecords(CountsFile file, Edition edition, Table table, Dictionary<string, string> headers)
    {
        (this.file, this.edition, this.table, this.headers) = (file, edition, table, headers);
        columns = [.. table.Fields.Select(field => field.Name), "weight", "stay"];
        if (columns.Overlaps(["born", "age"]))
            columns.UnionWith(["age", "age_at_admission"]);
        if (columns.Overlaps(SentenceColumns.Parts.Keys))
            columns.Add("sentence");
    }

    /// <summary>Null if the file has no admission dates, and so is not one of records.</summary>
    public static LaterRecords? In(CountsFile file, Edition edition)
    {
        var headers = (
            from kind in edition.Settings["data"] as JsonObject ?? []
            from source in (kind.Value as JsonArray ?? []).OfType<JsonObject>()
            from column in source["columns"] as JsonObject ?? []
            select (Ours: column.Key, Theirs: $"{column.Value}")).ToList();
        var dates = headers.Where(header => header.Ours is "admitted" or "released")
            .Select(header => Field.NameFor(header.Theirs)).Append("admitted").Append("released").ToHashSet();
        var options = file.Options with { Keep = dates.Contains };
        if (new Findings().Try(() => TableFile.Read(CountsFile.Input(file.Path), options, new())) is not { } table)
            return null;

        var found = headers.Where(header => table.FindHeader(header.Theirs) is not null)
            .DistinctBy(header => header.Ours).ToDictionary();
        table = table.Rename(found.Select(header => (header.Key, header.Value, default(Place))));
        return table.Find("admitted") is null ? null : new LaterRecords(file, edition, table, found);
    }

    /// <summary>What a project's files show from an edition's origin to their own.</summary>
    public static Headcounts Count(Projection present, string name, DateOnly since)
    {
        var (records, layout) = (present.Basis.Records, present.Breakdowns.Layout);
        var counts = new Headcounts(records.Count > 0 ? Against.Records : Against.Counts, name);
        counts.Inputs.AddRange(present.Basis.Sources.Opened);
        var past = Past.Of(present, years: 100) ?? new Past(
            [Day.ToDate(records.Origin)], row => present.Baseline.Ledger.Population(row)[..1]);
        var moves = records.Count > 0 && records.ReleasesFrom <= since.DayNumber + 1 && since.DayNumber < records.Origin
            ? History.From(since.DayNumber, records, layout)
            : null;
        foreach (var row in present.Breakdowns.Reported)
        {
            foreach (var (date, people) in past.Dates.Zip(past.Population(row))
                .Where(count => count.First >= since && double.IsFinite(count.Second)))
            {
                var flows = moves?[row][moves.Timeline.PeriodOf(date.DayNumber)];
                counts.Add(layout.Categories[row], date, new Headcount(people, flows));
            }
        }

        return counts;
    }

    /// <param name="asOf">The last day that the file covers; by default that of its last admission.</param>
    /// <param name="findings">Gets the warnings.</param>
    /// <param name="cancellation">Stops the counting.</param>
    public Headcounts Read(DateOnly? asOf, Findings findings, CancellationToken cancellation)
    {
        var last = asOf ?? LastDay(findings);
        var project =
            new JsonObject { ["origin"] = Day.Text(last), ["data"] = new JsonObject { ["stays"] = Source() } };
        foreach (var key in (string[])["age-bands", "sentence-words", "bad-rows"])
        {
            if (edition.Settings[key] is { } value)
                project[key] = value.DeepClone();
        }

        (project["derive"], project["groups"]) = (Derived(), Groups(findings));
        project["report-by"] = new JsonArray([
            .. (edition.Settings["report-by"] as JsonArray ?? []).OfType<JsonArray>()
                .Where(crossed => crossed.All(name => columns.Contains($"{name}"))).Select(one => one.DeepClone()),
        ]);

        var plan = new Plan(YamlFile.Read(Rules, project.ToJsonString(), new()), new Binder(new Findings()));
        var present = new Projection(
            plan, new Sources(Environment.CurrentDirectory, plan.Columns.Contains), last, 1, cancellation, new());
        foreach (var warning in present.Basis.Findings.Warnings.Where(warning => warning.Place.File != Rules))
            findings.Warn(warning);
        return Count(present, file.Path, edition.Origin);
    }

    private DateOnly LastDay(Findings findings)
    {
        var last = table.ReadDates(table.Require("admitted"), DateRole.Event).Append(Day.Missing).Max();
        if (last < 0)
            throw new InputException(new Place(table.File), "no row has an admission date that can be read.");

        // Nobody may have come in over the last few days, but a release much later than that is only a date due.
        if (table.Find("released") is { } released)
            last = table.ReadDates(released, DateRole.Event).Where(day => day <= last + 7).Append(last).Max();
        findings.Warn(
            new Place(table.File),
            $"the file is taken to run to {Day.Text(last)}, its last admission or release.",
            "If it was drawn up on another day, give `as-of:`.");
        return Day.ToDate(last);
    }

    private JsonObject Source()
    {
        var options = file.Options;
        (string Key, object? Value)[] settings =
        [
            ("file", file.Path), ("sheet", options.Sheet), ("header-line", options.HeaderLine),
            ("dates", options.Dates), ("decimal", options.Decimal), ("encoding", options.Encoding),
            ("separator", options.Separator),
        ];
        return new JsonObject(settings.Where(setting => setting.Value is not null)
            .Select(setting => KeyValuePair.Create(setting.Key, SettingsJson.Of(setting.Value))))
        {
            ["columns"] = new JsonObject(headers.Select(one => KeyValuePair.Create(one.Key, (JsonNode?)one.Value))),
        };
    }

    /// <summary>Those that the file has the columns for.</summary>
    private JsonObject Derived()
    {
        var derived = new JsonObject();
        foreach (var (name, expression) in edition.Settings["derive"] as JsonObject ?? [])
        {
            if (Lacking(expression).Any())
                continue;
            derived[name] = $"{expression}";
            columns.Add(Field.NameFor(name));
        }

        return derived;
    }

    /// <summary>Only who belongs to each matters here, so each is given the emptiest of methods.</summary>
    private JsonArray Groups(Findings findings)
    {
        var groups = (edition.Settings["groups"] as JsonArray ?? []).OfType<JsonObject>().ToList();
        if (groups.Find(group => group["level"] is not null) is { } counted)
        {
            throw new InputException(
                new Place(table.File),
                $"the edition's group {Phrase.Quote($"{counted["name"]}")} comes from counts, "
                + "which records do not give.",
                "Track it against a table of counts, or against a project that has the later records and counts.");
        }

        if (groups.SelectMany(group => Lacking(group["where"])).FirstOrDefault() is { } lacking)
        {
            findings.Warn(new Place(table.File), $"there is no column \"{lacking}\", so the groups are not compared.");
            groups = [new JsonObject { ["name"] = Trait.Unknown }];
        }

        return new JsonArray([.. groups.Select(group => new JsonObject(
            group.Where(key => key.Key is "name" or "where")
                .Select(key => KeyValuePair.Create(key.Key, key.Value?.DeepClone())))
        {
            ["arrivals"] = "none",
            ["stay"] = new JsonObject { ["method"] = "fixed", ["length"] = "1 day", ["overdue"] = "release" },
        })]);
    }

    private IEnumerable<string> Lacking(JsonNode? expression) =>
        expression is null ? [] : Expression.Parse($"{expression}", _ => new Place(Rules)).Columns.Except(columns);
}
