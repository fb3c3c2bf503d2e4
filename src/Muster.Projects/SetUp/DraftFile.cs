namespace Muster.Projects;

/// <summary>What a file is to the project.</summary>
internal enum FileKind
{
    /// <summary>The project cannot use it.</summary>
    Unused,
    Stays,
    Movements,
    Population,
    Admissions,
    Exits,
    Sentences,
    Flows,
    Counts,
    Capacity,
}

/// <summary>One column, and what it is taken to mean.</summary>
/// <param name="Profile">Its header and values.</param>
/// <param name="Meaning">One of <see cref="DraftFile.Meanings"/>; null for a column that is not used.</param>
/// <param name="Clue">What that rests on.</param>
internal sealed record ColumnGuess(Profile Profile, string? Meaning = null, Clue Clue = Clue.None)
{
    /// <summary>The header as the file has it, or the column's name if it has none.</summary>
    public string Header => Profile.Field.Header is { Length: > 0 } header ? header : Profile.Field.Name;
}

/// <summary>One of the user's files, or one sheet of it, and what it is taken to be.</summary>
/// <param name="File">The file.</param>
/// <param name="Table">Its rows, with the settings that they were read by.</param>
/// <param name="Columns">Its columns, from the left.</param>
internal sealed record DraftFile(InputFile File, Table Table, IReadOnlyList<ColumnGuess> Columns)
{
    public FileKind Kind { get; init; }

    /// <summary>Why it is taken for that kind, to follow "because".</summary>
    public string Reason { get; init; } = "";

    /// <summary>
    /// In a table of counts or flows, the columns that each count a part of the population, if none has all.
    /// </summary>
    public IReadOnlyList<Profile> Parts { get; init; } = [];

    /// <summary>The file's name without its folder, and its sheet if one was picked.</summary>
    public string Name =>
        Path.GetFileName(File.Path) + (Table.Options.Sheet is { } sheet ? $", sheet {Phrase.Quote(sheet)}" : "");

    public bool HoldsRecords =>
        Kind is FileKind.Stays or FileKind.Movements or FileKind.Population or FileKind.Admissions or FileKind.Exits;

    /// <summary>Whether it is a table of flows that needs a count from elsewhere.</summary>
    public bool LacksPopulation => Kind == FileKind.Flows && this[FlowTable.Population] is null && Parts.Count == 0;

    /// <summary>Whether the user gave its kind, which is then not judged again.</summary>
    public bool IsKindGiven { get; init; }

    /// <summary>What a column of a file of this kind can stand for.</summary>
    public IReadOnlyList<Meaning> Meanings => Kind switch
    {
        FileKind.Counts => [Vocabulary.Count],
        FileKind.Flows => FlowKinds.Figures,
        FileKind.Capacity => [Vocabulary.Capacity],
        FileKind.Movements => [.. Vocabulary.Records, .. Vocabulary.Log],
        _ => Vocabulary.Records,
    };

    /// <summary>The columns that have no meaning yet.</summary>
    public IEnumerable<Profile> Free =>
        Columns.Where(column => column.Meaning is null).Select(column => column.Profile);

    public Profile? this[string meaning] => Columns.FirstOrDefault(column => column.Meaning == meaning)?.Profile;

    /// <summary>The file with no column guessed.</summary>
    public DraftFile Blank() =>
        this with { Parts = [], Columns = [.. Columns.Select(column => new ColumnGuess(column.Profile))] };

    public DraftFile As(FileKind kind, string reason) => this with { Kind = kind, Reason = reason };

    /// <summary>With a column given a meaning, which any other column then loses.</summary>
    public DraftFile With(Profile? profile, string? meaning, Clue clue = Clue.Values) => this with
    {
        Parts = meaning is "count" or FlowTable.Population or FlowTable.Admissions or FlowTable.Releases ? [] : Parts,
        Columns = profile is null ? Columns :
        [
            .. Columns.Select(column =>
                column.Profile == profile ? new ColumnGuess(profile, meaning, meaning is null ? Clue.None : clue)
                : column.Meaning == meaning ? new ColumnGuess(column.Profile)
                : column),
        ],
    };

    /// <summary>With the meaning given to the free column that fits it best, if any does.</summary>
    public DraftFile Seeking(Meaning meaning) =>
        meaning.Find(Free) is var (column, clue) ? With(column, meaning.Name, clue) : this;

    public DraftFile Without(string meaning) => With(this[meaning], null);
}
