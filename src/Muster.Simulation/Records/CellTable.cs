namespace Muster.Simulation;

/// <summary>The cells of a table of figures, such as each offence and sex, as the rows of an expression.</summary>
/// <param name="names">The columns.</param>
/// <param name="cells">Each cell's value in every column.</param>
internal sealed class CellTable(string[] names, IReadOnlyList<string[]> cells) : IFrame
{
    public static CellTable Empty { get; } = new([], []);

    /// <summary>One cell for everyone.</summary>
    public static CellTable Whole { get; } = new([], [[]]);

    public string[] Names => names;

    public int Count => cells.Count;

    public string[] this[int cell] => cells[cell];

    /// <summary>The cells of several tables, each unknown in the columns that only the others have.</summary>
    public static CellTable Join(params IReadOnlyList<CellTable> tables)
    {
        string[] all = [.. tables.SelectMany(table => table.Names).Distinct()];
        return new CellTable(
            all, [.. tables.SelectMany(table => Rows.All(table.Count).Select(cell => table.ValuesOf(cell, all)))]);
    }

    /// <summary>The same text for any two cells that agree but for case.</summary>
    public static string Key(IEnumerable<string> values) => string.Join('\0', values).ToUpperInvariant();

    public string ValueOf(int cell, string name) =>
        Array.IndexOf(names, name) is >= 0 and var column ? cells[cell][column] : Trait.Unknown;

    public string[] ValuesOf(int cell, string[] columns) => Array.ConvertAll(columns, name => ValueOf(cell, name));

    /// <summary>" for offence fraud, sex male"; nothing where there is only the whole.</summary>
    public string For(int cell) => names.Zip(cells[cell], (name, value) => $"{name} {value}").ToList() is [_, ..] parts
        ? $" for {string.Join(", ", parts)}"
        : "";

    public CellTable Take(IEnumerable<int> some) => new(names, [.. some.Select(cell => cells[cell])]);

    /// <summary>With a column added, or replaced.</summary>
    public CellTable With(string name, Func<int, string> value)
    {
        string[] all = [.. names.Append(name).Distinct()];
        return new CellTable(
            all,
            [.. cells.Select((_, cell) => Array.ConvertAll(
                all, one => one == name ? value(cell) : ValueOf(cell, one)))]);
    }

    public CellTable InGroup(string group) => With(Trait.Group, _ => group);

    /// <summary>The wider cells that some of the columns make, and the one that each cell falls in.</summary>
    public (CellTable Wider, int[] Of) By(string[] columns)
    {
        var (wider, places) = (new List<string[]>(), new Dictionary<string, int>());
        var of = Array.ConvertAll(Rows.All(Count), cell =>
        {
            var values = ValuesOf(cell, columns);
            if (places.TryAdd(Key(values), wider.Count))
                wider.Add(values);
            return places[Key(values)];
        });
        return (new CellTable(columns, wider), of);
    }

    /// <summary>Whether it has every column that a condition reads.</summary>
    public bool Settles(Expression? where) => where?.Columns.All(names.Contains) ?? true;

    /// <summary>The cells that meet a condition; none if it reads a column that they lack.</summary>
    public bool[] Meet(Expression? where) => Settles(where) ? MayMeet(where) : new bool[Count];

    /// <summary>The cells that meet those parts of a condition, joined by <c>and</c>, that they can answer.</summary>
    public bool[] MayMeet(Expression? where)
    {
        var tests = (where?.Conjuncts() ?? []).Where(Settles).Select(part => part.Test(this)).ToList();
        return [.. cells.Select((_, cell) => tests.TrueForAll(holds => holds[cell]))];
    }

    public TextColumn? Find(string name)
    {
        if (!names.Contains(name))
            return null;
        var text = TextColumn.Of(Rows.All(Count).Select(cell => ValueOf(cell, name)).Select(
            value => value == Trait.Unknown ? "" : value));
        return new TextColumn(text.Pool, text.Codes) { StandardSpelling = name == "sex" ? Sex.Standard : null };
    }

    public Column Column(string name, Place usedAt) => Find(name)
        ?? throw new InputException(usedAt, $"the figures have no column \"{name}\". {Spelling.Suggest(name, names)}");
}
