using System.IO.Compression;

namespace Muster.Forecasting.Studies;

/// <summary>The real prison counts of the studies. <c>locate</c> finds a file of the data folder.</summary>
internal sealed class RealCounts(Func<string, string> locate)
{
    public Panel UsStates => File("us-states/monthly.csv").Panel("month", ["state"]);

    public Panel Australia => File("australia/quarterly.csv").Panel("date", ["state", "gender", "legal", "indigenous"]);

    public Series EnglandAndWales => File("england-wales/population.csv").Series();

    public Panel EnglandAndWalesByCustody =>
        File("england-wales/population-by-custody.csv").Panel("date", ["sex", "custody"]);

    /// <summary>Remand, and everyone under a criminal sentence, recalls included.</summary>
    public Panel EnglandAndWalesByStatus
    {
        get
        {
            var members = EnglandAndWalesByCustody.Members.Where(member => member.Key[1] != "non-criminal");
            return new Panel(members
                .GroupBy(member => member.Key[1] == "remand" ? "remand" : "sentenced", member => member.Series)
                .Select(status => new Member([status.Key], Panel.Sum([.. status])!)));
        }
    }

    public Series Colombia => File("colombia/annual.csv").Series();

    public Panel ColombiaByStatus
    {
        get
        {
            var file = File("colombia/by-status.csv");
            var population = new Indicator("national_population", file.Series("national_population"));
            string[] statuses = ["sindicados", "condenados"];
            return new Panel(
                statuses.Select(status => new Member([status], file.Series(status).WithIndicators(population))));
        }
    }

    /// <summary>The weekly counts, keeping the last row of a repeated date.</summary>
    public Series Wisconsin
    {
        get
        {
            var rows = File("us-states/wisconsin-weekly.csv").Observations("formatted_date", "population");
            return ObservedSeries.From("", rows.Reverse().DistinctBy(row => row.Date)).Series;
        }
    }

    /// <summary>People inside at each month's end, June 2016 to June 2023.</summary>
    public Series NewYorkCityJails
    {
        get
        {
            var (first, counts) = (new Month(2016, 6), new double[85]);
            using var packed = System.IO.File.OpenRead(locate("nyc-jails/stays.csv.gz"));
            using var text = new StreamReader(new GZipStream(packed, CompressionMode.Decompress));
            var lines = text.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
            int Step(string date) =>
                date == "" ? counts.Length : Math.Clamp(Month.Of(StudyCounts.Date(date)) - first, 0, counts.Length);
            foreach (var cells in lines.Skip(1).Select(line => line.Split(',')))
            {
                for (int step = Step(cells[0]), end = Step(cells[1]); step < end; step++)
                    counts[step]++;
            }

            return new Series(first, Frequency.Monthly, counts);
        }
    }

    public StudyCounts File(string name) => new(locate(name));
}
