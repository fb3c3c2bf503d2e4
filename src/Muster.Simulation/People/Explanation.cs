namespace Muster.Simulation;

/// <summary>One record's release date, step by step, by the same calls that the census makes.</summary>
internal sealed class Explanation(Model model, int record)
{
    private const int MostListed = 6;

    private readonly Records records = model.Records;

    public IEnumerable<string> Steps(IEnumerable<Change> changes)
    {
        var (rule, admitted) = (model.RuleFor(record), records.Admitted[record]);
        var exception = rule.Exception is null ? "" : $", under the exception for {rule.Exception}";
        yield return $"Admitted on {Day.Text(admitted)}. In the group \"{model.GroupOf(record).Name}\"{exception}.";
        var lack = rule.Method.Lacks(record);
        foreach (var step in lack is null ? rule.Method.Explain(record) : [$"The record has {lack}."])
            yield return step;

        var stays = new List<Stay>();
        if (!records.IsInside(record))
        {
            if (lack is null)
            {
                rule.Method.Add(model.Person(record, 1), stays);
                yield return $"By this method, release: {Describe(stays)}.";
            }

            yield return records.HasEnded(record)
                ? $"In fact the stay ended on {Day.Text(records.Released[record])}, before the projection starts."
                : "The stay had ended by the origin, on a day that the files do not give.";
            yield break;
        }

        var served = Phrase.Count(records.Origin - admitted, "day");
        yield return rule.AddInside(records, model.Person(record, 1), stays) switch
        {
            HeadStart.Scheduled => "The record gives a scheduled release after the origin, which is used instead.",
            HeadStart.Overdue => $"Overdue, with {served} served at the origin: assumed to {rule.Overdue.Assumption}.",
            _ => $"Inside at the origin with {served} served, so only longer stays are possible.",
        };
        yield return $"Release: {Describe(stays)}.";

        var moves = new Moves(model);
        foreach (var change in changes)
        {
            var before = Describe(stays);
            if (change.Lever.ActsOnStays)
                change.Apply(stays, moves);
            yield return Describe(stays) == before
                ? $"The change \"{change.Name}\" does not move this release."
                : $"After the change \"{change.Name}\", release: {Describe(stays)}.";
        }

        if (model.Mortality is not null && !stays.TrueForAll(stay => stay.Observed))
            yield return Death(stays, model.Mortality);
    }

    private static string Describe(List<Stay> stays)
    {
        var ways = stays.GroupBy(
            stay => stay.Length, (_, same) => same.First() with { Weight = same.Sum(s => s.Weight) })
            .OrderBy(stay => stay.Length.Shortest)
            .ToList();
        return ways.Count == 1 ? When(ways[0])
            : ways.Count <= MostListed ? string.Join("; ", ways.Select(way => $"{When(way)} ({Percent(way.Weight)})"))
            : Middle(share => Quantile(ways, share), ways[0].Admitted);
    }

    private static string When(Stay stay) => stay.Length.IsLife ? "none, as the stay lasts until death"
        : stay.Length.IsExact ? Date(stay.Admitted, stay.Length.Shortest)
        : Middle(stay.Length.Quantile, stay.Admitted);

    private static string Middle(Func<double, int> quantile, int admitted) =>
        $"as likely as not by {Date(admitted, quantile(0.5))}, and eight times in ten between "
        + $"{Date(admitted, quantile(0.1))} and {Date(admitted, quantile(0.9))}";

    private static int Quantile(List<Stay> ways, double share) =>
        Length.Quantile(share, 0, Day.Never, days => ways.Sum(way => way.Weight * way.Length.Beyond(days)));

    private static string Date(int admitted, int days) =>
        admitted + days > DateOnly.MaxValue.DayNumber ? "never" : Day.Text(admitted + days);

    private static string Percent(double chance) => $"{Phrase.Number(Math.Round(100 * chance, 1))}%";

    private string Death(List<Stay> stays, Mortality mortality)
    {
        var (origin, horizon) = (records.Origin, model.Timeline.LastDay);
        var chance = stays.Sum(stay => stay.Weight * (1 - mortality.Of(stay, origin)
            .Alive(stay.Born, origin, Math.Min(horizon, stay.Admitted + stay.Length.Quantile(0.5)))));
        var age = records.Born[record] == Day.Missing ? "Taken to be aged" : "Aged";
        return $"{age} {stays[0].Born.AgeOn(origin)} at the origin. The chance of dying inside by "
            + $"{Day.Text(horizon)} is about {Percent(chance)}.";
    }
}
