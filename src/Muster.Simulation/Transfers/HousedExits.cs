namespace Muster.Simulation;

/// <summary>Finds the levels of housing that people leave when they pass to another cell of the totals.</summary>
internal static class HousedExits
{
    /// <summary>Says that some releases were transfers, in each level by its share of that cell's exits.</summary>
    /// <param name="ledger">Gets the difference.</param>
    /// <param name="exits">The cell's own people, counted by housing.</param>
    /// <param name="moved">The people who pass on in each period.</param>
    public static void AsTransfers(Ledger ledger, Ledger exits, double[] moved)
    {
        var layout = ledger.Layout;
        var (levels, rows) =
            (layout.RowsOf([HousingRules.Column]), Rows.Where(layout.Categories.Count, layout.IsByHousing));
        var shares = new double[rows.Length];
        for (var period = 1; period < moved.Length; period++)
        {
            // Some move a month after their exit, in which there may be no other.
            if (levels.Sum(row => exits[row][period].Releases) is > 0 and var all)
                shares = Array.ConvertAll(rows, row => exits[row][period].Releases / all);
            foreach (var (row, share) in rows.Zip(shares))
            {
                ledger[row][period].Releases -= share * moved[period];
                ledger[row][period].Transfers -= share * moved[period];
            }
        }
    }
}
