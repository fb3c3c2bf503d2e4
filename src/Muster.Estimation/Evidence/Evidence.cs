namespace Muster.Estimation;

/// <summary>
/// The records and the counts as they were known at an origin, each in its group. Nothing in it has been learned, so
/// it can be counted without a model.
/// </summary>
internal sealed record Evidence
{
    public required Records Records { get; init; }

    /// <summary>The other tables that the settings name, such as a court's caseload.</summary>
    public required IFigureSource Figures { get; init; }

    public required AgeBands Bands { get; init; }

    /// <summary>Text that a condition may name although no row has it.</summary>
    public IReadOnlyList<string> AllowUnseen { get; init; } = [];

    /// <summary>Whether the origin is a past one, at which a value may simply not have appeared yet.</summary>
    public bool IsPast { get; init; }

    /// <summary>Whether it also holds the admissions that followed the origin, without their ends.</summary>
    public bool KnowsArrivals { get; init; }

    /// <summary>The records of each group.</summary>
    public int[][] Members { get; init; } = [];

    /// <summary>The weightless records that stand for the revoked.</summary>
    public Returners Returners { get; init; } = Returners.None;

    /// <summary>What each caseload's own files say, by its name.</summary>
    public IReadOnlyDictionary<string, CaseloadEvidence> Caseloads { get; init; } =
        new Dictionary<string, CaseloadEvidence>();

    /// <summary>A weightless record of which nothing is known, for the people whom a caseload only counts.</summary>
    public int? Stranger { get; init; }

    /// <summary>The past counts of each group.</summary>
    public GroupCounts Counts { get; init; } = null!;

    /// <summary>The table of flows up to the origin; null if the project has none.</summary>
    public FlowTable? Flows { get; init; }

    /// <summary>The totals that the records stand in for; null if the records are of people.</summary>
    public BalancedFlows? Totals { get; init; }

    /// <summary>The rows that were left out, by file and line.</summary>
    public IReadOnlyList<SkippedRow> Skipped { get; init; } = [];

    /// <summary>Which records meet a condition. Text that no record has is an error.</summary>
    public bool[] Test(Expression where, Findings findings)
    {
        RefuseUnseen(where);
        if (where.Columns.Any(name => name is "stay" or "released" or "release_reason"))
        {
            findings.Warn(
                where.Place,
                "this looks at how a stay ended, which is missing for everyone still inside, so it may bias the "
                + "projection.");
        }

        return where.Test(Records);
    }

    /// <summary>Refuses a condition on projected stays that asks what cannot be known of them.</summary>
    public void RefuseUnknowable(Expression where)
    {
        if (where.Columns.FirstOrDefault(name => name is "released" or "release_reason") is { } past)
            throw new InputException(where.Place, $"`{past}` is known only for past stays.", "Use `stay` or `served`.");
        if (where.Columns.Any(name => name is "age" or "born") && !Records.HasAges)
            throw new InputException(where.Place, "this needs ages, and no record has `born` or `age`.");
        RefuseUnseen(where);
    }

    /// <summary>A column as categories, with <c>age</c> as the band of the age at admission.</summary>
    public Trait TraitAtAdmission(ColumnName name)
    {
        if (name.Text != Layout.Age || (Records.StandForTotals && Records.Attributes.ContainsKey(name.Text)))
            return new Trait(name.Text, Records.Column(name.Text, name.Place).ToText());
        var pool = new TextPool();
        var codes = Array.ConvertAll(Rows.All(Bands.Count), band => pool.Add(Bands.Name(band)));
        var ages =
            Array.ConvertAll(Records.AgeAtAdmission().Values, age => double.IsNaN(age) ? 0 : codes[Bands.Of((int)age)]);
        return Records.HasAges
            ? new Trait(name.Text, new TextColumn(pool, ages))
            : throw new InputException(name.Place, "there is no column \"age\" or \"born\".");
    }

    /// <summary>With some records taken out of every count.</summary>
    public Evidence Without(IEnumerable<int> records)
    {
        var weights = (double[])Records.Weight.Clone();
        foreach (var record in records)
            weights[record] = 0;
        return this with { Records = Records with { Weight = weights } };
    }

    /// <summary>With more rows listed as left out.</summary>
    public Evidence Listing(BadRows bad) => this with
    {
        Skipped =
            [.. Skipped.Concat(bad.Skipped).OrderBy(row => row.File, StringComparer.Ordinal).ThenBy(row => row.Line)],
    };

    /// <summary>
    /// Text in a condition that none of some columns' rows has is an error; by default, the records'.
    /// </summary>
    public void RefuseUnseen(Expression condition, Func<string, Column?>? columns = null)
    {
        List<Problem> unseen =
        [
            .. from found in UnseenValues.In(
                   condition,
                   columns ?? Records.Attributes.GetValueOrDefault,
                   name => Records.Attributes.ContainsKey(name) && Records.Reveals(name))
               where !AllowUnseen.Contains(found.Value, StringComparer.OrdinalIgnoreCase)
               select found.Problem with
               {
                   Remedy = $"If it is meant, add `allow-unseen: [{Phrase.Quote(found.Value)}]` to the project.",
               },
        ];

        if (unseen.Count > 0 && !IsPast)
            throw new InputException(unseen);
    }
}
