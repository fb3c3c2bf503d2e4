namespace Muster.Simulation;

/// <summary>
/// The categories that are counted, and those to which each person belongs. People who agree in every reported
/// column share a cell; a cell, an age band and a level of housing decide one category in each breakdown.
/// </summary>
internal sealed class Layout
{
    /// <summary>In a breakdown, the age on the day of the count.</summary>
    public const string Age = "age";

    private const long MostCounts = 5_000_000;

    private readonly Cells cells;
    private readonly int[]? resentenced;
    private readonly bool[] ages;
    private readonly int[][] steadyRows;
    private readonly int[][] ageingRows;
    private readonly int[][] housingRows;
    private readonly List<int>[] countedRows;
    private readonly List<string[]> columnsOfRow = [[]];
    private readonly List<string[]> valuesOfRow = [[]];
    private readonly Dictionary<Category, int> rowOfCategory;

    /// <param name="records">All the records.</param>
    /// <param name="breakdowns">The columns of each breakdown after the total.</param>
    /// <param name="bands">The age bands.</param>
    /// <param name="groups">The groups' names, in the order in which to list them.</param>
    /// <param name="counted">The cells that have counts and no records.</param>
    /// <param name="housing">The levels that a column named <c>housing</c> stands for.</param>
    public Layout(
        Records records,
        IReadOnlyList<IReadOnlyList<Trait>> breakdowns,
        AgeBands bands,
        IReadOnlyList<string> groups,
        CellTable? counted = null,
        HousingRules? housing = null)
    {
        (Counted, Housing) = (counted ?? CellTable.Empty, housing);
        countedRows = Array.ConvertAll(Rows.All(Counted.Count), _ => new List<int> { 0 });
        var traits = breakdowns.SelectMany(columns => columns).DistinctBy(trait => trait.Name).ToList();
        var byAge = traits.Exists(IsAge);
        Bands = byAge ? bands : AgeBands.None;
        var imagined = ResentencedRows.For(records, traits);
        if (imagined is not null)
        {
            (resentenced, traits) = (imagined.FirstRows(), traits.ConvertAll(imagined.Extend));
            breakdowns = [.. breakdowns.Select(columns => columns.Select(imagined.Extend).ToList())];
        }

        cells = Cells.By(imagined is null ? records.Count : traits[0].Values.Count, traits.Select(one => one.Values));
        ages = Array.ConvertAll(
            cells.Examples, row => byAge && records.Born[imagined?.RecordOf(row) ?? row] != Day.Missing);

        List<Category> categories = [Category.Total];
        var steady = Array.ConvertAll(cells.Examples, _ => new List<int> { 0 });
        var ageing = Array.ConvertAll(cells.Examples, _ => new List<int>());
        var housed = Array.ConvertAll(Rows.All(housing is null ? 0 : cells.Count * Bands.Count), _ => new List<int>());
        foreach (var columns in breakdowns)
        {
            var (width, rowsOfCell) = columns.Any(IsAge) ? (Bands.Count, ageing) : (1, steady);
            var isHoused = columns.Any(IsHousing);
            var values = (from cell in Enumerable.Range(0, cells.Count)
                          from band in Enumerable.Range(0, width)
                          from level in isHoused ? housing!.Names : [""]
                          select columns.Select(trait => IsHousing(trait)
                              ? ValueOf(trait, level, groups)
                              : ValueOf(trait, cell, band, groups)).ToArray()).ToList();
            var recorded = values.Count;
            values.AddRange(
                from cell in Enumerable.Range(0, Counted.Count)
                select columns.Select(trait => ValueOf(trait, CountedValue(cell, trait), groups)).ToArray());
            var names = values.ConvertAll(value => Category.Cross([.. value.Select(part => part.Text)]));
            var order = Enumerable.Range(0, names.Count).DistinctBy(index => names[index])
                .OrderBy(index => values[index], Comparer<Value[]>.Create(Compare)).ToList();

            var rowOf = order.Index().ToDictionary(entry => names[entry.Item], entry => categories.Count + entry.Index);
            var breakdown = string.Join('/', columns.Select(trait => trait.Name));
            categories.AddRange(order.Select(index => new Category(breakdown, names[index])));
            valuesOfRow.AddRange(order.Select(index => Array.ConvertAll(values[index], part => part.Text)));
            for (var place = 0; isHoused && place < housed.Length; place++)
            {
                var first = (width == 1 ? place / Bands.Count : place) * housing!.Names.Length;
                housed[place].AddRange(names.GetRange(first, housing.Names.Length).Select(name => rowOf[name]));
            }

            for (var index = isHoused ? recorded : 0; index < names.Count; index++)
                (index < recorded ? rowsOfCell[index / width] : countedRows[index - recorded]).Add(rowOf[names[index]]);
            columnsOfRow.AddRange(Enumerable.Repeat<string[]>([.. columns.Select(trait => trait.Name)], order.Count));
        }

        Categories = categories;
        rowOfCategory = categories.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        steadyRows = Array.ConvertAll(steady, rows => rows.ToArray());
        ageingRows = Array.ConvertAll(ageing, rows => rows.ToArray());
        var same = housed.DistinctBy(KeyOf).ToDictionary(KeyOf, rows => rows.ToArray());
        housingRows = Array.ConvertAll(housed, rows => same[KeyOf(rows)]);

        static string KeyOf(List<int> rows) => string.Join(',', rows);
    }

