using System.Text.RegularExpressions;

namespace Muster.Projects;

/// <summary>The days that the files cover, and the origin that follows from them.</summary>
internal sealed class Dating
{
    private const int Quarter = 92;

    public Dating(IReadOnlyList<DraftFile> files, DateOnly? given)
    {
        Events? Dated(string column, params FileKind[] kinds) =>
            Events.Of(files.Where(file => kinds.Contains(file.Kind)).SelectMany(file => file[column]?.Days ?? []));

        var admissions = Dated("date", FileKind.Movements)
            ?? Dated("admitted", FileKind.Stays, FileKind.Movements, FileKind.Admissions);
        var releases = Dated("released", FileKind.Stays, FileKind.Movements, FileKind.Exits);
        var areStays = files.Any(file => file.Kind is FileKind.Stays or FileKind.Movements);
        var ends = new[] { admissions, releases }.OfType<Events>().OrderBy(events => events.Last).ToList();

        // Where one kind of event goes on well after the other, the earlier end is that of the data. But one file of
        // stays is drawn up on one day, however long ago anyone last left.
        int? flowsEnd = ends.Count == 0 ? null
            : ends[^1].Last - ends[0].Last <= ends[0].Slack || (areStays && ends[^1] == admissions) ? ends[^1].End
            : ends[0].End;

        Snapshots = files.Where(file => file.Kind == FileKind.Population)
            .ToDictionary(file => file, file => DateOf(file, given?.DayNumber ?? flowsEnd));
        int? snapshot = Snapshots.Count == 0 ? null : Snapshots.Values.Max();
        var rollsOn = snapshot is null || (ends.Count == 2 && flowsEnd > snapshot);
        Origin = given?.DayNumber ?? (rollsOn ? flowsEnd : snapshot)!.Value;
        Reason = given is not null ? null : rollsOn ? "where the records end" : "the day of the population file";
        FlowsEnd = ends.Count > 0 && Origin - flowsEnd > Math.Max(31, ends[0].Slack) ? flowsEnd : null;
        if (Origin - (FlowsEnd ?? Origin) > Quarter && snapshot is null)
        {
            throw new InputException(
                default,
                $"the records end on {Day.Text(flowsEnd!.Value)}, well before the origin, {Day.Text(Origin)}.",
                "The origin is the last day with data: move it back, or leave it out.");
        }

        // An extract holds those who were inside on its first day, but not those who had left by then.
        if (!areStays || releases is null || releases.First - admissions!.First <= Duration.DaysInYear)
            return;
        var days = files.SelectMany(file => file["released"]?.Days ?? []).Where(day => day >= releases.First);
        CompleteFrom = Coverage.Of(days, releases.Last).From;
        if (given is not null && Origin < CompleteFrom - 1)
        {
            throw new InputException(
                default,
                $"nobody in the records left before {Day.Text(CompleteFrom.Value)}, so they lack some of the people "
                + $"who were inside on {Day.Text(Origin)}.",
                "Choose a later origin.");
        }
    }

    public int Origin { get; }

    /// <summary>Why that is the origin; null if the user gave it.</summary>
    public string? Reason { get; }

    /// <summary>The day of each population file.</summary>
    public IReadOnlyDictionary<DraftFile, int> Snapshots { get; }

    /// <summary>The last day of the admissions and exits, where they stop short of the origin.</summary>
    public int? FlowsEnd { get; }

    /// <summary>The day from which a file of stays has everyone, where it has some from long before.</summary>
    public int? CompleteFrom { get; }

    /// <summary>
    /// The date that it states; or else a likely day soon after its last admission; or else its own end.
    /// </summary>
    private static int DateOf(DraftFile file, int? likely)
    {
        var admissions = Kinds.Admissions(file);
        var named = Regex.Match(file.Name, @"(\d{4})[-_.]?(\d\d)[-_.]?(\d\d)");
        int?[] stated =
        [
            file[Vocabulary.Snapshot]?.Days?.Max(),
            Day.TryParse(named.Success ? named.Result("$1-$2-$3") : "", out var day) ? day : null,
        ];
        return stated.FirstOrDefault(one => one >= admissions.Last && one - admissions.Last <= 366)
            ?? (likely >= admissions.Last && likely - admissions.Last <= Math.Max(31, admissions.Slack)
                ? likely.Value
                : admissions.End);
    }
}
