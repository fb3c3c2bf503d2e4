namespace Muster;

/// <summary>Finds whatever goes on using the recorded sentence after a change has given people another.</summary>
internal static class FixedBands
{
    private const string Derive =
        "A column under `derive` that only compares `sentence` with lengths, such as `sentence < 1 year`, follows it.";

    /// <summary>With "sentence", a word that makes a column of the files likely to hold its length.</summary>
    private static readonly string[] Lengths = ["band", "length", "range", "years", "months", "days"];

    /// <summary>The warnings for a change; none unless it changes sentences.</summary>
    public static IEnumerable<Problem> Of(Change change, Estimates estimates)
    {
        if (!change.Lever.Resentences)
            yield break;
        var (records, project, name) = (estimates.Evidence.Records, estimates.Settings, Phrase.Quote(change.Name));
        foreach (var column in project.ReportBy.SelectMany(columns => columns).Select(column => column.Text).Distinct()
                     .Where(column => IsFixed(column, records)))
        {
            yield return new Problem(
                change.Place,
                $"the change {name} alters sentences, but the breakdown by `{column}` keeps people where their "
                + "recorded sentence puts them.",
                Derive);
        }

        if (project.Cost?.Except.Any(other => Divides(other.Where, records)) == true)
        {
            yield return new Problem(
                change.Place,
                $"the change {name} alters sentences, but each person keeps the `cost` of their recorded sentence.");
        }

        foreach (var group in estimates.Groups)
        {
            var rules = group.Members.Where(change.MayReach).Select(group.RuleFor)
                .Distinct<StayRule>(ReferenceEqualityComparer.Instance).ToList();
            if (!rules.Exists(rule => rule.Method.UsesSentence))
                continue;
            if (project.Groups.Any(other => Divides(other.Where, records))
                || group.Rules.Any(rule => Divides(rule.Exception, records)))
            {
                yield return new Problem(
                    change.Place,
                    $"the change {name} alters sentences, but people in \"{group.Name}\" keep the group and the stay "
                    + "method that their recorded sentence gives them.",
                    "If the share served should change too, add a change with `serve` after this one.");
            }

            if (rules.Exists(rule => rule.Method is ShareServedStay { Limits.Count: > 0 }))
            {
                yield return new Problem(
                    change.Place,
                    $"the change {name} alters sentences, but people in \"{group.Name}\" go on serving the share that "
                    + "was learned for the band of their recorded sentence.",
                    "If the bands differ in learned-shares.csv, add a change with `serve` after this one.");
            }
        }
    }

    private static bool IsFixed(string column, Records records) =>
        records.SentenceFormulas.TryGetValue(column, out var formula)
            ? formula.Limits is null
            : column == SentenceFormula.Sentence || (column.Contains(SentenceFormula.Sentence, StringComparison.Ordinal)
                && column.Split('_').Any(Lengths.Contains));

    /// <summary>Whether a condition divides people by the length of a sentence, and not just by life.</summary>
    private static bool Divides(Expression? where, Records records) =>
        where is not null && SentenceFormula.IsReadBy(where, records)
        && new SentenceFormula(where, records).Limits is not [];
}
