using System.Text;
using Parquet;
using Parquet.Schema;

namespace Muster.Tables;

/// <summary>Reads Parquet, a column at a time. Rows are numbered as they would be in a CSV export.</summary>
internal static class ParquetFile
{
    private const int HeaderLine = 1;

    public static Table Read(Stream bytes, Source source)
    {
        try
        {
            return Task.Run(() => ReadAsync(bytes, source)).GetAwaiter().GetResult();
        }
        catch (Exception failure) when (failure is not InputException)
        {
            // The library meets a damaged file with exceptions of every kind.
            throw new InputException(source.At(), "this Parquet file is damaged or cut short.", "Copy it again.");
        }
    }

    private static async Task<Table> ReadAsync(Stream bytes, Source source)
    {
        await using var reader = await ParquetReader.CreateAsync(bytes, leaveStreamOpen: true);
        var fields = reader.Schema.Fields;
        var columns = fields.Select((field, at) => new ColumnBuilder(field.Name, at, source)).ToList();
        var rows = reader.RowGroups.Sum(group => Math.Clamp(group.RowCount, 0, Limits.Lines + 1));
        Limits.CheckSize(source.At(), rows, fields.Count, rows * columns.Count(column => column.IsKept));
        var unpacked = reader.Metadata!.RowGroups.Sum(group => group.TotalByteSize);
        Limits.CheckUnpacked(source.File, bytes.Length, unpacked);

        foreach (var column in columns.FindAll(column => column.IsKept))
        {
            if (fields[column.Index] is DataField { IsArray: false } field)
            {
                await ReadColumnAsync(reader, field, column, source);
                continue;
            }

            columns.Remove(column);
            source.Warn(
                HeaderLine,
                $"the column {Phrase.Quote(column.Header)} holds lists or records, and is left out.",
                "If it is needed, export it as one value to a row.");
        }

        source.Note("Parquet has no lines: messages call its first row line 2, as in a CSV export.");
        var named = Headers.Name(columns, [], HeaderLine, source);
        return new Table(source.File, HeaderLine, named, [.. Enumerable.Range(HeaderLine + 1, (int)rows)], []);
    }

    private static async Task ReadColumnAsync(
        ParquetReader reader, DataField field, ColumnBuilder column, Source source)
    {
        var (line, type) = (HeaderLine, field.ClrType);
        var isNumber = type == typeof(double) || type == typeof(float) || type == typeof(decimal);
        try
        {
            for (var at = 0; at < reader.RowGroupCount; at++)
            {
                using var group = reader.OpenRowGroupReader(at);
                if (group.RowCount == 0)
                    continue;
                foreach (var cell in await ReadCellsAsync(group, field))
                    column.Add(CellText.Of(cell).AsSpan().Trim(), isNumber, ++line);
            }
        }
        catch (Exception failure) when (failure is not InputException)
        {
            throw new InputException(
                source.At(HeaderLine, column.Index + 1),
                $"the column {Phrase.Quote(field.Name)} is damaged, or stored in a way that cannot be read, "
                    + "as dates with delta encoding are.",
                "Write the file again with plain or dictionary encoding (Parquet version 1), or export it as CSV.");
        }
    }

    private static async Task<IEnumerable<object?>> ReadCellsAsync(ParquetRowGroupReader group, DataField field)
    {
        var type = field.ClrType;
        if (type == typeof(string) || type == typeof(ReadOnlyMemory<char>))
        {
            var texts = new string?[group.RowCount];
            await group.ReadAsync(field, texts.AsMemory());
            return texts;
        }

        if (type == typeof(byte[]) || type == typeof(ReadOnlyMemory<byte>))
        {
            var blobs = new byte[]?[group.RowCount];
            await group.ReadAsync(field, blobs.AsMemory());
            return blobs.Select(blob => blob is null ? null : Encoding.UTF8.GetString(blob));
        }

        var read = new Func<ParquetRowGroupReader, DataField, Task<IEnumerable<object?>>>(ReadValuesAsync<int>);
        var ofType = read.Method.GetGenericMethodDefinition().MakeGenericMethod(type);
        return await (Task<IEnumerable<object?>>)ofType.Invoke(null, [group, field])!;
    }

    private static async Task<IEnumerable<object?>> ReadValuesAsync<T>(ParquetRowGroupReader group, DataField field)
        where T : struct
    {
        if (field.IsNullable)
        {
            var optional = new T?[group.RowCount];
            await group.ReadAsync(field, optional.AsMemory());
            return optional.Select(value => (object?)value);
        }

        var values = new T[group.RowCount];
        await group.ReadAsync(field, values.AsMemory());
        return values.Select(value => (object?)value);
    }
}
