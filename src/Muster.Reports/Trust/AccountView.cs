namespace Muster.Reports;

/// <summary>Why the population moved, in words, as a chart and by category.</summary>
/// <param name="account">The causes.</param>
/// <param name="words">The reader's language.</param>
internal sealed class AccountView(Account account, Words words)
{
    private const int MostCategories = 25;

    private readonly AccountRow total = account.Total;

    /// <summary>How populations are written.</summary>
    public Notation People { get; init; } = Notation.Whole;

    public string Title { get; init; } = "";

    public string Period => words[$"From {words.Date(account.From)} to {words.Date(account.To)}"];

    public Waterfall Chart => new(
        account.IsProjected ? words["Why it is projected to move"] : words["Why it moved"],
        words[$"People, from {words.Date(account.From)} to {words.Date(account.To)}"],
        [.. Names.Zip(total.Causes.All).Where((cause, at) => at < 3 || Math.Abs(cause.Second) >= 0.5)],
        words["The whole change"])
    {
        Notation = Notation.Change,
    };

    public string Meaning => words[
        "Momentum is the change that would have come if admissions and stays had remained as in the year before. What "
            + "admissions and stays cause together is shared equally between them."];

    /// <summary>The total, and then each breakdown that has several categories.</summary>
    public IEnumerable<PageTable> Tables =>
        from rows in account.Rows.Where(row => row.Start + row.End >= 0.5).GroupBy(row => row.Category.Breakdown)
        where rows.Key == Category.Total.Breakdown || rows.Count() > 1
        let largest = rows.OrderByDescending(row => Math.Abs(row.End - row.Start)).Take(MostCategories).ToList()
        select new PageTable(
            rows.Key == Category.Total.Breakdown ? words["The total"] : words[$"By {words.Breakdown(rows.Key)}"],
            [
                words["Category"], words.ShortDate(account.From), words.ShortDate(account.To),
                words.Sense("in the law", "Change"), .. Names,
            ],
            [
                .. rows.Where(largest.Contains).Select(row => (string[])
                [
                    words.Category(row.Category), words.Number(row.Start, People), words.Number(row.End, People),
                    words.Signed(row.End - row.Start), .. row.Causes.All.Select(words.Signed),
                ]),
            ])
        {
            Unit = rows.Count() > MostCategories ? words[$"The {MostCategories} largest changes"] : null,
        };

    private string[] Names =>
    [
        words["Momentum"], words["Admissions"], words["Stays"],
        words["Other"],
    ];

    /// <summary>The change, and then each cause that moves anyone, the largest first.</summary>
    public string Sentences()
    {
        var change = Notation.Whole.Round(total.End - total.Start);
        var (from, to, size) =
            (words.Number(total.Start, People), words.Number(total.End, People), words.Number(Math.Abs(change)));
        var verb = (Math.Sign(change), account.IsProjected) switch
        {
            (0, false) => words["did not change"],
            (0, true) => words["is projected not to change"],
            (1, false) => words[$"rose by {size}"],
            (1, true) => words[$"is projected to rise by {size}"],
            (_, false) => words[$"fell by {size}"],
            _ => words[$"is projected to fall by {size}"],
        };
        var causes = total.Causes.All.Index().Where(cause => Notation.Whole.Round(cause.Item) != 0)
            .OrderByDescending(cause => Math.Abs(cause.Item)).Select(cause => Cause(cause.Index, cause.Item));
        return string.Join(' ', causes.Prepend(words[$"{Period}, the population {verb}, from {from} to {to}."]));
    }

    /// <summary>For a terminal.</summary>
    public IEnumerable<string> Text() => [Sentences(), .. Tables.SelectMany(PlainText.Of), "", Meaning];

    /// <summary>Admissions may add people by their case mix alone, so they are not called more or fewer.</summary>
    private string Cause(int cause, double people)
    {
        var size = words.Number(Math.Abs(people));
        var name = cause switch
        {
            0 => words.Sense("the subject of a sentence", "Momentum"),
            1 => words["The change in admissions"],
            2 => people > 0 ? words["The lengthening of stays"] : words["The shortening of stays"],
            _ => words["Everything outside those flows"],
        };
        return (people > 0, account.IsProjected) switch
        {
            (true, false) => words[$"{name} added {size}."],
            (true, true) => words[$"{name} adds {size}."],
            (false, false) => words[$"{name} took away {size}."],
            _ => words[$"{name} takes away {size}."],
        };
    }
}
