namespace Muster.Cli;

/// <summary><c>muster check</c>.</summary>
internal static class CheckCommand
{
    private const int WidestHeader = 32;

    public static Command Create(Terminal terminal)
    {
        var path = Common.Project();
        var command = new Command("check", "Show how each file is read, and what is wrong with the data.") { path };
        command.SetAction(parsed =>
        {
            var checkup = Project.Load(parsed.GetRequiredValue(path)).Check(terminal, terminal.Cancellation);
            terminal.Print(checkup.Files.SelectMany(Lines));
            terminal.Print(Part("The data's health", [.. checkup.Health.SelectMany(Lines)]));
            terminal.Print(Part("A run's warnings", [.. checkup.Warnings.Select(warning => Indented(warning, 2))]));

            var doubts = Phrase.Count(checkup.Health.Sum(verdict => verdict.Problems.Count), "finding");
            var errors = Phrase.Count(checkup.Errors.Count, "error");
            terminal.Print(
                (checkup.Errors.Count == 0 ? "The project runs" : $"The project does not run: {errors}")
                + $", with {doubts} on the data's health and {Phrase.Count(checkup.Warnings.Count, "warning")}.");
            if (checkup.Errors.Count > 0)
                throw new InputException(checkup.Errors);
        });
        return command;
    }

    private static IEnumerable<string> Part(string title, List<string> lines) =>
        lines.Count == 0 ? [] : [title, .. lines, ""];

    private static IEnumerable<string> Lines(FileAccount file)
    {
        var columns = file.Columns.Select(
            column => (Header: column.Header.ReplaceLineEndings(" "), column.Name, column.Reading)).ToList();
        var headers = Math.Min(WidestHeader, columns.Select(column => column.Header.Length).DefaultIfEmpty().Max());
        var names = Math.Min(WidestHeader, columns.Select(column => column.Name.Length).DefaultIfEmpty().Max());
        return
        [
            $"{file.File}: {file.Use}",
            .. file.Notes.Select(note => $"  {note}"),
            .. columns.Select(column =>
                $"  {column.Header.PadRight(headers)} → {column.Name.PadRight(names)}  {column.Reading}"),
            "",
        ];
    }

    private static IEnumerable<string> Lines(HealthCheck verdict) => verdict switch
    {
        { WasTested: false } => [$"  -   {verdict.Title}: not tested, as {verdict.Remark}."],
        { Problems: [] } => [$"  ok  {verdict.Title}: {verdict.Remark}."],
        _ => [$"  !   {verdict.Title}:", .. verdict.Problems.Select(problem => Indented(problem, 8))],
    };

    private static string Indented(Problem problem, int spaces) =>
        string.Join('\n', $"{problem}".Split('\n').Select(line => new string(' ', spaces) + line));
}
