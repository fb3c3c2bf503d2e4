using System.Text.RegularExpressions;

namespace Muster.Projects;

/// <summary>
/// Reads a change's table. A column that is headed by a lever holds that lever, <c>where</c> holds a condition, and
/// any other but <c>note</c> holds values of the records' column of that name. An empty cell says nothing.
/// </summary>
internal sealed partial class GridReader(Binder binder, ChangeSettings change)
{
    private const int MostRows = 1_000;
    private const string Where = "where";

    private static readonly string[] Levers = ["admissions", "stay", "sentence", "serve", "earn", "release-when"];
    private static readonly string[] Notes = ["note", "notes", "comment", "comments", "remarks"];

    /// <summary>Keys of a change that no file of records is likely to have as a column.</summary>
    private static readonly string[] NotForRows =
    [
        "from", "until", "applies-to", "uptake", "phase-in", "lag", "floor", "of", "typical-stay", "feedback",
        "in-records", "reclassify", "table", "caseload", "term", "revocations", "to",
    ];

    public Grid Read()
    {
        if (binder.OpenTable(change.Table!) is not { } table)
            return new Grid(null, []);
        Check(table);
        GridRow?[] rows = [.. Rows.All(table.Count).Select(row => binder.Findings.Try(() => Read(table, row)))];
        var grid = new Grid(table, [.. rows.OfType<GridRow>()]);
        Needs(nameof(change.Of), "a percentage on `stay`", part => part.Stay?.Amount is Share);
        Needs(nameof(change.Floor), "a lever on stays", part => part.Admissions is null);
        Needs(nameof(change.Feedback), "a lever that frees people", part => part.Admissions is not { IsRise: true });
        return grid;

        // An option is for the rows that can have it, and some row must.
        void Needs(string option, string what, Func<ChangeSettings, bool> fits)
        {
            if (change.Gives(option) && !rows.Contains(null) && !(change with { Grid = grid }).Parts.Any(fits))
            {
                binder.Findings.Error(
                    change.PlaceOf(option), $"`{Key.NameOf(option)}` is for {what}, and {table.File} has none.");
            }
        }
    }

    /// <summary>The keys that lead to a column's lever: "sentence.at-most" has two. None for another column.</summary>
    private static string[] PathOf(Field field) => field.Name.Replace('_', '-') switch
    {
        var name when Levers.Contains(name) => [name],
        var name when name.Split('-', 2) is ["stay" or "sentence" or "earn", "at-most" or "at-least"] path => path,
        _ => [],
    };

    /// <summary>A dash stands for an empty cell.</summary>
    private static string Cell(Field field, int row) =>
        field.Values.Pool[field.Values.Codes[row]].ToString() is not ("-" or "–" or "—") and var text ? text : "";

    private static void Check(Table table)
    {
        var header = new Place(table.File, table.HeaderLine);
        if (table.Fields.FirstOrDefault(field => NotForRows.Contains(field.Name.Replace('_', '-'))) is { } option)
        {
            throw new InputException(
                header with { Column = option.Number },
                $"`{option.Header}` cannot differ from row to row.",
                "Write it in the change itself. For rows that need another, write a second change.");
        }

        if (table.Fields.All(field => PathOf(field).Length == 0))
        {
            throw new InputException(
                header,
                "this table has no column for a lever.",
                $"Give it a row for each cell, and head a column with one of: {string.Join(", ", Levers)}.");
        }

        if (table.Count is 0 or > MostRows)
        {
            throw new InputException(
                header,
                $"a table needs from 1 to {Phrase.Number(MostRows)} rows, and this has {Phrase.Number(table.Count)}.",
                table.Count == 0 ? "Add a row for each cell." : "Join rows that have the same lever, with `where`.");
        }
    }

