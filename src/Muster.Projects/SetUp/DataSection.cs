namespace Muster.Projects;

/// <summary>Writes where the files are, and how each is read.</summary>
internal sealed class DataSection(IReadOnlyList<DraftFile> files, Dating? dating, string folder)
{
    /// <summary>Whether the table of counts gives some date two different figures.</summary>
    public bool HasRepeats { get; set; }

    /// <summary>The files of records whose rows repeat, though nothing in them says who each person is.</summary>
    public HashSet<DraftFile> Merged { get; } = [];

    /// <summary>The label of the rows to read from the table of counts.</summary>
    public string? Row { get; init; }

    /// <summary>What the table of flows needs said of it, each line with its reason.</summary>
    public List<(string Line, string? Why)> OfFlows { get; } = [];

    /// <summary>The table whose rows <see cref="Row"/> picks from: the counts, or else the flows.</summary>
    public DraftFile? RowFile => files.FirstOrDefault(file => file.Kind == FileKind.Counts)
        ?? files.FirstOrDefault(file => file.Kind == FileKind.Flows);

    public void Write(YamlText text)
    {
        text.Add("data:");
        foreach (var same in files.Where(file => file.Kind is not (FileKind.Unused or FileKind.Capacity))
            .GroupBy(file => file.Kind).OrderBy(same => same.Key))
        {
            text.Guess($"  {Key.NameOf($"{same.Key}")}:", same.First().Reason);
            foreach (var file in same)
                Write(text, file, same.Count() > 1 ? "    - " : "    ");
        }

        if (files.FirstOrDefault(file => file.Kind == FileKind.Capacity) is { } capacity)
        {
            text.Guess("capacity:", capacity.Reason);
            Write(text, capacity, "  ");
        }
    }

    /// <summary>
    /// What the project calls the columns with a meaning. A category keeps the name that the first file gives it.
    /// </summary>
    public string NameOf(string meaning) =>
        !RecordFile.Known.Contains(meaning) && meaning is not ("date" or "movement")
        && !(meaning == "status" && files.Any(file => file.Columns.Any(
            column => column is { Meaning: "status", Clue: Clue.User })))
        && files.Where(file => file.HoldsRecords).Select(file => file[meaning]?.Field.Name)
            .FirstOrDefault(name => name is not null)
            is [>= 'a', ..] own
        && !RecordFile.Known.Contains(own) && !Records.Computed.Contains(own) && own != Trait.Group
            ? own
            : meaning;

    /// <summary>
    /// The columns whose names must change. One that only happens to have a name of ours is set aside.
    /// </summary>
    public IEnumerable<(string Ours, ColumnGuess Column)> Renamed(DraftFile file) =>
        from column in file.Columns
        let name = column.Profile.Field.Name
        let misleads = file.HoldsRecords && RecordFile.Known.Contains(name) && file[name] is null
        let ours = column.Meaning is not (null or Vocabulary.Snapshot) ? NameOf(column.Meaning)
            : misleads ? $"{name}_original"
            : name
        where ours != name
        select (ours, column);

    private void Write(YamlText text, DraftFile file, string opening)
    {
        var indent = new string(' ', opening.Length);
        text.Add($"{opening}file: {YamlText.Value(PathOf(file))}");
        var options = file.Table.Options;
        (string Key, string? Value)[] settings =
        [
            ("sheet", options.Sheet), ("encoding", options.Encoding), ("separator", options.Separator),
            ("dates", options.Dates is { } order ? Key.NameOf($"{order}") : null),
            ("decimal", options.Decimal is { } mark ? Key.NameOf($"{mark}") : null),
        ];
        foreach (var (key, value) in settings.Where(setting => setting.Value is not null))
            text.Add($"{indent}{key}: {YamlText.Value(value!)}");
        if (options.HeaderLine is { } line)
            text.Add($"{indent}header-line: {line}");
        if (options.DaysFrom is { } year)
            text.Add($"{indent}days-from: {year}");
        if (file is { Kind: FileKind.Counts or FileKind.Flows, Parts: [_, ..] parts })
        {
            var headers = string.Join(", ", parts.Select(part => YamlText.Value(part.Field.Header)));
            text.Guess($"{indent}value: [{headers}]", "together they are everyone");
        }

        foreach (var (setting, why) in file.Kind == FileKind.Flows ? OfFlows : [])
            text.Add(indent + setting, why);
        if (file == RowFile && Row is not null)
            text.Add($"{indent}row: {YamlText.Value(Row)}");
        if (file.Kind == FileKind.Counts && HasRepeats)
            text.Guess($"{indent}repeats: last", "a later figure for a date corrects an earlier one");
        if (dating is not null && dating.Snapshots.TryGetValue(file, out var day)
            && (day != dating.Origin || files.Count(other => other.HoldsRecords) > 1))
        {
            text.Guess($"{indent}as-of: {Day.Text(day)}", "from its latest dates");
        }

        if (Merged.Contains(file))
            text.Guess($"{indent}repeated-rows: merge", "rows repeat far more often than by chance");
        if (file.Kind is FileKind.Stays or FileKind.Movements && dating?.CompleteFrom is { } from)
            text.Guess($"{indent}complete-from: {Day.Text(from)}", "nobody in it left earlier");
        List<string> found =
        [
            .. file.Columns.Where(column => column.Meaning == column.Profile.Field.Name && file.Parts.Count == 0)
                .Select(column => column.Meaning!),
        ];
        if (found.Count > 0)
            text.Remark($"Found under their own names: {string.Join(", ", found)}", indent);
        if (Renamed(file).Any())
            text.Add($"{indent}columns:", "Muster's name: your header");
        foreach (var (ours, column) in Renamed(file))
        {
            text.Add(
                $"{indent}  {ours}: {YamlText.Value(column.Header)}",
                column.Clue switch
                {
                    Clue.User => null,
                    Clue.None => $"guess: not what Muster means by {column.Profile.Field.Name}",
                    Clue.Values => "guess, from its values alone",
                    _ => "guess",
                });
        }
    }

    /// <summary>From the project's folder, unless the two have only the root in common.</summary>
    private string PathOf(DraftFile file)
    {
        var relative = Path.GetRelativePath(folder, file.File.Path).Replace('\\', '/');
        var climbs = relative.Split('/').Count(part => part == "..");
        var depth = Path.GetFullPath(folder).Split(Path.DirectorySeparatorChar, StringSplitOptions.RemoveEmptyEntries);
        return climbs > 0 && climbs >= depth.Length ? file.File.Path.Replace('\\', '/') : relative;
    }
}
