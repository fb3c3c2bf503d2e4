namespace Muster.Tests.Naive;

/// <summary>A stay method as a project writes it, and as its rule reads when followed to the letter.</summary>
/// <param name="Yaml">The group's <c>stay</c>.</param>
/// <param name="Lengths">The lengths possible on admission, for one person.</param>
internal sealed record NaiveStay(string Yaml, Func<InventedPerson, List<Way>> Lengths)
{
    public static readonly string[] Sentenced = ["adjusted", "mixture", "several sentences", "scheduled", "life"];

    public static readonly string[] Names = [.. Sentenced, "fixed", "observed"];

    private const double Dregs = 1e-9;

    public bool Scheduled { get; init; }

    /// <summary>Whether deaths are in the lengths already.</summary>
    public bool Observed { get; init; }

    /// <summary>The mean further stay of the overdue, in days; null to release them.</summary>
    public double? Overdue { get; init; }

    public bool UsesTable { get; init; }

    public static NaiveStay Named(string name, List<InventedPerson> people, DateOnly origin) => name switch
    {
        "adjusted" => new(
            "{ method: sentence, serve: must_serve, overdue: release, "
            + "adjust: { by: [class], years: 4, min-exits: 5, bands: [30, 180, 365.25] } }",
            person => [Serving(person, person.Terms[..1], added: Adjustment(person, people, origin))]),
        "mixture" => new(
            "{ method: sentence, overdue: 20 days, except: [{ where: sentence <= 1 year, serve: 50% }], "
            + "serve: [{ share: 40%, people: 1/4 }, { share: 85%, people: 1/2 }, { share: 1, people: 1/4 }] }",
            person => person.Terms[0].Days <= 365.25m
                ? [Part(person, 0.5m, 1)]
                : [Part(person, 0.4m, 0.25), Part(person, 0.85m, 0.5), Part(person, 1, 0.25)])
        { Overdue = 20 },
        "several sentences" => new(
            "{ method: sentence, serve: must_serve, overdue: release }",
            person => [Serving(person, person.Terms)])
        { UsesTable = true },
        "scheduled" => new(
            "{ method: sentence, serve: must_serve, scheduled: true, overdue: release }",
            person => [Serving(person, person.Terms[..1])])
        { Scheduled = true },
        "life" => new("{ method: life }", _ => [new Way(1, Way.Life, [new(Way.Life, 1)])]),
        "fixed" => new(
            "{ method: fixed, length: 18 months, overdue: 1 month }",
            person => [new Way(1, 548, person.Terms[..1])])
        { Overdue = 30.4375 },
        _ => KaplanMeier(people, origin),
    };

    /// <summary>The lengths of someone who is inside at the origin.</summary>
    public List<Way> WithHeadStart(InventedPerson person, DateOnly origin)
    {
        var (served, ways) = (origin.DayNumber - person.Admitted.DayNumber, Lengths(person));
        if (Scheduled && person.Scheduled > origin)
            return [ways.Single() with { Days = person.Scheduled.Value.DayNumber - person.Admitted.DayNumber }];

        var possible = ways.FindAll(way => way.Days > served);
        var chance = possible.Sum(way => way.People);
        if (chance > 0)
            return possible.ConvertAll(way => way with { People = way.People / chance });
        var longest = ways.MaxBy(way => way.Days);
        return Leaving(days => Overdue is { } mean ? 1 - Math.Exp(-1 / mean) : 1, served + 1, longest.Terms);
    }

    private static Way Part(InventedPerson person, decimal share, double people) =>
        Serving(person, [person.Terms[0] with { Share = share }]) with { People = people };

    private static Way Serving(InventedPerson person, InventedTerm[] terms, decimal added = 0) => new(
        1, InventedTerm.ToServe(terms) == Way.Life ? Way.Life : Way.Round(Preliminary(person, terms) + added), terms);

    private static decimal Preliminary(InventedPerson person, InventedTerm[] terms) =>
        Math.Max(0, InventedTerm.ToServe(terms) - person.Credit);

    private static decimal Adjustment(InventedPerson person, List<InventedPerson> people, DateOnly origin)
    {
        foreach (var width in (decimal[])[30, 180, 365.25m])
        {
            var band = Math.Ceiling(Own(person) / width);
            var alike = people.FindAll(other => other.Released > origin.AddYears(-4) && !other.Died
                && other.Class == person.Class && Math.Ceiling(Own(other) / width) == band);
            if (alike.Sum(other => other.Weight) >= 5)
            {
                return alike.Sum(one => one.Weight * (one.Released.Value.DayNumber - one.Admitted.DayNumber - Own(one)))
                    / alike.Sum(other => other.Weight);
            }
        }

        return 0;

        static decimal Own(InventedPerson one) => Preliminary(one, one.Terms[..1]);
    }

    /// <summary>Meant for records whose stays are short, so that every curve reaches its tail.</summary>
    private static NaiveStay KaplanMeier(List<InventedPerson> people, DateOnly origin)
    {
        var first = origin.AddYears(-3).AddDays(1);
        var hazards = people.Select(person => (person.Class, person.Sex)).Distinct().ToDictionary(
            cell => cell,
            cell => Hazard(
                Enough(one => (one.Class, one.Sex) == cell) ?? Enough(one => one.Class == cell.Class) ?? people,
                first,
                origin));
        return new NaiveStay(
            "{ method: observed, by: [class, sex], years: 3, overdue: release }",
            person => Leaving(hazards[(person.Class, person.Sex)], 0, person.Terms[..1]))
        { Observed = true };

        List<InventedPerson> Enough(Predicate<InventedPerson> alike) =>
            people.FindAll(alike) is var same && same.Where(one => one.Released >= first).Sum(one => one.Weight) >= 15
                ? same
                : null;
    }

    private static Func<int, double> Hazard(List<InventedPerson> people, DateOnly first, DateOnly origin)
    {
        var (atRisk, left) = (new double[5000], new double[5000]);
        foreach (var person in people)
        {
            for (var day = person.Admitted; day <= (person.Released ?? origin); day = day.AddDays(1))
            {
                var served = day.DayNumber - person.Admitted.DayNumber;
                atRisk[served] += day >= first ? person.Weight : 0;
                left[served] += day >= first && day == person.Released ? person.Weight : 0;
            }
        }

        var longest = Array.FindLastIndex(atRisk, watched => watched > 0);
        var tail = Enumerable.Range(0, longest + 1).Last(day => left[day..].Sum() >= 15);
        var beyond = left[tail..].Sum() / atRisk[tail..].Sum();
        return day => day > longest ? beyond : left[day] == 0 ? 0 : left[day] / atRisk[day];
    }

    private static List<Way> Leaving(Func<int, double> hazard, int shortest, InventedTerm[] terms)
    {
        var ways = new List<Way>();
        for (var (days, inside) = (shortest, 1.0); inside > Dregs; inside *= 1 - hazard(days++))
        {
            if (hazard(days) > 0)
                ways.Add(new Way(inside * hazard(days), days, terms));
        }

        return ways;
    }
}
