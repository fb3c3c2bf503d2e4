using Muster.Drivers;
using Muster.Modelling;

namespace Muster.Settings;

[Method("courts", "Admissions follow the custodial sentences of the project's `courts` (Ministry of Justice, 2016).")]
internal sealed class CourtArrivalsSettings : MonthlyArrivalsSettings
{
    [Setting("The disposals that bring people to this group, each with the condition that picks its records.")]
    public Named<Expression>[] Disposals { get; set; } = [];

    [Setting("Admissions for each sentence. By default, each disposal's over the last 12 months.", Min = 0)]
    public double? Ratio { get; set; }

    public override void Check(Findings findings)
    {
        if (Except.Length > 0)
            findings.Error(PlaceOf(nameof(Except)), "`courts` arrivals take no `except`.", "Use another group.");
    }

    public override IArrivals Build(Part part)
    {
        var plan = part.Around.Courts ?? throw new InputException(
            Place,
            "these arrivals need `courts` at the top level of the project.",
            "Start with `courts: { caseload: FILE }`.");
        var (courts, timeline) = (plan.Courts, part.Basis.Timeline);
        foreach (var column in By.Where(column => !courts.Cells.Names.Contains(column.Text)))
        {
            throw new InputException(
                column.Place,
                $"the courts' defendants have no column \"{column}\". "
                + $"{Spelling.Suggest(column.Text, courts.Cells.Names)}");
        }

        var own = plan.CellsOf(part.Group);
        var (cells, cellOf) = courts.Cells.Take(own).By([.. By.Select(column => column.Text)]);
        var streams = Streams(part, courts);
        var ratios = Ratios(part, streams, disposal => plan.PastSentences(part.Group, disposal));
        var planned = Sentences(courts.Run(DriverChanges.None));
        var smoothed = Array.ConvertAll(
            planned, people => Smooth ? MonthlyArrivals.Smooth(people, courts.Timeline) : people);

        var window = Recent(part);
        var inflows = streams.Zip(planned.Chunk(cells.Count), (stream, people) => new Inflow(
            Replay.Year(part.Records, stream.Members, window, timeline) is var recent
                && recent.Any(one => one.Weight > 0) ? recent : RecentOfGroup(part),
            Array.ConvertAll(people, cell => cell.Take(timeline.Periods + 1).Sum()),
            Disposals.Length == 0 ? "" : Phrase.Quote(courts.Disposals[stream.Disposal])));
        var mixes = CellMixes.Monthly(CellMixes.Of(part, cells, [.. inflows]), timeline);
        return new MonthlyArrivals(mixes, Under, courts.Controls);

        // A change scales the smoothed figures, since smoothing it would let it act before its date.
        double[][] Under(DriverChanges changes) =>
        [
            .. Sentences(courts.Run(changes)).Select((people, stream) => people.Select((changed, period) =>
                planned[stream][period] is > 0 and var before
                    ? smoothed[stream][period] * (changed / before)
                    : changed).ToArray()),
        ];

        double[][] Sentences(CourtRun run)
        {
            var people = Array.ConvertAll(Rows.All(streams.Count * cells.Count), _ => new double[run.Open.Length]);
            foreach (var (index, (disposal, _)) in streams.Index())
            {
                foreach (var (cell, wider) in own.Zip(cellOf))
                {
                    for (var period = 1; period < run.Open.Length; period++)
                    {
                        people[index * cells.Count + wider][period] +=
                            ratios[index] * run.Sentences[cell][disposal][period];
                    }
                }
            }

            return people;
        }
    }

    /// <summary>Each disposal with its records. A record goes to the first whose condition it meets.</summary>
    private List<(int Disposal, int[] Members)> Streams(Part part, Courts courts)
    {
        if (Disposals.Length == 0)
        {
            return courts.Disposals.Length == 1 ? [(0, part.Members)] : throw new InputException(
                Place,
                "`disposals` is missing.",
                $"Name those of {string.Join(", ", courts.Disposals)} that end in this group, each with a condition "
                + "on its records, such as `sentence < 6 months`.");
        }

        var (streams, left) = (new List<(int, int[])>(), part.Members);
        foreach (var (name, where) in Disposals)
        {
            var disposal = Array.FindIndex(
                courts.Disposals, known => known.Equals(name.Text, StringComparison.OrdinalIgnoreCase));
            if (disposal < 0)
            {
                throw new InputException(
                    name.Place,
                    $"the courts have no disposal {Phrase.Quote(name.Text)}. "
                    + $"{Spelling.Suggest(name.Text, courts.Disposals)}");
            }

            var holds = part.Basis.Test(where);
            streams.Add((disposal, Array.FindAll(left, record => holds[record])));
            left = Array.FindAll(left, record => !holds[record]);
        }

        var window = Recent(part);
        return left.Where(record => window.Contains(part.Records.Admitted[record]) && part.Records.Weight[record] > 0)
            .ToList() is [var first, ..] stray
            ? throw new InputException(
                PlaceOf(nameof(Disposals)),
                $"{Phrase.Count(stray.Count, "recent admission meets", "recent admissions meet")} none of these "
                + $"conditions, such as {part.Records.PlaceOf(first)}.",
                "Widen a condition, or add their disposal.")
            : streams;
    }

    /// <summary>
    /// Admissions for each sentence: some who are sentenced are inside already, or have served their time.
    /// </summary>
    private double[] Ratios(Part part, List<(int Disposal, int[] Members)> streams, Func<int, double> sentences)
    {
        if (Ratio is { } given)
            return [.. streams.Select(_ => given)];

        var (records, year) = (part.Records, Simulation.Window.LastYears(1, part.Records.Origin));
        var past = streams.ConvertAll(stream => (
            Name: part.Around.Courts!.Courts.Disposals[stream.Disposal],
            Admitted: stream.Members.Where(record => year.Contains(records.Admitted[record]))
                .Sum(record => records.Weight[record]),
            Sentenced: sentences(stream.Disposal)));
        foreach (var (name, _, _) in past.Where(one => one is { Admitted: > 0, Sentenced: 0 }))
        {
            throw new InputException(
                Place,
                $"people were admitted for {Phrase.Quote(name)} in the last 12 months, but the courts gave it to "
                + "nobody.",
                "Check its share, or state the `ratio`.");
        }

        var overall = past.Sum(one => one.Admitted) / past.Sum(one => one.Sentenced);
        if (!(overall > 0))
        {
            throw new InputException(
                Place, $"\"{part.Group}\" had no admissions in the last 12 months.", "State the `ratio`.");
        }

        foreach (var (name, _, _) in past.Where(one => one.Admitted == 0))
        {
            part.Findings.Warn(
                Place,
                $"nobody was admitted for {Phrase.Quote(name)} in the last 12 months, so it borrows the group's ratio, "
                + "and if need be its case mix.");
        }

        part.Basis.Learn($"\"{part.Group}\" had {overall:0.###} admissions for each sentence in the last 12 months.");
        return [.. past.Select(one => one.Admitted > 0 ? one.Admitted / one.Sentenced : overall)];
    }
}
