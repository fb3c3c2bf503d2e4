using System.Globalization;

namespace Muster.Testing;

/// <summary>A sentence, in decimals so that halves are exact.</summary>
internal sealed record InventedTerm(decimal Days, decimal Share, bool Consecutive = false)
{
    /// <summary>The days of a life sentence, and of a stay that lasts until death.</summary>
    public const int Life = 1_000_000;

    public string Length => Days == Life ? "LIFE" : FormattableString.Invariant($"{Days} days");

    /// <summary>Consecutive terms add up, and of the concurrent ones the longest to serve governs.</summary>
    public static IEnumerable<InventedTerm> Counted(InventedTerm[] terms) =>
    [
        .. terms.Where(term => term.Consecutive),
        .. terms.Where(term => !term.Consecutive).OrderByDescending(term => (ToServe(term), term.Days)).Take(1),
    ];

    public static decimal ToServe(InventedTerm[] terms) => Math.Min(Life, Counted(terms).Sum(ToServe));

    public static decimal Imposed(InventedTerm[] terms) => Math.Min(Life, Counted(terms).Sum(term => term.Days));

    private static decimal ToServe(InventedTerm term) => term.Days == Life ? Life : term.Days * term.Share;
}

/// <summary>One invented stay, with everything that Muster can read about it.</summary>
internal sealed record InventedPerson(
    string Id,
    DateOnly Admitted,
    DateOnly? Released,
    bool Died,
    DateOnly Born,
    string Sex,
    string Class,
    InventedTerm[] Terms,
    int Credit,
    DateOnly? Scheduled,
    int Weight)
{
    public const string Header =
        "id,admitted,released,release_reason,born,sex,class,sentence,must_serve,credit_days,scheduled_release,weight";

    /// <summary>
    /// Twelve years of seeded admissions up to a day. Class A has short sentences, B long ones and a few for life,
    /// and C always three years. Month's ends and leap days come up far more often than by chance.
    /// </summary>
    public static List<InventedPerson> Many(int seed, DateOnly last, int count = 300)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(1, count).Select(number => One($"P{number:0000}", last, random))];
    }

    /// <summary>A file of stays, which gives each person's first sentence.</summary>
    public static (string Name, string Text) Stays(IEnumerable<InventedPerson> people, string name = "stays.csv") =>
        (name, string.Join('\n', people.Select(person => person.Line()).Prepend(Header)));

    /// <summary>The table of sentences, for those who have several.</summary>
    public static (string Name, string Text) Sentences(IEnumerable<InventedPerson> people) => (
        "sentences.csv",
        "id,admitted,length,share,consecutive\n" + string.Join(
            '\n',
            from person in people
            where person.Terms.Length > 1
            from term in person.Terms
            select FormattableString.Invariant(
                $"{person.Id},{person.Admitted:O},{term.Length},{term.Share},{(term.Consecutive ? "yes" : "no")}")));

    public bool IsInside(DateOnly day) => Admitted <= day && !(Released <= day);

    private static InventedPerson One(string id, DateOnly last, Random random)
    {
        var admitted = Awkward(last.AddDays(-random.Next(12 * 365)), random);
        admitted = admitted > last ? last : admitted;
        var born = Awkward(admitted.AddDays(-random.Next(17 * 365, 75 * 365)), random);
        var kind = random.GetString("AAAABBC", 1);
        InventedTerm[] terms = kind == "C"
            ? [new(1095.75m, 0.5m)]
            : [.. Enumerable.Range(0, random.Next(4) == 0 ? random.Next(2, 4) : 1).Select(_ => Term(kind, random))];
        var credit = random.Next(3) * random.Next(90);
        var due = Math.Max(0, (int)InventedTerm.ToServe(terms[..1]) - credit);
        var died = random.Next(25) == 0;
        var days = died ? random.Next(Math.Min(due, 2000) + 1)
            : Math.Max(0, due + (random.Next(6) == 0 ? random.Next(400) : random.Next(-60, 20)));
        DateOnly? released = days <= last.DayNumber - admitted.DayNumber ? admitted.AddDays(days) : null;
        DateOnly? scheduled = due < 10_000 && random.Next(3) > 0 ? admitted.AddDays(due + random.Next(90)) : null;
        return new InventedPerson(
            id,
            admitted,
            released,
            died && released is not null,
            born,
            random.Next(4) == 0 ? "female" : "male",
            kind,
            terms,
            credit,
            scheduled,
            random.Next(8) == 0 ? 2 : 1);
    }

    private static InventedTerm Term(string kind, Random random) => new(
        kind == "A" ? random.Next(1, 9) * 91.25m
            : random.Next(12) == 0 ? InventedTerm.Life
            : random.Next(2, 12) * 365m,
        random.GetItems<decimal>([0.5m, 0.5m, 0.75m, 0.85m, 1], 1)[0],
        random.Next(2) == 0);

    private static DateOnly Awkward(DateOnly date, Random random) => random.Next(10) switch
    {
        0 => new DateOnly(date.Year, date.Month, 1),
        1 => new DateOnly(date.Year, date.Month, DateTime.DaysInMonth(date.Year, date.Month)),
        2 when DateTime.IsLeapYear(date.Year) => new DateOnly(date.Year, 2, 29),
        _ => date,
    };

    private string Line() => string.Create(
        CultureInfo.InvariantCulture,
        $"{Id},{Admitted:O},{Released:O},{(Died ? "death" : Released is null ? "" : "release")},{Born:O},{Sex},{Class},"
        + $"{Terms[0].Length},{Terms[0].Share},{Credit},{Scheduled:O},{Weight}");
}
