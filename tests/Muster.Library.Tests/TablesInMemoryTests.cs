using System.Data;

namespace Muster.Library.Tests;

public sealed class TablesInMemoryTests
{
    private const string Yaml = """
        origin: 2023-12-31
        horizon: 1 month
        data: { stays: stays }
        report-by: [violent]
        groups: [{ name: all, arrivals: replay, stay: { method: sentence, serve: 50% } }]
        """;

    [Fact]
    public void A_table_or_a_reader_stands_in_for_a_file_that_does_not_exist()
    {
        using var table = OneADay();
        using var reader = table.CreateDataReader();
        var project = Project.Parse(Yaml);

        foreach (var given in (Project[])[project.WithTable("stays", table), project.WithTable("stays", reader)])
        {
            var results = given.Run();
            Assert.Equal([112.5, 112.5], results.Population("baseline", "violent", "yes"));
            Assert.Empty(results.Warnings);
        }

        Assert.Contains("there is no file", Assert.Throws<InputException>(() => project.Run()).Message);
    }

    [Fact]
    public void People_with_a_row_for_each_charge_are_counted_once()
    {
        using var table = OneADay();
        table.Columns.Remove("Weight");
        table.Columns.Add("Last Name");
        foreach (var (number, row) in table.Select().Index())
        {
            row["Last Name"] = $"Invented {number}";
            table.ImportRow(row);
        }

        var results = Project.Parse(Yaml).WithTable("stays", table).Run();

        Assert.Equal([100.0, 100.0], results.Population("baseline", "violent", "yes"));
    }

    [Fact]
    public void A_bad_row_is_named_by_its_line_below_the_headers()
    {
        using var table = OneADay();
        table.Rows[4]["Admitted"] = DBNull.Value;

        var refusal = Assert.Throws<InputException>(() => Project.Parse(Yaml).WithTable("stays", table).Run());

        Assert.StartsWith("stays:6:1: 1 row has no admission date", refusal.Message);
    }

    [Fact]
    public void A_name_that_the_project_does_not_use_is_refused()
    {
        using var table = OneADay();

        Assert.Contains(
            "Did you mean \"stays\"?",
            Assert.Throws<InputException>(() => Project.Parse(Yaml).WithTable("stay", table)).Message);
    }

    /// <summary>Two years of invented admissions, each of 1.125 people who stay for 100 days.</summary>
    private static DataTable OneADay()
    {
        var table = new DataTable();
        table.Columns.AddRange(
        [
            new("Admitted", typeof(DateOnly)), new("Released", typeof(DateTimeOffset)),
            new("Sentence", typeof(TimeSpan)), new("Weight", typeof(decimal)),
            new("Violent", typeof(bool)), new("Photo", typeof(byte[])),
        ]);
        for (var day = new DateOnly(2022, 1, 1); day.Year < 2024; day = day.AddDays(1))
        {
            // Late in the evening, when it is already the next day in Greenwich.
            var released = new DateTimeOffset(day.AddDays(100), new TimeOnly(23, 0), TimeSpan.FromHours(-5));
            table.Rows.Add(
                day, released.Year < 2024 ? released : null, TimeSpan.FromDays(200), 1.125m, true, new byte[2]);
        }

        return table;
    }
}