    /// <summary>A value, or a comparison such as "&gt;= 3".</summary>
    private static string Test(Field field, string cell) => field.Name == Where ? cell
        : Comparison().IsMatch(cell) ? $"`{field.Name}` {cell}"
        : $"`{field.Name}` = \"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    /// <summary>A cell holds what would follow the lever's key in a project file.</summary>
    private static Node Value(string cell, Place place)
    {
        if (!cell.StartsWith('{'))
            return new Scalar(cell.Replace('−', '-').Replace('–', '-'), place);
        var findings = new Findings();
        return findings.Try(() => YamlFile.Read("", cell, findings)) is Mapping keys && findings.ErrorCount == 0
            && keys.Entries.All(entry => entry.Value is Scalar)
            ? new Mapping([.. keys.Entries.Select(entry => (At(entry.Key), (Node)At(entry.Value)))], place)
            : throw new InputException(place, "this cell cannot be read.", "Write it as { at-most: 2 years }.");

        Scalar At(Node node) => new(node.Text!, place);
    }

    private static bool DoesNothing(ChangeSettings own) =>
        (own.Stay ?? own.Sentence)?.Resize == new Resize() || own.Admissions is { Percent.Value: 0 };

    private GridRow? Read(Table table, int row)
    {
        var filled = table.Fields.Where(field => !Notes.Contains(field.Name) && Cell(field, row).Length > 0)
            .ToLookup(field => PathOf(field).Length > 0);
        var place = table.PlaceOf(row);
        var where = Condition([.. filled[false].Select(field => (Test(field, Cell(field, row)), PlaceOf(field)))]);
        var levers = filled[true].GroupBy(field => PathOf(field)[0]).ToList();
        if (levers is not [var lever])
        {
            throw levers.Count == 0
                ? new InputException(place, "this row has no lever.", "To leave its people as they are, write 0%.")
                : new InputException(
                    place,
                    $"a row has one lever, but this has `{levers[0].Key}` and `{levers[1].Key}`.",
                    "Empty one of them. To apply both, write two changes with a table each.");
        }

        var key = Array.Find(Key.Of(typeof(ChangeSettings)), one => one.Name == lever.Key)!;
        var bare = ((Mapping)change.Written).Keeping(name => name is not ("table" or "of" or "floor" or "feedback"));
        var written = lever.OrderBy(field => PathOf(field).Length).Aggregate(bare, (own, field) => Overriding.At(
            own, typeof(ChangeSettings), PathOf(field), Value(Cell(field, row), PlaceOf(field)), PlaceOf(field)));
        if (binder.Read<ChangeSettings>(written, "table") is not { } read)
            return null;
        return read.Admissions is { Percent: null, Number: not 0 }
            ? throw new InputException(
                PlaceOf(lever.First()),
                "in a table, `admissions` needs a percentage, such as -20%.",
                "For a number a year, write a change of its own.")
            : new GridRow(
                place,
                where,
                DoesNothing(read) || read.Admissions is { Percent: null }
                    ? null
                    : new RowLever(key, key.Property.GetValue(read)!, written));

        Place PlaceOf(Field field) => table.PlaceOf(row, field);
    }

    /// <summary>The tests joined by <c>and</c>. A mistake in any is placed at its own cell.</summary>
    private Expression? Condition(List<(string Text, Place Place)> tests)
    {
        var (text, starts) = ("", new List<int>());
        foreach (var (test, place) in tests)
        {
            var root = Expression.Parse(test, _ => place).Root;
            text += text.Length == 0 ? "" : " and ";
            starts.Add(text.Length);
            text += tests.Count > 1 && root is Syntax.If or Syntax.Binary { Operator: Operator.Or }
                ? $"({test})"
                : test;
        }

        if (tests.Count == 0)
            return null;
        var joined = Expression.Parse(text, offset => tests[starts.FindLastIndex(start => start <= offset)].Place);
        binder.Columns.UnionWith(joined.Columns);
        return joined;
    }

    [GeneratedRegex(@"^[<>]=?\s*[0-9.][0-9.\-]*\s*(%|\p{L}+)?$")]
    private static partial Regex Comparison();
}
