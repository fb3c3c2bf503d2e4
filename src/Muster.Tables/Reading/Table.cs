namespace Muster.Tables;

/// <summary>A file's rows as text, each with the physical line on which it starts.</summary>
/// <param name="File">The file as the user named it.</param>
/// <param name="HeaderLine">The line of the headers.</param>
/// <param name="Fields">The columns, from the left.</param>
/// <param name="Lines">The line of each row.</param>
/// <param name="Misshapen">Lines that were not read because they have too many or too few fields.</param>
internal sealed record Table(
    string File,
    int HeaderLine,
    IReadOnlyList<Field> Fields,
    int[] Lines,
    IReadOnlyList<int> Misshapen)
{
    /// <summary>What was passed over or decided in reading the file, a sentence each.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The settings with which the file was read.</summary>
    public ReadOptions Options { get; init; } = new();

    /// <summary>Where commas separate the cells, a point is the usual decimal mark.</summary>
    public bool IsCommaSeparated { get; init; }

    /// <summary>Whether the workbook counts its days from 1904, as old Macs did, rather than from 1900.</summary>
    public bool CountsFrom1904 { get; init; }

    /// <summary>The day for which a spreadsheet's day number is 0.</summary>
    public int SerialZero => (CountsFrom1904 ? new DateOnly(1904, 1, 1) : new DateOnly(1899, 12, 30)).DayNumber;

    public int Count => Lines.Length;

    public Field? Find(string name) => Fields.FirstOrDefault(field => field.Name == name);

    /// <summary>The column that a user means by a header, with or without its footnote mark.</summary>
    public Field? FindHeader(string header) =>
        Fields.FirstOrDefault(field => field.Header == header)
        ?? Find(Field.NameFor(header))
        ?? Fields.FirstOrDefault(field => Field.NameFor(field.Header) == Field.NameFor(header));

    public Field Require(string name, string advice = "") => Find(name) ?? throw new InputException(
        new Place(File, HeaderLine),
        $"there is no column \"{name}\". {Spelling.Suggest(name, Fields.Select(field => field.Name))}",
        $"Rename the header, or map it where the project names the file: `columns: {{ {name}: Their Header }}`."
        + (advice.Length > 0 ? $" {advice}" : ""));

    public Place PlaceOf(int row, Field? field = null) => new(File, Lines[row], field?.Number ?? 0);

    /// <summary>Gives columns the names that the project uses for them.</summary>
    /// <param name="names">Each of our names, with the header that it stands for and where that was said.</param>
    public Table Rename(IEnumerable<(string Ours, string Theirs, Place Place)> names)
    {
        var findings = new Findings();
        var renamed = new List<Field>();
        foreach (var (ours, theirs, place) in names)
        {
            if (FindHeader(theirs) is { } field)
            {
                renamed.Add(field with { Name = Field.NameFor(ours) });
                continue;
            }

            var suggestion = Spelling.Suggest(theirs, Fields.Select(other => other.Header));
            findings.Error(place, $"{File} has no column \"{theirs}\". {suggestion}");
        }

        findings.StopOnErrors();
        var kept = Fields
            .Where(field => renamed.All(other => other.Number != field.Number))
            .Select(field => renamed.Any(other => other.Name == field.Name)
                ? field with { Name = $"{field.Name}_original" }
                : field);
        return this with { Fields = [.. kept.Concat(renamed).OrderBy(field => field.Number)] };
    }

    /// <summary>Refuses a table that has misshapen lines, where leaving rows out is no option.</summary>
    public Table Whole() => Misshapen.Count == 0 ? this : throw new InputException(
        new Place(File, Misshapen[0]),
        $"the number of fields differs from the header's ({Phrase.Lines(Misshapen)}).",
        "Put quotes around any value that holds a comma.");
}