    /// <summary>
    /// The total first, then each breakdown's. A category's position is its row in a <see cref="Ledger"/>.
    /// </summary>
    public IReadOnlyList<Category> Categories { get; }

    public AgeBands Bands { get; }

    /// <summary>The cells that have counts and no records. In a column that they lack they are unknown.</summary>
    public CellTable Counted { get; }

    /// <summary>Null if no breakdown is by housing. A <see cref="Tally"/> leaves those rows empty.</summary>
    public HousingRules? Housing { get; }

    public int CellCount => cells.Count;

    /// <summary>The age as a column of a breakdown. All that a record fixes is whether it is known.</summary>
    public static Trait AgeTrait(Records records)
    {
        var pool = new TextPool();
        var known = pool.Add("known");
        return new Trait(
            Age, new TextColumn(pool, Array.ConvertAll(records.Born, born => born == Day.Missing ? 0 : known)))
        {
            IsAge = true,
        };
    }

    /// <summary>Housing as a column of a breakdown. A record fixes nothing of it.</summary>
    public static Trait HousingTrait(Records records) =>
        new(HousingRules.Column, TextColumn.Repeat(HousingRules.Column, records.Count));

    /// <summary>Whether the categories and dates are few enough to hold in memory and to be of use.</summary>
    public bool Fits(Timeline timeline) => (long)Categories.Count * timeline.Periods <= MostCounts;

    /// <summary>The rows of the breakdown by some columns; none if it is not counted.</summary>
    public int[] RowsOf(string[] columns)
    {
        var breakdown = string.Join('/', columns);
        return Rows.Where(Categories.Count, row => row > 0 && Categories[row].Breakdown == breakdown);
    }

    /// <summary>Null if nobody can be in the category.</summary>
    public int? RowOf(Category category) => rowOfCategory.TryGetValue(category, out var row) ? row : null;

    public int? RowOfGroup(string name) => RowOf(new Category(Trait.Group, name));

    /// <summary>The row of one of the <see cref="Counted"/> cells in every breakdown.</summary>
    public IReadOnlyList<int> RowsOfCounted(int cell) => countedRows[cell];

    /// <summary>Each row's part in each group, where its breakdown has the group or is also crossed with it.</summary>
    public IEnumerable<(int Row, string Group, int Part)> PartsByGroup()
    {
        for (var part = 1; part < Categories.Count; part++)
        {
            var (columns, values) = (columnsOfRow[part], valuesOfRow[part]);
            if (Array.IndexOf(columns, Trait.Group) is not (>= 0 and var place))
                continue;
            yield return (part, values[place], part);
            var whole = columns.Length == 1
                ? Category.Total
                : new Category(string.Join('/', columns[..^1]), Category.Cross(values[..^1]));
            if (place == columns.Length - 1 && RowOf(whole) is { } row)
                yield return (row, values[place], part);
        }
    }

