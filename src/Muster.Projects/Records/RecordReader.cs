namespace Muster.Projects;

/// <summary>Reads a project's files into the records as they were known at an origin.</summary>
internal sealed class RecordReader(ProjectSettings project, Sources sources, int origin, BadRows bad, Findings findings)
{
    private readonly DataSettings data = project.Data;

    /// <summary>Whether a stay in several files takes its earliest values, not those of the latest snapshot.</summary>
    public bool AsAdmitted { get; init; }

    public static IEnumerable<(FileSettings File, Role Role)> FilesOf(DataSettings data) =>
    [
        .. data.Stays.Select(file => (file, Role.Stays)),
        .. new[] { data.Movements }.OfType<FileSettings>().Select(file => (file, Role.Movements)),
        .. data.Population.Select(file => (file, Role.Population)),
        .. data.Admissions.Select(file => (file, Role.Admissions)),
        .. data.Exits.Select(file => (file, Role.Exits)),
    ];

    public Records Read()
    {
        var opened = FilesOf(data)
            .Select(one => findings.Try(() => sources.Records(one.File, one.Role, project, findings))).ToList();
        findings.StopOnErrors();
        RecordFile[] files = [.. opened.OfType<RecordFile>()];
        var snapshots = files.Where(file => file.Role == Role.Population).Select(file => file.AsOf).Order().ToList();
        foreach (var warning in files.SelectMany(file => file.Warnings))
            findings.Warn(warning);
        CheckDates(files, snapshots);

        // Later exits are needed only to roll a later snapshot back, or where there is no snapshot at all.
        var lastExit = snapshots.Contains(origin) || snapshots.LastOrDefault(Day.Never) < origin ? origin : Day.Never;
        var rows = Extract.Join(Array.ConvertAll(files, file => file.UpTo(origin, lastExit, bad)));
        var linked = !data.HasStays
            && (files.Any(file => file.Role != Role.Population) || snapshots.Distinct().Count() > 1);
        var stays = Identity.WithoutOverlaps(
            linked ? Linker.Link(rows, origin, AsAdmitted, bad, findings) : rows, origin, bad);
        findings.StopOnErrors();
        if (stays.Count == 0 && bad.Skipped.FirstOrDefault() is { } skipped)
        {
            throw new InputException(
                new Place(skipped.File, skipped.Line),
                $"no row can be used. This one {skipped.Problem}.",
                "Check which column is read as which, and the kind of file.");
        }

        if (stays.Count == 0 && files is [{ Role: Role.Population, HasLeavers: true } emptied])
            throw new InputException(emptied.Warnings);
        if (stays.Count == 0)
        {
            throw new InputException(
                project.PlaceOf(nameof(project.Origin)),
                $"no record is admitted on or before {Day.Text(origin)}.",
                "Check the origin.");
        }

        var releases = data.HasStays ? Stated(Role.Stays) ?? default
            : Stated(Role.Exits) ?? Coverage.Of(Events(Role.Exits, Extract.Released), origin);
        var admissions = data.Admissions.Length == 0 ? releases
            : Stated(Role.Admissions) ?? Coverage.Of(Events(Role.Admissions, Extract.Admitted), origin);
        var records = new RecordValues(stays, origin, findings).Read(project, sources.Keeps) with
        {
            Releases = releases,
            Admissions = admissions,
            Rosters = stays.Has(Extract.LastListed) ? [.. snapshots.Distinct().Where(day => day <= origin)] : [],
        };
        if (origin == project.Origin.DayNumber)
            RecordsEnd.Warn(records, project.PlaceOf(nameof(project.Origin)), findings);
        if (data.Sentences.Length > 0)
        {
            records = SentenceTable.Join(
                records, data.Sentences.Select(file => sources.Table(file, findings)), project, bad, findings);
            records = sources.Keeps("id") ? records : records with { Attributes = records.Attributes.Remove("id") };
        }

        findings.StopOnErrors();
        return records;

        // Files of one kind may each cover a later period, so the earliest date holds.
        Coverage? Stated(Role role) =>
            files.Where(file => file.Role == role).Min(file => file.Settings.CompleteFrom) is { } date
                ? new Coverage(date.DayNumber)
                : null;

        IEnumerable<int> Events(Role role, string column) =>
            rows[column].Where((day, row) => rows.FileOf(row).Role == role && day <= origin).Select(day => (int)day);
    }

    private void CheckDates(RecordFile[] files, List<int> snapshots)
    {
        foreach (var kind in files.Where(file => file.Role != Role.Population).GroupBy(file => file.Role))
        {
            if (kind.MaxBy(file => file.AsOf) is { } latest && latest.AsOf < origin)
            {
                findings.Error(
                    latest.Settings.PlaceOf(nameof(FileSettings.AsOf)),
                    $"this file ends on {Day.Text(latest.AsOf)}, before the origin, {Day.Text(origin)}.",
                    "The origin is the last day with data: move it back.");
            }
        }

        foreach (var file in files.Where(file => file.Role == Role.Stays && file.Table.Find("released") is null))
        {
            findings.Warn(
                new Place(file.Table.File),
                $"there is no column `released`, so everyone {(file.HasLeavers ? "else " : "")}in it is taken to be "
                + "inside.");
        }

        foreach (var file in files.Where(file => file.Settings.AsOf is null && file.AsOf > project.Origin.DayNumber))
        {
            findings.Warn(
                file.Settings.Place,
                $"{file.Table.File} has admissions up to {Day.Text(file.AsOf)}, so it is taken to date from then.",
                "Give its `as-of`.");
        }

        if (!data.HasStays && snapshots.Count == 0)
        {
            findings.Warn(
                data.Place,
                "without a `population` file, anyone admitted before the admissions file begins and still inside is "
                + "missed.");
        }

        if (snapshots.Count > 0 && !snapshots.Contains(origin)
            && (data.Exits.Length == 0 || (snapshots[^1] < origin && data.Admissions.Length == 0)))
        {
            findings.Error(
                data.Population[0].Place,
                $"the population is as of {Day.Text(snapshots[^1])}, and the origin is {Day.Text(origin)}.",
                $"Add the {(snapshots[^1] < origin ? "`admissions` and " : "")}`exits` in between, or make the two "
                + "dates the same.");
        }

        findings.StopOnErrors();
    }
}
