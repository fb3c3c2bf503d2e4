namespace Muster.Settings;

/// <summary>A group's seasonal factors: how far each month's count lies from a centred 12-month average.</summary>
internal sealed record SeasonalSettings : Section
{
    [Setting("How many years of counts up to the origin to measure them in.", Shorthand = true, Min = 2, Max = 100)]
    public int Years { get; init; } = 10;

    [Setting(
        "A month keeps its factor if a t-test finds it at this level. 100% keeps every month's.", Min = 0, Max = 1)]
    public Share Significance { get; init; } = new(0.05);

    [Setting("Your own factors instead, as in `December: -1.2%`.", Min = -0.9, Max = 9)]
    public Named<Share>[] Factors { get; init; } = [];

    public static MonthName? MonthOf(Word name) => Enum.GetValues<MonthName>().Cast<MonthName?>()
        .FirstOrDefault(month => $"{month}".Equals(name.Text, StringComparison.OrdinalIgnoreCase));

    public override void Check(Findings findings)
    {
        foreach (var (name, _) in Factors.Where(factor => MonthOf(factor.Name) is null))
        {
            findings.Error(
                name.Place,
                $"{Phrase.Quote(name.Text)} is not a month. {Spelling.Suggest(name.Text, Enum.GetNames<MonthName>())}");
        }
    }
}
