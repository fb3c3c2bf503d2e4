namespace Muster.Benchmarks;

/// <summary>The projects that <c>init</c> drafts from published totals, run again from their own past.</summary>
internal sealed class OnRealTotals : IBenchmark
{
    private const string Data = "../shared/data";
    private const int Months = 36;

    public string Name => "totals";

    public string Description => "Backtests of the drafts for Wisconsin, Poland and 47 US systems, beside no change.";

    public IEnumerable<string> Run(Scratch scratch)
    {
        yield return "| Error %, projection / no change | Origins | 1 month | 12 months | 36 months | All horizons |";
        yield return "|---|--:|--:|--:|--:|--:|";
        string[] wisconsin = [$"{Data}/us-states/wisconsin-flows.csv", $"{Data}/us-states/wisconsin-weekly.csv"];
        yield return Row("Wisconsin, monthly", Errors(scratch["wisconsin"], Draft.Of(wisconsin)));
        yield return Row("Poland, monthly", Errors(scratch["poland"], Draft.Of([$"{Data}/poland/monthly.csv"])));

        var file = $"{Data}/us-states/by-offence.csv";
        var draft = Draft.Of([file]);
        var states = File.ReadLines(file).Skip(1).Select(line => line.Split(',')[0]).Distinct()
            .ToDictionary(state => state, state => Errors(scratch[state], draft with { Row = state }));
        yield return Row($"{states.Count} US systems, yearly", [.. states.Values.SelectMany(errors => errors)]);
        yield return Row("of which California", states["CA"]);
        var won = states.Values.Count(errors => errors.Sum(one => one.Projection) < errors.Sum(one => one.NoChange));
        yield return "";
        yield return $"The projection beats no change in {won} of the {states.Count} systems.";
    }

    private static string Row(string name, List<Scored> errors)
    {
        var cells = ((int?[])[1, 12, 36, null])
            .Select(ahead => errors.FindAll(one => one.Ahead == (ahead ?? one.Ahead)))
            .Select(own => own.Count == 0
                ? ""
                : $"{100 * own.Average(one => one.Projection):F2} / {100 * own.Average(one => one.NoChange):F2}");
        var origins = errors.DistinctBy(one => (one.Folder, one.Origin)).Count();
        return $"| {name} | {origins} | {string.Join(" | ", cells)} |";
    }

    /// <summary>From every date with a count that the project can be run from.</summary>
    private static List<Scored> Errors(string folder, Draft draft)
    {
        draft.Compose(folder).Save();

        var project = LoadedProject.Load(folder);
        if (!project.Plan.Settings.Data.HasOnlyTotals)
            throw new InvalidOperationException($"The draft in {folder} does not use the flows.");
        var reruns = new Reruns(project.Plan, project.Sources, default);
        var counts = reruns.Present().Count()[Category.Total];
        return
        [
            .. from origin in counts.Keys
               let projection = reruns.TryInTotal(origin, Months)
               where projection is not null
               let people = projection.Baseline.Ledger.Population()
               from ahead in Enumerable.Range(1, Months)
               let date = Day.ToDate(projection.Timeline.Ends[ahead])
               where counts.ContainsKey(date)
               let actual = counts[date].Population
               select new Scored(
                   folder, origin, ahead, Math.Abs(people[ahead] / actual - 1), Math.Abs(people[0] / actual - 1)),
        ];
    }

    private sealed record Scored(string Folder, DateOnly Origin, int Ahead, double Projection, double NoChange);
}
