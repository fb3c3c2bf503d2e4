namespace Muster.Projects;

/// <summary>Sets the people inside by the records against the published counts, in total and by category.</summary>
internal static class PublishedCounts
{
    public const string Title = "Records against published counts";

    /// <summary>Counts taken at another hour of the day differ by about this much.</summary>
    private const double Tolerance = 0.005;

    /// <summary>The counts of a group with a level are of people without records, and are set aside.</summary>
    public static HealthCheck BesideLevels(Evidence? evidence, CountsTable counts)
    {
        if (evidence is null)
            return HealthCheck.Untested(Title, "the counts cannot be divided among the groups");
        var taken = evidence.Counts.Levels.Rows.SelectMany(rows => rows).Select(row => row.Place).ToHashSet();
        return counts.Rows.Where(row => !taken.Contains(row.Place) && row.Date.DayNumber <= evidence.Records.Origin)
            .ToList() is [_, ..] rest
            ? Of(evidence.Records, counts with { Rows = rest })
            : HealthCheck.Untested(Title, "all the counts belong to groups without records");
    }

    /// <summary>Tests the dates for which the records are complete.</summary>
    /// <param name="records">The records.</param>
    /// <param name="counts">The counts of the people who should have records.</param>
    public static HealthCheck Of(Records records, CountsTable counts)
    {
        var from = Math.Min(MonthlyFlows.CompleteFrom(records, records.Releases) - 1, records.Origin);
        var dates = counts.Rows.Where(row => row.Date.DayNumber >= from && row.Date.DayNumber <= records.Origin)
            .DistinctBy(row => (row.Date, Category.Cross(row.Key))).GroupBy(row => row.Date.DayNumber).ToList();

        // A date on which some group has no count has no total.
        var groups = dates.Select(date => date.Count()).DefaultIfEmpty().Max();
        List<CountRow> rows =
        [
            .. dates.Where(
                date => date.Count(row => row.Count is not null) * 2 > groups && date.All(row => row.Count is not null))
                .SelectMany(date => date),
        ];
        if (rows.Count == 0)
        {
            return HealthCheck.Untested(
                Title, $"no count is dated from {Day.Text(from)} to {Day.Text(records.Origin)}");
        }

        var total = Compare(records, Rows.All(records.Count), rows);
        List<Problem> problems = [.. Report("", total)];
        foreach (var (at, name) in counts.Groups.Index())
        {
            if (records.Attributes.GetValueOrDefault(name) is not TextColumn column)
                continue;
            var members = Rows.All(records.Count).ToLookup(record => column.Codes[record]);
            var labels = column.ReadDistinct(cell => cell.IsEmpty ? Trait.Unknown : cell.ToString());
            foreach (var same in rows.GroupBy(row => column.StandardSpelling?.Invoke(row.Key[at]) ?? row.Key[at]))
            {
                var code = Array.FindIndex(labels, label => label.Equals(same.Key, StringComparison.OrdinalIgnoreCase));
                problems.AddRange(
                    Report($" for {name} {Phrase.Quote(same.Key)}", Compare(records, [.. members[code]], same)));
            }
        }

        var widest = total.Max(pair => Math.Abs(pair.Gap));
        return new HealthCheck(
            Title,
            problems,
            $"they agree on {Phrase.Count(total.Count, "date")}, "
            + (widest < 1e-6 ? "exactly" : $"to within {Phrase.People(widest)}"));
    }

    /// <summary>A stay is inside from its admission up to the day before its release.</summary>
    private static List<Pair> Compare(Records records, int[] members, IEnumerable<CountRow> rows)
    {
        var dates = rows.GroupBy(row => row.Date.DayNumber).OrderBy(date => date.Key).ToList();
        int[] days = [.. dates.Select(date => date.Key)];
        var steps = new double[days.Length + 1];
        foreach (var record in members.Where(record => records.Released[record] != Day.Missing))
        {
            steps[FirstFrom(records.Admitted[record])] += records.Weight[record];
            steps[FirstFrom(records.Released[record])] -= records.Weight[record];
        }

        var inside = 0.0;
        return [.. dates.Select((date, at) =>
            new Pair(date.Key, inside += steps[at], date.Sum(row => row.Count!.Value), date.First().Place))];

        int FirstFrom(int day) => Array.BinarySearch(days, day) is var at && at < 0 ? ~at : at;
    }

    private static IEnumerable<Problem> Report(string whom, List<Pair> pairs)
    {
        var apart = pairs.FindAll(pair => Math.Abs(pair.Gap) > Math.Max(1, Tolerance * pair.Published));
        if (apart.MaxBy(pair => Math.Abs(pair.Gap)) is not { } worst)
            yield break;
        yield return new Problem(
            worst.Place,
            $"the records disagree with the published counts{whom} on {apart.Count} of "
            + $"{Phrase.Count(pairs.Count, "date")} "
            + $"({Phrase.Some(apart.ConvertAll(pair => Day.Text(pair.Day)), 3)}), most on {Day.Text(worst.Day)}: "
            + $"{Phrase.Number(worst.Recorded)} by the records, {Phrase.Number(worst.Published)} published.",
            whom.Length > 0 ? null : "See whether both cover the same people, and whether releases are missing.");
    }

    private sealed record Pair(int Day, double Recorded, double Published, Place Place)
    {
        public double Gap => Recorded - Published;
    }
}
