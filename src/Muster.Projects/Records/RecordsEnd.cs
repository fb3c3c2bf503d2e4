namespace Muster.Projects;

/// <summary>Warns where admissions or releases stop well before the origin, as in last year's file.</summary>
internal static class RecordsEnd
{
    private const int Year = 365;
    private const int YearsSearched = 40;

    /// <summary>A shorter gap may be a holiday.</summary>
    private const int LeastGap = 21;

    /// <summary>So many days with events would not all be missing by chance: e^−10.</summary>
    private const int NeverMissing = 10;

    public static void Warn(Records records, Place origin, Findings findings)
    {
        var (admissions, releases) = (Of(records.Admitted, records.Origin), Of(records.Released, records.Origin));
        if (new[] { admissions, releases }.Max() is not { } end)
            return;
        var (what, outcome) = (admissions, releases) switch
        {
            (null, _) => ("releases", "left"),
            (_, null) => ("admissions", "arrived"),
            _ => ("records", "arrived or left"),
        };
        findings.Warn(
            origin,
            $"the {what} end on {Day.Text(end)}, {Phrase.Number(records.Origin - end)} days before the origin, "
            + $"{Day.Text(records.Origin)}. Nobody is taken to have {outcome} in between, which changes the starting "
            + "count and whatever is learned from those days.",
            "The origin is the last day with data: move it back, or add the later records.");
    }

    /// <summary>The last day with events, strays apart; null if the days after it may be empty by chance.</summary>
    private static int? Of(int[] days, int origin)
    {
        var ago = new int[YearsSearched * Year];
        foreach (var day in days)
        {
            if (day >= 0 && (uint)(origin - day) < ago.Length)
                ago[origin - day]++;
        }

        int? end = null;
        for (int gap = 0, strays = 0; gap < ago.Length - Year && strays <= 10; strays += ago[gap++] > 0 ? 1 : 0)
        {
            if (ago[gap] == 0 || gap < LeastGap || ago.AsSpan(gap - LeastGap, LeastGap).ContainsAnyExcept(0))
                continue;
            var busy = Year - ago.AsSpan(gap, Year).Count(0);
            var expected = (double)busy * gap / Year;
            if (busy >= NeverMissing && expected >= NeverMissing + 20 * strays)
                end = origin - gap;
        }

        return end;
    }
}
