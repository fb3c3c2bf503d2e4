namespace Muster.Projects;

/// <summary>Reads a project's files into the evidence at an origin.</summary>
internal sealed class EvidenceReader(ProjectSettings project, Sources sources, Findings findings)
{
    /// <summary>Beyond this, the files' own tables are let go unless past origins will need them.</summary>
    private const int MostRecordsKeptTwice = 2_000_000;

    /// <summary>Whether the files are a caseload's, which need not have the columns that the prison's have.</summary>
    private bool IsOfCaseload { get; init; }

    /// <summary>At the project's own origin.</summary>
    public Evidence Present()
    {
        foreach (var warning in sources.ReadWithProject.Warnings)
            findings.Warn(warning);
        var bad = new BadRows(project.BadRows, findings);
        var evidence = Ungrouped(project.Origin, bad);
        if (evidence.Records.Count > MostRecordsKeptTwice && project.Headline != HeadlineMethod.Blend)
            sources.Forget();
        return Grouped(evidence, bad);
    }

    /// <summary>At an origin of the caller's, knowing only what was known then.</summary>
    public Evidence At(DateOnly origin)
    {
        var bad = new BadRows(project.BadRows, findings);
        var evidence = Ungrouped(origin, bad);
        return Grouped(evidence with { Records = WithStart(evidence.Records), IsPast = true }, bad);
    }

    /// <summary>The same, but also knowing who was admitted up to a later day.</summary>
    /// <param name="origin">The origin.</param>
    /// <param name="later">The records that <see cref="AsAdmitted"/> gives.</param>
    /// <param name="lastDay">The last day of those admissions.</param>
    public Evidence At(DateOnly origin, Records later, int lastDay)
    {
        var bad = new BadRows(project.BadRows, findings);
        var evidence = Ungrouped(origin, bad);
        var records = LaterAdmissions.Add(WithStart(evidence.Records), later, lastDay);
        return Grouped(evidence with { Records = records, IsPast = true, KnowsArrivals = true }, bad);
    }

    /// <summary>Every stay up to the project's origin, with the values that it had on admission.</summary>
    public Records AsAdmitted()
    {
        var bad = new BadRows(project.BadRows, findings);
        return project.Data.HasOnlyTotals
            ? Ungrouped(project.Origin, bad).Records
            : new RecordReader(project, sources, project.Origin.DayNumber, bad, findings) { AsAdmitted = true }.Read();
    }

    /// <summary>A window that opens before the first admission warns in a run, but refuses a past origin.</summary>
    private static Records WithStart(Records known)
    {
        if (known.Admissions != default || known.Count == 0)
            return known;
        var (from, first) = (known.AdmissionsFrom, Coverage.Of(known.Admitted, known.Origin));
        return known with { Admissions = new Coverage(from, from - first.From + first.Slack) };
    }

    private Evidence Ungrouped(DateOnly origin, BadRows bad)
    {
        var records = project.Data.HasRecords
            ? new RecordReader(project, sources, origin.DayNumber, bad, findings).Read()
            : Records.None(origin.DayNumber);
        var flows = project.Data.Flows is null
            ? null
            : new FlowsFile(project, sources, findings).Read(records).Until(origin.DayNumber);
        var totals = project.Data.HasOnlyTotals
            ? new BalancedFlows(flows!, project.Data.Flows!, records.Origin, project.PlaceOf("Origin"), findings)
            : null;
        return new Evidence
        {
            Records = totals is null ? records : StandIns.For(totals),
            Flows = flows is null ? null : flows with { Cells = Derived(flows.Cells, mustAll: false) },
            Totals = totals,
            Figures = sources,
            Bands = new AgeBands(project.AgeBands),
            AllowUnseen = project.AllowUnseen,
        };
    }

    private Evidence Grouped(Evidence evidence, BadRows bad)
    {
        var records = evidence.Records;
        var grouping = new Grouping(project, Counts(records), findings);
        foreach (var (name, expression) in project.Derive.Where(one => IsOfCaseload
            ? one.Value.Columns.All(name => records.Find(name) is not null)
            : grouping.IsForRecords(one.Value, records)))
        {
            findings.Try(() => records = Derivation.Add(records, name, expression, findings));
        }

        findings.StopOnErrors();
        evidence = grouping.Apply(evidence with { Records = records }, bad);
        if (project.Caseloads.Length == 0)
            return evidence;

        var caseloads = project.Caseloads.Where(caseload => caseload.Data is not null).ToDictionary(
            caseload => caseload.Name.Text, caseload => findings.Try(() => OfCaseload(caseload, evidence))!);
        findings.StopOnErrors();
        return new CaseloadRecords(project, sources.Keeps).Add(evidence, caseloads);
    }

    private CaseloadEvidence OfCaseload(CaseloadSettings caseload, Evidence prison)
    {
        var (settings, origin) = (CaseloadEvidence.SettingsOf(caseload, project), prison.Records.Origin);
        var reader = new EvidenceReader(settings, sources, findings) { IsOfCaseload = true };
        var own = !caseload.HasOwnFlows ? null : prison.IsPast ? reader.At(Day.ToDate(origin)) : reader.Present();
        var counts = new SortedList<int, double>();
        if (caseload.Data!.Counts is { } file)
        {
            var figures = CellFigures.Of(sources.Headcounts(file, project.YearEnd, findings), prison.Records, findings);
            foreach (var row
                in figures.Until(origin).By([]).Rows.SelectMany(rows => rows).Where(row => row.Count is not null))
            {
                counts[row.Date.DayNumber] = row.Count!.Value;
            }
        }

        return new CaseloadEvidence { Own = own, Settings = settings, Counts = counts };
    }

    /// <summary>Reads the counts, if a level or a season needs them.</summary>
    private CellFigures? Counts(Records records)
    {
        if (project.Data.Counts is null
            || !project.Groups.Any(group => group.Level is not null || group.Seasonal is not null))
        {
            return null;
        }

        var table = sources.Headcounts(project.Data.Counts, project.YearEnd, findings);
        var file = CellFigures.Of(table, records, findings).Until(records.Origin);
        if (file.Cells.Count == 0)
        {
            throw new InputException(
                file.Place, $"there are no counts up to the origin, {Day.Text(records.Origin)}.");
        }

        return file with { Cells = Derived(file.Cells, mustAll: !project.Data.HasRecordsOrTotals) };
    }

    /// <summary>With the derived columns that the cells can give, or with them all if nothing else can.</summary>
    private CellTable Derived(CellTable cells, bool mustAll)
    {
        foreach (var (name, expression) in project.Derive.Where(one => mustAll || cells.Settles(one.Value)))
        {
            var values = new Trait(name.Text, expression.Evaluate(cells).ToText());
            cells = cells.With(Field.NameFor(name.Text), values.CategoryOf);
        }

        return cells;
    }
}
