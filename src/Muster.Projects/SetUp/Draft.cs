namespace Muster.Projects;

/// <summary>
/// The user's files with a guess at what each is and what its columns mean. Any guess can be overruled before the
/// project is written.
/// </summary>
/// <param name="Files">
/// The files, in the order given. A workbook has an entry for each sheet that holds a table.
/// </param>
/// <param name="Origin">The origin, if the user gave one.</param>
internal sealed record Draft(IReadOnlyList<DraftFile> Files, DateOnly? Origin)
{
    /// <summary>What the user says that words in a log of movements mean: `in`, `out` or `within`.</summary>
    public IReadOnlyList<(string Word, string Meaning)> MovementWords { get; init; } = [];

    /// <summary>The label of the rows to read from a table of counts, if the user gave one.</summary>
    public string? Row { get; init; }

    /// <summary>Last year's admissions, if the user gave them with a roster.</summary>
    public int? Admissions { get; init; }

    /// <summary>The people inside at the origin, if the user gave them with a table of flows.</summary>
    public int? Count { get; init; }

    /// <summary>Why a table of flows is used only for its counts; null if none is.</summary>
    public Problem? WithoutFlows { get; private init; }

    /// <param name="paths">The files.</param>
    /// <param name="origin">The last day with data; taken from the files by default.</param>
    /// <param name="options">How to read the files, where they do not settle it themselves.</param>
    /// <exception cref="InputException">A file holds no table that can be read.</exception>
    public static Draft Of(IEnumerable<string> paths, DateOnly? origin = null, ReadOptions? options = null)
    {
        var findings = new Findings();
        List<DraftFile> files =
        [
            .. paths.Select(path => new InputFile(path, Path.GetFullPath(path.Length == 0 ? "." : path)))
                .DistinctBy(file => file.Path)
                .SelectMany(file => findings.Try(() => Opening.Read(file, options ?? new())) ?? []),
        ];
        findings.StopOnErrors();
        return new Draft(Kinds.Together(files), origin);
    }

    /// <summary>With one file taken for another kind.</summary>
    public Draft WithKind(int file, FileKind kind)
    {
        var old = Files[file];
        var records = old.Kind != FileKind.Movements && old["admitted"] is not null
            ? old
            : RecordColumns.Guess(old.Blank());
        var changed = kind switch
        {
            _ when kind == old.Kind || kind == FileKind.Unused => old,
            FileKind.Flows => FigureKinds.Plain(old.Blank()) is var plain
                ? FlowKinds.Sought(plain, plain.Free.Where(column => column.HoldsNumbers))
                : old,
            FileKind.Counts => DatedFigures.Kind(old.Blank(), mayBeFlows: false) is var table && table.Kind == kind
                ? table
                : table.Without("capacity").Seeking(Vocabulary.Count),
            FileKind.Capacity => old.Blank().Seeking(Vocabulary.Capacity),
            FileKind.Movements => MovementKinds.Forced(records),

            // Release dates were taken to be still to come, or the other way about.
            FileKind.Stays or FileKind.Exits when records["released"] is null =>
                records.With(RecordColumns.Guess(old.Blank())["released"], "released"),
            FileKind.Population when records["scheduled_release"] is null && old.Kind == FileKind.Exits =>
                records.With(records["released"], "scheduled_release"),
            _ => records,
        };
        return With(file, RecordColumns.ForKind(changed.As(kind, "you said so")) with { IsKindGiven = true });
    }

    /// <summary>With one column given another meaning, or none. A file that was of no use is judged again.</summary>
    /// <param name="file">Its file's place in <see cref="Files"/>.</param>
    /// <param name="header">Its header.</param>
    /// <param name="meaning">The name of one of <see cref="DraftFile.Meanings"/>, or null.</param>
    public Draft WithColumn(int file, string header, string? meaning)
    {
        var old = Files[file];
        var field = old.Table.FindHeader(header) ?? throw new InputException(
            new Place(old.File.Name, old.Table.HeaderLine),
            $"there is no column {Phrase.Quote(header)}. "
            + $"{Spelling.Suggest(header, old.Columns.Select(one => one.Header))}");
        var changed = old.With(old.Columns.First(column => column.Profile.Field == field).Profile, meaning, Clue.User);
        return With(file, (old.Kind, meaning) switch
        {
            _ when old.IsKindGiven => changed,
            (FileKind.Flows, "count") => WithKind(file, FileKind.Counts).WithColumn(file, header, meaning).Files[file],
            (FileKind.Unused or FileKind.Counts, FlowTable.Population or FlowTable.Admissions or FlowTable.Releases) =>
                WithKind(file, FileKind.Flows).WithColumn(file, header, meaning).Files[file],
            (FileKind.Unused or FileKind.Counts or FileKind.Flows, "date") when old["movement"] is null =>
                DatedFigures.DatedBy(changed.Blank(), changed["date"]!),
            (FileKind.Unused, "id") when old["movement"] is not null =>
                changed.As(FileKind.Movements, "it has a row for each movement in or out"),
            (_, "movement") => MovementKinds.Forced(changed).With(changed["movement"], "movement", Clue.User)
                .As(FileKind.Movements, "it has a row for each movement in or out"),
            (FileKind.Unused, "count") => changed.As(FileKind.Counts, "it has a count for each date"),
            (FileKind.Unused, "admitted") or (FileKind.Population, "released") => Kinds.OfRecords(changed),
            (FileKind.Unused or FileKind.Exits, "released" or "scheduled_release")
                when Files.Count == 1 && changed["admitted"] is not null => Kinds.OfRecords(changed),
            _ => changed,
        });
    }

    /// <summary>Chooses the origin and the methods, and tries the project.</summary>
    /// <param name="folder">Where the project file is to be, which its paths start from.</param>
    /// <param name="tryOut">Runs the project, and throws if it cannot.</param>
    /// <exception cref="InputException">No project that runs can be made of these files.</exception>
    public DraftProject Compose(string folder, Action<Plan, Sources> tryOut)
    {
        var guessed = Rows.Where(Files.Count, at => Files[at] is { Kind: FileKind.Flows, IsKindGiven: false });
        try
        {
            return new DraftProject(this, Path.GetFullPath(folder), tryOut);
        }
        catch (InputException refusal) when (guessed is [var flows] && !Files[flows].LacksPopulation
            && Count is null && !Files.Any(file => file.HoldsRecords))
        {
            Draft Counts() => With(flows, DatedFigures.Kind(Files[flows].Blank(), mayBeFlows: false));
            var ofCounts = new Findings().Try(
                () => (Counts() with { WithoutFlows = refusal.Problems[0] }).Compose(folder, tryOut));
            if (ofCounts is not null)
                return ofCounts;
            throw;
        }
    }

    private Draft With(int index, DraftFile changed) =>
        this with { Files = [.. Files.Select((file, at) => at == index ? changed : file)] };
}
