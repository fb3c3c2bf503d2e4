namespace Muster.Projects;

/// <summary>What a column's header and values look like, before anyone has said what it means.</summary>
internal sealed class Profile
{
    private const int Sampled = 2_000;

    /// <summary>A column with more different words than this is prose.</summary>
    private const int MostWords = 30;

    /// <summary>The share of cells that must look alike. The rest are slips, and are reported later.</summary>
    private const double Most = 0.8;

    private readonly string[] sample;
    private readonly Lazy<int[]?> days;

    public Profile(Table table, Field field)
    {
        Field = field;
        Words = WordsOf(field.Header.Contains('#') ? $"{field.Name} number" : field.Name);
        var filled = Rows.Where(table.Count, row => !field.Values.IsMissing(row));
        Filled = filled.Length;
        var size = Math.Min(Sampled, Filled);
        sample = [.. Enumerable.Range(0, size).Select(at => field.Values[filled[(long)at * Filled / size]])];
        Numbers = [.. sample.Select(NumberIn).Where(double.IsFinite).Order()];
        days = new(() => ReadDays(table));
    }

    public Field Field { get; }

    /// <summary>The header as plain lower-case words: "Año de Ingreso" is "ano de ingreso".</summary>
    public string Words { get; }

    public int Filled { get; }

    public int Distinct => Field.Values.Pool.Count - 1;

    /// <summary>A sample of its numbers, in rising order.</summary>
    public double[] Numbers { get; }

    public double Median => Numbers[Numbers.Length / 2];

    /// <summary>Each row's day; null unless most cells are dates.</summary>
    public int[]? Days => days.Value;

    public bool HoldsNumbers => Numbers.Length > 0 && Numbers.Length >= Most * sample.Length;

    /// <summary>Whether it holds dates that could not be taken for numbers, whatever its header says.</summary>
    public bool PlainlyHoldsDates =>
        !Mostly(cell => LocalNumeral.IsNumber(cell) && cell.Length < 7 && !cell.Contains('/'))
        && Days is not null;

    /// <summary>Whether its values recur, as those of a category do.</summary>
    public bool HoldsCategories => Distinct > 0 && Distinct <= Math.Max(12, Filled / 5) && !PlainlyHoldsDates;

    public static string WordsOf(string text) => PlainWords.Of(text);

    public bool Mostly(Func<string, bool> test) => sample.Length > 0 && sample.Count(test) >= Most * sample.Length;

    private static double NumberIn(string cell) => LocalNumeral.Read(cell, DecimalMark.Point) is var number
        && double.IsNaN(number) ? LocalNumeral.Read(cell, DecimalMark.Comma) : number;

    /// <summary>Dates that could be read either way are still dates. If they are used, the user is asked.</summary>
    private int[]? ReadDays(Table table)
    {
        if (!Mostly(DateCells.HoldsDate) && !HoldsDatesAmongWords())
            return null;
        var role = Privacy.Identifies(Field.Name) ? DateRole.Birth : DateRole.Event;
        var read = new Findings().Try(() => DateCells.Read(table, Field, role).Days)
            ?? DateCells.Read(table.InOrder(DateOrder.DayFirst), Field, role).Days;
        var readable = read.Count(day => day >= 0);
        return readable > 0 && readable >= read.Count(day => day == Day.Unreadable) ? read : null;
    }

    /// <summary>However many cells say "In Custody" or "Unknown", the rest may be dates.</summary>
    private bool HoldsDatesAmongWords()
    {
        var pool = Field.Values.Pool;
        List<string> written =
        [
            .. Enumerable.Range(1, Distinct).Take(Sampled).Where(code => DateCells.HasDigit(pool[code]))
                .Select(code => pool[code].ToString()),
        ];
        return written.Count > 0 && Math.Min(Distinct, Sampled) - written.Count <= MostWords
            && written.Count(DateCells.HoldsDate) >= Most * written.Count
            && (Meaning.Says(Words, "date|fecha")
                || written.Exists(cell => cell.Length > 6 || !LocalNumeral.IsNumber(cell)));
    }
}
