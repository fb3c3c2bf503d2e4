namespace Muster.Projects;

/// <summary>The text of a first project file, which has been tried on the data and runs.</summary>
internal sealed class DraftProject
{
    private readonly IReadOnlyList<DraftFile> files;
    private readonly IReadOnlyList<(string Word, string Meaning)> movementWords;
    private readonly string folder;
    private readonly DataSection data;
    private readonly List<string> advice = [];
    private readonly YamlText text = new();

    public DraftProject(Draft draft, string folder, Action<Plan, Sources> tryOut)
    {
        (files, movementWords, this.folder) = (draft.Files, draft.MovementWords, folder);
        RefuseUseless();
        advice.AddRange(files.SelectMany(RepeatedHeaders.Check));
        var dating = files.Any(file => file.HoldsRecords) ? new Dating(files, draft.Origin) : null;
        data = new DataSection(files, dating, folder) { Row = draft.Row };
        RefuseUnused(draft);
        if (draft.WithoutFlows is { } reason)
        {
            advice.Add(
                $"Only the counts are used, and not the flows, because {reason.Message} {reason.Remedy}".TrimEnd());
        }

        if (dating is not null)
            FromRecords(dating, draft.Admissions);
        else if (files.Any(file => file.Kind == FileKind.Flows))
            FromTotals(draft);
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

    /// <summary>What each file was taken for in the end.</summary>
    public IReadOnlyList<DraftFile> Files => files;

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
            DurableFile.Write(aside, stream => stream.Write(System.Text.Encoding.UTF8.GetBytes(content)));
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
            foreach (var file in files.Where(file => file.HoldsRecords && file["date"]?.Days is null))
                Kinds.Admissions(file);
            if (files.Where(file => file.Kind == FileKind.Movements).ElementAtOrDefault(1) is { } second)
            {
                throw new InputException(
                    new Place(second.File.Name),
                    "this is a second log of movements, and a project reads only one.",
                    "Put all the movements in one file.");
            }

            if (!Has(FileKind.Stays) && !Has(FileKind.Movements) && !Has(FileKind.Population)
                && !(Has(FileKind.Admissions) && Has(FileKind.Exits)))
            {
                var dates = flow.Columns.Where(column => column.Meaning is "admitted" or "released")
                    .Select(column => $"{Phrase.Quote(column.Header)} is read as `{column.Meaning}`");
                throw new InputException(
                    new Place(flow.File.Name),
                    $"this is taken for a file of {Key.NameOf($"{flow.Kind}")}, because {flow.Reason} "
                    + $"({string.Join(", and ", dates)}). By itself it cannot say who is inside.",
                    "Give it together with a file of the people inside on one day. If the guess is wrong, overrule it "
                    + "with `--kind` or `--column`.");
            }
        }
        else if (!Has(FileKind.Counts) && !Has(FileKind.Flows))
        {
            throw new InputException(
            [
                .. files.Select(file => new Problem(
                    new Place(file.File.Name, file.Table.HeaderLine),
                    file.Kind == FileKind.Unused
                        ? $"no project can start from this table, because {file.Reason}."
                        : $"a file of {Key.NameOf($"{file.Kind}")} does not say who is inside.",
                    "Muster needs people's admission dates, or head counts by date. If a column holds them, name it "
                    + "with `--column admitted=HEADER` or `--column count=HEADER`."
                    + (file.Columns.Any(column => column.Meaning is "id" or "born") && file["admitted"] is null
                        ? $" {RecordFile.WithoutDates(file.Table.Count)}"
                        : ""))),
            ]);
        }
    }

    private void RefuseUnused(Draft draft)
    {
        if (draft.Admissions is not null && !files.Any(file => file.Kind == FileKind.Population))
        {
            throw new InputException(
                default,
                "`--admissions` is for a roster of the people inside on one day, and none of these files is taken for "
                + "one.",
                "Leave it out, or overrule the guess with `--kind population`.");
        }

        if (draft.Count is not null && (files.Any(file => file.HoldsRecords) || data.RowFile?.Kind != FileKind.Flows))
        {
            throw new InputException(
                default, "`--count` is for a table of flows with no other count.", "Leave it out.");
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

        if (files.Select(OpenStayWord.In).OfType<string>().Distinct().ToList() is [_, ..] open)
        {
            head.Add("release-words:");
            open.ForEach(word => head.Guess($"  {YamlText.Value(word)}: inside", "no release date is left empty"));
        }

        if (movementWords.Count > 0)
            head.Add("movement-words:");
        foreach (var (word, meaning) in movementWords)
            head.Add($"  {YamlText.Value(word)}: {meaning}");
        if (DeathWords.In(files) is [_, ..] deaths)
            head.Guess($"death-reasons: [{string.Join(", ", deaths.Select(YamlText.Value))}]");
        return head;
    }

    private void FromRecords(Dating dating, int? admissions)
    {
        Origin = Day.ToDate(dating.Origin);

        // The methods depend on the records, which are read just as a run will read them.
        var (settings, sources, read) = ReadFiles(dating);
        data.Merged.UnionWith(read.Where(file => file.Value.ShouldMerge).Select(file => file.Key));
        if (data.Merged.Count > 0)
            (settings, sources, read) = ReadFiles(dating);
        text.Add(Head(dating.Reason, "10 years"));
        advice.AddRange(read.Values.SelectMany(file => file.Warnings).Select(warning =>
            $"In {Path.GetFileName(warning.Place.File)}, {warning.Message} {warning.Remedy}".TrimEnd()));
        advice.AddRange(files.Select(OpenStayWord.In).OfType<string>().Distinct().Select(word =>
            $"{Phrase.Quote(word)} in place of a release date is taken to mean that the person is still inside."));

        var findings = new Findings();
        var bad = new BadRows(BadRowRule.Skip, findings);
        var records = new RecordReader(settings, sources, dating.Origin, bad, findings).Read();
        var roster = new DraftRoster(admissions, files.Any(file => file.Kind == FileKind.Flows));
        var methods = new DraftMethods(records, dating.FlowsEnd ?? dating.Origin, data.NameOf, roster);
        Inside = methods.Inside;
        advice.AddRange(methods.Advice);
        if (bad.Skipped.Any())
        {
            var skipped = Phrase.Count(bad.Skipped.Count(), "row");
            text.Guess("bad-rows: skip", $"leaves out {skipped}; better to correct them");
            var causes = bad.Skipped.GroupBy(row => row.Problem, row => row.Line)
                .Select(lines => $"a row that {lines.Key} ({Phrase.Lines([.. lines])})");
            advice.Add($"{skipped} cannot be used, and will be left out: {string.Join("; ", causes)}.");
        }

        advice.AddRange(Doubts.About(files, read, dating, records));
        text.Add();
        methods.Write(text);
    }

    /// <summary>The files of records as the project names them. It lists them in the order of their kinds.</summary>
    private (ProjectSettings, Sources, Dictionary<DraftFile, RecordFile>) ReadFiles(Dating dating)
    {
        var head = Head(dating.Reason, "10 years");
        var settings = Read($"{head}groups: [{{ name: all, arrivals: none, stay: life }}]").Settings;
        var sources = SourcesFor(DraftMethods.Wanted.Select(data.NameOf).ToHashSet().Contains);
        var findings = new Findings();
        var read = RecordReader.FilesOf(settings.Data)
            .Select(one => findings.Try(() => sources.Records(one.File, one.Role, settings, findings))).ToList();
        findings.StopOnErrors();
        var listed = files.Where(file => file.HoldsRecords).OrderBy(file => file.Kind);
        return (settings, sources, listed.Zip(read.OfType<RecordFile>()).ToDictionary());
    }

    private void FromCounts(DraftFile file, DateOnly? given)
    {
        var counts = new DraftCounts(file, data, given);
        (Origin, Inside, data.HasRepeats) = (counts.Origin, counts.Inside, counts.HasRepeats);
        advice.AddRange(counts.Advice);
        text.Add(Head(counts.Reason, "5 years"));
        counts.Write(text);
    }

    private void FromTotals(Draft draft)
    {
        if (files.FirstOrDefault(file => file.Kind == FileKind.Counts) is { } counts)
            data.HasRepeats = new DraftCounts(counts, data, given: null).HasRepeats;
        var totals = new DraftTotals(draft, data, origin =>
        {
            Origin = origin;
            var groups = "groups: [{ name: all, arrivals: none, stay: turnover }]";
            return (Read($"{Head(null, "10 years")}{groups}").Settings, SourcesFor(_ => false));
        });
        (Origin, Inside) = (totals.Origin, totals.Inside);
        advice.AddRange(totals.Advice);
        text.Add(Head(totals.Reason, "10 years"));
        totals.Write(text);
    }
}
