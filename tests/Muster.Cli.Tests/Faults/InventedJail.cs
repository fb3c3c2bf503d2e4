using System.Globalization;

namespace Muster.Cli.Tests;

/// <summary>One invented jail, written in the shapes that agencies' files have.</summary>
internal static class InventedJail
{
    public static readonly DateOnly Origin = new(2024, 6, 30);

    public static readonly string[] Identities = ["id", "name", "row number and name", "birth date"];
    public static readonly string[] Endings = ["empty", "word", "own word", "zone", "list", "status", "flag", "reason"];
    public static readonly string[] Repeats = ["once", "charges", "doubled", "doubled month"];

    private static readonly string[] Charges = ["Theft", "Assault", "Trespass"];
    private static readonly Booking[] Bookings = [.. Invent(new Random(20240630))];

    public static int Inside => Bookings.Count(one => one.Left is null);

    /// <summary>A file of stays or, without <paramref name="hasReleases"/>, a roster of the last few months.</summary>
    public static IEnumerable<string> Stays(string identity, string ending, string repeat, bool hasReleases)
    {
        var saysWhoLeft = ending is "status" or "flag" or "reason";
        var listed = Bookings.Where(one => hasReleases || one.Left is null || (saysWhoLeft && one.Number % 4 == 0));
        var extra = ending switch
        {
            "status" => ",Custody Status",
            "flag" => ",In Custody",
            "reason" => ",Release Type",
            _ => "",
        };
        var rows = Repeated([.. listed], repeat, one => one).Select((row, at) => string.Join(
            ',',
            [
                .. Who(identity, row.Item, at),
                Text(row.Item.Booked) + (ending == "zone" ? " 09:15 America/Chicago" : ""),
                Charges[row.Charge], $"{120 + row.Item.Person * 7 % 130}", .. End(row.Item),
            ]));
        return rows.Prepend(
            $"{Headers(identity)},Booking Date,Charge,Weight{(hasReleases ? ",Release Date" : "")}{extra}");

        IEnumerable<string> End(Booking one)
        {
            if (hasReleases)
                yield return saysWhoLeft && one.Number % 4 == 0 ? "" : Release(one, ending);
            if (saysWhoLeft)
            {
                var (stayed, left) = ending switch
                {
                    "status" => ("Active", "Released"),
                    "flag" => ("Y", "N"),
                    _ => ("", "SURETY"),
                };
                yield return one.Left is null ? stayed : left;
            }
        }
    }

    /// <summary>A row for each entry and exit, the latest first. With no words, each has a column of its own.</summary>
    public static IEnumerable<string> Log(string repeat, string entry, string exit)
    {
        var moves = Bookings.Select(one => (Booking: one, Day: one.Booked, IsEntry: true))
            .Concat(Bookings.Where(one => one.Left is not null).Select(one => (one, one.Left.Value, false)))
            .OrderByDescending(move => move.Item2).ToList();
        return Repeated(moves, repeat, move => move.Item1).Select(row => row.Item)
            .Select(move => $"J{move.Item1.Person}," + (entry, move.Item3) switch
            {
                ("", true) => $"{Text(move.Item2)},",
                ("", false) => $",{Text(move.Item2)}",
                _ => $"{Text(move.Item2)},{(move.Item3 ? entry : exit)}",
            })
            .Prepend(entry == "" ? "Inmate ID,Admit Date,Release Date" : "Inmate ID,Date,Type");
    }

    /// <summary>Two bookings in three days for 15 months. Some people come back, and one leaves on the day.</summary>
    private static IEnumerable<Booking> Invent(Random random)
    {
        var free = new Queue<Booking>();
        for (var number = 0; number < 300; number++)
        {
            var booked = Origin.AddDays(-(299 - number) * 3 / 2);
            var left = booked.AddDays(number == 50 ? 0 : random.Next(1, 150));
            var born = new DateOnly(1960, 1, 1).AddDays(random.Next(15_000));
            var back = number % 7 == 0 && free.TryPeek(out var first) && first.Left < booked ? free.Dequeue() : null;
            var booking =
                new Booking(number, back?.Person ?? number, back?.Born ?? born, booked, left > Origin ? null : left);
            free.Enqueue(booking);
            yield return booking;
        }
    }

    private static IEnumerable<(T Item, int Charge)> Repeated<T>(List<T> rows, string repeat, Func<T, Booking> of) =>
        repeat switch
        {
            "charges" => rows.SelectMany(row => Enumerable.Range(0, 1 + of(row).Number % 3).Select(at => (row, at))),
            "doubled" => rows.Concat(rows).Select(row => (row, 0)),
            "doubled month" => rows.Concat(rows.Where(row => of(row).Booked is { Year: 2024, Month: 6 }))
                .Select(row => (row, 0)),
            _ => rows.Select(row => (row, 0)),
        };

    private static string Headers(string identity) => identity switch
    {
        "id" => "DOC No,Sex",
        "name" => "Last Name,DOB,Sex",
        "row number and name" => "ID,Last Name,DOB,Sex",
        _ => "DOB,Sex",
    };

    private static string[] Who(string identity, Booking one, int row)
    {
        var (name, sex) = ($"Invented{(char)('a' + one.Person % 26)}{(char)('a' + one.Person / 26)}",
            one.Person % 5 == 0 ? "F" : "M");
        return identity switch
        {
            "id" => [$"J{one.Person}", sex],
            "name" => [name, Text(one.Born), sex],
            "row number and name" => [$"{row + 1}", name, Text(one.Born), sex],
            _ => [Text(one.Born), sex],
        };
    }

    private static string Release(Booking one, string ending) => (one.Left, ending) switch
    {
        (null, "word") => one.Number % 2 == 0 ? "In Custody" : "Unknown",
        (null, "own word") => "ZZ",
        (null, "list") => " | ",
        (null, _) => "",
        ({ } left, "zone") => $"{Text(left)} 2:05:00 PM (UTC-5)",
        ({ } left, "list") => $"{Text(one.Booked)} 10:00 EST | {Text(left)} 14:00 EST",
        ({ } left, _) => Text(left),
    };

    private static string Text(DateOnly day) => day.ToString("MM/dd/yyyy", CultureInfo.InvariantCulture);

    private sealed record Booking(int Number, int Person, DateOnly Born, DateOnly Booked, DateOnly? Left);
}
