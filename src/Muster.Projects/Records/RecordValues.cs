using System.Collections.Immutable;

namespace Muster.Projects;

/// <summary>Turns linked rows into records. A missing or absurd value is counted, and the person is kept.</summary>
internal sealed class RecordValues(Extract rows, int origin, Findings findings)
{
    private const int YoungestAdmitted = 10;
    private const int OldestAdmitted = 100;
    private const int OldestInside = 110;

    private readonly int[] admitted = Days(rows, Extract.Admitted);

    public Records Read(ProjectSettings project, Func<string, bool> keeps)
    {
        var released = Array.ConvertAll(rows[Extract.Released], day => day <= origin ? (int)day : Day.Never);
        var attributes = rows.Columns
            .Where(
                column => !column.Key.StartsWith('#')
                    && (column.Key != "id" || keeps("id") || project.Data.Sentences.Length > 0))
            .ToDictionary(column => column.Key, column => Attribute(column.Key, (TextColumn)column.Value, released));
        var deaths = project.DeathReasons.ToHashSet(StringComparer.OrdinalIgnoreCase);
        var files = rows.Files;
        return new Records
        {
            Origin = origin,
            Admitted = admitted,
            Released = released,
            Weight = rows.Has(Extract.Weight)
                ? Array.ConvertAll(rows[Extract.Weight], weight => double.IsNaN(weight) ? 1 : weight)
                : NumberColumn.Repeat(Kind.Number, 1, rows.Count).Values,
            Born = Births(released),
            Sentence = Sentences(project),
            Credit = Credits(released),
            Scheduled = Days(rows, Extract.Scheduled),
            LastListed = rows.Has(Extract.LastListed) ? Days(rows, Extract.LastListed) : [],
            Died = attributes.GetValueOrDefault("release_reason")?.Read(reason => deaths.Contains(reason.ToString()))
                ?? new bool[rows.Count],
            GivesAge = files.Any(one => one.Role != Role.Population && one.Table.Find("age") is not null),
            PlaceOf =
                Places([.. files.Select(file => file.Table.File)], files.Length > 1 ? rows.File : null, rows.Line),
            Attributes = attributes.ToImmutableDictionary(column => column.Key, column => (Column)column.Value),
            Unused = [.. files.SelectMany(one => one.Table.Fields).Select(field => field.Name).Distinct()],
        };
    }

    /// <summary>Spells the sexes one way. Beside H for hombre, M stands for mujer.</summary>
    public static TextColumn StandardSex(TextColumn column)
    {
        var spellings = column.Merged().ReadDistinct(cell => cell.ToString().ToUpperInvariant());
        var spanish = spellings.Contains("H") && !spellings.Contains("F");
        var pool = new TextPool();
        var codes = column.Read(
            cell => pool.Add(
                Standard(cell.ToString())
                ?? (cell.Equals(Trait.Unknown, StringComparison.OrdinalIgnoreCase) ? "" : cell)));
        var merged = new TextColumn(pool, codes).Merged();
        return new TextColumn(merged.Pool, merged.Codes) { StandardSpelling = Standard };

        string? Standard(string text) => (spanish, text) switch
        {
            (true, "H" or "h") => Sex.Male,
            (true, "M" or "m") => Sex.Female,
            _ => Sex.Standard(text),
        };
    }

    /// <summary>Holds on to the names and lines alone, so that the files' tables can be let go.</summary>
    private static Func<int, Place> Places(string[] names, int[]? file, int[] line) =>
        record => new Place(names[file?[record] ?? 0], line[record]);

    private static int[] Days(Extract rows, string column) => rows.Has(column)
        ? Array.ConvertAll(rows[column], day => double.IsNaN(day) ? Day.Missing : (int)day)
        : [.. Enumerable.Repeat(Day.Missing, rows.Count)];

    private TextColumn Attribute(string name, TextColumn column, int[] released)
    {
        if (name == "id")
            return column;
        if (name == "release_reason")
        {
            var known = new int[released.Length];
            for (var row = 0; row < known.Length; row++)
                known[row] = released[row] == Day.Never ? 0 : column.Codes[row];
            column = new TextColumn(column.Pool, known);
        }

        if (name != "sex")
        {
            return column.Merged(
                name == "credit_days" ? 1 : SentenceColumns.Parts.TryGetValue(name, out var unit) ? unit : null);
        }

        var sex = StandardSex(column);
        var other = sex.Read(cell => cell is not ("" or Sex.Male or Sex.Female));
        Warn(sex.IsMissing, "no sex", "It is reported as unknown.");
        Warn(
            row => other[row],
            "a sex that is not read as male or female",
            "It is reported as written; `derive` can recode it.");
        return sex;
    }

    private int[] Births(int[] released)
    {
        var born = Days(rows, Extract.Born);
        if (!rows.Has(Extract.Born))
            return born;
        Warn(row => born[row] == Day.Missing, "no age or birth date", "The age is reported as unknown.");
        var absurd = Warn(
            row => born[row] != Day.Missing && Anniversary.Of(born[row]) is var birth
                && (birth.AgeOn(admitted[row]) is < YoungestAdmitted or > OldestAdmitted
                    || (released[row] == Day.Never && birth.AgeOn(origin) > OldestInside)),
            $"an absurd age: under {YoungestAdmitted} or over {OldestAdmitted} at admission, or over "
            + $"{OldestInside} now",
            "It is reported as unknown.");
        Array.ForEach(absurd, row => born[row] = Day.Missing);
        return born;
    }

    private double[] Sentences(ProjectSettings project)
    {
        var days = rows[Extract.Sentence];
        var words = days.Contains(SentenceColumns.Unreadable)
            ? rows.Files.Select(file => SentenceColumns.UnreadWords(file.Table, project))
                .FirstOrDefault(some => some != "")
            : null;
        var unread = Warn(
            row => days[row] == SentenceColumns.Unreadable,
            $"a sentence that is not a length or LIFE{(words is null ? "" : $", such as {words}")}",
            "It is taken as missing, not as zero. `sentence-words` can say what a word means.");
        return unread.Length == 0 ? days : Array.ConvertAll(days, length => length < 0 ? double.NaN : length);
    }

    private double[] Credits(int[] released)
    {
        var credit = rows[Extract.Credit];
        if (rows.Has(Extract.Credit))
        {
            Warn(
                row => double.IsNaN(credit[row]) && released[row] == Day.Never,
                "no credit or custody date",
                "The credit is taken as 0.");
            Warn(row => double.IsNegativeInfinity(credit[row]), "a credit that is not a number", "It is taken as 0.");
            Warn(
                row => credit[row] < 0 && double.IsFinite(credit[row]),
                "a negative credit, or custody from after admission",
                "The credit is taken as 0.");
        }

        return Array.TrueForAll(credit, days => days >= 0)
            ? credit
            : Array.ConvertAll(credit, days => days > 0 ? days : 0);
    }

    private int[] Warn(Func<int, bool> wrong, string what, string outcome)
    {
        var found = Rows.Where(rows.Count, wrong);
        findings.WarnOf(rows.PlacesOf(found), what, outcome);
        return found;
    }
}
