using System.Globalization;

namespace Muster.Testing;

/// <summary>Ten years of an invented prison's stays, to be exported as one agency or another would.</summary>
internal static class InventedPrison
{
    public static readonly DateOnly Origin = new(2023, 6, 30);
    public static readonly DateOnly Earlier = new(2021, 6, 30);

    /// <summary>One admission a day, the last on the origin.</summary>
    public static readonly Person[] Everyone = Invent();

    public static IEnumerable<Person> InsideOn(DateOnly day) => Everyone.Where(one => one.Admitted <= day && one.Due > day);

    public static IEnumerable<Person> Admissions => Everyone.Where(one => one.Admitted > Earlier);

    public static IEnumerable<Person> Exits => Everyone.Where(one => one.Released > Earlier);

    /// <summary>A file with the given headers and a line for each person. Dates are written in the given format.</summary>
    public static string Export(
        this IEnumerable<Person> people, string headers, Func<Person, object[]> cells, string dates = "O") =>
        string.Join('\n', people.Select(one => string.Join(
            headers.Contains(';') ? ';' : ',',
            cells(one).Select(cell => cell is DateOnly date ? date.ToString(dates, CultureInfo.InvariantCulture) : cell)))
            .Prepend(headers));

    private static Person[] Invent()
    {
        var random = new Random(1);
        return
        [
            .. from number in Enumerable.Range(0, 3650)
               let admitted = Origin.AddDays(number - 3649)
               let months = 6 << random.Next(5)
               select new Person(
                   $"K{700_000 + number}",
                   $"Quill{number} Zebedee",
                   admitted.AddDays(-random.Next(7_000, 20_000)),
                   random.Next(5) > 0,
                   admitted,
                   admitted.AddDays(months * random.Next(10, 21)),
                   months,
                   random.Next(3) == 0 ? "Theft" : "Assault"),
        ];
    }

    internal sealed record Person(
        string Id, string Name, DateOnly Born, bool IsMale, DateOnly Admitted, DateOnly Due, int Months, string Offence)
    {
        public DateOnly? Released => Due <= Origin ? Due : null;

        public string Sex => IsMale ? "M" : "F";
    }
}
