namespace Muster.Projects;

/// <summary>
/// Finds the rows that repeat a stay, as where a file has a row for each charge or was exported twice. An id or a name
/// settles it. Without either, rows are merged only if the project says so.
/// </summary>
/// <param name="stays">The file's rows.</param>
/// <param name="rule">What the project says of repeated rows.</param>
/// <param name="findings">Is told what was done.</param>
internal sealed class RepeatedStays(StayColumns stays, RepeatRule? rule, Findings findings)
{
    /// <summary>A larger file is read again for its names only if its other columns suggest repeats.</summary>
    private const int MostRowsReadAgain = 100_000;

    private const string Ask = "If each is one person, set `repeated-rows: merge` beside the file's name. If they are "
        + "different people, set `repeated-rows: keep`.";

    private readonly Table table = stays.Table;

    /// <summary>Whether rows evidently repeat, and were all counted for want of an id or a name.</summary>
    public bool ShouldMerge { get; private set; }

    /// <summary>The rows to leave out.</summary>
    /// <param name="whole">Reads the file again with all its columns.</param>
    public int[] Surplus(Func<Table> whole)
    {
        if (rule == RepeatRule.Keep)
            return [];
        if (table.Find("id") is { } id)
            return id.Values.Pool.Count > table.Count ? [] : Merge(id.Values.Codes, [id], joinsOpen: false);

        var sample = RepeatClues.Sample(stays);
        var marks = stays.Found("born", "sex", "race");
        var (found, expected) = stays.Born is null ? (0, 0) : RepeatClues.Alike(stays, marks, sample);
        var sharesBirths = RepeatClues.BeatsChance(found, expected) && found * 100 > sample.Length;
        if ((sharesBirths || stays.Born is null || table.Count <= MostRowsReadAgain)
            && Personal(whole, sample) is [_, ..] personal)
        {
            var isSure = stays.Born is not null || personal.Exists(PersonColumns.IsNumber);
            return Merge(People(personal), [.. personal, .. stays.Found("born")], isSure);
        }

        if (RepeatClues.Copies(stays, sample).Surplus.Length > 0
            && RepeatClues.Copies(stays, Rows.All(table.Count)) is ([_, ..] copies, var extent))
        {
            return Copies(copies, extent);
        }

        if (rule == RepeatRule.Merge)
            return MergeAsTold(marks);
        ShouldMerge = sharesBirths;
        if (sharesBirths)
            Doubt($"have the birth date and admission date of another, where chance would give {Share(expected)}");
        else if (stays.Born is null && SharesDetails(sample, out found))
            Doubt("have the admission date and age of another, which is far more than chance would give");
        return [];

        string Share(double rows) => $"{Phrase.Number(Math.Round(100 * rows / sample.Length))}%";

        void Doubt(string what) => findings.Warn(
            new Place(table.File),
            $"about {Share(found)} of the rows {what}. The file may have a row for each charge. With no `id` they are "
            + "all counted, so people may be counted more than once.",
            Ask);
    }

    /// <summary>Whether far more rows than chance allows share their dates, age and sex with another.</summary>
    private bool SharesDetails(int[] sample, out int found)
    {
        var marks = stays.Found("age", "sex", "race");
        (found, var expected) = marks is [{ Name: "age" }, ..] ? RepeatClues.Alike(stays, marks, sample) : (0, 0);
        return found >= 10 && found * 10 > sample.Length && RepeatClues.BeatsChance(found, expected);
    }

    private int[] MergeAsTold(List<Field> marks)
    {
        if (stays.Born is null)
            marks = stays.Found("age", "sex", "race", "released");
        return marks is [{ Name: "born" or "age" }, ..]
            ? Merge(People(marks), marks, joinsOpen: false)
            : throw new InputException(
                new Place(table.File, table.HeaderLine),
                "`repeated-rows: merge` needs an id, a name, a birth date or an age to tell people apart.",
                "Map one of them under `columns`, or remove the setting.");
    }

    private int[] Copies(int[] copies, string extent)
    {
        var isInDoubt = rule is null;
        ShouldMerge = isInDoubt && copies.Length * 2L <= table.Count;
        var lines = $"{Phrase.Count(copies.Length, "copy", "copies")}, on {Phrase.Lines(table.Lines.Gather(copies))}";
        findings.Warn(
            new Place(table.File),
            $"{extent} ({lines}). "
            + (isInDoubt ? "With no `id` they are all counted." : "The copies are left out."),
            isInDoubt ? Ask : null);
        return isInDoubt ? [] : copies;
    }

    /// <summary>The person's number under another header, or else the names, if they tell people apart.</summary>
    private List<Field> Personal(Func<Table> whole, int[] sample)
    {
        var named = table.Fields.Where(field => PersonColumns.IsNumber(field) || PersonColumns.IsName(field)).ToList();
        if (!named.TrueForAll(field => field.IsKept))
            named = [.. whole().Fields.IntersectBy(named.Select(field => field.Number), field => field.Number)];
        named.RemoveAll(field => field.Values.Count != table.Count || field.Values.Pool.Count <= 2);
        if (named.Find(field => PersonColumns.IsNumber(field) && field.Values.Pool.Count * 20L > table.Count) is { } id)
            return [id];
        named.RemoveAll(PersonColumns.IsNumber);
        return named.Count > 0 && RepeatClues.Alike(stays, [.. named, .. stays.Found("born")], sample) is var alike
            && (alike.Found > 3 * alike.Expected || (stays.Born is not null && alike.Expected < 1))
            ? named
            : [];
    }

