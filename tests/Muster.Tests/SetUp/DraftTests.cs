using static Muster.Testing.InventedPrison;

namespace Muster.Tests;

public sealed class DraftTests : IDisposable
{
    private const string Headers = "DOC Number,DOB,Gender,Admit Date";

    private static readonly int Inside = InsideOn(Origin).Count();

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_Spanish_export_of_stays_is_understood_and_projects_a_steady_prison_as_steady()
    {
        var draft = Of(Everyone.Export(
            "Nº Documento;Nombre;Género;Fecha de nacimiento;Fecha de ingreso;Fecha de salida;Condena",
            one =>
            [
                one.Id, one.Name, one.IsMale ? "H" : "M", one.Born, one.Admitted, one.Released,
                $"{one.Months / 12} años y {one.Months % 12} meses",
            ],
            "dd/MM/yyyy"));

        Assert.Equal(["id", null, "sex", "born", "admitted", "released", "sentence"], Meanings(draft));
        var results = Run(draft);
        Assert.Equal(InsideOn(Origin).Count(one => !one.IsMale), results.Population("baseline", "sex", "female")[0]);

        // Little's law: one admission a day, for 37.2 months × 15 days on average.
        Assert.InRange(results.On("2033-06-30"), 0.9 * 558, 1.1 * 558);
    }

    [Fact]
    public void Columns_with_meaningless_headers_are_known_by_their_values()
    {
        var draft = Of(Everyone.Export("v1,v2,v3,v4", one => [one.Released, one.Sex, one.Born, one.Admitted]));
        Assert.Equal(["released", "sex", "born", "admitted"], Meanings(draft));
        Assert.Contains("from its values alone", draft.Compose(scratch.Folder).Yaml);
        Run(draft);
    }

    [Fact]
    public void A_release_under_an_unknown_header_does_not_leave_everyone_inside() =>
        Run(Of(Everyone.Export("Admit Date,Gone", one => [one.Admitted, one.Released])));

    [Theory]
    [InlineData(0)]
    [InlineData(-2)]
    public void Population_admissions_and_exits_are_told_apart_without_their_names(int years)
    {
        var draft = Of(
            Exits.Export($"{Headers},Release Date", one => [.. Cells(one), one.Released]),
            Admissions.Export(Headers, Cells),
            InsideOn(Origin.AddYears(years)).Export(Headers, Cells));
        Assert.Equal([FileKind.Exits, FileKind.Admissions, FileKind.Population], draft.Files.Select(file => file.Kind));
        Assert.Contains("arrivals: auto", draft.Compose(scratch.Folder).Yaml);
        Run(draft);
    }

    [Fact]
    public void Population_and_exits_with_no_id_are_taken_together_as_stays() => Run(Of(
        InsideOn(Origin).Export("Admit Date,Sex", one => [one.Admitted, one.Sex]),
        Exits.Export("Admit Date,Discharge Date", one => [one.Admitted, one.Released])));

    [Fact]
    public void Release_dates_that_are_still_to_come_are_a_schedule()
    {
        var draft = Of(InsideOn(Origin).Export("Admit Date,Release Date", one => [one.Admitted, one.Due]));
        Assert.Equal(["admitted", "scheduled_release"], Meanings(draft));
        Assert.Equal(
            InsideOn(Origin).Count(one => one.Due > new DateOnly(2024, 6, 30)), RunOff(draft).On("2024-06-30"), 6);
    }

    [Fact]
    public void A_weight_in_pounds_and_a_slip_of_the_year_do_not_move_the_count() => Run(Of(
        InsideOn(Origin).Export("Booking Date,Weight", one => [one.Admitted, 120 + one.Months]) + "\n2032-01-05,150"));

    [Fact]
    public void A_status_that_tells_who_has_left_is_not_used_to_explain_stays()
    {
        var stays = Everyone.Export(
            "admitted,released,Status,Charge",
            one => [one.Admitted, one.Released, one.Released is null ? "Active" : "Discharged", one.Offence]);
        Assert.Contains("by: [charge] ", Of(stays).Compose(scratch.Folder).Yaml);
    }

    [Theory]
    [InlineData(1.0 / 12, "sentence_years")]
    [InlineData(1, "sentence_months")]
    [InlineData(30, "sentence_days")]
    public void The_unit_of_a_bare_sentence_is_judged_by_the_stays(double perMonth, string meaning) => Assert.Equal(
        meaning,
        Meanings(Of(Everyone.Export(
            "admitted,released,Sentence", one => [one.Admitted, one.Released, one.Months * perMonth])))[2]);

