using static Muster.Tests.Justice.Figures;

namespace Muster.Tests.Justice;

public sealed class MonthlyArrivalsTests
{
    private static readonly (string, string) Stays = Inmate.File(SteadyPast.Sentenced);

    [Theory]
    [InlineData("method: forecast")]
    [InlineData("method: forecast, model: no-change, by: [sex, age], smooth: yes")]
    [InlineData("method: table, file: table.csv")]
    [InlineData("method: table, file: table.csv, smooth: yes")]
    public void A_steady_history_projects_flat(string arrivals) =>
        Flat(3_000, ScratchProject.Results(Project(arrivals), Stays, Table(60, end => 10 * end.Day)).Population());

    [Fact]
    public void A_forecast_carries_each_cells_own_trend_on()
    {
        // Fraud gains one admission a day each year, and stands at 10 on the origin.
        var fraud = SteadyPast.Daily(1, 300)
            .Select((one, ago) => one with { Offence = "fraud", Weight = 10 - ago / 365.25 });
        var project = Project("method: forecast, by: [offence], model: \"ets(a,a,n)\"");

        var results = ScratchProject.Results(project, Inmate.File(SteadyPast.Sentenced, fraud));

        Near(365 * (10 + 12.5), results.Admitted("court").InYear(3), 0.002);
    }

    [Fact]
    public void Forecasts_of_many_small_cells_add_up_to_their_mean()
    {
        var random = new Random(5);
        var people = from one in SteadyPast.Daily(1, 300)
                     from _ in Enumerable.Range(0, 4)
                     where random.NextDouble() < 0.5
                     select one with { Offence = $"offence {random.Next(30)}" };

        var results = ScratchProject.Results(Project("method: forecast, by: [offence]"), Inmate.File(people));

        Near(2 * 365.25, results.Admitted("court").InYear(2), 0.06);
    }

    [Fact]
    public void A_table_admits_its_figures_and_can_repeat_its_last_year()
    {
        var table = Table(24, end => end.Year - 2000 + 10 * end.Month);

        var admitted = ScratchProject.Results(Project("method: table, file: table.csv, repeat: yes"), Stays, table)
            .Admitted("court");

        Series.Equal([90, 100, 91, 91, 82], [admitted[1], admitted[2], admitted[13], admitted[49], admitted[60]]);
    }

    [Fact]
    public void Smoothing_takes_the_season_out_and_keeps_the_years_total()
    {
        var table = Table(60, end => end.Month == 12 ? 3_650 : 0);

        var admitted = ScratchProject.Results(Project("method: table, file: table.csv, smooth: yes"), Stays, table)
            .Admitted("court");

        Near(310, admitted[18], 0.003);
        Near(3_650, admitted.InYear(2), 0.003);
    }

    [Theory]
    [InlineData("2021-03-31", "there is no figure for `admissions` in 2021-03")]
    [InlineData("2025", "table.csv ends in 2024-12, before the horizon")]
    public void A_missing_month_is_refused(string missing, string message) => Assert.Contains(
        message,
        ScratchProject.Refusal(Project("method: table, file: table.csv"), Stays, Table(60, _ => 9).Without(missing)));

    private static (string, string) Table(int months, Func<DateOnly, int> people) => SteadyPast.Csv(
        "table.csv", "date,admissions", SteadyPast.MonthEnds(1, months).Select(end => $"{end:O},{people(end)}"));

    private static string Project(string arrivals) => SteadyPast.Records
        + $"groups: [{{ name: court, arrivals: {{ {arrivals} }}, stay: {{ method: sentence, serve: 50% }} }}]";
}
