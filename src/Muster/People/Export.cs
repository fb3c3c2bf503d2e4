using System.Globalization;

namespace Muster;

/// <summary>A file of simulated people.</summary>
internal sealed record PeopleFile(string Name, string[] Headers, IEnumerable<string[]> Rows, int Count);

/// <summary>
/// Draws whole people and writes them in the input's own columns: those inside on a date, and the admissions and exits
/// between the origin and then.
/// </summary>
internal sealed class Export
{
    private readonly Stock prison;
    private readonly Records records;
    private readonly RecordFile[] files;
    private readonly int date;
    private readonly string deathReason;
    private readonly Dictionary<Place, string?> shareColumns = [];
    private readonly List<(DrawnPerson Drawn, string Id)> people = [];

    /// <param name="projection">A project opened with all its columns.</param>
    /// <param name="scenario">The scenario to draw from.</param>
    /// <param name="day">The date of the population file.</param>
    /// <param name="seed">Seeds the draws.</param>
    public Export(Projection projection, Scenario scenario, DateOnly day, int seed)
    {
        var (project, timeline, findings) = (projection.Plan.Settings, projection.Timeline, projection.Findings);
        (records, date) = (projection.Evidence.Records, day.DayNumber);
        if (!project.Data.HasRecords)
            throw new InputException(default, "this project has only counts, and so no records to draw people from.");
        if (date < timeline.Origin || date > timeline.LastDay)
        {
            throw new InputException(
                default,
                $"the date must be from the origin, {Day.Text(timeline.Origin)}, to the horizon, "
                + $"{Day.Text(timeline.LastDay)}.");
        }

        files =
        [
            .. RecordReader.FilesOf(project.Data)
            .Select(one => projection.Sources.Records(one.File, one.Role, project, findings)),
        ];
        deathReason = project.DeathReasons.FirstOrDefault("death");
        var (before, outcome) = projection.Enact(scenario, totalOnly: true);
        prison = before.Prison;
        foreach (var stay in before.Settings.Groups.Select(group => group.Stay).OfType<StaySettings>()
            .SelectMany(stay => stay.Except.Select(variant => variant.Settings).Append(stay))
            .OfType<SentenceStaySettings>())
        {
            shareColumns[stay.Place] = stay.Serve?.Column?.Text;
        }

        if (before.System is { Levels.Count: > 0 } or { Overlays.Count: > 0 } or { Seasons.Count: > 0 })
        {
            findings.Warn(
                default,
                "groups with a `level`, overlays and seasonal factors have no people, so these files leave them out.");
        }

        if (scenario.Discount.Value > 0)
            findings.Warn(default, "`discount` applies to totals, so the people drawn have the changes in full.");

        // Someone inside keeps their id, unless their row stands for several people. Everyone else is invented.
        var ids = records.Attributes.GetValueOrDefault("id") as TextColumn;
        var (used, invented) = (new HashSet<int>(), 0);
        foreach (var drawn in
                 new Sample(prison, seed).Draw(outcome.Everyone, date).OrderBy(drawn => drawn.Stay.Admitted))
        {
            var record = drawn.Stay.Record;
            var real = drawn.Stay.Admitted <= records.Origin && ids?.IsMissing(record) == false && used.Add(record);
            people.Add((drawn, real ? ids![record] : $"SIM{timeline.Origin:X}-{++invented:000000}"));
        }
    }

    public IEnumerable<PeopleFile> Files()
    {
        yield return FileOf(Role.Population, person => person.Released > date);
        yield return FileOf(Role.Admissions, person => person.Stay.Admitted > records.Origin);
        yield return FileOf(Role.Exits, person => person.Released <= date);
        if (records.Terms is null)
            yield break;

        var rows = from person in people
                   where records.Terms[person.Drawn.Stay.Record] is not null
                   from term in TermsOf(person.Drawn.Stay)
                   select new[]
                   {
                       person.Id, Day.Text(person.Drawn.Stay.Admitted), Written(term.Days),
                       double.IsNaN(term.Share) ? "" : new Share(term.Share).ToString(), YesNo.Text(term.Consecutive),
                   };
        yield return new PeopleFile(
            "sentences", ["id", "admitted", "length", "share", "consecutive"], rows, rows.Count());
    }