    /// <summary>A number for each person, and 0 for a row in which all the columns are empty.</summary>
    private int[] People(List<Field> columns)
    {
        var cells = Cells.By(table.Count, columns.Select(field => field.Values.Merged()));
        return [.. cells.Of.Select((cell, row) => columns.TrueForAll(one => one.Values.IsMissing(row)) ? 0 : cell + 1)];
    }

    /// <param name="people">Each row's person; 0 where that is not known.</param>
    /// <param name="by">The columns that say so.</param>
    /// <param name="joinsOpen">Whether a person's rows with no release are one stay, whenever each began.</param>
    private int[] Merge(int[] people, List<Field> by, bool joinsOpen)
    {
        joinsOpen &= stays.Role is Role.Stays or Role.Population;
        var rows = joinsOpen ? Rows.All(table.Count) : Suspects(people);
        if (rows.Length == 0)
            return [];
        var sexes = table.Find("sex") is { } sex ? RecordValues.StandardSex(sex.Values).Codes : null;
        var alike = rows.Where(row => people[row] != 0 && stays.Admitted[row] >= 0)
            .GroupBy(row => (people[row], stays.Admitted[row], stays.Born?[row], sexes?[row], IsBrief(row))).ToList();
        var isDatedOnce = IsDatedOnce(alike);
        var groups = alike.ConvertAll(same => (Stay: same.Key, Rows: same.ToArray(), Kept: same.MaxBy(Standing)));
        List<int> later = !joinsOpen ? [] :
        [
            .. groups.Where(same => stays.EndOf(same.Kept) == Day.Never).GroupBy(same => same.Stay with { Item2 = 0 })
                .SelectMany(open => open.Select(same => same.Kept).OrderBy(row => stays.Admitted[row]).Skip(1)),
        ];
        groups.RemoveAll(same => same.Rows.Length == 1);
        int[] surplus = [.. groups.SelectMany(same => same.Rows.Where(row => row != same.Kept)), .. later];

        // A person may come twice on one day. A file of admissions does not show that the first stay was over.
        if (surplus.All(IsBrief) || (stays.Role == Role.Admissions && surplus.Length * 20L < table.Count))
            return [];
        Report(surplus, by, groups.ConvertAll(same => same.Rows), later.Count > 0, isDatedOnce);
        return surplus;

        bool IsBrief(int row) => stays.EndOf(row) == stays.Admitted[row];

        (bool, int, double, int) Standing(int row) => (isDatedOnce && HasEnded(row), stays.EndOf(row),
            stays.Sentences?[row] is >= 0 and var days ? days : -1, -row);
    }

    private bool HasEnded(int row) => stays.EndOf(row) != Day.Never;

    /// <summary>
    /// Whether the file gives a stay's release on only one of its rows. If each charge had its own release, some of so
    /// many stays would have two.
    /// </summary>
    private bool IsDatedOnce(IEnumerable<IEnumerable<int>> alike)
    {
        const int EnoughStays = 20;
        var dated = alike.Where(same => same.Count() > 1).Select(same => same.Count(HasEnded)).ToList();
        return dated.TrueForAll(rows => rows <= 1) && dated.Sum() >= EnoughStays;
    }

    /// <summary>
    /// The rows of people who may have two with one admission date. Each row is compared with the person's last few,
    /// which is much quicker than sorting a file that has no repeats.
    /// </summary>
    private int[] Suspects(int[] people)
    {
        const int MostCompared = 32;
        var (last, before) = (new int[people.Max() + 1], new int[people.Length + 1]);
        var (isSuspect, admitted, any) = (new bool[last.Length], stays.Admitted, false);
        for (var row = 0; row < people.Length; row++)
        {
            var person = people[row];
            if (person == 0 || isSuspect[person])
                continue;
            var (other, steps) = (before[row + 1] = last[person], 0);
            while (other != 0 && admitted[other - 1] != admitted[row] && ++steps < MostCompared)
                other = before[other];
            any |= isSuspect[person] = other != 0;
            last[person] = row + 1;
        }

        return any ? Rows.Where(people.Length, row => isSuspect[people[row]]) : [];
    }

    private void Report(int[] surplus, List<Field> by, List<int[]> groups, bool joinedOpen, bool isDatedOnce)
    {
        var left = table.Count - surplus.Length;
        var isDoubled = surplus.Length == left && groups.Count == left && groups.TrueForAll(same => table.Fields.All(
            field => !field.IsKept || field.Values.Codes[same[0]] == field.Values.Codes[same[1]]));
        var headers = string.Join(", ", by.Select(field => Phrase.Quote(field.Header)));
        var ends = groups.Count(same => same.DistinctBy(stays.EndOf).Count() > 1);
        var hasSentences = stays.Sentences is { } days
            && groups.Exists(same => same.DistinctBy(row => days[row]).Count() > 1);
        findings.Warn(
            new Place(table.File),
            (isDoubled ? "every row is there twice: " : "")
            + $"{Phrase.Count(surplus.Length, "row repeats", "rows repeat")} the {headers} and admission date of "
            + $"another{(joinedOpen ? ", or a person who is already inside" : "")} "
            + $"({Phrase.Lines(table.Lines.Gather(surplus))}). Each stay is counted once, so "
            + $"{Phrase.Number(table.Count)} rows are {Phrase.Count(left, "stay")}."
            + (ends == 0 ? ""
                : isDatedOnce ? " No stay has a release on more than one of its rows, so that row ends the stay."
                : $" The rows of {Phrase.Count(ends, "stay")} disagree on the release, and the person is taken to be "
                    + "inside until every row has ended.")
            + (hasSentences ? " The row with the longest sentence is used; `data.sentences` can add them up." : ""),
            "If they are different people, set `repeated-rows: keep` beside the file's name.");
    }
}