    /// <summary>
    /// The rows that divide a row by some more columns, each with its values in those. That breakdown must be counted.
    /// </summary>
    public IEnumerable<(int Row, string[] Values)> PartsOf(int row, string[] columns)
    {
        string[] crossed = [.. columnsOfRow[row].Union(columns)];
        return from part in RowsOf(crossed)
               where valuesOfRow[part].AsSpan().StartsWith(valuesOfRow[row])
               select (part, Array.ConvertAll(columns, name => valuesOfRow[part][Array.IndexOf(crossed, name)]));
    }

    /// <summary>A row's value in each column of its breakdown.</summary>
    public string[] ValuesOf(int row) => valuesOfRow[row];

    public int CellOf(int record) => cells.Of[record];

    /// <summary>A record's cell once a change has put its sentence in one of the <see cref="SentenceBands"/>.</summary>
    public int CellOf(int record, int band) => cells.Of[resentenced is null ? record : resentenced[record] + band];

    /// <summary>The records cell by cell, which is the order in which they are quickest to count.</summary>
    public IEnumerable<int> ByCell(int[] records) => cells.Partition(records).SelectMany(cell => cell);

    /// <summary>Whether the people in a cell move between age bands. Those who do not are all in band 0.</summary>
    public bool Ages(int cell) => ages[cell];

    /// <summary>A cell's row in each breakdown that ignores age.</summary>
    public ReadOnlySpan<int> SteadyRows(int cell) => steadyRows[cell];

    /// <summary>A cell's row for every band, in turn for each breakdown by age.</summary>
    public ReadOnlySpan<int> AgeingRows(int cell) => ageingRows[cell];

    /// <summary>
    /// The row of a cell and an age band for every level, in turn for each breakdown by housing. Cells and bands with
    /// the same rows share one array.
    /// </summary>
    public int[] HousingRows(int cell, int band) => housingRows[cell * Bands.Count + band];

    public bool IsByHousing(int row) => Housing is not null && columnsOfRow[row].Contains(HousingRules.Column);

    private static bool IsAge(Trait trait) => trait.IsAge;

    private static int Compare(Value[] left, Value[] right) => left.Zip(right)
        .Select(pair => pair.First.Rank != pair.Second.Rank
            ? pair.First.Rank.CompareTo(pair.Second.Rank)
            : StringComparer.OrdinalIgnoreCase.Compare(pair.First.Text, pair.Second.Text))
        .FirstOrDefault(order => order != 0);

    private string CountedValue(int cell, Trait trait) =>
        Counted.ValueOf(cell, IsHousing(trait) ? HousingRules.ColumnOfCounted : trait.Name);

    private bool IsHousing(Trait trait) => Housing is not null && trait.Name == HousingRules.Column;

    /// <summary>Groups, ages and levels keep their order; numbers rise, words follow, and unknown is last.</summary>
    private Value ValueOf(Trait trait, int cell, int band, IReadOnlyList<string> groups)
    {
        var text = trait.CategoryOf(cells.Examples[cell]);
        return ValueOf(trait, IsAge(trait) && text != Trait.Unknown ? Bands.Name(band) : text, groups);
    }

    private Value ValueOf(Trait trait, string text, IReadOnlyList<string> groups) => new(
        text == Trait.Unknown ? double.PositiveInfinity
            : IsAge(trait) ? Enumerable.Range(0, Bands.Count).TakeWhile(band => Bands.Name(band) != text).Count()
            : IsHousing(trait) ? Array.IndexOf(Housing!.Names, text)
            : trait.Name == Trait.Group ? groups.TakeWhile(name => name != text).Count()
            : Numeral.TryParse(text, out var number) ? number : double.MaxValue,
        text);

    private readonly record struct Value(double Rank, string Text);
}
