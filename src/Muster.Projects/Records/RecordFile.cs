namespace Muster.Projects;

/// <summary>What the rows of a file of records stand for.</summary>
internal enum Role
{
    Stays,
    Population,
    Admissions,
    Exits,

    /// <summary>Entries and exits. Once the file is read, its rows are stays.</summary>
    Movements,
}

/// <summary>One file of records, with the columns that Muster knows read as dates and numbers.</summary>
internal sealed class RecordFile
{
    /// <summary>The columns that have a meaning to Muster.</summary>
    public static readonly IReadOnlySet<string> Known = new HashSet<string>(
    [
        "id", "admitted", "released", "release_reason", "born", "age", "sex", "race", "sentence", "credit_days",
        "custody_from", "scheduled_release", "weight", .. SentenceColumns.Parts.Keys,
    ]);

    private static readonly string[] DateColumns =
        ["admitted", "released", "born", "custody_from", "scheduled_release"];

    private readonly Dictionary<string, int[]> dates = [];
    private readonly Dictionary<string, Column> columns = [];
    private readonly double[]? weights;
    private readonly double[]? ages;
    private readonly Findings remarks = new();
    private readonly MovementLog? log;
    private readonly Departures departures;
    private readonly bool[]? isSurplus;

    /// <param name="table">Its rows.</param>
    /// <param name="role">What they stand for.</param>
    /// <param name="settings">What the project says of it.</param>
    /// <param name="project">The project, whose origin is the file's date unless it has its own.</param>
    /// <param name="sources">The project's files, which know the columns that it uses.</param>
    public RecordFile(Table table, Role role, FileSettings settings, ProjectSettings project, Sources sources)
    {
        var keeps = sources.Keeps;
        if (role == Role.Movements)
        {
            log = new MovementLog(table, project, remarks);
            (table, role) = (log.Stays, Role.Stays);
        }

        (Table, Role, Settings) = (table, role, settings);
        AsOf = (settings.AsOf ?? project.Origin).DayNumber;
        var findings = new Findings();
        findings.Try(() => table.Require("admitted", role == Role.Population ? WithoutDates(table.Count) : ""));
        if (role == Role.Exits || (role == Role.Stays && HasReleasesUnderAnotherName()))
            findings.Try(() => table.Require("released"));
        var cells = DateColumns.Select(table.Find).OfType<Field>()
            .ToDictionary(field => field.Name, field => findings.Try(() => ReadDates(field)));
        var sentences = findings.Try(() => SentenceColumns.Read(table, project));
        findings.StopOnErrors();

        if (role == Role.Population && settings.AsOf is null && project.Data.Exits.Length > 0)
            AsOf = dates["admitted"].Append(AsOf).Max();
        weights = BodyWeights.Read(table, settings, remarks);
        departures = ReadDepartures(cells.GetValueOrDefault("released"), project);
        isSurplus = weights is null && log is null ? FindRepeats(sentences, sources) : null;
        if (sentences is not null)
            SentenceCodes.Warn(table, sentences, project, remarks);
        foreach (var warning in UnusedColumns.In(table, role, field => keeps(field.Name) || IsSettled(field), project))
            remarks.Warn(warning);
        ages = table.Find("age") is { } age ? table.ReadNumbers(age) : null;
        Put(Extract.Sentence, Kind.Duration, sentences);
        Put(Extract.Credit, Kind.Number, Credits());
        Put(Extract.Weight, Kind.Number, weights);
        foreach (var field in table.Fields.Where(
            field => keeps(field.Name) || field.Name is "id" or "sex" or "race" or "release_reason"))
        {
            columns[field.Name] = field.Name == "id" ? field.Values : table.Standardised(field).Values;
        }
    }

    /// <summary>What to do about a roster that does not say when anyone came in.</summary>
    public static string WithoutDates(int rows) =>
        $"Without dates of admission, {Phrase.Count(rows, "row")} cannot say how long people stay or how many arrive. "
        + "If you have none, use your totals of population, admissions and releases as `flows`.";

    public Table Table { get; }

    public Role Role { get; }

    public FileSettings Settings { get; }

    /// <summary>The day on which it was drawn up. A snapshot cannot be older than its last admission.</summary>
    public int AsOf { get; }

    /// <summary>What was decided about its rows and columns, or is in doubt.</summary>
    public IReadOnlyList<Problem> Warnings => remarks.Warnings;

    /// <summary>Whether it says of someone with no release date that they have left.</summary>
    public bool HasLeavers => departures.Any;

    /// <summary>The positions of the columns that say so.</summary>
    public IEnumerable<int> Witnesses => departures.Witnesses.Select(column => column.Number);

    /// <summary>Whether some rows were left out as repeats of others.</summary>
    public bool HasMergedRows => isSurplus is not null;

    /// <summary>Whether rows evidently repeat, and were all counted for want of an id or a name.</summary>
    public bool ShouldMerge { get; private set; }

