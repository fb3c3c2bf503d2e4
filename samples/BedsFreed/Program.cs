using System.Data;
using Muster;

// An invented prison that admits ten people a day, each for 300 days.
var folder = Directory.CreateDirectory(args is [var named] ? named : "beds-freed").FullName;
var days = Enumerable.Range(0, 730).Select(day => new DateOnly(2021, 1, 1).AddDays(day));
File.WriteAllLines(
    Path.Combine(folder, "stays.csv"),
    ["admitted,released,weight", .. days.Select(day => $"{day:O},{day.AddDays(300):O},10")]);

var project = Project.Create(
    new
    {
        Title = "An invented prison",
        Origin = new DateOnly(2022, 12, 31),
        Horizon = "3 years",
        Data = new { Stays = "stays.csv" },
        Cost = new { Marginal = 9000 },
        Groups = new[] { new { Name = "everyone", Arrivals = "replay", Stay = "observed" } },
        Scenarios = new[] { new { Name = "credit", Changes = new { From = "2023-07-01", Stay = "-30 days" } } },
    },
    folder);

using var stop = new CancellationTokenSource(TimeSpan.FromMinutes(5));
var results = project.Run(new RunOptions { Progress = new Progress<string>(Console.Error.WriteLine) }, stop.Token);
foreach (var warning in results.Warnings)
    Console.Error.WriteLine(warning);

Console.WriteLine($"{results.Population()[^1]:0} inside; the credit frees {-results.Impact("credit")[^1]:0} beds.");
foreach (DataRow row in results.Table("cost").Select("breakdown = 'total'"))
    Console.WriteLine($"{row["year"]}: {row["cost"]:0}");
results.Save(Path.Combine(folder, "results"), Formats.All, stop.Token);

// Invented counts that grow by a tenth each year.
(DateOnly, double?)[] counts = [(new(2020, 12, 31), 1000), (new(2021, 12, 31), 1100), (new(2022, 12, 31), 1210)];
var forecast = Forecast.Of(counts, new ForecastOptions { Model = "exponential", Horizon = 2 });
foreach (var row in forecast.Rows)
    Console.WriteLine($"{row.Date:O}: {row.Value:0} ({row.Lower:0} to {row.Upper:0})");
