using Parquet;
using Parquet.Meta;

namespace Muster.Tables;

/// <summary>
/// Reads Parquet, a column at a time. Rows are numbered as they would be in a CSV export. The library reads only the
/// file's footer, since it lacks several of the format's encodings and types.
/// </summary>
internal sealed class ParquetFile(Stream bytes, FileMetaData footer, Source source)
{
    private const int HeaderLine = 1;
    private const string AsDates = "Write the column as dates, or as local times without a zone.";

    public static Table Read(Stream bytes, Source source)
    {
        Span<byte> mark = stackalloc byte[4];
        bytes.ReadExactly(mark);
        if (mark.SequenceEqual("PARE"u8))
            throw new InputException(source.At(), "this Parquet file is encrypted.", "Write a copy that is not.");
        try
        {
            bytes.Position = 0;
            return new ParquetFile(bytes, Task.Run(() => ReadFooter(bytes)).GetAwaiter().GetResult(), source).Read();
        }
        catch (Exception failure) when (failure is not InputException)
        {
            // A damaged file leads to exceptions of every kind.
            throw new InputException(source.At(), "this Parquet file is damaged or cut short.", "Copy it again.");
        }
    }

    private static async Task<FileMetaData> ReadFooter(Stream bytes)
    {
        await using var reader = await ParquetReader.CreateAsync(bytes, leaveStreamOpen: true);
        return reader.Metadata!;
    }

    private Table Read()
    {
        var fields = TopFields();
        var columns = fields.Select((field, at) => new ColumnBuilder(field.Element.Name, at, source)).ToList();
        var rows = footer.RowGroups.Sum(group => Math.Clamp(group.NumRows, 0, Limits.Lines + 1));
        Limits.CheckSize(source.At(), rows, fields.Count, rows * columns.Count(column => column.IsKept));
        Limits.CheckUnpacked(source.File, bytes.Length, footer.RowGroups.Sum(group => group.TotalByteSize));

        var note = footer.KeyValueMetadata?.Find(entry => entry.Key == ArrowSchema.Key)?.Value;
        var zones = note is null ? [] : new ArrowSchema(Convert.FromBase64String(note)).Zones();
        foreach (var column in columns.FindAll(column => column.IsKept))
        {
            var (element, leaf) = fields[column.Index];
            if (!TryRead(column, element, leaf, zones.GetValueOrDefault(element.Name)))
                columns.Remove(column);
        }

        source.Note("Parquet has no lines: messages call its first row line 2, as in a CSV export.");
        var named = Headers.Name(columns, [], HeaderLine, source);
        return new Table(source.File, HeaderLine, named, [.. Enumerable.Range(HeaderLine + 1, (int)rows)], []);
    }

    /// <summary>The schema is a tree, written depth first. Only its leaves have values, which go by number.</summary>
    private List<(SchemaElement Element, int Leaf)> TopFields()
    {
        var (fields, leaves, below) = (new List<(SchemaElement, int)>(), 0, 0L);
        foreach (var element in footer.Schema.Skip(1))
        {
            if (below == 0)
                fields.Add((element, leaves));
            below = Math.Max(0, below - 1) + (element.NumChildren ?? 0);
            leaves += element.NumChildren > 0 || element.Type is null ? 0 : 1;
        }

        return fields;
    }

    /// <summary>A column that cannot be read is refused if it was asked for, and otherwise left out.</summary>
    private bool TryRead(ColumnBuilder column, SchemaElement element, int leaf, string? zone)
    {
        var (place, title) = (source.At(HeaderLine, column.Index + 1), $"the column {Phrase.Quote(column.Header)}");
        if (element is { NumChildren: > 0 } or { Type: null } or { RepetitionType: FieldRepetitionType.REPEATED })
        {
            source.Warn(
                HeaderLine,
                $"{title} holds lists or records, and is left out.",
                "If it is needed, export it as one value to a row.");
            return false;
        }

        var instants = new Instants(element.LogicalType?.TIMESTAMP?.IsAdjustedToUTC, zone);
        try
        {
            ReadCells(column, element, leaf, new ParquetType(element, instants));
        }
        catch (NotSupportedException lack)
        {
            Complain($"{title} {lack.Message}", "so it is left out", "Write the file with other settings, or as CSV.");
            return false;
        }
        catch (Exception failure) when (failure is not InputException)
        {
            throw new InputException(place, $"{title} is damaged.", "Copy the file again.");
        }

        if (instants.UnknownZone is { } name)
        {
            Complain(
                $"{title} is in the time zone {Phrase.Quote(name)}, which this computer does not know",
                "so its days are those of UTC",
                AsDates);
        }
        else if (instants.AreDoubtful)
        {
            source.Findings.Warn(
                place,
                $"{title} holds times in UTC and names no local time zone, so its days are those of UTC. "
                    + "Some may be one day off: midnight on 1 July in London is 23:00 on 30 June in UTC.",
                AsDates);
        }

        return true;

        void Complain(string cause, string outcome, string remedy) => source.Findings.Warn(
            place,
            source.Options.PicksColumns ? throw new InputException(place, $"{cause}.", remedy) : $"{cause}, {outcome}.",
            remedy);
    }

    private void ReadCells(ColumnBuilder column, SchemaElement element, int leaf, ParquetType type)
    {
        var (line, isOptional) = (HeaderLine, element.RepetitionType == FieldRepetitionType.OPTIONAL);
        foreach (var group in footer.RowGroups.Where(group => group.NumRows > 0))
        {
            var chunk = group.Columns[leaf] switch
            {
                { CryptoMetadata: not null } => throw new NotSupportedException("is encrypted"),
                { FilePath: [_, ..] } => throw new NotSupportedException("is stored in another file"),
                var plain => plain.MetaData!,
            };
            var values = new ParquetValues(element, type);
            foreach (var page in ParquetPages.Read(bytes, chunk, group.NumRows, isOptional, values, source))
            {
                foreach (var cell in page)
                    column.Add(cell.AsSpan().Tidy(), type.IsNumber, ++line);
            }
        }
    }
}