    /// <summary>Whether a column is read even if the project does not name it.</summary>
    public static bool Reads(string name, Role role) => Known.Contains(name)
        || (role == Role.Movements && name is "date" or "movement")
        || (role is Role.Stays or Role.Population && PlainWords.Of(name) is var words
            && (CustodyWords.HeadsStatus(words) || CustodyWords.HeadsReason(words)));

    public Place PlaceOf(int line, string? column) => new(Table.File, line, Table.Find(column ?? "")?.Number ?? 0);

    /// <summary>The usable rows of people admitted by the origin. Later rows are not even checked.</summary>
    /// <param name="origin">The last day with data.</param>
    /// <param name="lastExit">Exits after this day are not yet known.</param>
    /// <param name="bad">Gets the rows that cannot be used.</param>
    public Extract UpTo(int origin, int lastExit, BadRows bad)
    {
        var (admitted, released) = (dates["admitted"], dates.GetValueOrDefault("released"));
        var rows = Rows.Where(Table.Count, row =>
            admitted[row] <= (Role == Role.Population && AsOf == origin ? Day.Never : origin)
            && (Role != Role.Exits || released![row] <= lastExit));
        if (isSurplus is not null)
            rows = rows.Keeping(row => !isSurplus[row]);
        if (Role == Role.Population && departures.Any)
            rows = rows.Keeping(row => !departures.HasLeft(row));
        bad.Have(
            (log?.Unusable ?? []).Select(line => new Place(Table.File, line)),
            "no id, no possible date or no kind of movement");
        bad.Have(
            Table.Misshapen.Select(line => new Place(Table.File, line)),
            "more or fewer fields than the header",
            "A value that holds a comma needs quotes.");

        Refuse("admitted", row => admitted[row] == Day.Missing, "has no admission date", "have no admission date");
        foreach (var (name, days) in dates)
        {
            var what = $"an impossible date in `{name}`";
            Refuse(name, row => days[row] == Day.Unreadable, $"has {what}", $"have {what}");
        }

        Refuse("admitted", row => admitted[row] > origin,
            $"is admitted after the date of this population file, {Day.Text(AsOf)}",
            $"are admitted after the date of this population file, {Day.Text(AsOf)}",
            "If the file was drawn up later, move the origin, or give the file's `as-of` and the `exits` in between.");
        if (departures.Unclear is [_, ..] unclear)
        {
            var words = Departures.SuchAs(Table.Require("released"), unclear);
            var what = $"a word in `released` that could mean inside or gone{words}";
            Refuse("released", unclear.ToHashSet().Contains, $"has {what}", $"have {what}",
                "`release-words` can say that a word means `inside` or `left`.");
        }

        if (released is not null)
        {
            Refuse("released", row => released[row] >= 0 && released[row] < admitted[row],
                "is released before it is admitted", "are released before they are admitted");
            Refuse(
                "released",
                row => Role == Role.Exits && released[row] < 0,
                "has no release date",
                "have no release date");
            Refuse("released", row => Role == Role.Population && released[row] >= 0 && released[row] <= AsOf,
                "is released by the date of this population file", "are released by the date of this population file",
                "A file with past releases belongs under `stays`.");
        }

        if (weights is not null)
        {
            Refuse(
                "weight",
                row => weights[row] is not (>= 0 and <= 1e9),
                "has no weight of 0 or more",
                "have no weight of 0 or more");
        }

        // Dates take twice the room in this form, so it is made when needed and not kept.
        var all = new Dictionary<string, Column>(columns)
        {
            [Extract.Admitted] = new NumberColumn(Kind.Date, Days("admitted")!),
        };
        if (Births() is { } births)
            all[Extract.Born] = new NumberColumn(Kind.Date, births);
        if (Role != Role.Population && Days("released") is { } releases)
            all[Extract.Released] = new NumberColumn(Kind.Date, releases);
        if (Role == Role.Stays && departures.Any)
        {
            var ends = Array.ConvertAll(Rows.All(Table.Count), EndOf);
            all[Extract.Released] = new NumberColumn(
                Kind.Date, Array.ConvertAll(ends, day => day == Day.Never ? double.NaN : day));
        }

        // A date that was set after the origin is hindsight.
        if (AsOf <= origin && Days("scheduled_release") is { } scheduled)
            all[Extract.Scheduled] = new NumberColumn(Kind.Date, scheduled);
        var extract = new Extract(all, [this], new int[Table.Count], Table.Lines);
        return rows.Length == Table.Count ? extract : extract.Take(rows);

        void Refuse(string column, Predicate<int> wrong, string one, string many, string? remedy = null)
        {
            if (!Array.Exists(rows, wrong))
                return;
            bad.Add(Array.FindAll(rows, wrong).Select(row => PlaceOf(Table.Lines[row], column)), one, many, remedy);
            rows = Array.FindAll(rows, row => !wrong(row));
        }
    }

