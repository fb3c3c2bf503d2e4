namespace Muster.Examples;

/// <summary>
/// Invents a state's stays with the scale and the kinds of sentence that Illinois has. The figures are plausible round
/// numbers, and are not fitted to any published count or projection.
/// </summary>
/// <param name="scale">How many times a state's size to make it.</param>
/// <param name="seed">Seeds the draws.</param>
internal sealed class Illinois(double scale = 1, int seed = 2018)
{
    private const double AdmissionsAYear = 26_500;
    private const double ViolatorShare = 0.32;

    private static readonly int Origin = new DateOnly(2024, 6, 30).DayNumber;

    private static readonly (Felony, double)[] Felonies =
    [
        (new("Murder", 20, 38, 0.11, 900, [("homicide", 1)]), 1.1),
        (new(
            "X",
            6,
            9.5,
            0.003,
            420,
            [("robbery", 3), ("sexual assault", 2), ("battery", 1.5), ("drug supply", 2), ("weapons", 1.5)]), 8.9),
        (new(
            "1",
            4,
            5.5,
            0,
            240,
            [("burglary", 3), ("drug supply", 4), ("robbery", 1.5), ("sexual assault", 0.5), ("theft", 1)]), 13),
        (new("2", 3, 4, 0, 180, [("burglary", 3), ("weapons", 3), ("drug supply", 2), ("battery", 1), ("driving", 1)]),
            24),
        (new("3", 2, 2.8, 0, 130, [("theft", 4), ("battery", 2), ("weapons", 2), ("fraud", 2)]), 17),
        (new(
            "4",
            1,
            1.6,
            0,
            100,
            [("drug possession", 4.5), ("theft", 2), ("driving", 1.5), ("weapons", 1), ("battery", 1)]), 36),
    ];

    private readonly Dice dice = new(seed);
    private readonly List<string> sentences = [];
    private int stays;

    /// <summary>The files hold every stay that was open on or after this day.</summary>
    public int CompleteFrom { get; init; } = new DateOnly(2014, 3, 1).DayNumber;

    public IEnumerable<ExampleFile> Files() =>
    [
        ExampleFile.Csv("invented-stays.csv", StaysHeader, Stays()),
        ExampleFile.Csv("invented-sentences.csv", SentencesHeader, sentences),
        ExampleFile.Csv(
            "invented-capacity.csv",
            "date,sex,capacity",
            [$"2024-06-30,male,{41_000 * scale}", $"2024-06-30,female,{3_000 * scale}"]),
    ];

    public static string StaysHeader =>
        "id,admitted,released,release_reason,born,sex,race,admission_type,class,offence,sentence,must_serve,"
        + "credit_days";

    public static string SentencesHeader => "id,admitted,length,share,consecutive";

    /// <summary>The rows of the sentences table, for the stays invented so far.</summary>
    public IReadOnlyList<string> Sentences => sentences;

    /// <summary>Fifty years of admissions, which rise for the first thirty and then wander.</summary>
    public IEnumerable<string> Stays()
    {
        var level = 0.0;
        for (var day = Day.AddYears(Origin, -50); day <= Origin; day++)
        {
            level = 0.9995 * level + 0.0012 * dice.Normal();
            var growth = Math.Min(1, 0.4 + 0.6 * (day - Day.AddYears(Origin, -50)) / (30 * Duration.DaysInYear));
            var weekday = Day.ToDate(day).DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday ? 0.125 : 1.35;
            for (var left = dice.Poisson(
                scale * AdmissionsAYear / Duration.DaysInYear * growth * weekday * Math.Exp(level)); left > 0; left--)
            {
                if (Admit(day) is { } row)
                    yield return row;
            }
        }
    }

    private static string Written(double months) =>
        double.IsInfinity(months) ? "LIFE"
            : months % 12 == 0 ? $"{months / 12}y" : $"{Math.Floor(months / 12)}y {months % 12}m";

    /// <summary>Truth in sentencing: the share that the law requires for the offence.</summary>
    private static int MustServe(Felony felony, string offence) => (felony.Class, offence) switch
    {
        ("Murder", _) => 100,
        ("X" or "1", "sexual assault") or ("X", "battery" or "weapons") => 85,
        ("X", "drug supply") => 75,
        _ => 50,
    };

    private string? Admit(int day)
    {
        var felony = dice.Pick<Felony>(Felonies);
        var offence = dice.Pick<string>(felony.Offences);
        var violator = felony.Class != "Murder" && dice.Chance(ViolatorShare);
        var age = Math.Min(85, 18 + dice.LogNormal(violator ? 16 : 13, 0.62));
        var (months, share) = (Sentence(felony), MustServe(felony, offence));
        var credit = violator ? 0 : (int)dice.LogNormal(felony.MedianCredit, 0.7);

        // One in seven has a second sentence, and half of those serve the two one after the other.
        var second = !violator && dice.Chance(0.14) ? Sentence(dice.Pick<Felony>(Felonies.AsSpan(2))) : 0;
        var consecutive = second > 0 && dice.Chance(0.5);
        var (own, other) = (months * share / 100 * Duration.DaysInMonth, second / 2 * Duration.DaysInMonth);
        var due = Math.Max(0, (consecutive ? own + other : Math.Max(own, other)) - credit);
        var length = violator ? Math.Min(dice.LogNormal(felony.Class is "3" or "4" ? 90 : 160, 1), 1_460)
            : double.IsInfinity(due) ? due
            : Math.Max(
                0,
                due - (share == 50 ? Math.Min(0.2 * due, dice.Exponential(55)) : 0)
                + (dice.Chance(0.08) ? dice.Exponential(90) : 0));
        var lives = dice.DaysToLive(age);
        var released = day + (int)Math.Min(length, lives);
        if (released < CompleteFrom)
            return null;

        var (id, admitted) = ($"X{++stays:0000000}", Day.Text(day));
        if (second > 0)
        {
            sentences.Add($"{id},{admitted},{Written(months)},{share}%,{YesNo.Text(consecutive)}");
            sentences.Add($"{id},{admitted},{Written(second)},50%,{YesNo.Text(consecutive)}");
        }

        var end = released > Origin ? "," : $"{Day.Text(released)},{(lives < length ? "death" : "release")}";
        var sex = dice.Chance(felony.Class is "3" or "4" ? 0.11 : 0.045) ? "F" : "M";
        var race = dice.Pick(
            ("Black", felony.Class is "Murder" or "X" ? 60 : 52), ("White", 33), ("Hispanic", 12), ("Other", 1));
        return $"{id},{admitted},{end},{Day.Text(day - (int)(age * Duration.DaysInYear))},{sex},{race},"
            + $"{(violator ? "technical" : "court")},{felony.Class},{offence},{Written(months)},{share}%,{credit}";
    }

    /// <summary>In months: at least the class's minimum, and in half years.</summary>
    private double Sentence(Felony felony) => dice.Chance(felony.LifeShare)
        ? double.PositiveInfinity
        : 6 * Math.Round(2 * (felony.LeastYears + dice.LogNormal(felony.MedianYears - felony.LeastYears, 0.8)));

    private sealed record Felony(
        string Class,
        double LeastYears,
        double MedianYears,
        double LifeShare,
        double MedianCredit,
        (string, double)[] Offences);
}
