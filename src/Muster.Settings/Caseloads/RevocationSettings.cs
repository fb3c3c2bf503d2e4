namespace Muster.Settings;

/// <summary>Who goes back to prison from a caseload, and when.</summary>
internal sealed record RevocationSettings : Section
{
    [Setting("The group that the revoked join, and whose stay they take.", Required = true, Shorthand = true)]
    public Word To { get; init; } = null!;

    [Setting(
        "The share revoked by each time since entry, as in `{ 180 days: 15%, 1 year: 20% }`. Without this, `reasons` "
        + "or `returns`, it is learned from the people whom the prison's records show coming back.",
        Min = 0,
        Max = 1)]
    public Named<Share>[] Within { get; init; } = [];

    [Setting("Learns it from the caseload's own records: the values of `release_reason` that mean a revocation.")]
    public string[] Reasons { get; init; } = [];

    [Setting("Learns it from a follow-up study with one row for each person.")]
    public ReturnsSettings? Returns { get; init; }

    [Setting("The years up to the origin that are learned from, in records.", Min = 1, Max = 100)]
    public int Years { get; init; } = 3;

    [Setting("Other shares for the people who meet a `where`; the first match holds.")]
    public Variant[] Except { get; init; } = [];

    /// <summary>Each exception's settings, and then its own.</summary>
    public IEnumerable<RevocationSettings> All => Except.Select(one => (RevocationSettings)one.Settings).Append(this);

    /// <summary>Whether it is learned from the prison's own records.</summary>
    public bool IsFromPrison => Within.Length + Reasons.Length == 0 && Returns is null;

    /// <summary><see cref="Within"/> in whole days, with 0 for a time that cannot be read.</summary>
    public (int Days, double Share)[] Points => Array.ConvertAll(Within, point => (
        Duration.TryParse(point.Name.Text, out var time) && time.Days <= TermRule.Longest + 1 ? time.WholeDays : 0,
        point.Value.Value));

    public override void Check(Findings findings)
    {
        if (Array.FindAll([nameof(Within), nameof(Reasons), nameof(Returns)], Gives) is [var one, var other, ..])
        {
            findings.Error(
                PlaceOf(other), $"`{Key.NameOf(one)}` and `{Key.NameOf(other)}` are both given.", "Keep one.");
        }

        if (Gives(nameof(Years)) && All.All(own => own.Within.Length > 0 || own.Returns is not null))
        {
            findings.Error(
                PlaceOf(nameof(Years)), "`years` has a meaning only where records are learned from.", "Remove it.");
        }

        foreach (var own in All.Where(own => own.To.Text != To.Text))
            findings.Error(own.To.Place, "an exception cannot have another `to`.", "Use a second caseload.");

        var points = Points;
        foreach (var (at, (days, share)) in points.Index())
        {
            if (days < 1)
            {
                findings.Error(Within[at].Name.Place, "this needs a time from 1 day to 50 years, such as 180 days.");
            }
            else if (at > 0 && (days <= points[at - 1].Days || share < points[at - 1].Share))
            {
                findings.Error(
                    Within[at].Name.Place,
                    "the times must rise, and the shares must never fall.",
                    "Each share is of everyone revoked within that time, the earlier ones included.");
            }
        }
    }
}

/// <summary>
/// A follow-up study: for each person, the <c>days</c> to their <c>outcome</c>, and perhaps a <c>weight</c>.
/// </summary>
internal sealed record ReturnsSettings : FileSettings
{
    [Setting("The values of its column `outcome` that mean a revocation.", Required = true)]
    public string[] Revoked { get; init; } = [];

    [Setting("Those that mean leaving in another way, such as a new offence. Any other means still out.")]
    public string[] Other { get; init; } = [];

    [Setting("How long people were followed, where the column `days` is empty.", Min = 1, Max = TermRule.Longest)]
    public Duration? Followed { get; init; }
}
