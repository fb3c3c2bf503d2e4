using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>The lengths of stay behind the projection: their distribution, and each cell's figures.</summary>
internal sealed class StaysPart(ReportView view) : LessonPart(view)
{
    private const int MostCurves = 4;

    /// <summary>Few enough of the <see cref="StayLengths.Marks"/> that each has room for its label.</summary>
    private static readonly int[] Drawn = [7, 30, 90, 180, 365, 731, 1826, 3653, 7305];

    private readonly IReadOnlyList<LearnedStay> stays = view.Results.Learned.Stays;

    protected override string Title => Words["How long people stay"];

    protected override IEnumerable<RenderFragment> Parts()
    {
        if (stays.All(row => row.Basis == StayBasis.Stated))
            yield break;
        yield return Show.Paragraph(Introduction());
        if (Chart() is { } chart)
            yield return Show.Figure(chart, Words);

        var shown = Largest(stays, MostRows, row => row.Cell.IsWhole ? double.MaxValue : row.Weight);
        var borrows = shown.Exists(row => row.BorrowedFrom is not null);
        List<(string, Func<LearnedStay, string>)> columns =
        [
            (Words["Who"], row => Words.InGroup(row.Cell) + (row.BorrowedFrom is null ? "" : "\u00a0*")),
            (Words["Mean"], row => Length(row, row.Lengths.Mean)),
            (Words["10% leave within"], row => Length(row, row.Lengths.P10)),
            (Words["Median"], row => Length(row, row.Lengths.Median)),
            (Words["90% leave within"], row => Length(row, row.Lengths.P90)),
        ];
        if (shown.Exists(row => row.Releases >= 0))
        {
            columns.Insert(1, (Words["Releases behind it"], row => Figure(row.Releases, Lessons.HidesReleases(row))));
        }

        var table = PageTable.Of(Words["Lengths of stay"], shown, columns) with
        {
            Unit = Words["Days, before any change in the law"],
            Strong = Rows.Where(shown.Count, at => shown[at].Cell.IsWhole) is var wholes && wholes.Length < shown.Count
                ? wholes
                : [],
            Note = string.Join(' ', Notes(shown, borrows)),
        };
        yield return Show.Table(Noted(table, stays.Count, "stays"));
    }

    private IEnumerable<string> Notes(List<LearnedStay> shown, bool borrows)
    {
        if (borrows)
            yield return Words["* Borrowed from a wider cell."];
        if (shown.Exists(row => row.Lengths.Life is > 0 and < 1))
            yield return Words["Means leave out life stays."];
        if (shown.Exists(row => row.Method == "parole"))
        {
            yield return Words["Stays that end at a parole hearing leave out any wait for the board."];
        }

        if (!View.Published.Suppresses && shown.Exists(Lessons.HidesLengths))
        {
            yield return Words["– No length is given that rests on fewer than two people."];
        }
    }

    private string Introduction()
    {
        var cells = stays.Count(row => !row.Cell.IsWhole);
        var (all, borrowed) = (Words.Number(cells), stays.Count(row => row.BorrowedFrom is not null));
        var inside = stays.Where(row => row.Basis == StayBasis.Inside).Select(row => Words.Quote(row.Cell.Group))
            .Distinct().ToList();
        return Words["These are the stays that the baseline uses."]
            + (borrowed == 0 ? "" : Words[
                $" Of {all} cells, {Words.Number(borrowed)} had too few people to learn from, and borrowed from a "
                    + $"wider cell."])
            + (inside.Count == 0 ? "" : Words[
                $" Nobody is admitted to {Words.List(inside)}, so the figures there are of the people inside, among "
                    + $"whom long stays are commoner than among admissions."]);
    }

    private string Length(LearnedStay row, double days) => double.IsInfinity(days) && !Lessons.HidesLengths(row)
        ? Words["life"]
        : Figure(days, Lessons.HidesLengths(row));

    /// <summary>The largest groups, or the only group and its largest cells; null with nothing to draw.</summary>
    private BarChart? Chart()
    {
        var known = stays.Where(row => !Lessons.HidesLengths(row) && row.Lengths.Released[^1] > 0).ToList();
        var groups = known.FindAll(row => row.Cell.IsWhole);
        var drawn = Largest(
            groups.Count > 1 ? groups : known.Where(row => row.BorrowedFrom is null), MostCurves, row => row.Weight);

        // The marks run from the first at which anyone has left to the first at which nearly all have.
        var places = Array.ConvertAll(Drawn, days => Array.IndexOf(StayLengths.Marks, days));
        int[] marks =
        [
            .. places.Where((mark, index) => drawn.Exists(row => row.Lengths.Released[mark] >= 0.005)
                && (index == 0 || drawn.Exists(row => row.Lengths.Released[places[index - 1]] < 0.99))),
        ];
        return marks.Length < 2 ? null : new BarChart(
            Words["Stays that have ended, by time served"],
            Words["Share of stays"],
            Words["Within"],
            [.. marks.Select(mark => Words.Mark(StayLengths.Marks[mark]))],
            [
                .. drawn.Select(row => new BarSeries(Words.InGroup(row.Cell), Array.ConvertAll(
                    row.Lengths.Released.Gather(marks), share => Lessons.HidesShare(row, share) ? double.NaN : share))),
            ])
        {
            Notation = Notation.Share with { Decimals = 0 },
            Note = drawn.Exists(row => marks.Any(mark => Lessons.HidesShare(row, row.Lengths.Released[mark])))
                ? Words["A bar is left out if only a few people have left by then, or are still inside."]
                : null,
        };
    }
}
