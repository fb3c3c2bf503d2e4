namespace Muster;

/// <summary>
/// Divides the gap between a projection and later figures, for as long as both have every month's flows.
/// </summary>
internal static class GapDivision
{
    /// <param name="said">The projection.</param>
    /// <param name="seen">The later figures.</param>
    /// <param name="first">The date from which they are compared.</param>
    /// <param name="known">Who is left of the later side's admissions, where that is known.</param>
    public static Dictionary<DateOnly, (GapParts Flows, GapBeds Beds)> Of(
        SortedList<DateOnly, Headcount> said,
        SortedList<DateOnly, Headcount> seen,
        DateOnly first,
        Survivors? known)
    {
        var opening = seen.TryGetValue(first, out var counted) ? counted.Population : said[first].Population;
        var sum = new GapParts(opening - said[first].Population, 0, 0, 0);
        var (parts, inside) = (new Dictionary<DateOnly, (GapParts, GapBeds)>(), opening);

        // For the start and each month since: the people beyond those projected, all who came, and the share left.
        List<(double Extra, double Came, double Left)> months = [(sum.Start, opening, 1)];
        foreach (var (date, projected) in said.Where(one => one.Key > first))
        {
            if (!seen.TryGetValue(date, out var actual))
                break;
            sum = sum with
            {
                Admissions = sum.Admissions + actual.Admissions - projected.Admissions,
                Releases = sum.Releases + projected.Exits - actual.Exits,
            };
            var other = actual.Population - projected.Population - sum.All.Sum();
            if (double.IsNaN(other))
                break;

            var (ofEarlier, ofNew) = Staying(inside, actual);
            months = [.. months.Select(month => month with { Left = month.Left * ofEarlier })];
            months.Add((actual.Admissions - projected.Admissions, actual.Admissions, ofNew));
            var beds = months.Select((month, at) => month.Extra * (known?.From == first && month.Came > 0
                ? known.Inside[at][months.Count - 1] / month.Came
                : month.Left)).ToList();
            parts[date] = (sum with { Other = other }, InBeds(projected, actual, beds[0], beds.Skip(1).Sum(), other));
            inside = actual.Population;
        }

        return parts;
    }

    /// <summary>
    /// The extra people fill so many beds with the stays that were seen, and in proportion with those that were
    /// projected. The mean of the two shares equally what admissions and stays do together.
    /// </summary>
    private static GapBeds InBeds(Headcount projected, Headcount actual, double start, double admitted, double other)
    {
        var withoutThem = actual.Population - other - start - admitted;
        var share = withoutThem > 0.5 ? (1 + Math.Min(4, projected.Population / withoutThem)) / 2 : 1;
        var stays = actual.Population - projected.Population - other - share * (start + admitted);
        return new GapBeds(share * start, share * admitted, stays, other);
    }

    /// <summary>
    /// The shares who outlast a month, of those inside at its start and of those who came in it, if everyone has the
    /// one daily chance of leaving that gives its releases.
    /// </summary>
    private static (double OfEarlier, double OfNew) Staying(double inside, Headcount month)
    {
        var (low, high) = (1e-9, 100.0);
        for (var step = 0; step < 60; step++)
        {
            var rate = (low + high) / 2;
            var left = inside * Math.Exp(-rate) + month.Admissions * (1 - Math.Exp(-rate)) / rate;
            (low, high) = inside + month.Admissions - left < month.Exits ? (rate, high) : (low, rate);
        }

        return (Math.Exp(-low), Math.Min(1, (1 - Math.Exp(-low)) / low));
    }
}
