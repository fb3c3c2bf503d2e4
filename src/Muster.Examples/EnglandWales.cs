using static Muster.Examples.EnglandWalesCourts;

namespace Muster.Examples;

/// <summary>
/// Invents the prisoners of England and Wales at the scale of 2016. The figures are plausible round numbers, and are
/// not fitted to any published count or projection.
/// </summary>
internal sealed class EnglandWales
{
    public static readonly int Origin = new DateOnly(2016, 6, 30).DayNumber;

    private const int MonthsCounted = 96;

    private static readonly int CompleteFrom = new DateOnly(2014, 1, 1).DayNumber;
    private static readonly int[] MonthEnds = [.. Months(MonthsCounted).Select(month => month.LastDay.DayNumber)];
    private static readonly string[] Bands = ["under 18", "18-20", "21-49", "50-59", "60-69", "70+"];
    private static readonly int[] Limits = [18, 21, 50, 60, 70, int.MaxValue];

    private readonly Dice dice = new(2016);
    private readonly List<string> stays = [];
    private readonly int[,,] determinate = new int[MonthsCounted, 2, Bands.Length];

    public IEnumerable<ExampleFile> Files()
    {
        foreach (var cell in AllCells)
        {
            for (var disposal = ShortestCustody; disposal <= Indeterminate; disposal++)
            {
                // Nine in ten sentences bring someone new inside. Long ones are followed from further back.
                var (aYear, years) =
                    (0.9 * Sentenced(cell, disposal), disposal switch { < 6 => 9, 6 => 12, 7 => 25, _ => 45 });
                foreach (var day in Admissions(aYear, Day.AddYears(Origin, -years), Origin))
                    Sentence(cell, disposal, day);
            }

            var dangerous = 2.2 * Sentenced(cell, Indeterminate);
            foreach (var day in Admissions(
                dangerous, new DateOnly(2005, 4, 4).DayNumber, new DateOnly(2012, 12, 2).DayNumber))
            {
                Detain(Person(cell, day), "public protection", day, dice.LogNormal(4, 0.5));
            }
        }

        return
        [
            ExampleFile.Csv(
                "invented-stays.csv",
                "admitted,released,release_reason,born,sex,custody,kind,offence,sentence,tariff,credit_days",
                stays),
            ExampleFile.Csv("invented-counts.csv", "date,custody,sex,age,count", Counts()),
            .. new EnglandWalesCourts(dice).Files(),
        ];
    }

    private IEnumerable<int> Admissions(double aYear, int first, int last) =>
        Enumerable.Range(first, aYear > 0 ? last - first + 1 : 0)
            .SelectMany(day => Enumerable.Repeat(day, dice.Poisson(aYear * ShareOfYear(day))));

    private Prisoner Person(Cell cell, int day)
    {
        var age = cell.Age switch
        {
            "10-17" => 15 + 2.99 * dice.Uniform(),
            "18-20" => 18.01 + 2.98 * dice.Uniform(),
            _ => Math.Min(88, 21.01 + dice.LogNormal(cell.Offence.Name == "sexual" ? 19 : 10, 0.7)),
        };
        return new Prisoner(cell, day - (int)(age * Duration.DaysInYear), day + dice.DaysToLive(age));
    }

