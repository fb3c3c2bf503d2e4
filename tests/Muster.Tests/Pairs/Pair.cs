using Muster.Tests.Pairs.Slow;

namespace Muster.Tests.Pairs;

/// <summary>A lever and an option, on a stay method and a link.</summary>
internal sealed record Pair(StayMethod Stay, Link Link, Lever Lever, Option Option)
{
    private const int Seed = 12;

    /// <summary>With <c>MUSTER_PAIRS=all</c> each option meets every lever, which takes ten times as long.</summary>
    private static readonly bool IsExhaustive = Environment.GetEnvironmentVariable("MUSTER_PAIRS") == "all";

    /// <summary>Whether the change is a law that has passed, and so part of the baseline.</summary>
    public bool IsPassed => Change.From <= Calendar.Origin;

    public SlowChange Change => Option.Limit(new SlowChange(Lever) { Group = Link.GroupOf(Lever) ?? "main" });

    /// <summary>The change, after any other of its scenario.</summary>
    public SlowChange[] Changes => Option == Option.WithLink ? [new SlowChange(Link.OwnLever), Change] : [Change];

    /// <summary>Whether the project has what the lever moves.</summary>
    public bool HasWhatIsMoved =>
        !Lever.IsDriver || Link.Has(Lever) || (Lever.Key == "release-chance" && Stay.IsParole);

    /// <summary>Whether it can share a run with others, as one scenario of a project.</summary>
    public bool CanShareARun => !IsPassed && !Meaning.Of(this).CanBeRefused;

    /// <summary>
    /// Every lever by itself, and every option with two levers that the seed draws. The first has a count, if any has.
    /// </summary>
    public static List<Pair> Of(StayMethod stay, Link link)
    {
        var dice = new Random(Seed + $"{stay.Name} {link.Name}".Aggregate(0, (sum, one) => (31 * sum + one) % 65_521));
        List<Pair> pairs = [.. Lever.All.Select(lever => new Pair(stay, link, lever, Option.None))];
        var usable = pairs.FindAll(pair => pair.HasWhatIsMoved);
        foreach (var option in Option.All.Where(option => option != Option.WithLink || link.OwnLever is not null))
        {
            var drawn = usable.Select(pair => pair with { Option = option }).OrderBy(_ => dice.Next()).ToList();
            var counted = drawn.Where(pair => Meaning.Of(pair).CanBeCounted).Take(1);
            pairs.AddRange(IsExhaustive ? drawn : counted.Union(drawn).Take(2));
        }

        // Each run fits the two stocks again, which takes half a second.
        return link == Link.TwoStock && !IsExhaustive ? pairs.FindAll(pair => pair.CanShareARun) : pairs;
    }

    /// <summary>The lines of a project file that state it. The change is on the last, and has this name.</summary>
    public string[] Lines(string name)
    {
        var keys = string.Join(", ", Keys(name).Where(key => key is not null));

        // A life sentence needs a life table, under which nobody here dies.
        var deaths = Lever.Value == "life" && !Stay.IsLife ? "mortality: { table: life.csv, ratio: 0% }" : null;
        return IsPassed ? [deaths ?? "", $"changes: [{{ {keys} }}]"] :
        [
            $"  - name: {name}",
            deaths is null ? "" : $"    assume: {{ {deaths} }}",
            Option == Option.Discount ? "    discount: 25%" : "",
            "    changes:",
            Option == Option.WithLink
                ? $"      - {{ name: {name}-link, from: {Calendar.Text(Change.From)}, {Link.OwnLever} }}"
                : "",
            $"      - {{ {keys} }}",
        ];
    }

    public override string ToString() => $"{Lever} × {Option}";

    private string[] Keys(string name)
    {
        string[] conditions =
        [
            !Lever.IsDriver
                ? "kind = \"main\""
                : Change.IsPicked && !Lever.IsOnCaseload ? $"group = \"{Change.Group}\"" : null,
            (!Lever.IsDriver || Lever.IsOnCaseload) && (Change.IsPicked || Lever.OnlyLongClass)
                ? "class = \"long\""
                : null,
            Change.StayOver is { } days ? $"stay > {days} days" : null,
        ];
        var where = string.Join(" and ", conditions.Where(condition => condition is not null));
        return
        [
            IsPassed || Option.Key == "name" || Option == Option.WithLink ? $"name: {name}" : null,
            $"from: {Calendar.Text(Change.From)}",
            where == "" ? null : $"where: {where}",
            Option.Yaml,
            $"{Lever}",
        ];
    }
}
