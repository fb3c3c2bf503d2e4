using System.Buffers.Binary;
using System.Text;

namespace Muster.Tables;

/// <summary>
/// Parquet has no place for a time zone. Writers that use Arrow, such as pandas, Polars and R, keep it
/// in a note of their own, which is a FlatBuffers message. Field numbers are those of Arrow's Schema.fbs.
/// </summary>
internal sealed class ArrowSchema(byte[] bytes)
{
    public const string Key = "ARROW:schema";

    private const int Timestamp = 10;

    /// <summary>The time zone of each column that has one.</summary>
    public Dictionary<string, string> Zones()
    {
        // The message follows its length, and in all but the oldest files a mark of four bytes before that.
        var message = Follow(Number(0) == -1 ? 8 : 4);
        var fields = Child(Child(message, 2), 1);
        var zones = new Dictionary<string, string>();
        for (var at = 0; at < Number(fields); at++)
        {
            var field = Follow(fields + 4 + 4 * at);
            if (Slot(field, 2) is { } kind && bytes[kind] == Timestamp && Text(Child(field, 3), 1) is [_, ..] zone)
                zones[Text(field, 0)] = zone;
        }

        return zones;
    }

    private int Number(int at) => BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(at));

    private int Short(int at) => BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(at));

    private int Follow(int at) => at + Number(at);

    /// <summary>Where a field of a table is; null if it is left out.</summary>
    private int? Slot(int table, int field)
    {
        var (offsets, entry) = (table - Number(table), 4 + 2 * field);
        return entry < Short(offsets) && Short(offsets + entry) is > 0 and var offset ? table + offset : null;
    }

    private int Child(int table, int field) => Follow(Slot(table, field) ?? throw new InvalidDataException());

    private string Text(int table, int field) => Slot(table, field) is { } slot
        ? Encoding.UTF8.GetString(bytes, Follow(slot) + 4, Number(Follow(slot)))
        : "";
}
