namespace Muster.Projects;

/// <summary>Adds the columns under <c>derive</c> to the records.</summary>
internal static class Derivation
{
    public static Records Add(Records records, Word word, Expression expression, Findings findings)
    {
        foreach (var (_, problem) in UnseenValues.In(expression, records.Attributes.GetValueOrDefault, records.Reveals))
            findings.Warn(problem);

        var name = Field.NameFor(word.Text);
        var column = expression.Evaluate(records);
        if (CopiesPersonal(records, expression, column))
            records = records with { Personal = records.Personal.Add(name) };
        switch (name)
        {
            case "sentence" when records.Terms is null:
                // The columns above it were made from another sentence than the one that a change will move.
                return records.Following(records.SentenceFormulas.Clear()) with
                {
                    Sentence = Array.ConvertAll(As(Kind.Duration), days => days < 0 ? double.NaN : days),
                };
            case "credit_days":
                var credit = As(column.Apparent() == Kind.Duration ? Kind.Duration : Kind.Number);
                findings.WarnOf(Wrong(credit), "a missing or negative derived credit", "It is taken as 0.");
                return records.With(name, column) with
                {
                    Credit = Array.ConvertAll(credit, days => days > 0 ? days : 0),
                };
            case "weight":
                var weights = As(Kind.Number);
                return Wrong(weights).FirstOrDefault() is { File: not null } place
                    ? throw new InputException(expression.Place, $"this gives no weight of 0 or more for {place}.")
                    : records with { Weight = weights };
            case "sex":
                return records.With(name, RecordValues.StandardSex(column.ToText()));
        }

        return name is "" or "id" or Trait.Group || Records.Computed.Contains(name) || StayFrame.Own.Contains(name)
            || SentenceColumns.Parts.ContainsKey(name) || name is "custody_from" or "release_reason"
            ? throw new InputException(
                word.Place,
                $"`{word}` has a meaning of its own, and cannot be derived.",
                "Choose another name. Of Muster's own columns, `sentence`, `credit_days`, `weight`, `sex` and `race` "
                + "can be.")
            : Followed(records.With(name, column is TextColumn text ? text.ToCategories(text.UnitDays) : column));

        Records Followed(Records derived) => !records.StandForTotals && SentenceFormula.IsReadBy(expression, records)
            ? derived.Following(derived.SentenceFormulas.Add(name, new SentenceFormula(expression, records)))
            : derived;

        double[] As(Kind kind) => new Evaluation(expression, records).As(kind, expression.Root).Values;

        IEnumerable<Place> Wrong(double[] values) =>
            Rows.Where(values.Length, record => values[record] is not (>= 0 and < double.MaxValue))
                .Select(records.PlaceOf);
    }

    /// <summary>
    /// Whether a derived column passes on the values of one that identifies people. Those that only sort people by it,
    /// into words that the expression spells out or into yes and no, do not.
    /// </summary>
    private static bool CopiesPersonal(Records records, Expression expression, Column derived)
    {
        if (derived.Kind is not (Kind.Text or Kind.Date))
            return false;
        var values = new Lazy<TextColumn>(derived.ToText);
        var spelt = expression.Root.Flatten().OfType<Syntax.Text>().Select(text => text.Value).ToHashSet();
        return expression.Columns.Where(name => name == "born" || records.Attributes.ContainsKey(name))
            .Where(records.Reveals)
            .Any(name => records.Find(name)!.ToText().Pool is var source && values.Value
                .ReadDistinct(cell => source.Find(cell) > 0 && !spelt.Contains(cell.ToString())).Contains(true));
    }
}
