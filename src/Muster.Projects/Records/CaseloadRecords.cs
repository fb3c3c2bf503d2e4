namespace Muster.Projects;

/// <summary>
/// Adds to the prison's records the weightless ones that the caseloads need: one for each kind of person in their own
/// files, and one for each kind of person in each group that the revoked join.
/// </summary>
/// <param name="project">The settings.</param>
/// <param name="keeps">Whether the project uses a column.</param>
internal sealed class CaseloadRecords(ProjectSettings project, Func<string, bool> keeps)
{
    /// <summary>The columns that tell of one stay, and not of a kind of person.</summary>
    private static readonly string[] Own = ["id", "release_reason"];

    /// <param name="evidence">The prison's, in its groups.</param>
    /// <param name="caseloads">What each caseload's own files say.</param>
    public Evidence Add(Evidence evidence, Dictionary<string, CaseloadEvidence> caseloads)
    {
        var (records, recorded, stranger) = (evidence.Records, evidence.Records.Count, default(int?));
        foreach (var (name, caseload) in caseloads.Where(one => one.Value.Own is not null).ToList())
        {
            var own = caseload.Own!.Records;
            own = own with { Attributes = own.Attributes.RemoveRange([Trait.Group, Records.CellOfTotals]) };
            var (alike, first) = (KindsIn(own, evidence.Bands), records.Count);
            caseloads[name] = caseload with { RecordOf = Array.ConvertAll(alike.Of, kind => first + kind) };
            records = MoreRecords.Add(records, Models(own, alike.Examples));
        }

        if (project.Caseloads.FirstOrDefault(HasStrangers) is { } counted)
        {
            stranger = records.Count;
            records = MoreRecords.Add(records, Unknown(records.Origin, counted.Place));
        }

        var (kinds, firstOf) = (KindsIn(records, evidence.Bands), new Dictionary<string, int>());
        var models = Models(records, kinds.Examples);
        List<int> kindOf = [.. kinds.Of];
        foreach (var (index, group) in project.Groups.Index().Where(group => project.Caseloads.Any(
            caseload => caseload.Revocations?.To.Text == group.Item.Name.Text)))
        {
            firstOf[group.Name.Text] = records.Count;
            records = MoreRecords.Add(records, InGroup(models, group, evidence.Records, evidence.Members[index]));
            kindOf.AddRange(Rows.All(kinds.Count));
        }

        foreach (var (name, caseload) in caseloads.Where(one => one.Value.Own is not null).ToList())
        {
            var own = caseload.Own!;
            var guests = models with { Attributes = models.Attributes.Remove(Records.CellOfTotals) };
            caseloads[name] = caseload with
            {
                Own = own with
                {
                    Records = MoreRecords.Add(own.Records, guests) with { Modelled = kinds.Count },
                    Returners =
                        new Returners([], kinds.Examples, new Dictionary<string, int> { [name] = own.Records.Count }),
                },
            };
        }

        return evidence with
        {
            Records = records with { Modelled = records.Count - recorded },
            Returners = new Returners([.. kindOf], kinds.Examples, firstOf),
            Caseloads = caseloads,
            Stranger = stranger,
            Skipped = [.. evidence.Skipped, .. caseloads.Values.SelectMany(caseload => caseload.Own?.Skipped ?? [])],
        };
    }

    private static bool HasStrangers(CaseloadSettings caseload) => !caseload.HasOwnFlows
        && caseload is { Entries: not null } or { From: [], Count: > 0 } or { From: [], Data: not null };

    /// <summary>
    /// Weightless copies of some rows, as if admitted at the origin and at the same age, with no credit.
    /// </summary>
    private static Records Models(Records from, int[] rows)
    {
        var taken = MoreRecords.Take(from, rows);
        return taken with
        {
            Admitted = Array.ConvertAll(rows, _ => from.Origin),
            Born =
            [
                .. taken.Born.Zip(
                    taken.Admitted, (born, admitted) => born == Day.Missing ? born : born + from.Origin - admitted),
            ],
            Weight = new double[rows.Length],
            Credit = new double[rows.Length],
            Attributes = taken.Attributes.RemoveRange(Own),
        };
    }

    private static Records Unknown(int origin, Place place) => Records.None(origin) with
    {
        Admitted = [origin],
        Released = [Day.Never],
        Weight = [0],
        Born = [Day.Missing],
        Sentence = [double.NaN],
        Credit = [0],
        Scheduled = [Day.Missing],
        Died = [false],
        PlaceOf = _ => place,
    };

    /// <summary>
    /// A column that marks the group out, such as the type of admission, takes the group's own value.
    /// </summary>
    private static Records InGroup(Records models, GroupSettings group, Records prison, int[] members)
    {
        foreach (var name in members.Length == 0 ? [] : group.Where?.Columns.Where(models.Attributes.ContainsKey) ?? [])
        {
            var column = prison.Attributes[name].ToText();
            var own = column.Take(members).Tally();
            var usual = members.MaxBy(record => own[column.Codes[record]]);
            if (own[column.Codes[usual]] == column.Tally()[column.Codes[usual]])
                models = models.With(name, prison.Attributes[name].Take(Array.ConvertAll(models.Born, _ => usual)));
        }

        return models.With(Trait.Group, TextColumn.Repeat(group.Name.Text, models.Count));
    }

    /// <summary>
    /// People of one kind agree in every column, in their sentence and in the band of their age at admission.
    /// </summary>
    private Cells KindsIn(Records records, AgeBands bands)
    {
        var ages = records.AgeAtAdmission().Values;
        if (!keeps("age_at_admission"))
            ages = Array.ConvertAll(ages, age => double.IsNaN(age) ? age : bands.Of((int)age));
        return Cells.By(
            records.Count,
            records.Attributes.RemoveRange(Own).OrderBy(column => column.Key, StringComparer.Ordinal)
                .Select(column => column.Value)
                .Concat([new NumberColumn(Kind.Number, ages), new NumberColumn(Kind.Number, records.Sentence)])
                .Select(column => column.ToText()));
    }
}
