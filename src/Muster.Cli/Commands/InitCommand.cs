namespace Muster.Cli;

/// <summary><c>muster init</c>.</summary>
internal static class InitCommand
{
    public static Command Create(Terminal terminal)
    {
        var files = new Argument<string[]>("FILE")
        {
            Description = "Records of stays, population, admissions or exits; or head counts by date.",
            Arity = ArgumentArity.OneOrMore,
        };
        var origin = Flag.Date("--origin", "The last day with data; taken from the files by default.");
        var folder = Common.Out("the working folder");
        var columns = new Option<string[]>("--column")
        {
            Description = "Overrules a guess, as in admitted=\"Date In\". It may be repeated.",
            HelpName = "NAME=HEADER",
        };
        var row = Flag.Text("--row", "LABEL", "The rows to read from a table of counts, as in Prison or Jail+Prison.");
        var reading = new ReadFlags();
        var command = new Command("init", "Read your files, and write a project that runs.") { files }
            .With([origin, folder, columns, row, .. reading.All]);
        command.SetAction(parsed =>
        {
            var into = parsed.GetValue(folder) is { } named && !string.IsNullOrWhiteSpace(named) ? named : ".";
            DraftProject.RefuseExisting(into);
            terminal.Report("Reading the files");
            var (draft, project) = ReadFlags.Naming(() =>
            {
                var guessed = Draft.Of(parsed.GetRequiredValue(files), parsed.GetValue(origin), reading.Of(parsed));
                var settled = (parsed.GetValue(columns) ?? []).Aggregate(guessed, Overrule);
                settled = settled with { Row = parsed.GetValue(row) };
                terminal.Report("Trying the project");
                return (settled, settled.Compose(into, terminal.Cancellation));
            });
            var path = Common.Shortest(project.Save());
            terminal.Print(draft.Files.Where(file => file.Kind != FileKind.Unused).SelectMany(Describe));
            terminal.Print($"The origin is {Day.Text(project.Origin)}, with {Phrase.People(project.Inside)} inside.");
            terminal.Print(project.Advice.SelectMany(advice => (string[])["", advice]));
            terminal.Print("", $"Wrote {path}. Confirm the lines marked \"guess\".", $"Next: muster run {into}");
        });
        return command;
    }

    /// <summary>Gives the meaning to the column in every file that has it.</summary>
    private static Draft Overrule(Draft draft, string written)
    {
        string[] names = [.. Vocabulary.Records.Append(Vocabulary.Count).Select(meaning => meaning.Name)];
        if (written.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var header])
            throw new InputException(default, "--column needs a name and a header, as in admitted=\"Date In\".");
        if (!names.Contains(name))
        {
            throw new InputException(
                default, $"--column cannot set {Phrase.Quote(name)}. {Spelling.Suggest(name, names)}");
        }

        return Rows.Where(draft.Files.Count, file => draft.Files[file].Table.FindHeader(header) is not null)
            .DefaultIfEmpty(0).Aggregate(draft, (changed, file) => changed.WithColumn(file, header, name));
    }

    private static IEnumerable<string> Describe(DraftFile file) =>
    [
        $"{file.Name}: {Phrase.Count(file.Table.Count, "row")}, taken for {Key.NameOf($"{file.Kind}")} because "
        + $"{file.Reason}.",
        .. file.Columns.Where(column => column.Meaning is not null)
            .Select(column => $"  {column.Meaning,-20} {Phrase.Quote(column.Header)}"),
        "",
    ];
}
