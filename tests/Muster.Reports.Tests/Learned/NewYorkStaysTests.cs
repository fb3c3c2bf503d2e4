using System.Globalization;

namespace Muster.Reports.Tests;

public class NewYorkStaysTests
{
    /// <summary>
    /// What <c>nyc-stays.R</c> prints: each cell, the releases behind it, and its 10th, 50th and 90th percentiles. R
    /// gives none where its curve stops short, and Muster's goes on into a tail.
    /// </summary>
    private const string ByR = """
        city sentenced/assault,15,3.5,114,NA
        city sentenced/burglary or trespass,134,1,32,231
        city sentenced/contempt or court offence,134,1,32,231
        city sentenced/drugs,134,1,32,231
        city sentenced/larceny,37,1,3,59
        city sentenced/other,25,1,10.5,177
        city sentenced/other theft,134,1,32,231
        city sentenced/robbery,134,1,32,231
        city sentenced/sex offence,134,1,32,231
        city sentenced/unknown,134,1,32,231
        city sentenced/weapons,28,7,196,238
        parole violation/drugs,553,1,9,26
        parole violation/other,553,1,9,26
        parole violation/unknown,551,1,9,27
        pretrial with parole hold/assault,100,8,21,454
        pretrial with parole hold/burglary or trespass,79,9,31,287
        pretrial with parole hold/contempt or court offence,875,5,18,256
        pretrial with parole hold/criminal mischief,875,5,18,256
        pretrial with parole hold/drugs,69,5,17,178
        pretrial with parole hold/homicide,39,70,735,1389
        pretrial with parole hold/larceny,114,7,16,86
        pretrial with parole hold/other,259,2,13,52
        pretrial with parole hold/other theft,875,5,18,256
        pretrial with parole hold/robbery,88,12,99,484
        pretrial with parole hold/sex offence,18,7,241,1006
        pretrial with parole hold/unknown,875,5,18,256
        pretrial with parole hold/weapons,68,10,81,337
        pretrial/assault,2565,2,22,263
        pretrial/burglary or trespass,1665,3,48,249
        pretrial/contempt or court offence,1072,2,10,144
        pretrial/criminal mischief,176,3,21,184
        pretrial/drugs,1082,3,42,353
        pretrial/homicide,1129,5,258,1211
        pretrial/larceny,1278,3,23,172
        pretrial/other,2093,3,13,236
        pretrial/other theft,248,3,24,179
        pretrial/robbery,2155,3,47,324
        pretrial/sex offence,663,3,48,486
        pretrial/unknown,1358,1,19,238
        pretrial/weapons,2004,1,26,299
        state sentenced/assault,50,10,15,55
        state sentenced/burglary or trespass,734,9,14,41
        state sentenced/contempt or court offence,734,9,14,41
        state sentenced/drugs,60,8,13,43
        state sentenced/homicide,20,9,14,91
        state sentenced/larceny,734,9,14,41
        state sentenced/other,28,9,13,45
        state sentenced/robbery,30,10,14,26
        state sentenced/sex offence,734,9,14,41
        state sentenced/unknown,320,9,14,36
        state sentenced/weapons,188,10,14,38
        """;

    [Fact]
    public void Every_cells_stays_agree_with_the_package_survival_to_a_day()
    {
        using var scratch = new Scratch();
        Project.Load(Repository.Shared("projects/nyc-jails")).Run().Save(scratch.Folder, Formats.Csv);
        var learned = CsvLine.Read(scratch["learned-stays.csv"]).Skip(1).ToDictionary(row => row["cell"]);
        var expected = ByR.Split('\n', StringSplitOptions.TrimEntries).Select(line => line.Split(',')).ToList();

        Assert.Equal(expected.Select(cell => cell[0]).Order(), learned.Keys.Order());
        Assert.All(expected, cell =>
        {
            Assert.Equal(cell[1], learned[cell[0]]["releases"]);
            foreach (var (column, days) in ((string[])["p10_days", "median_days", "p90_days"]).Zip(cell[2..]))
            {
                if (double.TryParse(days, CultureInfo.InvariantCulture, out var known))
                    Assert.Equal(known, learned[cell[0]].Number(column), tolerance: 1);
            }
        });
    }
}
