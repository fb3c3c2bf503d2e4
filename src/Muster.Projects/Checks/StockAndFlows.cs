namespace Muster.Projects;

/// <summary>Tests population files against the flows between them: first + admissions − exits = second.</summary>
internal static class StockAndFlows
{
    private const string Title = "Population against flows";

    public static HealthCheck Of(IReadOnlyList<CheckedFile> files)
    {
        var kinds = files.ToLookup(file => file.Role);
        var days = kinds[Role.Population].Select(file => file.AsOf).Distinct().Order().ToList();
        if (days.Count == 0 || !kinds[Role.Exits].Any() || (days.Count == 1 && !kinds[Role.Admissions].Any()))
        {
            return HealthCheck.Untested(
                Title, "it needs `population` and `exits`, with `admissions` or a second `population`");
        }

        if (files.Any(
            file => file.Days("admitted") is null || (file.Role == Role.Exits && file.Days("released") is null)))
        {
            return HealthCheck.Untested(Title, "the dates cannot be read");
        }

        var sums = days.Zip(days.Skip(1), Between).ToList();

        // Before the first population file, only the people whose whole story is on file can be followed.
        if (kinds[Role.Admissions].Any() && Math.Max(First(Role.Admissions, "admitted"), First(Role.Exits, "released"))
            is var start && start <= days[0])
        {
            sums.Insert(0, new Sum(
                days[0],
                $"of the people admitted since {Day.Text(start)}",
                null,
                People(Role.Admissions, (admitted, _) => admitted >= start && admitted <= days[0]),
                People(Role.Exits, (admitted, released) => admitted >= start && released >= 0 && released <= days[0]),
                Inside(days[0], admitted => admitted >= start)));
        }

        if (sums.Count == 0)
            return HealthCheck.Untested(Title, "the flows begin after the only population file");
        return new HealthCheck(
            Title,
            [
                .. sums.Where(sum => Math.Abs(sum.Gap) > 1e-6).Select(sum => new Problem(
                    new Place(kinds[Role.Population].First(file => file.AsOf == sum.Day).Table.File),
                    $"the population disagrees with the flows: {sum}, but this file has {Phrase.Number(sum.Listed)}, "
                    + $"which is {Phrase.Number(Math.Abs(sum.Gap))} {(sum.Gap > 0 ? "more" : "fewer")}.",
                    sum.Gap > 0
                        ? "Look for missing admissions, or for exits that come twice."
                        : "Look for missing exits, such as deaths and transfers, or for admissions that come twice.")),
            ],
            string.Join("; ", sums));

        Sum Between(int from, int to)
        {
            var hasAdmissions = kinds[Role.Admissions].Any();
            var latest = hasAdmissions ? to : from;
            return new Sum(
                to,
                hasAdmissions ? $"since {Day.Text(from)}" : $"of the people inside on {Day.Text(from)}",
                Inside(from, _ => true),
                hasAdmissions ? People(Role.Admissions, (admitted, _) => admitted > from && admitted <= to) : null,
                People(Role.Exits, (admitted, released) => admitted <= latest && released > from && released <= to),
                Inside(to, admitted => admitted <= latest));
        }

        int First(Role role, string column) =>
            kinds[role].SelectMany(file => file.Days(column)!).Where(day => day >= 0).DefaultIfEmpty(Day.Never).Min();

        double People(Role role, Func<int, int, bool> counts) => kinds[role].Sum(file => Count(file, counts));

        double Inside(int day, Func<int, bool> counts) => kinds[Role.Population].Where(file => file.AsOf == day)
            .Sum(file => Count(file, (admitted, _) => counts(admitted)));
    }

    private static double Count(CheckedFile file, Func<int, int, bool> counts)
    {
        var (admitted, released) = (file.Days("admitted")!, file.Days("released"));
        return file.People(row => counts(admitted[row], released?[row] ?? Day.Missing));
    }

    private sealed record Sum(int Day, string Whom, double? Before, double? Admissions, double Exits, double Listed)
    {
        public double Expected => (Before ?? 0) + (Admissions ?? 0) - Exits;

        public double Gap => Listed - Expected;

        public override string ToString()
        {
            string?[] gains =
            [
                Before is { } before ? $"{Phrase.Number(before)} inside" : null,
                Admissions is { } admissions ? Phrase.Count(admissions, "admission") : null,
            ];
            return $"{Whom}, {string.Join(" + ", gains.OfType<string>())} − {Phrase.Count(Exits, "exit")} = "
                + $"{Phrase.Number(Expected)} on {Tables.Day.Text(Day)}";
        }
    }
}
