namespace Muster.Simulation;

/// <summary>
/// A count split by the period of admission, for a few rows of the layout. It says what more or fewer admissions in
/// any month would do to the population in every later one.
/// </summary>
internal sealed class Vintages
{
    private const int MonthsInYear = 12;

    private readonly int width;
    private readonly double[][] inside;

    private Vintages(int rows, int width) =>
        (this.width, inside) = (width, Array.ConvertAll(Rows.All(rows), _ => new double[width * width]));

    /// <summary>The people admitted in one period who are inside at the end of each. Period 0 is the origin.</summary>
    /// <param name="index">The row's place among those that were counted.</param>
    /// <param name="admitted">The period of admission.</param>
    public ReadOnlySpan<double> this[int index, int admitted] => inside[index].AsSpan(admitted * width, width);

    public static Vintages Of(Census census, IEnumerable<Cohort> cohorts, int[] rows)
    {
        var stock = census.Stock;
        var vintages = new Vintages(rows.Length, stock.Timeline.Periods + 1);
        Cores.InOrder(census.Alike(cohorts, []), years => ByMonth(years[0]), Post, census.Cancellation);
        return vintages;

        Dictionary<int, double[][]> ByMonth(Cohort cohort)
        {
            var tallies = new Dictionary<int, Tally>();
            foreach (var stay in cohort.Batches(stock.Context).SelectMany(batch => batch))
            {
                var period = stock.Timeline.PeriodOf(stay.Admitted);
                if (!tallies.TryGetValue(period, out var tally))
                    tallies[period] = tally = new Tally(census.Layout, stock.Timeline, stock.Mortality);
                tally.Add(stay);
            }

            var ledgers = tallies.ToDictionary(one => one.Key, one => one.Value.Close());
            if (rows.Any(census.Layout.IsByHousing))
                census.Housing!.AddByAdmission(ledgers, cohort);
            return ledgers.ToDictionary(one => one.Key, one => Array.ConvertAll(rows, one.Value.Population));
        }

        void Post(List<Cohort> years, Dictionary<int, double[][]> byMonth)
        {
            foreach (var cohort in years)
            {
                foreach (var (period, counts) in byMonth)
                    vintages.Add(counts, period, MonthsInYear * (cohort.Year - years[0].Year), cohort.Scale);
            }
        }
    }

    /// <summary>One row's, from the people of some periods who are left in each period from then on.</summary>
    public static Vintages Of(Timeline timeline, IEnumerable<(int Period, double People, Flows[] Each)> entries)
    {
        var vintages = new Vintages(1, timeline.Periods + 1);
        foreach (var (period, people, each) in entries)
        {
            var left = 0.0;
            foreach (var (later, flows) in each.Index())
                vintages.inside[0][period * vintages.width + period + later] += people * (left += flows.Net);
        }

        return vintages;
    }

    /// <summary>Moves a share of the way to another count.</summary>
    public void MoveTowards(Vintages other, double share)
    {
        foreach (var (own, theirs) in inside.Zip(other.inside))
        {
            for (var cell = 0; cell < own.Length; cell++)
                own[cell] += share * (theirs[cell] - own[cell]);
        }
    }

    /// <summary>Everyone in a row at the end of each period, whenever they were admitted.</summary>
    public double[] Population(int index)
    {
        var population = new double[width];
        for (var cell = 0; cell < inside[index].Length; cell++)
            population[cell % width] += inside[index][cell];
        return population;
    }

    private void Add(double[][] counts, int admitted, int later, double scale)
    {
        for (var index = 0; index < counts.Length; index++)
        {
            for (var period = admitted; period + later < width; period++)
                inside[index][(admitted + later) * width + period + later] += scale * counts[index][period];
        }
    }
}
