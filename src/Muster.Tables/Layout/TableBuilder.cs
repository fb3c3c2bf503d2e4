namespace Muster.Tables;

/// <summary>Sorts a file's lines into titles, headers, rows and footnotes, and gathers the rows as columns.</summary>
internal sealed class TableBuilder
{
    public const string NeedsHeaders = "It needs a line of headers, then one line for each row.";

    private const int MostFootnotes = 200;

    private readonly Source source;
    private readonly StoredRow header;
    private readonly bool delimited;
    private readonly int named;
    private readonly int usualWidth;
    private readonly List<ColumnBuilder> columns = [];
    private readonly List<ColumnBuilder> kept = [];
    private readonly bool[] present = new bool[Limits.Columns];
    private readonly List<int> lines = [];
    private readonly List<int> misshapen = [];
    private readonly List<int> repeatedHeaders = [];

    /// <summary>Lines that are footnotes if no row follows them.</summary>
    private readonly List<StoredRow> pending = [];
    private int lastRow;

    private TableBuilder(Source source, StoredRow header, bool delimited, int usualWidth)
    {
        (this.source, this.header, this.delimited, this.usualWidth) = (source, header, delimited, usualWidth);
        (named, lastRow) = (header.Extent(), header.Line);
        foreach (var cell in Enumerable.Range(0, named).Where(cell => !header[cell].Tidy().IsEmpty))
            AddColumn(cell);
    }

    public static Table Read(IRowReader reader, Source source)
    {
        var stated = source.Options.HeaderLine;
        var first = StoredRow.Preview(
            reader, stated ?? 1, row => Limits.CheckSize(source.At(row.Line), row.Line, row.Width, 0));
        if (stated is { } line && first.FirstOrDefault()?.Line != line)
            throw new InputException(source.At(line), "there are no headers on this line.", "Correct `header-line:`.");
        if (first.Count == 0)
            throw new InputException(source.At(), "the file is empty.", NeedsHeaders);

        var guessing = source with { Findings = new Findings() };
        var found = stated is null ? HeaderRow.Find(first, reader.IsDelimited, guessing) : first[0];
        var tiers = HeaderTiers.Find(first, found);
        var (header, titles) = (tiers?.Joined ?? found, first[..first.IndexOf(tiers?.Upper ?? found)]);
        foreach (var warning in guessing.Findings.Warnings.Where(warning => warning.Place.Line != tiers?.Upper.Line))
            source.Findings.Warn(warning);
        if (tiers is not null)
            source.Note($"The headers are on two lines, {tiers.Upper.Line} and {tiers.Lower.Line}.");
        else if (titles.Count > 0 || stated > 1)
            source.Note($"The headers are on line {header.Line}; what is above is passed over (`header-line:`).");

        var below = first.FindAll(row => row.Line > header.Line);
        RefuseRowAsHeaders(found, below, source);
        var builder = new TableBuilder(source, header, reader.IsDelimited, HeaderRow.UsualWidth([.. below, header]));
        below.ForEach(builder.Take);
        while (reader.Read())
            builder.Take(reader);
        var table = builder.Finish(titles);
        return tiers is null ? table : table with
        {
            Fields = [.. table.Fields.Select(field => field with { Tiers = tiers.LabelsAt(field.Number - 1) })],
        };
    }

    /// <summary>
    /// Messages quote headers freely, so someone's record must not be taken for them. A date over a column of dates
    /// gives it away; a table of counts has its dates over numbers.
    /// </summary>
    private static void RefuseRowAsHeaders(StoredRow header, List<StoredRow> below, Source source)
    {
        if (!source.HoldsCounts && Enumerable.Range(0, header.Extent()).Any(
            cell => IsDay(header[cell]) && 2 * below.Count(row => IsDay(row[cell])) > below.Count))
        {
            throw new InputException(
                source.At(header.Line),
                "this line holds a row of data, and not the headers.",
                source.Options.HeaderLine is null ? NeedsHeaders : "Correct `header-line:`, or leave it out.");
        }

        static bool IsDay(ReadOnlySpan<char> cell) =>
            WrittenDate.Read(cell.Tidy()).Form is DateForm.Day or DateForm.EitherOrder;
    }

    private void Take(IRow row)
    {
        Limits.CheckSize(source.At(row.Line), row.Line, row.Width, (long)lines.Count * kept.Count);
        var extent = row.Extent();
        if (extent == 0)
            return;
        if (extent == named && RepeatsHeader(row))
        {
            repeatedHeaders.Add(row.Line);
        }
        else if (pending.Count < MostFootnotes && MayBeFootnote(row, extent))
        {
            pending.Add(new StoredRow(row));
        }
        else
        {
            foreach (var held in pending)
                AddRow(held, held.Extent());
            pending.Clear();
            AddRow(row, extent);
        }
    }

