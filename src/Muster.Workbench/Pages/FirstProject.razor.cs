namespace Muster.Workbench;

/// <summary>The form for a folder that has no project yet. Any new choice takes the last refusal away.</summary>
public partial class FirstProject
{
    private const int MostLabels = 300;

    private readonly Dictionary<string, FileChoice> chosen = [];
    private readonly Dictionary<string, string> movements = [];
    private IReadOnlyList<string> files = [];
    private IReadOnlyList<Problem> refusals = [];
    private Draft? draft;
    private DateOrder? order;
    private DecimalMark? mark;
    private DateOnly? origin;
    private string row = "";
    private string people = "";
    private bool busy;

    /// <summary>Each language, with what it calls itself.</summary>
    private List<(Language Language, string Name)> Languages { get; } =
        [.. Catalogues.All().Select(language => (language, Words.In(language).Name))];

    private IEnumerable<DraftFile> Tables => draft?.Files ?? [];

    /// <summary>Whether nothing in the files says how many are admitted.</summary>
    private bool IsRoster => Tables.Any(file => file.Kind == FileKind.Population)
        && !Tables.Any(file => file.Kind is FileKind.Stays or FileKind.Movements or FileKind.Admissions);

    private bool LacksCount => Tables.Any(file => file.LacksPopulation) && !Tables.Any(file => file.HoldsRecords);

    /// <summary>The table from which a row can be picked.</summary>
    private DraftFile? Totals => draft is null ? null : new DataSection(draft.Files, null, State.Folder).RowFile;

    private string? PeopleLabel => Words.Flag(IsRoster ? "admissions" : "count");

    /// <inheritdoc />
    protected override Task OnInitializedAsync()
    {
        files = DataFiles.In(State.Folder);
        return files is [var only] ? Choose(only, on: true) : Task.CompletedTask;
    }

    /// <summary>The labels by which rows can be picked from a table of totals.</summary>
    private static IEnumerable<string> Labels(DraftFile file)
    {
        var across = WideCounts.DatedFields(file.Table);
        return file.Free
            .Where(column => across is null ? column.HoldsCategories : !across.Contains(column.Field))
            .Where(column => !column.HoldsNumbers)
            .SelectMany(column => column.Field.Values.ReadDistinct(cell => cell.ToString()))
            .Where(label => !string.IsNullOrEmpty(label)).Distinct().Take(MostLabels);
    }

    /// <summary>The words in a log of movements that are not known as an entry or an exit.</summary>
    private List<string> UnknownMovements() =>
    [
        .. Tables.Where(file => file.Kind == FileKind.Movements).Select(file => file["movement"])
            .Where(column => column?.HoldsCategories == true)
            .SelectMany(column => column!.Field.Values.ReadDistinct(cell => cell.ToString()))
            .Where(word => !string.IsNullOrEmpty(word) && MovementWords.Of(word, []) == Movement.Unknown)
            .Distinct(StringComparer.OrdinalIgnoreCase).Take(MostLabels),
    ];

    private void Speak(string? code) => State.Look(old =>
        old with { Language = Languages.FirstOrDefault(one => Words.In(one.Language).Code == code).Language });

    private void Move(string word, string? meaning) => (movements[word], refusals) = (meaning ?? "", []);

    private void Clear() => refusals = [];

    private void Forget() => (draft, row, people, refusals) = (null, "", "", []);

    private async Task Choose(string file, bool on)
    {
        Forget();
        chosen.Remove(file);
        if (!on)
            return;

        // The box is ticked at once, and the sheets follow.
        chosen[file] = new FileChoice(new InputFile(file, Path.Combine(State.Folder, file)), []);
        if (await Wait(chosen[file].FindSheets) is { } sheets && chosen.TryGetValue(file, out var choice))
            chosen[file] = choice with { Sheets = sheets };
    }

    private void Pick(string file, string? sheet)
    {
        Forget();
        chosen[file] = chosen[file] with { Sheet = sheet is "" ? null : sheet };
    }

    private void Head(string file, int? line)
    {
        Forget();
        chosen[file] = chosen[file] with { HeaderLine = line > 0 ? line : null };
    }

    private async Task Read()
    {
        FileChoice[] choices = [.. files.Where(chosen.ContainsKey).Select(file => chosen[file])];
        draft = await Wait(() => FileChoice.Read(choices, new ReadOptions { Dates = order, Decimal = mark }));
    }

    private async Task Overrule(Func<Draft, Draft> change)
    {
        if (draft is { } old)
            draft = await Wait(() => change(old)) ?? old;
    }

    private Task Run() => Wait(() =>
    {
        var confirmed = draft! with
        {
            Origin = origin,
            MovementWords = [.. UnknownMovements().Select(word => (word, Meaning(word)))],
            Row = Totals is null || string.IsNullOrWhiteSpace(row) ? null : row.Trim(),
            Admissions = IsRoster ? Number() : null,
            Count = LacksCount ? Number() : null,
        };
        return confirmed.EndBeforeOrigin(State.Folder) is { } end
            ? throw new InputException(
                default,
                Words[$"The data ends on {Words.Date(end)}, so the last day with data cannot be later."])
            : State.Begin(confirmed);
    });

    private string Meaning(string word) => movements.GetValueOrDefault(word) ?? throw new InputException(
        default, Words[$"Say what the movement “{word}” means."]);

    private int? Number() => string.IsNullOrWhiteSpace(people) ? null
        : int.TryParse(new TypedAmount(Words).Written(people), out var number) && number > 0 ? number
        : throw new InputException(default, Words[$"“{PeopleLabel}” needs a whole number, such as 2,000."]);

    private async Task<T?> Wait<T>(Func<T> work)
    {
        (busy, refusals) = (true, []);
        (var value, refusals) = await State.Try(work);
        busy = false;
        return value;
    }
}
