namespace Muster.Simulation;

/// <summary>
/// The categories that are counted, and those to which each person belongs. People who agree in every reported
/// column share a cell; a cell and an age band decide one category in each breakdown.
/// </summary>
internal sealed class Layout
{
    /// <summary>In a breakdown, the age on the day of the count.</summary>
    public const string Age = "age";

    private const long MostCounts = 5_000_000;

    private readonly Cells cells;
    private readonly bool[] ages;
    private readonly int[][] steadyRows;
    private readonly int[][] ageingRows;
    private readonly List<string[]> valuesOfRow = [[]];

    /// <param name="records">All the records.</param>
    /// <param name="breakdowns">The columns of each breakdown after the total.</param>
    /// <param name="bands">The age bands.</param>
    /// <param name="groups">The groups' names, in the order in which to list them.</param>
    public Layout(
        Records records, IReadOnlyList<IReadOnlyList<Trait>> breakdowns, AgeBands bands, IReadOnlyList<string> groups)
    {
        var traits = breakdowns.SelectMany(columns => columns).DistinctBy(trait => trait.Name).ToList();
        var byAge = traits.Exists(IsAge);
        Bands = byAge ? bands : AgeBands.None;
        cells = Cells.By(records.Count, traits.Select(trait => trait.Values));
        ages = Array.ConvertAll(cells.Examples, record => byAge && records.Born[record] != Day.Missing);

        List<Category> categories = [Category.Total];
        var steady = Array.ConvertAll(cells.Examples, _ => new List<int> { 0 });
        var ageing = Array.ConvertAll(cells.Examples, _ => new List<int>());
        foreach (var columns in breakdowns)
        {
            var (width, rowsOfCell) = columns.Any(IsAge) ? (Bands.Count, ageing) : (1, steady);
            var values = (from cell in Enumerable.Range(0, cells.Count)
                          from band in Enumerable.Range(0, width)
                          select columns.Select(trait => ValueOf(trait, cell, band, groups)).ToArray()).ToList();
            var names = values.ConvertAll(value => Category.Cross([.. value.Select(part => part.Text)]));
            var order = Enumerable.Range(0, names.Count).DistinctBy(index => names[index])
                .OrderBy(index => values[index], Comparer<Value[]>.Create(Compare)).ToList();

            var rowOf = order.Index().ToDictionary(entry => names[entry.Item], entry => categories.Count + entry.Index);
            var breakdown = string.Join('/', columns.Select(trait => trait.Name));
            categories.AddRange(order.Select(index => new Category(breakdown, names[index])));
            valuesOfRow.AddRange(order.Select(index => Array.ConvertAll(values[index], part => part.Text)));
            for (var index = 0; index < names.Count; index++)
                rowsOfCell[index / width].Add(rowOf[names[index]]);
        }

        Categories = categories;
        steadyRows = Array.ConvertAll(steady, rows => rows.ToArray());
        ageingRows = Array.ConvertAll(ageing, rows => rows.ToArray());
    }

    /// <summary>
    /// The total first, then each breakdown's. A category's position is its row in a <see cref="Ledger"/>.
    /// </summary>
    public IReadOnlyList<Category> Categories { get; }

    public AgeBands Bands { get; }

    public int CellCount => cells.Count;

    /// <summary>The age as a column of a breakdown. All that a record fixes is whether it is known.</summary>
    public static Trait AgeTrait(Records records)
    {
        var pool = new TextPool();
        var known = pool.Add("known");
        return new Trait(
            Age, new TextColumn(pool, Array.ConvertAll(records.Born, born => born == Day.Missing ? 0 : known)));
    }

    /// <summary>Whether the categories and dates are few enough to hold in memory and to be of use.</summary>
    public bool Fits(Timeline timeline) => (long)Categories.Count * timeline.Periods <= MostCounts;

    /// <summary>The rows of the breakdown by some columns; none if it is not counted.</summary>
    public int[] RowsOf(string[] columns)
    {
        var breakdown = string.Join('/', columns);
        return Rows.Where(Categories.Count, row => row > 0 && Categories[row].Breakdown == breakdown);
    }

    /// <summary>A row's value in each column of its breakdown.</summary>
    public string[] ValuesOf(int row) => valuesOfRow[row];

    public int CellOf(int record) => cells.Of[record];

    /// <summary>The records cell by cell, which is the order in which they are quickest to count.</summary>
    public IEnumerable<int> ByCell(int[] records) => cells.Partition(records).SelectMany(cell => cell);

    /// <summary>Whether the people in a cell move between age bands. Those who do not are all in band 0.</summary>
    public bool Ages(int cell) => ages[cell];

    /// <summary>A cell's row in each breakdown that ignores age.</summary>
    public ReadOnlySpan<int> SteadyRows(int cell) => steadyRows[cell];

    /// <summary>A cell's row for every band, in turn for each breakdown by age.</summary>
    public ReadOnlySpan<int> AgeingRows(int cell) => ageingRows[cell];

    private static bool IsAge(Trait trait) => trait.Name == Age;

    private static int Compare(Value[] left, Value[] right) => left.Zip(right)
        .Select(pair => pair.First.Rank != pair.Second.Rank
            ? pair.First.Rank.CompareTo(pair.Second.Rank)
            : StringComparer.OrdinalIgnoreCase.Compare(pair.First.Text, pair.Second.Text))
        .FirstOrDefault(order => order != 0);

    /// <summary>Groups keep their order and ages theirs; numbers rise, words follow, and unknown comes last.</summary>
    private Value ValueOf(Trait trait, int cell, int band, IReadOnlyList<string> groups)
    {
        var text = trait.CategoryOf(cells.Examples[cell]);
        return text == Trait.Unknown ? new Value(double.PositiveInfinity, text)
            : IsAge(trait) ? new Value(band, Bands.Name(band))
            : trait.Name == Group.Column ? new Value(groups.TakeWhile(name => name != text).Count(), text)
            : new Value(Numeral.TryParse(text, out var number) ? number : double.MaxValue, text);
    }

    private readonly record struct Value(double Rank, string Text);
}
