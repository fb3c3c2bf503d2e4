namespace Muster.Projects;

/// <summary>
/// Makes one row for each stay out of population, admissions and exits files, by id and admission date. A population
/// file is the truth about who was inside on its day.
/// </summary>
internal sealed class Linker
{
    private const int None = -1;

    private readonly Extract rows;
    private readonly int origin;
    private readonly bool asAdmitted;
    private readonly double[] admitted;
    private readonly double[] released;
    private readonly int[] snapshots;

    /// <summary>Each stay's rows, in the order in which their values are trusted.</summary>
    private readonly List<int[]> stays = [];
    private readonly List<double> ends = [];
    private readonly List<double> lastListed = [];
    private readonly List<int> appeared = [];
    private readonly List<int> repeats = [];
    private readonly List<int> contradicted = [];
    private readonly List<int> vanished = [];
    private readonly List<int> unlisted = [];

    private Linker(Extract rows, int origin, bool asAdmitted)
    {
        (this.rows, this.origin, this.asAdmitted) = (rows, origin, asAdmitted);
        (admitted, released) = (rows[Extract.Admitted], rows[Extract.Released]);
        snapshots =
            [.. rows.Files.Where(file => file.Role == Role.Population).Select(file => file.AsOf).Distinct().Order()];
    }

    /// <summary>
    /// The stays. One that has ended on an unknown day has <see cref="Day.Missing"/> for its release.
    /// </summary>
    public static Extract Link(Extract rows, int origin, bool asAdmitted, BadRows bad, Findings findings)
    {
        foreach (var file in rows.Files)
            findings.Try(() => file.Table.Require("id"));
        findings.StopOnErrors();

        var ids = rows.Ids!;
        bad.Have(rows.PlacesOf(Rows.Where(rows.Count, ids.IsMissing), "id"), "no id, by which to link the files");
        var linker = new Linker(rows, origin, asAdmitted);
        var (keys, order) = Identity.Sort(rows, Rows.Where(rows.Count, row => !ids.IsMissing(row)));
        for (int start = 0, end = 1; start < order.Length; start = end++)
        {
            while (end < order.Length && keys[end] == keys[start])
                end++;
            order.AsSpan(start..end).Sort();
            linker.Add(order[start..end]);
        }

        linker.Report(bad, findings);
        return linker.Merge(findings);
    }

    /// <summary>Adds the rows that share an id and admission date: one stay, perhaps after some of no days.</summary>
    private void Add(int[] same)
    {
        List<int> inside = [], admissions = [], exits = [];
        foreach (var row in same)
            (rows.FileOf(row).Role switch { Role.Population => inside, Role.Exits => exits, _ => admissions }).Add(row);

        while (exits.FindIndex(row => released[row] == admitted[row]) is >= 0 and var brief
            && (exits.Count > 1 || admissions.Count > 1 || inside.Count > 0))
        {
            var hasAdmission = admissions.Count > 1;
            Add([], hasAdmission ? admissions[0] : None, exits[brief]);
            exits.RemoveAt(brief);
            admissions.RemoveRange(0, hasAdmission ? 1 : 0);
        }

        repeats.AddRange(admissions.Skip(1).Concat(exits.Skip(1)));
        if (inside.Count > 1)
        {
            repeats.AddRange(inside.Except(inside.DistinctBy(DateOf)));
            inside = [.. inside.DistinctBy(DateOf).OrderBy(DateOf)];
        }

        Add(inside, admissions.FirstOrDefault(None), exits.FirstOrDefault(None));
    }

