namespace Muster.Examples;

/// <summary>
/// Invents fifty years of a state's admissions, and gives only the people who are inside on the last day.
/// </summary>
internal static class OneRoster
{
    /// <summary>Each year has exactly so many, so that the project can state its total.</summary>
    private const int AYear = 6_000;
    private const int Years = 50;

    private static readonly int Origin = new DateOnly(2025, 6, 30).DayNumber;

    public static IEnumerable<ExampleFile> Files()
    {
        var (dice, rows) = (new Dice(2025), new List<string>());
        for (var number = 0; number < Years * AYear; number++)
        {
            var admitted = Origin - 365 * (number / AYear) - (int)(365 * dice.Uniform());
            var (offence, median) = dice.Pick(
                (("theft", 12), 30.0), (("drugs", 18), 30), (("burglary", 36), 18), (("assault", 48), 20),
                (("homicide", 420), 2));
            var months = (int)Math.Clamp(Math.Round(dice.LogNormal(median, 0.6)), 2, 720);
            var credit = (int)Math.Min(dice.Exponential(50), months * Duration.DaysInMonth / 4);
            var age = 18 + dice.LogNormal(13, 0.6);
            var stay = Math.Min(Day.Round(months * Duration.DaysInMonth / 2 - credit), dice.DaysToLive(age));
            var (sex, born) =
                (dice.Chance(0.09) ? "F" : "M", admitted - (int)(Math.Min(age, 80) * Duration.DaysInYear));
            if (admitted + stay > Origin)
            {
                rows.Add(
                    $"R{rows.Count + 1:00000},{Day.Text(admitted)},{Day.Text(born)},{sex},{offence},{months},{credit}");
            }
        }

        return [ExampleFile.Csv(
            "invented-roster.csv", "id,admitted,born,sex,offence,sentence_months,credit_days", rows)];
    }
}