    private bool RepeatsHeader(IRow row)
    {
        for (var cell = 0; cell < named; cell++)
        {
            if (!row[cell].Tidy().SequenceEqual(header[cell].Tidy()))
                return false;
        }

        return true;
    }

    private bool MayBeFootnote(IRow row, int extent)
    {
        var opening = row.Opening();
        if (source.Options.HoldsRules)
            return Footnotes.IsLabelled(opening);
        var isIdOrDate = opening is [.., >= '0' and <= '9'] && !opening.ContainsAny(' ', ':', '©');
        if (isIdOrDate && extent > 2 && row.Filled(2) > 1)
            return false;
        if (Footnotes.IsLabelled(opening) || (!source.HoldsCounts && Totals.EndsList(opening)))
            return true;

        var apart = pending.Count > 0 || row.Line > lastRow + 1;
        if (row.Filled(2) == 1)
        {
            var isProse = opening.Count(' ') >= (apart ? named > 1 ? 0 : 1 : 2) || Footnotes.IsMarked(opening);
            return isProse && (named > 1 || apart) && !new StoredRow(row).HasValues;
        }

        // In separated text, a sentence is cut at its commas.
        if (delimited && row[1].StartsWith(' ') && opening.Contains(' ') && (apart || Footnotes.IsMarked(opening)))
            return !Fits(row, extent) || !new StoredRow(row).HasValues;

        // A footnote's number may have a cell to itself.
        return apart && named > 3 && extent == 2 && opening.Length <= 8 && row[1].Count(' ') >= 3;
    }

    /// <summary>
    /// A line with one field too many may end in an empty one and still have its cells shifted, so extra empty fields
    /// pass only if the header or most rows have them.
    /// </summary>
    private bool Fits(IRow row, int extent) =>
        !delimited
        || row.Width == header.Width
        || (extent <= named && row.Width >= named && (row.Width == usualWidth || row.Width == named))
        || (source.HoldsCounts && row.Width == 1);

    private void AddRow(IRow row, int extent)
    {
        lastRow = row.Line;
        if (!Fits(row, extent))
        {
            misshapen.Add(row.Line);
            return;
        }

        if (extent > named || header.Filled < named)
            AddUnnamedColumns(row, extent);
        lines.Add(lastRow);
        foreach (var column in kept)
        {
            var cell = column.Index;
            column.Add(cell < extent ? row[cell].Tidy() : [], cell < extent && row.IsNumber(cell), lastRow);
        }
    }

    /// <summary>A column without a header exists from the first time that it holds something.</summary>
    private void AddUnnamedColumns(IRow row, int extent)
    {
        for (var cell = 0; cell < extent; cell++)
        {
            if (present[cell] || row[cell].Tidy().IsEmpty)
                continue;
            Limits.CheckSize(source.At(row.Line), row.Line, row.Width, (long)lines.Count * (kept.Count + 1));
            if (AddColumn(cell) is { IsKept: true } column)
                lines.ForEach(line => column.Add([], false, line));
        }
    }

    private ColumnBuilder AddColumn(int cell)
    {
        var column = new ColumnBuilder(header[cell].Tidy().ToString(), cell, source);
        columns.Add(column);
        present[cell] = true;
        if (column.IsKept)
            kept.Add(column);
        return column;
    }

    private Table Finish(List<StoredRow> titles)
    {
        if (repeatedHeaders.Count > 0)
            source.Note($"The headers come again, and are passed over ({Phrase.Lines(repeatedHeaders)}).");
        if (pending.Count > 0)
            ReportFootnotes();

        var numbers = titles.Concat(pending).Select(row => Footnotes.NumberOf($"{row[0]} {row[1]}".Trim()));
        var fields = Headers.Name([.. columns.OrderBy(column => column.Index)], [.. numbers], header.Line, source);
        return new Table(source.File, header.Line, fields, [.. lines], misshapen);
    }

    private void ReportFootnotes()
    {
        var where = Phrase.Lines(pending.ConvertAll(row => row.Line));
        source.Note($"Footnotes or totals below the table are passed over ({where}).");
        var first = pending[0];
        var isPlain = Footnotes.IsLabelled(first.Opening()) || Footnotes.IsMarked(first.Opening())
            || Totals.EndsList(first.Opening()) || (first.Line > lastRow + 1 && first.Opening().Contains(' '));
        if (!isPlain)
        {
            source.Warn(
                first.Line,
                $"text under the last row is taken for a footnote, and left out ({where}).",
                "If it is a row, fill in its other cells. If not, remove it, or begin it with \"Note:\".");
        }
    }
}
