namespace Muster.Tables;

/// <summary>Text held as codes into a pool, so that each distinct value is parsed and compared only once.</summary>
internal sealed class TextColumn(TextPool pool, int[] codes) : Column
{
    public TextPool Pool { get; } = pool;

    public int[] Codes { get; } = codes;

    /// <summary>How this column spells a value, where it has one way: "M" in the column sex is "male".</summary>
    public Func<string, string?>? StandardSpelling { get; init; }

    public override int Count => Codes.Length;

    public override Kind Kind => Kind.Text;

    public string this[int row] => Pool[Codes[row]].ToString();

    public static TextColumn Of(IEnumerable<string> values)
    {
        var pool = new TextPool();
        return new TextColumn(pool, [.. values.Select(value => pool.Add(value))]);
    }

    public static TextColumn Repeat(string value, int count)
    {
        var pool = new TextPool();
        var codes = new int[count];
        Array.Fill(codes, pool.Add(value));
        return new TextColumn(pool, codes);
    }

    public override bool IsMissing(int row) => Codes[row] == 0;

    public override TextColumn Take(int[] rows) =>
        new(Pool, Codes.Gather(rows)) { UnitDays = UnitDays, StandardSpelling = StandardSpelling };

    public override TextColumn ToText() => this;

    /// <summary>What each distinct value reads as, by code.</summary>
    public T[] ReadDistinct<T>(Func<ReadOnlySpan<char>, T> read)
    {
        var results = new T[Pool.Count];
        for (var code = 0; code < results.Length; code++)
            results[code] = read(Pool[code]);
        return results;
    }

    /// <summary>What each row reads as.</summary>
    public T[] Read<T>(Func<ReadOnlySpan<char>, T> read) => ReadDistinct(read).Gather(Codes);

    /// <summary>The column with each value that a row has written anew. A number in standard form stays so.</summary>
    public TextColumn Rewrite(Func<ReadOnlySpan<char>, ReadOnlySpan<char>> rewrite)
    {
        var (pool, recoded, counts) = (new TextPool(), new int[Pool.Count], Tally());
        foreach (var code in Rows.Where(Pool.Count, code => code > 0 && counts[code] > 0))
            recoded[code] = Pool.IsStandard(code) ? pool.AddStandard(Pool[code]) : pool.Add(rewrite(Pool[code]));
        return new TextColumn(pool, recoded.Gather(Codes));
    }

    /// <summary>How many rows have each code.</summary>
    public int[] Tally()
    {
        var counts = new int[Pool.Count];
        foreach (var code in Codes)
            counts[code]++;
        return counts;
    }

    /// <summary>
    /// As <see cref="ToCategories"/>, but in any order, so that a column with nothing to merge is not copied.
    /// </summary>
    public TextColumn Merged(double? unitDays = null)
    {
        var spellings = ReadDistinct(cell => cell.ToString()).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return spellings.Count < Pool.Count || Tally().AsSpan(1).Contains(0)
            ? ToCategories(unitDays)
            : new TextColumn(Pool, Codes) { UnitDays = unitDays };
    }

    /// <summary>
    /// Makes one category of values that differ only in case, under its commonest spelling, and forgets values that
    /// no row has.
    /// </summary>
    public TextColumn ToCategories(double? unitDays = null)
    {
        var counts = Tally();
        var spellings = Enumerable.Range(1, Pool.Count - 1)
            .Where(code => counts[code] > 0)
            .Select(code => (Code: code, Text: Pool[code].ToString()))
            .OrderByDescending(value => counts[value.Code])
            .ThenBy(value => value.Text, StringComparer.Ordinal);

        var pool = new TextPool();
        var merged = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        var recoded = new int[Pool.Count];
        foreach (var (code, text) in spellings)
            recoded[code] = merged.TryGetValue(text, out var known) ? known : merged[text] = pool.Add(text);
        return new TextColumn(pool, recoded.Gather(Codes)) { UnitDays = unitDays };
    }
}
