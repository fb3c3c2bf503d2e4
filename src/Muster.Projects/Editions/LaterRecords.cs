using System.Text.Json.Nodes;

namespace Muster.Projects;

/// <summary>
/// A file of stays, sorted into an edition's groups and breakdowns by the rules that its run recorded.
/// </summary>
internal sealed class LaterRecords
{
    /// <summary>Where the edition's rules are said to stand.</summary>
    public static readonly Place Recorded = new("the edition's settings");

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

    /// <summary>The settings that count this file as the edition counted its own.</summary>
    /// <param name="asOf">The last day that the file covers; by default that of its last admission.</param>
    /// <param name="findings">Gets the warnings.</param>
    public (ProjectSettings Settings, Sources Sources) Rules(DateOnly? asOf, Findings findings)
    {
        var (origin, usual, recorded) = (asOf ?? LastDay(findings), new ProjectSettings(), edition.Settings);
        var settings = usual with
        {
            Origin = origin,
            Data = new DataSettings { Stays = [Source()] },
            AgeBands = (recorded["age-bands"] as JsonArray)?.Select(age => Read<int>(age, "age-bands")).ToArray()
                ?? usual.AgeBands,
            BadRows = recorded["bad-rows"] is { } rule ? Read<BadRowRule>(rule, "bad-rows") : usual.BadRows,
            SentenceWords =
            [
                .. (recorded["sentence-words"] as JsonObject ?? [])
                    .Select(word => new Named<Word>(WordOf(word.Key), WordOf(word.Value))),
            ],
            ReleaseWords =
            [
                .. (recorded["release-words"] as JsonObject ?? [])
                    .Select(word => new Named<Word>(WordOf(word.Key), WordOf(word.Value))),
            ],
            Derive = [.. Derived()],
            Groups = Groups(findings),
            ReportBy =
            [
                .. from crossed in (recorded["report-by"] as JsonArray ?? []).OfType<JsonArray>()
                   where crossed.All(name => columns.Contains($"{name}"))
                   select crossed.Select(name => new ColumnName($"{name}", Recorded)).ToArray(),
            ],
        };
        HashSet<string> used =
        [
            .. settings.Derive.SelectMany(one => one.Value.Columns),
            .. settings.Groups.SelectMany(group => group.Where?.Columns ?? []),
            .. settings.ReportBy.SelectMany(crossed => crossed).Select(name => name.Text),
        ];
        return (settings, new Sources(Environment.CurrentDirectory, used.Contains));

        static T Read<T>(JsonNode? value, string key) => Binder.Parse<T>($"{value}", key);
    }

    private static Word WordOf(object? text) => new($"{text}", Recorded);

    private static Expression ExpressionOf(JsonNode? text) => Expression.Parse($"{text}", _ => Recorded);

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

    private FileSettings Source() => new()
    {
        File = WordOf(file.Path),
        Columns = [.. headers.Select(header => new Named<Word>(WordOf(header.Key), WordOf(header.Value)))],
        Sheet = file.Options.Sheet,
        HeaderLine = file.Options.HeaderLine,
        Dates = file.Options.Dates,
        Decimal = file.Options.Decimal,
        Encoding = file.Options.Encoding,
        Separator = file.Options.Separator,
        DaysFrom = file.Options.DaysFrom,
    };

    /// <summary>Those that the file has the columns for.</summary>
    private IEnumerable<Named<Expression>> Derived()
    {
        foreach (var (name, expression) in edition.Settings["derive"] as JsonObject ?? [])
        {
            if (Lacking(expression).Any())
                continue;
            yield return new(WordOf(name), ExpressionOf(expression));
            columns.Add(Field.NameFor(name));
        }
    }

    /// <summary>Only who belongs to each matters here, so they have no methods.</summary>
    private GroupSettings[] Groups(Findings findings)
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

        // An edition that is a plain table has no groups.
        return
        [
            .. groups.DefaultIfEmpty(new JsonObject { ["name"] = Trait.Unknown }).Select(group => new GroupSettings
            {
                Written = new Written(Recorded),
                Name = WordOf(group["name"]),
                Where = group["where"] is { } where ? ExpressionOf(where) : null,
            }),
        ];
    }

    private IEnumerable<string> Lacking(JsonNode? expression) =>
        expression is null ? [] : ExpressionOf(expression).Columns.Except(columns);
}
