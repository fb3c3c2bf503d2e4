namespace Muster.Forecasting;

/// <summary>The rows of one series of a file, with the indicators that go with it.</summary>
internal sealed record ObservedRows(IReadOnlyList<string> Key, IReadOnlyList<Observation> Rows)
{
    public IReadOnlyList<Indicator> Indicators { get; init; } = [];
}

/// <summary>A panel made from a file's rows, with notes on how they were read and warnings about them.</summary>
internal sealed record ObservedPanel(Panel Panel, IReadOnlyList<string> Notes, IReadOnlyList<Problem> Warnings)
{
    /// <summary>
    /// Checks every series before reporting the errors of all. They share the finest frequency that any shows, so a
    /// series of one count does not have to reveal its own. A count that looks doubled is left out, unless the caller
    /// <paramref name="needsAll"/>.
    /// </summary>
    public static ObservedPanel From(
        string file, IReadOnlyList<ObservedRows> groups, DateOnly? until = null, bool needsAll = false)
    {
        bool InTime(Observation row) => until is null || row.Date <= until;

        // A prison's own history starts when it opens.
        groups = [.. groups.Select(group => group with
        {
            Rows = [.. group.Rows.OrderBy(row => row.Date).SkipWhile(row => row.IsImplied)],
        })];
        var counted = groups.ToLookup(group => group.Rows.Any(row => InTime(row) && row.Count is not null));
        if (!counted[true].Any())
            throw ObservedSeries.NoCounts(file, until);

        var frequency = Frequency.Of(
            from each in groups
            let months = each.Rows.Where(InTime).Select(row => Month.Of(row.Date)).ToList()
            from month in months
            select month - months[0]);

        var findings = new Findings();
        if (counted[false].Select(group => Phrase.Quote(string.Join('/', group.Key))).ToList() is [_, ..] empty)
        {
            findings.Warn(
                new Place(file),
                $"{(empty.Count > 1 ? "each of " : "")}{Phrase.Some(empty, 5)} has no counts, and is left out.");
        }

        var repeats = new List<Problem>();
        var (members, notes) = (new List<Member>(), new List<(string Text, string Series)>());
        foreach (var group in counted[true])
        {
            if (findings.Try(() => ObservedSeries.From(file, group.Rows, until, frequency)) is not { } observed)
                continue;
            members.Add(new Member(group.Key, observed.Series.WithIndicators(group.Indicators))
            {
                HasClosed = group.Rows.Last(row => InTime(row) && row.Count is not null).IsImplied,
            });
            notes.AddRange(observed.Notes.Select(note => (note, members[^1].Name)));
            repeats.AddRange(observed.Warnings);
        }

        if (repeats is [var first, .. var rest])
        {
            var more = rest.Count == 0 ? "" : $" Dates are repeated in {Phrase.Number(rest.Count)} more series too.";
            findings.Warn(first with { Message = first.Message + more });
        }

        findings.StopOnErrors();
        var said = notes.GroupBy(note => note.Text, note => note.Series)
            .Select(note => note.Count() == members.Count ? note.Key : $"{Phrase.Some([.. note], 10)}: {note.Key}");
        var named = members.Select(member => (members.Count > 1 ? member.Name : "", member.Series));
        foreach (var warning in DoubledCounts.Warnings(file, named, leavesOut: !needsAll))
            findings.Warn(warning);
        if (!needsAll)
            members = members.ConvertAll(member => member with { Series = DoubledCounts.Without(member.Series) });
        return new ObservedPanel(new Panel(members), [.. said], findings.Warnings);
    }
}
