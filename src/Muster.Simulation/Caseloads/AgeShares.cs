namespace Muster.Simulation;

/// <summary>Divides people among the age bands by their year of birth, within which birthdays fall evenly.</summary>
internal sealed class AgeShares(AgeBands bands, Timeline timeline)
{
    private readonly double[] years = Array.ConvertAll(timeline.Ends, day => InYears(day + 1));

    /// <summary>The start of a day as a year and the part of it that has passed.</summary>
    public static double InYears(int day)
    {
        var date = Day.ToDate(day);
        return date.Year + (date.DayOfYear - 1.0) / (DateTime.IsLeapYear(date.Year) ? 366 : 365);
    }

    /// <summary>Adds one band's part of some flows to its own. Those who change band are its transfers.</summary>
    /// <param name="flows">The flows of people born in one year.</param>
    /// <param name="birthYear">That year; 0 if they are all in band 0.</param>
    /// <param name="band">The band.</param>
    /// <param name="own">Its flows.</param>
    public void Add(ReadOnlySpan<Flows> flows, int birthYear, int band, Span<Flows> own)
    {
        var (people, before) = (0.0, 0.0);
        for (var period = 0; period < flows.Length; period++)
        {
            var age = years[period] - birthYear;
            var share = birthYear == 0 ? (band == 0 ? 1 : 0)
                : (bands.Of((int)age) == band ? age % 1 : 0) + (bands.Of((int)age - 1) == band ? 1 - age % 1 : 0);
            people += flows[period].Net;
            if (share == 0 && before == 0)
                continue;
            own[period].Admissions += share * flows[period].Admissions;
            own[period].Releases += share * flows[period].Releases;
            own[period].Deaths += share * flows[period].Deaths;
            own[period].Transfers += share * (people - flows[period].Net) - before;
            before = share * people;
        }
    }
}