    private void Add(List<int> inside, int admission, int exit)
    {
        var lastSeen = inside.Count == 0 ? Day.Missing : DateOf(inside[^1]);
        if (exit != None && released[exit] <= lastSeen)
        {
            contradicted.Add(exit);
            exit = None;
        }

        var (before, after) = (inside.LastOrDefault(row => DateOf(row) <= origin, None),
            inside.FirstOrDefault(row => DateOf(row) > origin, None));
        int[] own = Array.FindAll<int>(
            asAdmitted ? [admission, .. inside, exit] : [before, admission, exit, after], row => row != None);
        var end = exit != None ? released[exit]
            : admission != None && released[admission] > lastSeen ? released[admission] : double.NaN;
        var missedOn = snapshots.FirstOrDefault(day => day >= admitted[own[0]] && day > lastSeen, Day.Never);
        if (missedOn < Day.Never && lastSeen < origin && (double.IsNaN(end) || (end > origin && missedOn <= origin)))
        {
            vanished.Add(own[0]);
            end = Day.Missing;
        }
        else if (end > missedOn)
        {
            unlisted.Add(own[0]);
        }

        if (snapshots.Length > 1)
        {
            lastListed.Add(before == None ? double.NaN : DateOf(before));
            if (before != None && Array.Exists(snapshots, day => day >= admitted[before] && day < DateOf(inside[0])))
                appeared.Add(inside[0]);
        }

        stays.Add(own);
        ends.Add(end);
    }

    private int DateOf(int row) => rows.FileOf(row).AsOf;

    private void Report(BadRows bad, Findings findings)
    {
        bad.Add(
            rows.PlacesOf(repeats, "id"),
            "repeats the id and admission date of another, so a person is inside twice at once",
            "repeat the id and admission date of another, so a person is inside twice at once",
            rows.Files.Count(file => file.Role == Role.Population) > snapshots.Length
                ? "If the population files are of different days, give each its `as-of`."
                : null);
        bad.Have(
            rows.PlacesOf(contradicted, "released"),
            "an exit on or before the date of a population file that lists the stay");
        if (rows.Files.Any(file => file.Role == Role.Exits))
        {
            findings.WarnOf(rows.PlacesOf(vanished), "no exit, and no row in the next population file",
                "They are taken to have left by the origin, and nothing is learned from their length.");
        }
        else
        {
            findings.WarnOf(
                rows.PlacesOf(appeared),
                "no row in an earlier population file, though the stay had begun by its day",
                "If that file has them under another id or admission date, they are taken to have left and come back.");
        }

        findings.WarnOf(
            rows.PlacesOf(unlisted), "an exit after the date of a population file that does not list the stay",
            "The exit is believed.");
    }

    /// <summary>Takes each value from the first of a stay's rows that has one.</summary>
    private Extract Merge(Findings findings)
    {
        int[] first = [.. stays.Select(own => own[0])];
        var columns = new Dictionary<string, Column>();
        foreach (var (name, column) in rows.Columns.Where(column => column.Key != Extract.Released))
        {
            int[] chosen = [.. stays.Select(own => own.FirstOrDefault(row => !column.IsMissing(row), own[0]))];
            columns[name] = column.Take(chosen);
            if (Comparable(name, column) is not { } values)
                continue;
            var differing = stays.Where(
                (own, stay) => own.Any(row => !column.IsMissing(row) && values[row] != values[chosen[stay]]));
            findings.WarnOf(
                rows.PlacesOf(differing.Select(own => own[0]), name.TrimStart('#')),
                $"another `{name.TrimStart('#')}` in a linked file",
                "The population file's value is used, or else the admissions file's.");
        }

        columns[Extract.Released] = new NumberColumn(Kind.Date, [.. ends]);
        if (snapshots.Length > 1)
            columns[Extract.LastListed] = new NumberColumn(Kind.Date, [.. lastListed]);
        return new Extract(columns, rows.Files, rows.File.Gather(first), rows.Line.Gather(first));
    }

    /// <summary>Values that are equal where the files agree; null for a column that is expected to differ.</summary>
    private static double[]? Comparable(string name, Column column) => (name, column) switch
    {
        (Extract.Sentence, NumberColumn lengths) => lengths.Values,
        ("id" or "sex" or "age" or "scheduled_release", _) => null,
        (_, TextColumn text) => Array.ConvertAll(text.ToCategories().Codes, code => (double)code),
        _ => null,
    };
}
