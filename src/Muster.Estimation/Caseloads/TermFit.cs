namespace Muster.Estimation;

/// <summary>Turns a term, as a project gives it, into a rule.</summary>
internal static class TermFit
{
    /// <param name="term">The setting, which is no stay method.</param>
    /// <param name="records">All the records.</param>
    /// <param name="reaches">Whether a record's people may have the term.</param>
    /// <param name="findings">Gets the warnings.</param>
    public static TermRule Of(TermSetting term, Records records, Func<int, bool> reaches, Findings findings)
    {
        if (term.Length is { } length)
            return new TermRule.Fixed(length);
        if (term.AsStay)
            return new TermRule.AsStay();

        var rows = Rows.Where(records.Count, reaches);
        if (term.Formula is not { } formula)
        {
            var left = Array.ConvertAll(
                Rows.All(records.Count),
                record => Math.Max(0, records.Sentence[record] - records.Credit[record] - Served(record)));
            var released = rows.Keeping(record => records.HasEnded(record) && !double.IsNaN(left[record]));
            return new TermRule.ToSentenceEnd(
                records, Usual(left, released.Length > 0 ? released : rows, "no sentence"));
        }

        if (formula.Columns.FirstOrDefault(name => name != SentenceFormula.Sentence
            && (StayFrame.Own.Contains(name) || name is "released" or "release_reason")) is { } varying)
        {
            throw new InputException(
                formula.Place,
                $"a term is worked out from what a record says on admission, so it cannot use `{varying}`.",
                "Use `sentence` or `age_at_admission`. `term: stay` by itself is as long as the stay in prison.");
        }

        var days = Array.ConvertAll(Days(formula.Evaluate(records)), own => own < 0 ? 0 : own);
        var resentenced = SentenceFormula.IsReadBy(formula, records) ? new SentenceFormula(formula, records) : null;
        return new TermRule.ByRecord(
            records,
            days,
            Usual(days, rows, "no term by this formula"),
            resentenced is null ? null : (record, sentence) => Days(resentenced.Evaluate([record], [sentence]))[0]);

        int Served(int record) => records.HasEnded(record) ? records.Released[record] - records.Admitted[record] : 0;

        double[] Days(Column column) => column switch
        {
            NumberColumn { Kind: Kind.Duration } lengths => lengths.Values,
            TextColumn text when text.Apparent() == Kind.Duration => text.Read(Kind.Duration).Column.Values,
            _ => throw new InputException(
                term.Written.Place,
                "a term must be a length of time, and this is not.",
                "Give it a unit, as in `parole_months * 1 month`."),
        };

        double Usual(double[] terms, int[] among, string lack)
        {
            var known = among.Keeping(record => !double.IsNaN(terms[record]));
            if (known.Length == 0 && among.Length > 0)
            {
                throw new InputException(
                    term.Written.Place, $"everyone who would join has {lack}.", "Give a usual length.");
            }

            var usual = known.Length == 0 ? 0 : known.Average(record => Math.Min(TermRule.Longest, terms[record]));
            findings.WarnOf(
                rows.Where(record => double.IsNaN(terms[record]) && records.Weight[record] > 0).Select(records.PlaceOf),
                lack,
                $"Their term is taken to be the others' mean, {Phrase.Count(Math.Round(usual), "day")}.");
            return usual;
        }
    }
}
