namespace Muster.Simulation.Tests;

/// <summary>
/// An invented prison, built from the kernel's parts. Each kind of person is admitted once a day from the origin on, so
/// once it has filled, the count of a kind is its mean stay.
/// </summary>
internal static class Steady
{
    public static readonly int Origin = new DateOnly(2024, 12, 31).DayNumber;

    /// <summary>It ends before the next leap day, on which nobody would be admitted.</summary>
    public static readonly Timeline Timeline = new(Day.ToDate(Origin), 35);

    /// <summary>One record for each kind, named a, b, c and so on in the column <c>kind</c>.</summary>
    public static Records Kinds(params (double Sentence, double Credit)[] kinds) => (Records.None(Origin) with
    {
        Admitted = Each(kinds, Origin - 9),
        Released = Each(kinds, Origin - 1),
        Weight = Each(kinds, 1.0),
        Born = Each(kinds, Day.Missing),
        Sentence = [.. kinds.Select(kind => kind.Sentence)],
        Credit = [.. kinds.Select(kind => kind.Credit)],
        Scheduled = Each(kinds, Day.Missing),
        Died = Each(kinds, false),
    })
        .With("kind", TextColumn.Of(kinds.Select((_, index) => $"{(char)('a' + index)}")))
        .With(Trait.Group, TextColumn.Repeat("all", kinds.Length));

    public static Stock Prison(Records records, IStayMethod method)
    {
        var rule = new StayRule(method, Scheduled: false, new Overdue.Release(), default) { Group = "all" };
        var group = new Group("all", Rows.All(records.Count), [new Daily(records)], _ => rule) { Rules = [rule] };
        Trait[][] breakdowns = [[new(Trait.Group, (TextColumn)records.Find(Trait.Group))]];
        return new Stock(records, [group], null, new Layout(records, breakdowns, AgeBands.None, ["all"]), Timeline);
    }

    public static Change Change(this Stock prison, Lever lever, string where = null, double uptake = 1) => new(
        "change",
        default,
        new Reach { Where = prison.Where(where), From = Origin + 1, Uptake = new Share(uptake) },
        lever);

    public static Condition Where(this Stock prison, string text) =>
        new(prison.Records, text is null ? null : Expression.Parse(text, _ => default));

    /// <summary>The total at the horizon.</summary>
    public static double Count(this JusticeSystem system, params Change[] changes)
    {
        var census = new Census(system.Prison, system.Prison.Layout);
        return system.Plain(census).Population()[^1] + system.Enact(census, [], changes).Less(null).Population()[^1];
    }

    public static double Count(this Stock prison, params Change[] changes) => new JusticeSystem(prison).Count(changes);

    private static T[] Each<T>(Array kinds, T value) => [.. Enumerable.Repeat(value, kinds.Length)];

    /// <summary>Half the sentence, less credit.</summary>
    public sealed class HalfServed(Records records) : IStayMethod
    {
        public bool UsesSentence => true;

        public void Add(in Stay person, List<Stay> stays) => stays.Add(person with
        {
            Length = Length.Exactly(Math.Max(0, Day.Round(person.Sentence.Days / 2 - records.Credit[person.Record]))),
            Sentence = person.Sentence.Serving(0.5),
        });

        public IEnumerable<string> Explain(int record) => [];
    }

    private sealed class Daily(Records records) : IArrivals
    {
        private readonly Entrant[] year =
        [
            .. from record in Rows.All(records.Count)
               from day in Enumerable.Range(Origin + 1, 365)
               select new Entrant(record, Anniversary.Of(day), 1),
        ];

        public IEnumerable<Intake> Project(Timeline timeline) =>
            Enumerable.Range(1, timeline.Years).Select(number => new Intake(year, number, 1));
    }
}
