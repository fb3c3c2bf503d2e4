using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>One kind of thing that was learned, within the assumptions. One with no parts is left out.</summary>
internal abstract class LessonPart(ReportView view)
{
    /// <summary>The rows of a table, and the bars of a chart, beyond which the reader is sent to the files.</summary>
    protected const int MostRows = 24;
    protected const int MostBars = 12;

    protected ReportView View { get; } = view;

    protected Results Results => View.Results;

    protected PublishedLessons Lessons => View.Published.Lessons;

    protected Words Words => View.Words;

    protected abstract string Title { get; }

    /// <summary>Its heading and its parts.</summary>
    public IEnumerable<RenderFragment> Headed() =>
        Parts().ToList() is [_, ..] parts ? parts.Prepend(Show.Heading(Title)) : [];

    /// <summary>The largest so many, in the order in which they came.</summary>
    protected static List<T> Largest<T>(IEnumerable<T> rows, int most, Func<T, double> size) =>
    [
        .. rows.Index().OrderByDescending(row => size(row.Item)).Take(most).OrderBy(row => row.Index)
            .Select(row => row.Item),
    ];

    protected abstract IEnumerable<RenderFragment> Parts();

    /// <summary>A number; nothing if it does not apply, and a dash if it is hidden.</summary>
    protected string Figure(double value, bool hidden, Notation? notation = null) =>
        double.IsNaN(value) ? "" : Words.Number(hidden ? double.NaN : value, notation);

    /// <summary>With the notes that it needs, given the rows that there are in its file.</summary>
    protected PageTable Noted(PageTable table, int rows, string file) => View.Noted(rows <= table.Rows.Count
        ? table
        : table with { Note = $"{table.Note} {View.SeeFile(LessonTables.Prefix + file)}".Trim() });

    /// <summary>A financial year, past or projected, as "2025" or "2024/25".</summary>
    protected string Year(int year) => Words.Year(Results, new FinancialYear(year, Rows.All(12)));
}