    private DateCells ReadDates(Field field)
    {
        var (name, header) = (field.Name, Phrase.Quote(field.Header));
        var use = name == "born" ? DateRole.Birth : name == "scheduled_release" ? DateRole.Due : DateRole.Event;
        var isEnd = name is "released" or "scheduled_release";
        var cells = DateCells.Read(Table, field, use, use == DateRole.Birth ? AsOf : null, isEnd);
        dates[name] = cells.Days;
        remarks.WarnOf(
            cells.Several.Select(row => Table.PlaceOf(row)),
            $"several dates in {header} that do not agree",
            $"The {(isEnd ? "last" : "first")} is used.");
        if (name == "admitted")
        {
            Array.ForEach(cells.Worded, row => cells.Days[row] = Day.Unreadable);
        }
        else if (name == "scheduled_release" || (name == "released" && Role == Role.Admissions))
        {
            remarks.WarnOf(
                cells.Worded.Select(row => Table.PlaceOf(row)),
                $"words in place of a date in {header}{Departures.SuchAs(field, cells.Worded)}",
                name == "released"
                    ? "The other files decide whether they have left."
                    : "They are counted, and have no scheduled release.");
        }

        return cells;
    }

    private Departures ReadDepartures(DateCells? releases, ProjectSettings project)
    {
        var isOfPeopleInside = Role is Role.Stays or Role.Population;
        var found = new Departures(Table, isOfPeopleInside ? releases : null, project, remarks);
        var scheduled = dates.GetValueOrDefault("scheduled_release");
        if (isOfPeopleInside && log is null)
            found.ReadOtherColumns(row => scheduled?[row] > AsOf);
        foreach (var row in log?.Unended ?? [])
            found.Add(row);
        return found;
    }

    private bool[]? FindRepeats(double[]? sentences, Sources sources)
    {
        var stays = new StayColumns(Table, Role, dates["admitted"], EndOf)
        {
            Born = dates.GetValueOrDefault("born"),
            Sentences = sentences,
        };
        var repeats = new RepeatedStays(stays, Settings.RepeatedRows, remarks);
        var surplus = repeats.Surplus(() =>
        {
            var again = sources.Copy();
            again.Forget();
            return again.Table(Settings, new Findings());
        });
        ShouldMerge = repeats.ShouldMerge;
        var marks = surplus.Length == 0 ? null : new bool[Table.Count];
        Array.ForEach(surplus, row => marks![row] = true);
        return marks;
    }

    /// <summary><see cref="Day.Never"/> for an open stay, and <see cref="Day.Missing"/> for an unknown day.</summary>
    private int EndOf(int row) => departures.HasLeft(row) ? Day.Missing
        : dates.TryGetValue("released", out var days) && days[row] != Day.Missing ? days[row]
        : Day.Never;

    /// <summary>Whether a column was given another name on purpose, or has been read for who has left.</summary>
    private bool IsSettled(Field field) => departures.Witnesses.Contains(field)
        || Settings.Columns.Any(column => Field.NameFor(column.Name.Text) == field.Name);

    /// <summary>Taking everyone who ever came to be still inside would be a large and quiet mistake.</summary>
    private bool HasReleasesUnderAnotherName() => Table.Fields.Any(field => !Known.Contains(field.Name)
        && Spelling.Nearest(field.Name, ["released", "release_date", "exit_date", "discharged", "discharge_date"])
            is not null);

    private void Put(string name, Kind kind, double[]? values)
    {
        if (values is not null)
            columns[name] = new NumberColumn(kind, values);
    }

    private double[]? Days(string name) =>
        dates.TryGetValue(name, out var days) ? Array.ConvertAll(days, day => day < 0 ? double.NaN : day) : null;

    /// <summary>
    /// Given only an age, a person is half a year past that birthday. An absurd one is dealt with later.
    /// </summary>
    private double[]? Births()
    {
        if (ages is null)
            return Days("born");
        var admitted = dates["admitted"];
        var births = Days("born") ?? NumberColumn.Repeat(Kind.Date, double.NaN, Table.Count).Values;
        foreach (var row in Rows.Where(
            Table.Count, row => double.IsNaN(births[row]) && !double.IsNaN(ages[row]) && admitted[row] >= 0))
        {
            var months = ages[row] is >= 0 and < 200 ? 12 * (int)ages[row] + 6 : 0;
            births[row] = Day.ToDate(Role == Role.Population ? AsOf : admitted[row]).AddMonths(-months).DayNumber;
        }

        return births;
    }

    private double[]? Credits()
    {
        var credits = Table.Find("credit_days") is { } field ? Table.ReadNumbers(field) : null;
        if (!dates.TryGetValue("custody_from", out var custody))
            return credits;
        credits ??= NumberColumn.Repeat(Kind.Number, double.NaN, Table.Count).Values;
        var admitted = dates["admitted"];
        foreach (var row in Rows.Where(Table.Count, row => double.IsNaN(credits[row]) && custody[row] >= 0))
            credits[row] = admitted[row] - custody[row];
        return credits;
    }
}
