namespace Muster.Cli;

/// <summary><c>muster init</c>.</summary>
internal static class InitCommand
{
    private static IEnumerable<string> KindNames =>
        Enum.GetValues<FileKind>().Where(kind => kind != FileKind.Unused).Select(kind => Key.NameOf($"{kind}"));

    public static Command Create(Terminal terminal)
    {
        var files = new Argument<string[]>("FILE")
        {
            Description =
                "Records of stays, movements, population, admissions or exits; or head counts or flows by date.",
            Arity = ArgumentArity.OneOrMore,
        };
        var origin = Flag.Date("--origin", "The last day with data; taken from the files by default.");
        var folder = Common.Out("the working folder");
        var columns = new Option<string[]>("--column")
        {
            Description = "Overrules a guess, as in admitted=\"Date In\". It may be repeated.",
            HelpName = "NAME=HEADER",
        };
        var row = Flag.Text("--row", "LABEL", "The rows to read from counts or flows, as in Prison or Jail+Prison.");
        var kinds = new Option<string[]>("--kind")
        {
            Description = $"Overrules the guess at what a file is: {string.Join(", ", KindNames)}. With several files, "
                + "write FILE=KIND. It may be repeated.",
            HelpName = "KIND",
        };
        var movements = new Option<string[]>("--movement")
        {
            Description = "Says what a word in a log of movements means: in, out or within. It may be repeated.",
            HelpName = "WORD=MEANING",
        };
        var admissions = Flag.Whole("--admissions", 1, "With a roster: the number admitted in the last year.");
        var count = Flag.Whole("--count", 1, "With flows that have no population: the people inside at the origin.");
        var reading = new ReadFlags();
        var command = new Command("init", "Read your files, and write a project that runs.") { files }
            .With([origin, folder, kinds, columns, movements, row, admissions, count, .. reading.All]);
        command.SetAction(parsed =>
        {
            var into = parsed.GetValue(folder) is { } named && !string.IsNullOrWhiteSpace(named) ? named : ".";
            DraftProject.RefuseExisting(into);
            terminal.Report("Reading the files");
            var project = ReadFlags.Naming(() =>
            {
                var guessed = Draft.Of(parsed.GetRequiredValue(files), parsed.GetValue(origin), reading.Of(parsed));
                var known = (parsed.GetValue(kinds) ?? []).Aggregate(guessed, OverruleKind);
                var settled = (parsed.GetValue(columns) ?? []).Aggregate(known, Overrule) with
                {
                    MovementWords =
                        [.. (parsed.GetValue(movements) ?? []).Select(Movement).DistinctBy(one => one.Word)],
                    Row = parsed.GetValue(row),
                    Admissions = parsed.GetValue(admissions),
                    Count = parsed.GetValue(count),
                };
                terminal.Report("Trying the project");
                return settled.Compose(into, terminal.Cancellation);
            });
            var path = Common.Shortest(project.Save());
            terminal.Print(project.Files.Where(file => file.Kind != FileKind.Unused).SelectMany(Describe));
            terminal.Print(
                $"The origin is {Day.Text(project.Origin)}, with {Phrase.People(Math.Round(project.Inside))} inside.");
            terminal.Print(project.Advice.SelectMany(advice => (string[])["", advice]));
            terminal.Print("", $"Wrote {path}. Confirm the lines marked \"guess\".", $"Next: muster run {into}");
        });
        return command;
    }

    /// <summary>Gives the kind to the only file, or to the file or sheet that is named.</summary>
    private static Draft OverruleKind(Draft draft, string written)
    {
        var split = written.LastIndexOf('=');
        var (name, kind) = (written[..Math.Max(0, split)].Trim(), written[(split + 1)..].Trim().ToLowerInvariant());
        if (!KindNames.Contains(kind))
        {
            throw new InputException(
                default, $"--kind takes {string.Join(", ", KindNames)}, not {Phrase.Quote(kind)}.");
        }

        var named = Rows.Where(draft.Files.Count, at => name == "" || IsNamed(draft.Files[at]));
        return named is [var only]
            ? draft.WithKind(only, Enum.Parse<FileKind>(kind, ignoreCase: true))
            : throw new InputException(
                default,
                $"--kind must name one of these tables: {Phrase.Some([.. draft.Files.Select(file => file.Name)], 8)}.",
                $"Write the file's name or the sheet's before the kind, as in `--kind NAME={kind}`.");

        bool IsNamed(DraftFile file) =>
            name == file.File.Name || name == Path.GetFileName(file.File.Path) || name == file.Table.Options.Sheet;
    }

    private static (string Word, string Meaning) Movement(string written) =>
        written.Split('=', StringSplitOptions.TrimEntries)
            is [[_, ..] word, ("in" or "out" or "within") and var meaning]
            ? (word, meaning)
            : throw new InputException(default, "--movement needs a word and in, out or within, as in ADM=in.");

    /// <summary>Gives the meaning to the column in every file that has it.</summary>
    private static Draft Overrule(Draft draft, string written)
    {
        string[] names =
            [.. Vocabulary.Records.Concat([.. Vocabulary.Log, Vocabulary.Count, .. FlowKinds.Figures])
                .Select(meaning => meaning.Name)];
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
