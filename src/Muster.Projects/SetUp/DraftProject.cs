namespace Muster.Projects;

/// <summary>The text of a first project file, which has been tried on the data and runs.</summary>
internal sealed class DraftProject
{
    private readonly IReadOnlyList<DraftFile> files;
    private readonly string folder;
    private readonly DataSection data;
    private readonly List<string> advice = [];
    private readonly YamlText text = new();

    public DraftProject(Draft draft, string folder, Action<Plan, Sources> tryOut)
    {
        (files, this.folder) = (draft.Files, folder);
        RefuseUseless();
        advice.AddRange(files.SelectMany(RepeatedHeaders.Check));
        var dating = files.Any(file => file.HoldsRecords) ? new Dating(files, draft.Origin) : null;
        data = new DataSection(files, dating, folder) { Row = draft.Row };
        if (dating is not null)
            FromRecords(dating);
        else
            FromCounts(files.First(file => file.Kind == FileKind.Counts), draft.Origin);
        advice.AddRange(files.Where(file => file.Kind == FileKind.Unused)
            .Select(file => $"{file.Name} is not used, because {file.Reason}."));

        var whole = new YamlText();
        whole.Remark($"yaml-language-server: $schema={SettingsSchema.FileName}");
        whole.Remark("Written by `muster init`. Confirm each line marked \"guess\", with the help of `muster check`.");
        advice.ForEach(sentence => whole.Remark(sentence));
        whole.Add(text);
        Yaml = whole.ToString();

        var plan = Read(Yaml);
        tryOut(plan, SourcesFor(plan.Columns.Contains));
    }

    public string Yaml { get; }

    public DateOnly Origin { get; private set; }

    /// <summary>The people inside at the origin.</summary>
    public double Inside { get; private set; }

    /// <summary>What the user should know of the projection, and which further file would improve it.</summary>
    public IReadOnlyList<string> Advice => advice;

    /// <summary>Says so at once if <see cref="Save"/> would have to replace a project.</summary>
    public static void RefuseExisting(string folder)
    {
        if (Path.Exists(Path.Combine(folder, ProjectSettings.FileName)))
        {
            throw new InputException(
                new Place(Path.Combine(folder, ProjectSettings.FileName)),
                "there is a project here already, and it is never replaced.",
                "Name another folder with --out, or remove that file.");
        }
    }

    /// <summary>
    /// Writes the project file and the schema for editors, and returns its path. Nothing is replaced.
    /// </summary>
    public string Save()
    {
        RefuseExisting(folder);
        try
        {
            Directory.CreateDirectory(folder);
            if (!Path.Exists(Path.Combine(folder, SettingsSchema.FileName)))
                Create(SettingsSchema.FileName, SettingsSchema.Text());
            return Create(ProjectSettings.FileName, Yaml);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                new Place(folder), $"the project cannot be written: {failure.Message}", "Choose another --out.");
        }
    }

    private static Plan Read(string yaml) => PlanReader.Read(ProjectSettings.FileName, yaml);

    /// <summary>The file appears whole or not at all.</summary>
    private string Create(string name, string content)
    {
        var (path, aside) = (Path.Combine(folder, name), Path.Combine(folder, $".{name}.{Environment.ProcessId}"));
        try
        {
            File.WriteAllText(aside, content);
            File.Move(aside, path, overwrite: false);
            return path;
        }
        finally
        {
            File.Delete(aside);
        }
    }

    private Sources SourcesFor(Func<string, bool> keeps) => new(folder, keeps)
    {
        AlreadyRead = (input, options) => files
            .FirstOrDefault(file => file.File.Path == input.Path && file.Table.Options.Sheet == options.Sheet)?.Table,
    };

    private void RefuseUseless()
    {
        bool Has(FileKind kind) => files.Any(file => file.Kind == kind);
        if (files.FirstOrDefault(file => file.HoldsRecords) is { } flow)
        {
            if (!Has(FileKind.Stays) && !Has(FileKind.Population) && !(Has(FileKind.Admissions) && Has(FileKind.Exits)))
            {
                throw new InputException(
                    new Place(flow.File.Name),
                    $"this is taken for a file of {Key.NameOf($"{flow.Kind}")}, because {flow.Reason}. By itself it "
                    + "cannot say who is inside.",
                    "Give it together with a file of the people inside on one day.");
            }
        }
        else if (!Has(FileKind.Counts))
        {
            throw new InputException(
            [
                .. files.Select(file => new Problem(
                    new Place(file.File.Name, file.Table.HeaderLine),
                    file.Kind == FileKind.Unused
                        ? $"no project can start from this table, because {file.Reason}."
                        : $"a file of {Key.NameOf($"{file.Kind}")} does not say who is inside.",
                    "Muster needs people's admission dates, or head counts by date. If a column holds them, name it "
                    + "with `--column admitted=HEADER` or `--column count=HEADER`.")),
            ]);
        }
    }

    private YamlText Head(string? reason, string horizon)
    {
        var head = new YamlText();
        head.Add($"format: {ProjectSettings.CurrentFormat}");
        head.Add("title: Prison population projection");
        head.Add($"origin: {Day.Text(Origin)}", reason is null ? null : $"guess: {reason}");
        head.Add($"horizon: {horizon}");
        head.Add();
        data.Write(head);
        if (SentenceWords.ForLife(files) is [_, ..] words)
        {
            head.Add("sentence-words:");
            words.ForEach(word => head.Guess($"  {YamlText.Value(word)}: life"));
        }

        if (DeathWords.In(files) is [_, ..] deaths)
            head.Guess($"death-reasons: [{string.Join(", ", deaths.Select(YamlText.Value))}]");
        return head;
    }

    private void FromRecords(Dating dating)
    {
        Origin = Day.ToDate(dating.Origin);
        text.Add(Head(dating.Reason, "10 years"));

        // The methods depend on the records, which are read just as a run will read them.
        var settings = Read($"{text}groups: [{{ name: all, arrivals: none, stay: life }}]").Settings;
        var findings = new Findings();
        var bad = new BadRows(BadRowRule.Skip, findings);
        var sources = SourcesFor(DraftMethods.Wanted.Select(data.NameOf).ToHashSet().Contains);
        var records = new RecordReader(settings, sources, dating.Origin, bad, findings).Read();
        var methods = new DraftMethods(records, dating.FlowsEnd ?? dating.Origin, data.NameOf);
        Inside = methods.Inside;
        advice.AddRange(methods.Advice);
        if (bad.Skipped.Any())
        {
            var skipped = Phrase.Count(bad.Skipped.Count(), "row");
            text.Guess("bad-rows: skip", $"leaves out {skipped}; better to correct them");
            advice.Add($"{skipped} cannot be used, and will be left out. `muster check` says which, and why.");
        }

        advice.AddRange(Doubts.About(files, dating, records));
        text.Add();
        methods.Write(text);
    }

    private void FromCounts(DraftFile file, DateOnly? given)
    {
        var counts = new DraftCounts(file, data, given);
        (Origin, Inside, data.HasRepeats) = (counts.Origin, counts.Inside, counts.HasRepeats);
        advice.AddRange(counts.Advice);
        text.Add(Head(counts.Reason, "5 years"));
        counts.Write(text);
    }
}
