namespace Muster.Tests.Pairs.Slow;

/// <summary>A parole board that, over its capacity, hears the same share of everyone who is due.</summary>
internal sealed class SlowBoard(Link link, SlowDrivers drivers)
{
    public const int Interval = 3;

    /// <summary>Enough for one group that needs about 56 hearings a month, but not for two.</summary>
    public const int Capacity = 70;

    /// <summary>The stay of the group <c>heard</c>.</summary>
    public static StayMethod Stay { get; } = StayMethod.Parole("parole", 0.5);

    /// <summary>Holds a month's hearings. Whoever is released gets the length that ends on the day.</summary>
    public List<Prisoner> Hear(int month, List<Prisoner> inside)
    {
        var (due, after) = (new List<Prisoner>(), new List<Prisoner>(inside.Count));
        foreach (var one in inside)
            (one.Tariff is not null && one.Due <= month && one.HearingIn(month) < one.Leaves ? due : after).Add(one);
        var capacity = link == Link.Board ? drivers.In(month, "hearings", start: Capacity) : double.PositiveInfinity;
        var heard = Math.Min(1, capacity / due.Sum(one => one.Weight));
        var (main, other) = (drivers.In(month, "release-chance", "main"), drivers.In(month, "release-chance", "heard"));

        foreach (var one in heard < 1 ? Joined(due, month) : due)
        {
            var chance = one.Verdict is { } known ? (known ? 1 : 0) : one.Chance * (one.IsOtherGroup ? other : main);
            var (released, refused) = (one.Weight * heard * chance, one.Weight * heard * (1 - chance));
            var length = one.HearingIn(month) - one.Admitted;
            if (heard < 1)
                after.Add(one.Part(1 - heard));
            if (released > 0)
                after.Add(one with { Weight = released, Length = length, LengthIsCut = one.TariffIsCut });
            if (refused > 0)
                after.Add(one with { Weight = refused, Due = month + Interval, Verdict = null });
        }

        return after;
    }

    /// <summary>A queue divides a person every month, so the parts that are due together are joined again.</summary>
    private static IEnumerable<Prisoner> Joined(List<Prisoner> due, int month) => due
        .Select(one => KeyValuePair.Create(one with { Weight = 0, Due = month }, one.Weight))
        .AggregateBy(part => part.Key, 0.0, (weight, part) => weight + part.Value)
        .Select(whole => whole.Key with { Weight = whole.Value });
}
