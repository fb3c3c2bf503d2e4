namespace Muster.Settings;

[Method("little", "Remand is cases × share remanded × mean time (New Zealand Ministry of Justice, 2005).")]
internal sealed record LittleSettings : LevelSettings
{
    [Setting(
        "The past drivers: year, any columns such as sex and offence, cases, remanded, and mean_days or mean_months.",
        Required = true)]
    public CountsSettings File { get; init; } = null!;

    [Setting("The trend in prosecutions.")]
    public TrendSettings Cases { get; init; } = new();

    [Setting("The trend in the share remanded, which is remanded / cases.")]
    public TrendSettings Share { get; init; } = new();

    [Setting("The trend in the mean time on remand, in the file's unit.")]
    public TrendSettings Time { get; init; } = new();

    [Setting("The population at risk by year, past and future. The trend in cases is then taken for each head of it.")]
    public CountsSettings? AtRisk { get; init; }

    [Setting(
        "The time over which the gap between the law and the origin's count is closed.",
        Min = 1,
        Max = 100 * Duration.DaysInYear)]
    public Duration Join { get; init; } = new(Duration.DaysInYear);

    [Setting(
        "The groups against whose sentences the time is credited; by default all whose stays follow from sentences.")]
    public Word[] CreditedTo { get; init; } = [];

    [Setting("Other trends for the file's cells that meet a `where`; the first match holds.")]
    public Variant[] Except { get; init; } = [];

    public override void Check(Findings findings)
    {
        foreach (var key in Except.SelectMany(one => one.Written.Keys)
                     .Where(key => key.Text is not ("where" or "cases" or "share" or "time")))
        {
            findings.Error(
                key.Place, $"an exception cannot set `{key.Text}` here.", "It may set `cases`, `share` and `time`.");
        }
    }
}
