namespace Muster.Estimation;

/// <summary>Puts each record, and each row of the counts, in the first group that it matches.</summary>
/// <param name="project">The settings. Only the groups' names and conditions, and their levels, are read.</param>
/// <param name="counts">The counts up to the origin, with the derived columns; null if none are needed.</param>
/// <param name="findings">Gets the warnings.</param>
internal sealed class Grouping(ProjectSettings project, CellFigures? counts, Findings findings)
{
    /// <summary>Whether the records can answer an expression, or must since the counts cannot.</summary>
    public bool IsForRecords(Expression expression, Records records) => project.Data.HasRecordsOrTotals
        && (counts?.Cells.Settles(expression) != true
            || expression.Columns.All(name => records.Find(name) is not null));

    public Evidence Apply(Evidence evidence, BadRows bad)
    {
        evidence = Assign(evidence, bad).Listing(bad);
        evidence = evidence with { Counts = new GroupCounts(evidence, project, counts, findings) };

        // The people of a group with a level are in its counts, and records are unknown in the counts' own columns.
        var counted = evidence.Members.Where((_, index) => project.Groups[index].Level is not null).ToList();
        if (counted.Count > 0)
            evidence = evidence.Without(counted.SelectMany(own => own));
        var records = evidence.Records;
        foreach (var name in evidence.Counts.Levels.Cells.Names.Where(name => name != Layout.Age))
            records = records.Find(name) is null ? records.With(name, TextColumn.Repeat("", records.Count)) : records;
        return evidence with { Records = records };
    }

    /// <summary>The records that a group would take; null for all. With a level it need not have any.</summary>
    private bool[]? Takes(GroupSettings group, Evidence evidence) => group switch
    {
        { Level: null, Where: { } where } => evidence.Test(where, findings),
        { Where: { } where } when IsForRecords(where, evidence.Records) => where.Test(evidence.Records),
        { Where: not null } or { Level: ConstantLevelSettings { Count: not null } } => new bool[evidence.Records.Count],
        _ => group.Level is not null && counts is not null ? new bool[evidence.Records.Count] : null,
    };

    private Evidence Assign(Evidence evidence, BadRows bad)
    {
        var records = evidence.Records;
        var tests = Array.ConvertAll(project.Groups, group => findings.Try(() => Takes(group, evidence)));
        findings.StopOnErrors();

        var (pool, codes) = (new TextPool(), new int[records.Count]);
        var members = new int[tests.Length][];
        var left = Rows.All(records.Count);
        foreach (var (index, group) in project.Groups.Index())
        {
            var (holds, code) = (tests[index], pool.Add(group.Name.Text));
            members[index] = holds is null ? left : left.Keeping(record => holds[record]);
            left = holds is null ? [] : left.Keeping(record => !holds[record]);
            Array.ForEach(members[index], record => codes[record] = code);
            if (members[index].Length == 0 && group.Level is null
                && !project.Caseloads.Any(caseload => caseload.Revocations?.To.Text == group.Name.Text))
            {
                findings.Warn(
                    group.Place,
                    $"no record joins the group \"{group.Name}\".",
                    "A record joins the first group that it matches.");
            }
        }

        bad.Add(
            left.Select(records.PlaceOf),
            "matches no group",
            "match no group",
            "A last group with no `where` takes all that are left.");
        findings.StopOnErrors();
        if (left.Length > 0)
            evidence = evidence.Without(left);

        // The files may have a column of that name, which the groups' own conditions have had their use of.
        var groups = new TextColumn(pool, codes);
        return evidence with { Records = evidence.Records.With(Trait.Group, groups), Members = members };
    }
}
