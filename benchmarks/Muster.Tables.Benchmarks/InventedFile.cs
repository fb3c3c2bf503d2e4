namespace Muster.Tables.Benchmarks;

/// <summary>Eleven columns like an agency's: an id that never repeats, three dates, categories and numbers.</summary>
internal static class InventedFile
{
    public static void Write(string path, int rows)
    {
        var random = new Random(1);
        var first = new DateOnly(1950, 1, 1).DayNumber;
        string[] dates = [.. Enumerable.Range(first, 27_000).Select(day => Day.Text(day))];
        string[] races = ["Black", "White", "Hispanic", "Asian"];
        string Date(int from, int to) => dates[random.Next(from, to)];

        using var file = new StreamWriter(path);
        file.Write("id,admitted,released,born,sex,race,admission_type,class,offence,years,months\n");
        for (var row = 0; row < rows; row++)
        {
            file.Write(
                $"Z{row:00000000},{Date(20_000, 27_000)},{Date(20_000, 27_000)},{Date(0, 18_000)},"
                + $"{(random.Next(10) == 0 ? "Female" : "Male")},{races[random.Next(races.Length)]},"
                + $"{(random.Next(3) == 0 ? "Technical violation" : "Court admission")},Class {random.Next(5)},"
                + $"Offence {random.Next(300)},{random.Next(40)},{random.Next(12)}\n");
        }
    }
}
