namespace Muster.Estimation;

/// <summary>The records of a group to which one set of settings applies: the group's own, or an exception's.</summary>
internal sealed class GroupPart
{
    private GroupPart(
        Estimator fit, string group, Section settings, Expression? where, int[] everyone, List<GroupPart> siblings) =>
        (Fit, Group, Settings, Where, Everyone, Siblings) = (fit, group, settings, where, everyone, siblings);

    public Estimator Fit { get; }

    public Records Records => Fit.Records;

    public Findings Findings => Fit.Findings;

    public string Group { get; }

    public Section Settings { get; }

    /// <summary>The exception's condition; null for the rest of the group.</summary>
    public Expression? Where { get; }

    public int[] Members { get; private set; } = [];

    /// <summary>All the records of the group.</summary>
    public int[] Everyone { get; }

    /// <summary>All the parts of the group in the order in which they are matched, this one among them.</summary>
    public IReadOnlyList<GroupPart> Siblings { get; }

    /// <summary>The group's records that have the same method, from which it learns.</summary>
    public int[] Peers => Siblings.Count == 1
        ? Members
        :
        [
            .. Siblings.Where(other => other.Settings.GetType() == Settings.GetType())
            .SelectMany(other => other.Members),
        ];

    /// <summary>
    /// Gives each record to the first exception that it meets, and the rest to the settings themselves.
    /// </summary>
    public static IReadOnlyList<GroupPart> Divide(
        Estimator fit, string group, int[] members, Section settings, Variant[] except)
    {
        var parts = new List<GroupPart>();
        var left = members;
        foreach (var (where, own, _) in except)
        {
            var holds = fit.Test(where);
            parts.Add(
                new GroupPart(fit, group, own, where, members, parts)
                {
                    Members = Array.FindAll(left, record => holds[record]),
                });
            left = Array.FindAll(left, record => !holds[record]);
            if (parts[^1].Members.Length == 0)
                fit.Findings.Warn(where.Place, "no record is left to meet this exception, so it has no effect.");
        }

        parts.Add(new GroupPart(fit, group, settings, null, members, parts) { Members = left });
        return parts;
    }

    /// <summary>The cells of a driver file that fall to this part, as records do.</summary>
    public int[] Takes(CellTable cells)
    {
        var conditions = Siblings.Select(part => part.Where).OfType<Expression>().ToList();
        foreach (var where in conditions.Where(where => !cells.Settles(where)))
        {
            throw new InputException(
                where.Place,
                "an exception to these arrivals picks whole cells, so it cannot use "
                    + $"{string.Join(" or ", where.Columns.Except(cells.Names))}.",
                "Add that column to `by` and to the file.");
        }

        var (tests, own) = (conditions.ConvertAll(cells.Meet), Siblings.TakeWhile(part => part != this).Count());
        return Rows.Where(cells.Count, cell => tests.TakeWhile(holds => !holds[cell]).Count() == own);
    }

    /// <summary>Columns to divide records by. Here <c>age</c> is the band of the age at admission.</summary>
    public Trait[] Traits(IEnumerable<ColumnName> names) => [.. names.Select(Fit.Evidence.TraitAtAdmission)];

    /// <summary>A column of shares, with NaN for any value that is not between 0 and 1.</summary>
    public double[] Shares(ColumnName name)
    {
        var column = Records.Column(name.Text, name.Place);
        var values = column switch
        {
            TextColumn text => text.Read(Kind.Number).Column.Values,
            NumberColumn { Kind: Kind.Number } numbers => numbers.Values,
            _ => throw new InputException(name.Place, $"`{name}` holds {column.Kind.Describe()}, not a share."),
        };
        return Array.ConvertAll(values, share => share is >= 0 and <= 1 ? share : double.NaN);
    }

    public void NeedSentences(Place place)
    {
        if (Array.TrueForAll(Records.Sentence, double.IsNaN))
        {
            throw new InputException(
                place,
                "this method needs sentences, and no record has one.",
                "Give a column `sentence` (\"2y 6m\"), or `sentence_years`, `sentence_months` or `sentence_days`; "
                + "or map "
                + "one with `columns`; or use the method `observed`.");
        }
    }

    public void NeedReleases(Window window, int enough, Place place, int[]? peers = null)
    {
        peers ??= Peers;
        var releases = Records.ReleasedIn(window, peers);
        if (releases == 0)
        {
            throw new InputException(
                place,
                $"nobody in the group \"{Group}\" was released from {window}, so no length of stay can be observed.",
                "Use more years, or another method.");
        }

        if (releases < enough)
        {
            Findings.Warn(
                place,
                $"the stays of \"{Group}\" rest on only {Phrase.Count(releases, "release")}.",
                "Use more years.");
        }
    }
}
