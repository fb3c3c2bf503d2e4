namespace Muster.Tests.Naive;

/// <summary>A change as a project writes it, applied to one length at a time.</summary>
internal sealed record NaiveChange(NaiveLever Lever, DateOnly From)
{
    /// <summary>Each condition with its meaning, on the day when the change first meets the person.</summary>
    public static readonly (string Text, Func<Admission, Way, DateOnly, bool> Holds)[] Conditions =
    [
        ("class in (\"A\", \"C\") and sex = \"male\"", (one, _, _) => one.Record is { Class: not "B", Sex: "male" }),
        ("stay > 45 days and stay <= 2 years", (_, way, _) => way.Days is > 45 and <= 730),
        ("age >= 40 or sentence > 4 years",
            (one, way, day) => one.AgeOn(day) >= 40 || InventedTerm.Imposed(way.Terms) > 1461),
        ("served >= 30 days or admitted >= 2022-03-01",
            (one, _, day) => one.ServedOn(day) >= 30 || one.Date >= new DateOnly(2022, 3, 1)),
    ];

    private (Admission For, int Value) remembered;

    public (string Text, Func<Admission, Way, DateOnly, bool> Holds)? Where { get; init; }

    public string AppliesTo { get; init; } = "new";

    public DateOnly? Until { get; init; }

    public double Uptake { get; init; } = 1;

    public int PhaseIn { get; init; }

    public int Lag { get; init; }

    public int Floor { get; init; }

    /// <summary>False for options that Muster refuses together.</summary>
    public bool HasMeaning => (Lag == 0 || AppliesTo == "new")
        && (AppliesTo != "current" || (PhaseIn == 0 && (Until is null || Lever.Releases)))
        && !(Lever.ChangesAdmissions && (AppliesTo != "new" || Floor > 0));

    public string Yaml => "{ " + string.Join(", ", Keys().OfType<string>()) + " }";

    /// <summary>A value that is the same for all the lengths of one admission.</summary>
    public int Once(Admission one, Func<int> work) =>
        (ReferenceEquals(remembered.For, one) ? remembered : remembered = (one, work())).Value;

    public Admission Apply(Admission one)
    {
        var share = ShareOf(one.Date);
        if (share == 0)
            return one;

        var (ways, day) = (new List<Way>(), one.Date > From ? one.Date : From);
        foreach (var way in one.Ways)
        {
            if ((one.Date < From && way.Days <= one.ServedOn(From)) || Where?.Holds(one, way, day) == false)
            {
                ways.Add(way);
                continue;
            }

            var pulled = Lever.Pull(one, way, this);
            var least = Math.Min(way.Days, Math.Max(Floor, one.ServedOn(From)));
            ways.Add(new Way(share * pulled.People, Math.Max(pulled.Days, least), pulled.Terms));
            if (share < 1)
                ways.Add(way with { People = (1 - share) * way.People });
        }

        return one with { Ways = ways };
    }

    private double ShareOf(DateOnly admitted)
    {
        if (admitted < From)
            return AppliesTo == "new" ? 0 : Uptake;
        var offence = admitted.AddDays(-Lag);
        return AppliesTo == "current" || offence < From || offence > Until ? 0
            : PhaseIn == 0 ? Uptake
            : Uptake * Math.Min(1, (offence.DayNumber - From.DayNumber) / (double)PhaseIn);
    }

    private string[] Keys() =>
    [
        Lever.Yaml.Contains('"', StringComparison.Ordinal) ? Lever.Yaml.Replace(": ", ": '") + "'" : Lever.Yaml,
        $"from: {From:O}, applies-to: {AppliesTo}, uptake: {Uptake}",
        Where is null ? null : $"where: '{Where.Value.Text}'",
        Until is null ? null : $"until: {Until:O}",
        PhaseIn == 0 ? null : $"phase-in: {PhaseIn} days",
        Lag == 0 ? null : $"lag: {Lag} days",
        Floor == 0 ? null : $"floor: {Floor} days",
    ];
}
