namespace Muster;

/// <summary>Sets a project's <c>housing</c> against its records and counts.</summary>
internal sealed class HousingBuilder(ProjectSettings project, Evidence evidence, Findings findings)
{
    private readonly HousingSettings[] levels = project.HousingLevels;
    private readonly Records records = evidence.Records;

    private Place Last => levels[^1].Place;

    /// <summary>Null if the project has no housing.</summary>
    public HousingRules? Rules()
    {
        if (levels.Length == 0)
            return null;

        // A project of counts alone has no records to ask.
        var conditions = Array.ConvertAll(levels, level => records.Count > 0 ? level.Where : null);
        foreach (var where in conditions.OfType<Expression>())
            findings.Try(() => Check(where));
        findings.StopOnErrors();
        if (records.Attributes.ContainsKey(HousingRules.Column))
        {
            findings.Warn(
                project.PlaceOf(nameof(project.Housing)),
                "the records have a column `housing`, but the breakdown of that name is by these levels.",
                "To report by the column too, give it another name with `columns` beside the file's name.");
        }

        return new HousingRules(records, [.. levels.Select(level => level.Name.Text).Zip(conditions)], Last);
    }

    /// <summary>
    /// Gives a level to each cell that has counts and no records. One that names a level keeps it. One that lacks a
    /// column on which its level depends is unknown.
    /// </summary>
    public CellTable House(CellTable cells)
    {
        if (levels.Length == 0 || cells.Count == 0)
            return cells;

        // In counts `age` is a band, which a comparison with a number cannot read.
        string[] names = [.. cells.Names.Except([Layout.Age])];
        var known = new CellTable(names, Array.ConvertAll(Rows.All(cells.Count), cell => cells.ValuesOf(cell, names)));
        var mayMeet = Array.ConvertAll(levels, level => known.MayMeet(level.Where));
        return cells.With(HousingRules.ColumnOfCounted, cell =>
        {
            var own = cells.ValueOf(cell, HousingRules.Column);
            var level = own == Trait.Unknown
                ? levels.Where((_, index) => mayMeet[index][cell]).FirstOrDefault()
                : Array.Find(levels, one => one.Name.Text.Equals(own, StringComparison.OrdinalIgnoreCase));
            if (level is null)
            {
                throw new InputException(
                    Last,
                    $"no housing takes the people counted{cells.For(cell)}.",
                    own == Trait.Unknown
                        ? "End `housing` with a level that has no `where`, which takes everyone who is left."
                        : $"Add a level named {Phrase.Quote(own)}, or correct that name.");
            }

            var lacking = level.Where?.Columns.FirstOrDefault(name => !names.Contains(name));
            if (own != Trait.Unknown || lacking is null)
                return level.Name.Text;
            findings.Warn(
                level.Where!.Place,
                $"groups with only counts, and overlays, have no `{lacking}`, so their housing is reported as unknown.",
                "Put a level for them first, with a `where` on `group`, or give an overlay `in: { housing: … }`.");
            return Trait.Unknown;
        });
    }

    private void Check(Expression where)
    {
        evidence.RefuseUnknowable(where);
        if (where.Columns.Contains(StayFrame.Remaining) && records.Attributes.ContainsKey(StayFrame.Remaining))
        {
            findings.Warn(
                where.Place,
                "here `remaining` is the time until release on each date, and not the records' column of that name.",
                "To use the column, give it another name with `columns` beside the file's name.");
        }

        WarnOfMissing("age", record => records.Born[record] == Day.Missing);
        WarnOfMissing("sentence", record => double.IsNaN(records.Sentence[record]));

        void WarnOfMissing(string column, Func<int, bool> lacks)
        {
            var inside = where.Columns.Contains(column)
                ? Rows.Where(records.Count, record => records.IsInside(record) && lacks(record))
                : [];
            if (inside.Length > 0)
            {
                findings.Warn(
                    where.Place,
                    $"{Phrase.Count(inside.Length, "record")} of people inside {(inside.Length == 1 ? "has" : "have")} "
                    + $"no {column} (the first is {records.PlaceOf(inside[0])}), so any comparison with it fails.",
                    $"To house them apart, add a level above this one with `where: {column} is missing`.");
            }
        }
    }
}
