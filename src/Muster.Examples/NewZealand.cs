namespace Muster.Examples;

/// <summary>
/// Invents prosecutions, sentences and remands for the 18 offence groups of New Zealand's 2005 forecast, at its scale.
/// The figures are plausible round numbers, and are not fitted to its results.
/// </summary>
internal sealed class NewZealand
{
    private const int LastYear = 2005;
    private const int YearsOfDrivers = 10;

    private static readonly int Origin = new DateOnly(LastYear, 6, 30).DayNumber;
    private static readonly int CompleteFrom = new DateOnly(1998, 7, 1).DayNumber;

    private static readonly Offence[] Offences =
    [
        new("homicide", 90, 0.75, 80, 0), new("sexual violation", 500, 0.45, 66, 0.01),
        new("robbery", 800, 0.5, 32, 0.02), new("grievous assault", 1_800, 0.33, 20, 0.04),
        new("serious assault", 7_500, 0.1, 7, 0.02), new("other violence", 5_500, 0.06, 6, 0.02),
        new("other sexual", 700, 0.35, 18, 0), new("burglary", 4_200, 0.36, 13, 0),
        new("receiving stolen goods", 1_400, 0.13, 7, 0), new("vehicle conversion", 1_600, 0.25, 8, 0),
        new("fraud", 2_300, 0.16, 10, -0.03), new("theft", 7_000, 0.07, 5, 0.01),
        new("use cannabis", 3_500, 0.02, 2, -0.03), new("deal cannabis", 2_200, 0.22, 13, -0.03),
        new("non-cannabis drugs", 1_100, 0.25, 28, 0.08), new("against justice", 8_000, 0.11, 3, 0.03),
        new("damage and disorder", 13_000, 0.02, 4, 0.02), new("traffic", 33_300, 0.055, 6, 0.01),
    ];

    /// <summary>From July: courts sentence fewer over the southern summer, while remand is fullest in spring.</summary>
    private static readonly double[] Season = [1.05, 1.08, 1.06, 1.02, 1.08, 0.92, 0.7, 1, 1.06, 0.96, 1.05, 1.02];

    private readonly Dice dice = new(LastYear);
    private readonly List<string> stays = [];
    private readonly List<string> prosecutions = [];
    private readonly List<string> remands = [];
    private readonly Dictionary<(int Year, string Sex), double> onRemand = [];

    public IEnumerable<ExampleFile> Files()
    {
        for (var year = LastYear - 25; year <= LastYear; year++)
        {
            foreach (var offence in Offences)
            {
                Prosecute(year, offence, "male", 1, 1);
                Prosecute(
                    year,
                    offence,
                    "female",
                    offence.Name.Contains("sexual", StringComparison.Ordinal) ? 0.03 : 0.21,
                    0.5);
            }
        }

        return
        [
            ExampleFile.Csv(
                "invented-stays.csv",
                "id,admitted,released,born,sex,offence,sentence_type,sentence,credit_days",
                stays),
            ExampleFile.Csv("invented-prosecutions.csv", "year,sex,offence,cases,imprisoned", prosecutions),
            ExampleFile.Csv("invented-remands.csv", "year,sex,offence,cases,remanded,mean_months", remands),
            ExampleFile.Csv("invented-remand-counts.csv", "date,group,sex,count", RemandCounts()),
        ];
    }

    private void Prosecute(int year, Offence offence, string sex, double size, double severity)
    {
        // Prosecutions and time on remand have risen faster in the last three years.
        var (ago, lately) = (LastYear - year, Math.Min(3, LastYear - year));
        var cases = dice.Poisson(
            offence.Cases * size
            * Math.Exp(-offence.Growth * Math.Min(ago, 12) - 0.035 * lately + 0.015 * dice.Normal()));
        var rate = offence.Rate * severity * Math.Exp(-0.015 * lately);
        var imprisoned = Enumerable.Range(0, cases).Count(_ => dice.Chance(rate));
        var remanded = Enumerable.Range(0, cases).Count(_ => dice.Chance(Math.Min(0.9, 1.05 * rate)));
        var months = (sex == "male" ? 1.5 : 1.12) * Math.Exp(-0.04 * lately + 0.02 * dice.Normal())
            * Math.Pow(offence.MedianMonths / 10, 0.3);
        for (var left = imprisoned; left > 0; left--)
            Imprison(DayIn(year), offence, sex, months);

        onRemand[(year, sex)] = onRemand.GetValueOrDefault((year, sex)) + remanded * months / 12;
        if (ago < YearsOfDrivers)
        {
            prosecutions.Add($"{year},{sex},{offence.Name},{cases},{imprisoned}");
            remands.Add($"{year},{sex},{offence.Name},{cases},{remanded},{months:0.00}");
        }
    }

    private int DayIn(int year)
    {
        var month = new Month(year - 1, 7) + dice.Pick<int>([.. Season.Select((weight, index) => (index, weight))]);
        return month.FirstDay.DayNumber + (int)(dice.Uniform() * month.Days);
    }

    private void Imprison(int day, Offence offence, string sex, double monthsOnRemand)
    {
        var kind = offence.Name == "homicide" && dice.Chance(0.4) ? "life"
            : offence.Name == "sexual violation" && dice.Chance(sex == "male" ? 0.06 : 0.3) ? "preventive detention"
            : "determinate";
        var months = Math.Clamp(Math.Round(dice.LogNormal(offence.MedianMonths, 0.7)), 1, 240);
        var credit = dice.Chance(0.5) ? (int)dice.Exponential(monthsOnRemand * Duration.DaysInMonth) : 0;
        var share = months <= 24 ? 0.5
            : sex == "male" ? dice.Pick((1 / 3.0, 2), (0.5, 5), (1, 1))
            : dice.Pick((1 / 3.0, 5), (0.5, 2), (2 / 3.0, 1));
        var released = day + Day.Round(kind == "determinate"
            ? Math.Max(0, share * months * Duration.DaysInMonth - credit)
            : dice.LogNormal(kind == "life" ? 12.5 : 14, 0.1) * Duration.DaysInYear);
        var born = day - (int)(Math.Min(80, 17 + dice.LogNormal(11, 0.7)) * Duration.DaysInYear);
        if (released >= CompleteFrom)
        {
            stays.Add(
                $"X{stays.Count + 1:000000},{Day.Text(day)},{(released > Origin ? "" : Day.Text(released))},"
                + $"{Day.Text(born)},{sex},{offence.Name},{kind},"
                + $"{(kind == "determinate" ? $"{months}m" : "LIFE")},{credit}");
        }
    }

    private IEnumerable<string> RemandCounts() =>
        from index in Enumerable.Range(0, 12 * YearsOfDrivers)
        from sex in (string[])["male", "female"]
        let month = new Month(LastYear - YearsOfDrivers, 7) + index
        let year = month.FinancialYear(6)
        let level = onRemand[(year, sex)] + (onRemand[(year, sex)] - onRemand[(year - 1, sex)]) * (index % 12 - 5) / 12
        select $"{Day.Text(month.LastDay)},remand,{sex},"
            + $"{dice.Poisson(level * (1 + 0.3 * (Season[(index + 1) % 12] - 1)))}";

    /// <summary>
    /// Men's cases in the last year, their imprisonment rate and median sentence, and the cases' yearly growth.
    /// </summary>
    private sealed record Offence(string Name, double Cases, double Rate, double MedianMonths, double Growth);
}
