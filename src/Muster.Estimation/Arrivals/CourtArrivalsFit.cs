namespace Muster.Estimation;

/// <summary>Sets up the arrivals <c>courts</c>: sentences × the admissions that each has brought.</summary>
internal sealed class CourtArrivalsFit(CourtArrivalsSettings settings, CourtFit plan)
{
    public IArrivals Fit(GroupPart part)
    {
        var (courts, timeline) = (plan.Courts, part.Fit.Timeline);
        foreach (var column in settings.By.Where(column => !courts.Cells.Names.Contains(column.Text)))
        {
            throw new InputException(
                column.Place,
                $"the courts' defendants have no column \"{column}\". "
                + $"{Spelling.Suggest(column.Text, courts.Cells.Names)}");
        }

        var own = plan.CellsOf(part.Group);
        var (cells, cellOf) = courts.Cells.Take(own).By([.. settings.By.Select(column => column.Text)]);
        var streams = Streams(part, courts);
        var ratios = Ratios(part, streams, disposal => plan.PastSentences(part.Group, disposal));
        var planned = Sentences(courts.Run(DriverChanges.None));
        var smoothed = Array.ConvertAll(
            planned, people => settings.Smooth ? MonthlyArrivals.Smooth(people, courts.Timeline) : people);

        var window = part.Recent();
        var inflows = streams.Zip(planned.Chunk(cells.Count), (stream, people) => new Inflow(
            Replay.Year(part.Records, stream.Members, window, timeline) is var recent
                && recent.Any(one => one.Weight > 0) ? recent : part.RecentOfGroup(),
            Array.ConvertAll(people, cell => cell.Take(timeline.Periods + 1).Sum()),
            settings.Disposals.Length == 0 ? "" : Phrase.Quote(courts.Disposals[stream.Disposal])));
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
    private List<(int Disposal, int[] Members)> Streams(GroupPart part, Courts courts)
    {
        if (settings.Disposals.Length == 0)
        {
            return courts.Disposals.Length == 1 ? [(0, part.Members)] : throw new InputException(
                settings.Place,
                "`disposals` is missing.",
                $"Name those of {string.Join(", ", courts.Disposals)} that end in this group, each with a condition "
                + "on its records, such as `sentence < 6 months`.");
        }

        var (streams, left) = (new List<(int, int[])>(), part.Members);
        foreach (var (name, where) in settings.Disposals)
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

            var holds = part.Fit.Test(where);
            streams.Add((disposal, Array.FindAll(left, record => holds[record])));
            left = Array.FindAll(left, record => !holds[record]);
        }

        var window = part.Recent();
        return left.Where(record => window.Contains(part.Records.Admitted[record]) && part.Records.Weight[record] > 0)
            .ToList() is [var first, ..] stray
            ? throw new InputException(
                settings.PlaceOf(nameof(settings.Disposals)),
                $"{Phrase.Count(stray.Count, "recent admission meets", "recent admissions meet")} none of these "
                + $"conditions, such as {part.Records.PlaceOf(first)}.",
                "Widen a condition, or add their disposal.")
            : streams;
    }

    /// <summary>
    /// Admissions for each sentence: some who are sentenced are inside already, or have served their time.
    /// </summary>
    private double[] Ratios(GroupPart part, List<(int Disposal, int[] Members)> streams, Func<int, double> sentences)
    {
        if (settings.Ratio is { } given)
            return [.. streams.Select(_ => given)];

        var (records, year) = (part.Records, Window.LastYears(1, part.Records.Origin));
        var past = streams.ConvertAll(stream => (
            Name: plan.Courts.Disposals[stream.Disposal],
            Admitted: stream.Members.Where(record => year.Contains(records.Admitted[record]))
                .Sum(record => records.Weight[record]),
            Sentenced: sentences(stream.Disposal)));
        foreach (var (name, _, _) in past.Where(one => one is { Admitted: > 0, Sentenced: 0 }))
        {
            throw new InputException(
                settings.Place,
                $"people were admitted for {Phrase.Quote(name)} in the last 12 months, but the courts gave it to "
                + "nobody.",
                "Check its share, or state the `ratio`.");
        }

        var overall = past.Sum(one => one.Admitted) / past.Sum(one => one.Sentenced);
        if (!(overall > 0))
        {
            throw new InputException(
                settings.Place, $"\"{part.Group}\" had no admissions in the last 12 months.", "State the `ratio`.");
        }

        foreach (var (name, _, _) in past.Where(one => one.Admitted == 0))
        {
            part.Findings.Warn(
                settings.Place,
                $"nobody was admitted for {Phrase.Quote(name)} in the last 12 months, so it borrows the group's ratio, "
                + "and if need be its case mix.");
        }

        part.Fit.Learn(new AdmissionsPerSentence(part.Group, overall));
        return [.. past.Select(one => one.Admitted > 0 ? one.Admitted / one.Sentenced : overall)];
    }
}
