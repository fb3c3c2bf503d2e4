namespace Muster;

/// <summary>Rounds the results that set one count against another. Their parts still add up.</summary>
internal static class RoundedComparisons
{
    public static Account Rounded(this Account account, DisclosureRules rules) => account with
    {
        Rows = [.. account.Rows.Select(row => row.Rounded(rules.Round(row.End), rules))],
    };

    /// <param name="row">The row.</param>
    /// <param name="end">Its count on the second date, as that is published.</param>
    /// <param name="rules">The rules.</param>
    public static AccountRow Rounded(this AccountRow row, double end, DisclosureRules rules)
    {
        var start = rules.Round(row.Start);
        var causes = rules.RoundParts(row.Causes.All, end - start);
        return new AccountRow(row.Category, start, end, new Causes(causes[0], causes[1], causes[2], causes[3]));
    }

    public static Bridge Rounded(this Bridge bridge, DisclosureRules rules) => bridge with
    {
        Steps =
        [
            .. from step in bridge.Steps
               let earlier = rules.Round(step.Earlier)
               let parts = rules.RoundParts(step.All, rules.Round(step.Later) - earlier)
               select new BridgeStep(
                   step.Date, earlier, new GapBeds(parts[0], parts[1], parts[2], parts[5]), parts[3], parts[4]),
        ],
    };

    /// <summary>A small category stays small, so that it is still left out.</summary>
    public static EditionComparison Rounded(this EditionComparison comparison, DisclosureRules rules) => rules.Base == 0
        ? comparison
        : comparison with { Gaps = [.. comparison.Gaps.Select(gap => Rounded(gap, rules))] };

    public static BacktestRow Rounded(this BacktestRow row, DisclosureRules rules) => row with
    {
        Projected = new(
            rules.Round(row.Projected.Centre), rules.Round(row.Projected.Lower), rules.Round(row.Projected.Upper)),
        Actual = rules.Round(row.Actual),
    };

    private static Gap Rounded(Gap gap, DisclosureRules rules)
    {
        Func<double, double> count = gap.Category == Category.Total ? rules.Round : rules.RoundUnlessSmall;
        gap = gap with { Projected = count(gap.Projected), Actual = count(gap.Actual) };
        return gap with
        {
            Bounds = (rules.Round(gap.Bounds.Lower), rules.Round(gap.Bounds.Upper)),
            Parts = Parts(gap.Parts?.All) is { } flows ? new GapParts(flows[0], flows[1], flows[2], flows[3]) : null,
            Beds = Parts(gap.Beds?.All) is { } beds ? new GapBeds(beds[0], beds[1], beds[2], beds[3]) : null,
        };

        double[]? Parts(double[]? parts) => parts is null ? null : rules.RoundParts(parts, gap.People);
    }
}