    /// <summary>Whole, or to six places: 45.625 could be read back as a number of thousands.</summary>
    private static string Figure(double value) =>
        value.ToString(value % 1 == 0 ? "F0" : "F6", CultureInfo.InvariantCulture);

    private static string Written(double days) => double.IsInfinity(days) ? "LIFE"
        : days % Duration.DaysInMonth == 0 ? new Duration(days).ToString()
        : $"{Figure(days)} days";

    /// <summary>The record's own, unless a change has given the stay others.</summary>
    private IEnumerable<Term> TermsOf(Stay stay) =>
        IsResentenced(stay) ? stay.Sentence.Terms : records.Terms![stay.Record]!;

    private bool IsResentenced(Stay stay)
    {
        var (method, unchanged) = (prison.RuleFor(stay.Record).Method, new List<Stay>());
        if (!method.UsesSentence || method.Lacks(stay.Record) is not null)
            return false;
        method.Add(prison.Person(stay.Record, 1), unchanged);
        return !unchanged.Exists(one => one.Sentence.Terms.SequenceEqual(stay.Sentence.Terms));
    }

    /// <summary>The column from which a record's group takes the share to serve, if it does.</summary>
    private string? ShareColumn(int record) => shareColumns.GetValueOrDefault(prison.RuleFor(record).Place);

    private PeopleFile FileOf(Role role, Func<DrawnPerson, bool> belongs)
    {
        var fields = files.OrderBy(file => file.Role != role).SelectMany(file => file.Table.Fields)
            .Select(field => (field.Name, field.Header))
            .Prepend((Name: "id", Header: ""))
            .Append((Name: "released", Header: ""))
            .Append((Name: people.Exists(person => person.Drawn.Died) ? "release_reason" : "released", Header: ""))
            .GroupBy(field => field.Name, field => field.Header)
            .Where(field => role == Role.Exits || field.Key is not ("released" or "release_reason"))
            .ToList();
        var chosen = people.FindAll(person => belongs(person.Drawn));
        return new PeopleFile(
            $"{role.ToString().ToLowerInvariant()}",
            [.. fields.Select(field => field.FirstOrDefault(header => header.Length > 0, field.Key))],
            chosen.Select(
                person => fields.Select(field => field.Key == "id" ? person.Id : Cell(field.Key, role, person.Drawn))
                    .ToArray()),
            chosen.Count);
    }

    private string Cell(string column, Role role, DrawnPerson person)
    {
        var stay = person.Stay;
        var record = stay.Record;
        var hasAge = records.Born[record] != Day.Missing;
        var written = records.Attributes.GetValueOrDefault(column) is TextColumn text ? text[record] : "";
        return column switch
        {
            "admitted" => Day.Text(stay.Admitted),
            "released" => Day.Text(person.Released),
            "release_reason" => person.Died ? deathReason : "",
            "born" => hasAge ? Day.Text(stay.Born.Day) : "",
            "age" => hasAge ? $"{stay.Born.AgeOn(role == Role.Population ? date : stay.Admitted)}" : "",
            "weight" => "1",
            "custody_from" => written == "" ? "" : Day.Text(stay.Admitted - (int)stay.CreditIn(records)),
            "credit_days" when stay.ExtraCredit != 0 => Figure(Math.Round(stay.CreditIn(records))),
            "scheduled_release" =>
                stay.Scheduled && stay.Length.Shortest < 1000 * 365
                    ? Day.Text(stay.Admitted + stay.Length.Shortest)
                    : "",
            "sentence" when IsResentenced(stay) => Written(stay.Sentence.Days),
            _ when SentenceColumns.Parts.TryGetValue(column, out var unit) && IsResentenced(stay) =>
                column != SentenceColumns.Parts.Keys.Last(records.Attributes.ContainsKey) ? "0"
                : double.IsInfinity(stay.Sentence.Days) ? Written(stay.Sentence.Days)
                : Figure(stay.Sentence.Days / unit),
            _ when column == ShareColumn(record) && IsResentenced(stay) =>
                new Share(stay.Sentence.Terms.MaxBy(term => term.Days).Share).ToString(),
            _ => written,
        };
    }
}
