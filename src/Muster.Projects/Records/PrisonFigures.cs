namespace Muster.Projects;

/// <summary>Adds up capacity that is listed by prison, or residents who are listed by area.</summary>
internal static class PrisonFigures
{
    /// <summary>One line of the file.</summary>
    /// <param name="Part">The prison or area; empty where the file lists none, or the line is their total.</param>
    /// <param name="Day">The day from which the figure holds.</param>
    /// <param name="Figure">The beds or residents.</param>
    /// <param name="Place">The line.</param>
    public sealed record Entry(string Part, int Day, double Figure, Place Place);

    /// <summary>Whether a column's name says that its rows are separate places, whose figures can be added.</summary>
    public static bool AreListedIn(Field field) =>
        PlaceColumns.ListsPrisons(field.Name) || PlaceColumns.ListsAreas(field.Name);

    /// <summary>
    /// Each date's total. A prison's figure holds until its next. One that is never listed again has closed if a
    /// later date lists most of the others, since that date's list is then a whole one and not a list of changes.
    /// </summary>
    public static SortedList<int, double> AddUp(List<Entry> entries, Findings findings)
    {
        var (totals, standing) = (new SortedList<int, double>(), new Dictionary<string, double>());
        var last = entries.GroupBy(entry => entry.Part).ToDictionary(own => own.Key, own => own.Max(one => one.Day));
        var (closed, carried) = (new List<string>(), new List<string>());
        foreach (var date in entries.GroupBy(entry => entry.Day).OrderBy(date => date.Key))
        {
            var parts = date.Where(entry => entry.Part.Length > 0).ToList();
            var absent = standing.Keys.Except(parts.Select(entry => entry.Part)).ToList();
            var gone = 2 * absent.Count < standing.Count ? absent.FindAll(part => last[part] < date.Key) : [];
            gone.ForEach(part => standing.Remove(part));
            parts.ForEach(entry => standing[entry.Part] = entry.Figure);
            if (date.FirstOrDefault(entry => entry.Part.Length == 0) is { } total)
            {
                totals[date.Key] = total.Figure;
                continue;
            }

            totals[date.Key] = standing.Values.Sum();
            closed.AddRange(gone.Select(part => $"{Phrase.Quote(part)} from {Day.Text(date.Key)}"));
            carried.AddRange(absent.Except(gone).Where(part => standing[part] > 0).Select(Phrase.Quote));
            if (parts.Count > 2 && parts.Find(entry => 2 * entry.Figure == totals[date.Key]) is { Figure: > 0 } half)
            {
                findings.Warn(
                    entries.First(entry => entry.Part == half.Part).Place,
                    $"{Phrase.Quote(half.Part)} equals the sum of the other rows, and is added to them.",
                    "If it is their total, label it Total.");
            }
        }

        Warn(closed, "are no longer listed, and are taken to have closed");
        Warn(carried, "are not listed on every date, and keep their last figure");
        return totals;

        void Warn(List<string> parts, string what)
        {
            if (parts.Count > 0)
            {
                findings.Warn(
                    new Place(entries[0].Place.File),
                    $"these {what}: {Phrase.Some([.. parts.Distinct()], 5)}.",
                    "Give each a row on every date, with 0 once it has closed.");
            }
        }
    }
}