    private void Sentence(Cell cell, int disposal, int day)
    {
        var person = Person(cell, day);
        if (disposal == Indeterminate)
        {
            Detain(person, "life", day, Math.Min(40, dice.LogNormal(13, 0.4)));
            return;
        }

        var weeks = (int)((disposal - ShortestCustody) switch
        {
            0 => 2 + 23 * Math.Pow(dice.Uniform(), 1.3),
            1 => 27 + 25 * dice.Uniform(),
            2 => 53 + 155 * Math.Pow(dice.Uniform(), 1.5),
            _ => Math.Min(1_500, 209 + dice.Exponential(150)),
        });
        var extended = weeks > 208 && cell.Offence.Name is "violence" or "sexual" && dice.Chance(0.12);
        var share = extended ? dice.Pick((2 / 3.0, 1), (0.85, 1), (1, 1))
            : dice.Chance(weeks is > 13 and < 208 ? 0.2 : 0) ? 0.35 + 0.13 * dice.Uniform()
            : dice.Chance(0.06) ? 0.5 + 0.3 * dice.Uniform()
            : 0.5;
        var credit = dice.Chance(0.35) ? (int)Math.Min(2 * weeks, dice.Exponential(0.6 * weeks + 5)) : 0;
        var released = day + Day.Round(share * 7 * weeks - credit);
        var kind = extended ? "extended" : "standard";
        Write(person, day, released, $"determinate,{kind},{cell.Offence.Name},{weeks}w,,{credit}");
        Count(person, day, Math.Min(released, person.Dies));

        // The licence runs for a year from the first release, however often it is broken.
        for (var free = released; (free += 1 + (int)dice.Exponential(3.1 * Duration.DaysInYear)) <= released + 365;)
        {
            var recalled = free;
            free += dice.Chance(0.38)
                ? dice.Pick((14, 1), (28, 1))
                : (int)dice.LogNormal(cell.Sex == "male" ? 105 : 70, 0.9);
            Write(person, recalled, free, $"recall,determinate recall,{cell.Offence.Name},,,0");
        }
    }

    private void Detain(Prisoner person, string kind, int day, double tariffYears)
    {
        var (months, offence) = ((int)Math.Max(12, 12 * tariffYears), person.Cell.Offence.Name);
        var released = Paroled(day + Day.Round(months * Duration.DaysInMonth), 2, 0.2);
        Write(person, day, released, $"indeterminate,{kind},{offence},LIFE,{months}m,0");
        while (released + 1 + (int)dice.Exponential(14 * Duration.DaysInYear) is var recalled && recalled <= Origin)
        {
            released = Paroled(recalled + 183, 1, 0.4);
            Write(person, recalled, released, $"recall,indeterminate recall,{offence},,,0");
        }
    }

    private int Paroled(int firstHearing, double yearsApart, double chance)
    {
        var refusals = 0;
        while (!dice.Chance(chance))
            refusals++;
        return firstHearing + Day.Round(refusals * yearsApart * Duration.DaysInYear);
    }

    private void Write(Prisoner person, int admitted, int due, string columns)
    {
        var released = Math.Min(due, person.Dies);
        if (admitted > Origin || admitted >= person.Dies || released < CompleteFrom)
            return;
        var end = released > Origin ? "," : $"{Day.Text(released)},{(person.Dies < due ? "death" : "release")}";
        stays.Add($"{Day.Text(admitted)},{end},{Day.Text(person.Born)},{person.Cell.Sex},{columns}");
    }

    private void Count(Prisoner person, int admitted, int released)
    {
        var first = Array.BinarySearch(MonthEnds, admitted) is var found && found < 0 ? ~found : found;
        for (var month = first; month < MonthsCounted && MonthEnds[month] < released; month++)
        {
            var age = (MonthEnds[month] - person.Born) / Duration.DaysInYear;
            determinate[month, person.Cell.Sex == "male" ? 0 : 1, Array.FindIndex(Limits, limit => age < limit)]++;
        }
    }

    /// <summary>Determinate prisoners are counted from their stays. The groups that have no records wander.</summary>
    private IEnumerable<string> Counts()
    {
        double[] byAge = [0.015, 0.09, 0.8, 0.07, 0.02, 0.005];
        (string, int)[] kinds = [("determinate", 0), ("remand", 9_500), ("non-criminal", 1_550), ("fine", 110)];
        foreach (var (custody, people) in kinds)
        {
            var level = 0.0;
            foreach (var (month, end) in MonthEnds.Index())
            {
                level = 0.95 * level + 0.012 * dice.Normal();
                foreach (var (sex, band) in Enumerable.Range(0, 2 * Bands.Length)
                    .Select(cell => Math.DivRem(cell, Bands.Length)))
                {
                    var count = people == 0
                        ? determinate[month, sex, band]
                        : dice.Poisson(people * Math.Exp(level) * byAge[band] * (sex == 0 ? 0.94 : 0.06));
                    yield return $"{Day.Text(end)},{custody},{(sex == 0 ? "male" : "female")},{Bands[band]},{count}";
                }
            }
        }
    }

    private sealed record Prisoner(Cell Cell, int Born, int Dies);
}