    [Fact]
    public void A_sentence_given_in_years_and_again_in_months_is_not_doubled() => Assert.Equal(
        ["admitted", null, "sentence_months"],
        Meanings(Of(Everyone.Export(
            "admitted,Sentence Years,Sentence Months", one => [one.Admitted, one.Months / 12.0, one.Months]))));

    [Fact]
    public void Words_and_fillers_for_life_are_written_as_guesses()
    {
        var draft = Of("admitted,Sentence Years\n2023-06-30,LWOP\n2023-01-15,999\n2023-03-01,0002\n2023-04-01,1");
        Assert.Matches(@"""999"": life +# guess\n  LWOP: life +# guess", draft.Compose(scratch.Folder).Yaml);
        Assert.Equal(2, RunOff(draft).On("2033-06-30"), 6);
    }

    [Fact]
    public void One_column_of_dates_settles_the_order_of_another()
    {
        var draft = Of("DOB,Admit Date\n25/12/1980,01/02/2023\n13/01/1975,03/04/2023");
        Assert.Contains("dates: day-first", draft.Compose(scratch.Folder).Yaml);
    }

    [Fact]
    public void Dates_that_could_be_read_either_way_stop_it() =>
        Assert.Contains("`dates: day-first`", Refusal(Of("admitted,sex\n01/02/2023,M\n03/04/2023,F")));

    [Fact]
    public void Exits_alone_are_refused_with_what_is_lacking() => Assert.Contains(
        "cannot say who is inside", Refusal(
            Of(Exits.Export("admitted,released", one => [one.Admitted, one.Released]))));

    [Theory]
    [InlineData("Admit Date", "as evenly as those of a file of admissions")]
    [InlineData("Admit Date,Release Date", "probably missing from the count")]
    public void A_file_that_holds_only_recent_admissions_draws_a_doubt(string headers, string doubt)
    {
        var file =
            Admissions.Export(headers, one => headers.Contains(',') ? [one.Admitted, one.Released] : [one.Admitted]);
        Assert.Contains(doubt, string.Concat(Of(file).Compose(scratch.Folder).Advice));
    }

    [Fact]
    public void A_number_that_different_people_share_is_no_id() => Run(Of(InsideOn(Origin).Export(
        "Officer ID,DOB,Admit Date", one => [one.Born.DayOfYear, one.Born, one.Admitted])));

    [Fact]
    public void Populations_of_several_days_in_one_file_are_refused()
    {
        string On(DateOnly day) =>
            InsideOn(day).Export("Census Date,ID,Admit Date", one => [day, one.Id, one.Admitted]);
        Assert.Contains("lists the people inside on several days", Refusal(Of($"{On(Earlier)}\n{On(Origin)}")));
    }

    [Fact]
    public void A_guess_can_be_overruled()
    {
        var draft = Of(InsideOn(Origin).Export("Offense Date,Sex", one => [one.Admitted, one.Sex]));
        Assert.Equal(FileKind.Unused, draft.Files[0].Kind);
        Run(draft.WithColumn(0, "Offense Date", "admitted"));
        Assert.Contains(
            "cannot say", Refusal(draft.WithColumn(0, "Offense Date", "admitted").WithKind(0, FileKind.Admissions)));
    }

    [Fact]
    public void Awkward_headers_and_names_survive_the_project_file()
    {
        var path = scratch.Write(
            "a: b #1 [x].csv".Replace(':', OperatingSystem.IsWindows() ? '-' : ':'),
            InsideOn(Origin).Export("\"Admit: \"\"date\"\"\n{new}\",ID #", one => [one.Admitted, one.Id]));
        Run(Draft.Of([path]));
    }

    [Fact]
    public void Counts_alone_give_a_project_that_runs()
    {
        var rows = from months in Enumerable.Range(0, 36)
                   let day = Origin.AddDays(1).AddMonths(-months).AddDays(-1)
                   from same in InsideOn(day).CountBy(one => one.Sex)
                   select $"{day:O};{same.Key};{same.Value};900";
        var results = Run(Of(string.Join('\n', rows.Prepend("Mes;Sexo;Internos;Capacidad"))));
        Assert.Equal(InsideOn(Origin).Count(one => one.IsMale), results.Population("baseline", "sexo", "M")[0]);
    }

    [Fact]
    public void Counts_by_financial_year_end_in_June() => Run(
        Of("Year,Prisoners\n2018/19,90\n2019/20,95\n2020/21,93\n2021/22,99\n2022/23,104"), inside: 104);

    [Theory]
    [InlineData("year,sindicados,condenados\n2021-06,26000,35000\n2022-06,27000,39000\n2023-06,28000,42000")]
    [InlineData("Month,Male population,Female population\n2021-06,60000,900\n2022-06,64000,950\n2023-06,69000,1000")]
    [InlineData("Month,Men,Women,Total\n2021-06,60000,900,60900\n2022-06,64000,950,64950\n2023-06,69000,1000,70000")]
    [InlineData("Month,Admitted,Released,Inmates\n2022-06,32000,31000,69000\n2023-06,33000,32000,70000")]
    [InlineData("date,count\n2021-06-30,68000\n2022-06-30,69000\n2023-06-30,7000\n2023-06-30,70000")]
    public void Everyone_in_a_table_of_counts_is_counted_once_and_no_count_is_taken_for_a_date(string table) =>
        Run(Of(table), inside: 70_000);

    [Fact]
    public void In_counts_M_beside_H_is_women()
    {
        var results = Run(Of("date,sex,count\n2022-06-30,H,90\n2022-06-30,M,9\n2023-06-30,H,95\n2023-06-30,M,5"), 100);
        Assert.Equal(5, results.Population("baseline", "sex", "female")[0]);
    }

    [Fact]
    public void A_log_of_movements_is_read_into_stays()
    {
        const string Log = "Movement Date,Movement Type,DOC Number";
        var entries = Everyone.Export(Log, one => [one.Admitted, "Admission", one.Id]);
        var exits = Everyone.Where(one => one.Released is not null)
            .Export(Log, one => [one.Released, "Release to parole", one.Id]);
        Run(Of($"{entries}\n{exits}"));
    }

    [Fact]
    public void The_end_of_a_sentence_is_not_taken_for_its_start() => Assert.Equal(
        "admitted",
        Meanings(Of(InsideOn(Origin).Export(
            "Maximum Sentence Date,Sentence Date", one => [one.Admitted.AddMonths(one.Months), one.Admitted])))[1]);

    [Fact]
    public void A_files_own_word_for_a_death_is_written_into_the_project() => Assert.Contains(
        "death-reasons: [Defunción]",
        Of(Everyone.Export(
            "Ingreso,Egreso,Motivo de egreso",
            one => [one.Admitted, one.Released, one.Released is null ? "" : one.IsMale ? "Libertad" : "Defunción"]))
            .Compose(scratch.Folder).Yaml.Replace("\"", "", StringComparison.Ordinal));

    [Fact]
    public void An_earlier_origin_is_honoured() => Assert.Equal(
        InsideOn(Earlier).Count(),
        (Of(Everyone.Export("admitted,released", one => [one.Admitted, one.Released])) with { Origin = Earlier })
            .Compose(scratch.Folder).Inside);

    private static object[] Cells(Person one) => [one.Id, one.Born, one.Sex, one.Admitted];

    private static string[] Meanings(Draft draft) => [.. draft.Files[0].Columns.Select(column => column.Meaning)];

    private Draft Of(params string[] files) =>
        Draft.Of([.. files.Select((text, at) => scratch.Write($"{at}.csv", text))]);

    private string Refusal(Draft draft) => Assert.Throws<InputException>(() => draft.Compose(scratch.Folder)).Message;

    /// <summary>Runs the project as written, which must start at the origin from the people inside.</summary>
    private Results Run(Draft draft, int? inside = null)
    {
        var results = Project.Load(draft.Compose(scratch["project"]).Save()).Run();
        Assert.Equal(Origin, results.Dates[0]);
        Assert.Equal(inside ?? Inside, results.Population()[0], 6);
        return results;
    }

    /// <summary>Follows only the people on a roster.</summary>
    private Results RunOff(Draft draft)
    {
        var path = draft.Compose(scratch["project"]).Save();
        File.WriteAllText(path, File.ReadAllText(path).Replace("arrivals: { method: roster }", "arrivals: none"));
        return Project.Load(path).Run();
    }
}
