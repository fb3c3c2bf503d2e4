using System.Globalization;
using System.Numerics;
using Parquet.Meta;
using static System.Buffers.Binary.BinaryPrimitives;
using Physical = Parquet.Meta.Type;

namespace Muster.Tables;

/// <summary>Gives the values of a Parquet column in standard form, by the type that the file declares for it.</summary>
internal sealed class ParquetType
{
    private const long JulianDayOf1970 = 2_440_588;
    private const int MostDecimals = 100;

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public ParquetType(SchemaElement element, Instants instants)
    {
        var (logical, legacy) = (element.LogicalType, element.ConvertedType);
        var isDecimal = logical?.DECIMAL is not null || legacy == ConvertedType.DECIMAL;
        var scale = logical?.DECIMAL?.Scale ?? element.Scale ?? 0;
        var isWhole = element.Type is Physical.INT32 or Physical.INT64;
        var stamp = PerSecond(logical?.TIMESTAMP?.Unit) ?? legacy switch
        {
            ConvertedType.TIMESTAMP_MILLIS => 1000,
            ConvertedType.TIMESTAMP_MICROS => 1_000_000,
            _ => 0,
        };
        var time = PerSecond(logical?.TIME?.Unit)
            ?? legacy switch { ConvertedType.TIME_MILLIS => 1000, ConvertedType.TIME_MICROS => 1_000_000, _ => 0 };
        var isUnsigned = logical?.INTEGER?.IsSigned == false
            || legacy is ConvertedType.UINT_32 or ConvertedType.UINT_64;

        IsNumber = isDecimal || element.Type is Physical.FLOAT or Physical.DOUBLE || logical?.FLOAT16 is not null;
        Text = element.Type switch
        {
            _ when isDecimal && isWhole => bytes => Scaled(Whole(bytes), scale),
            _ when isDecimal => bytes => Scaled(new BigInteger(bytes, isBigEndian: true), scale),
            _ when logical?.DATE is not null || legacy == ConvertedType.DATE => bytes => Instants.Date(Whole(bytes)),
            _ when stamp > 0 => bytes => instants.DayOf(Seconds(Whole(bytes), stamp)),
            _ when time > 0 => bytes => CellText.Of(TimeSpan.FromSeconds(Whole(bytes) / time)),
            _ when isWhole && isUnsigned => bytes => new BigInteger(bytes, isUnsigned: true).ToString(Invariant),
            _ when isWhole => bytes => Whole(bytes).ToString(Invariant),
            Physical.INT96 => bytes => instants.DayOf(
                (ReadInt32LittleEndian(bytes[8..]) - JulianDayOf1970) * 86_400 + Whole(bytes[..8]) / 1_000_000_000),
            Physical.FLOAT => bytes => CellText.Of(ReadSingleLittleEndian(bytes)),
            Physical.DOUBLE => bytes => CellText.Of(ReadDoubleLittleEndian(bytes)),
            _ when logical?.FLOAT16 is not null => bytes => CellText.Of((float)ReadHalfLittleEndian(bytes)),
            _ when logical?.UUID is not null => bytes => $"{new Guid(bytes, bigEndian: true)}",
            _ when legacy == ConvertedType.INTERVAL => Interval,
            _ => Letters,
        };
    }

    /// <summary>Whether a point in its text is a decimal point, whatever the settings say.</summary>
    public bool IsNumber { get; }

    /// <summary>A value's text, given its plain bytes.</summary>
    public Func<ReadOnlySpan<byte>, string> Text { get; }

    private static long? PerSecond(TimeUnit? unit) =>
        unit is null ? null : unit.MILLIS is not null ? 1000 : unit.MICROS is not null ? 1_000_000 : 1_000_000_000;

    private static long Whole(ReadOnlySpan<byte> bytes) =>
        bytes.Length == 4 ? ReadInt32LittleEndian(bytes) : ReadInt64LittleEndian(bytes);

    /// <summary>Rounded down, so that the last instant of 1969 stays in 1969.</summary>
    private static long Seconds(long count, long perSecond) => count / perSecond - (count % perSecond < 0 ? 1 : 0);

    /// <summary>Bytes that are not text are written in hexadecimal, so that different ids stay different.</summary>
    private static string Letters(ReadOnlySpan<byte> bytes) => System.Text.Unicode.Utf8.IsValid(bytes)
        ? System.Text.Encoding.UTF8.GetString(bytes)
        : Convert.ToHexStringLower(bytes);

    private static string Interval(ReadOnlySpan<byte> bytes) =>
        $"{ReadUInt32LittleEndian(bytes)} months "
        + $"{ReadUInt32LittleEndian(bytes[4..]) + (long)ReadUInt32LittleEndian(bytes[8..]) / 86_400_000} days";

    private static string Scaled(BigInteger number, int scale)
    {
        if (scale is < 0 or > MostDecimals)
            throw new InvalidDataException();
        var digits = BigInteger.Abs(number).ToString(Invariant).PadLeft(scale + 1, '0');
        return $"{(number.Sign < 0 ? "-" : "")}{digits[..^scale]}.{digits[^scale..].TrimEnd('0')}".TrimEnd('.');
    }
}
