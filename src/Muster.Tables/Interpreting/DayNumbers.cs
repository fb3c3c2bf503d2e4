using System.Globalization;
using System.Text.RegularExpressions;

namespace Muster.Tables;

/// <summary>Dates that are counted from 1 January 1960, as in SAS and Stata, or from 1970, as in R.</summary>
internal static partial class DayNumbers
{
    /// <summary>From 1960 this is the year 2206. Larger numbers are placeholders, or dates such as 20240630.</summary>
    private const int Largest = 90_000;

    /// <summary>1990 counted from 1960, and 2000 counted from 1970.</summary>
    private const int Recent = 10_957;

    /// <summary>A spreadsheet's number for 1 January 1980.</summary>
    private const int SpreadsheetEra = 29_221;

    /// <summary>A spreadsheet's number for 1 January 1950. Some in any prison were born later.</summary>
    private const int SpreadsheetBirths = 18_264;

    /// <summary>Makes days of the numbers in a column, unless they are all years.</summary>
    public static void Settle(WrittenDate[] written, TextPool pool, int year)
    {
        var numbers = Array.ConvertAll(Rows.All(pool.Count), code => NumberIn(pool[code]));
        var plain = Rows.Where(pool.Count, code => numbers[code] is not (null or 0 or 9999));
        if (plain.All(code => written[code].Form == DateForm.Year))
            return;

        // 0 and 9999 are days if they fall among the others, and otherwise stand for none.
        var (first, last) = (plain.Min(code => numbers[code]), plain.Max(code => numbers[code]));
        foreach (var code in Rows.Where(pool.Count, code => numbers[code] >= first && numbers[code] <= last))
        {
            var day = new DateOnly(year, 1, 1).AddDays(numbers[code]!.Value);
            written[code] = new WrittenDate(DateForm.Day, day.Year, day.Month, day.Day);
        }
    }

    /// <summary>Refuses dates that are evidently such numbers, if nothing says where they start.</summary>
    public static void RequireStart(ColumnInFile column, Field field)
    {
        var (options, pool, numbers) = (column.Table.Options, column.Cells.Pool, new List<int>());

        // A column that is headed only "admitted" may be a count. Guessing tries it again with an order of dates.
        var isDate = AdmissionDate().IsMatch(Field.NameFor(field.Header))
            || (field.Name is "admitted" or "released" or "scheduled_release" or "born" && options.Dates is null);
        if (options.DaysFrom is not null || !isDate)
            return;
        for (var code = 1; code < pool.Count; code++)
        {
            if (WrittenDate.Read(pool[code]).Form == DateForm.Placeholder)
                continue;
            if (NumberIn(pool[code]) is not { } number || pool[code] is ['0', ..])
                return;
            numbers.Add(number);
        }

        // Releases that are due may reach far ahead, so for those it is enough that most are too early.
        var last = numbers.Append(0).Max();
        var areTooEarly = field.Name switch
        {
            "born" => last < SpreadsheetBirths,
            "scheduled_release" => numbers.Count(number => number < SpreadsheetEra) * 2 > numbers.Count,
            _ => last < SpreadsheetEra,
        };
        if (last < Recent || !areTooEarly)
            return;
        throw new InputException(
            column.PlaceOfCode(1),
            $"{column.Title} holds day numbers, and nothing says where they start. The latest is in "
                + $"{YearOf(1960)} if they are counted from 1960, and in {YearOf(1970)} if from 1970.",
            "Set `days-from: 1960` for a file from SAS or Stata, or `days-from: 1970` for one from R.");

        int YearOf(int start) => new DateOnly(start, 1, 1).AddDays(last).Year;
    }

    private static int? NumberIn(ReadOnlySpan<char> cell)
    {
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;

        // 6.2024 is a month, and 23.557 may have a point between its thousands.
        return double.TryParse(cell, Plain, CultureInfo.InvariantCulture, out var number) && Math.Abs(number) < Largest
            && (double.IsInteger(number) || Math.Abs(number) > Recent)
            ? (int)Math.Floor(number)
            : null;
    }

    [GeneratedRegex(
        "^((adm|admit|admission|booking|intake|entry)_?(date|dt)|date_(of_)?admi[a-z]+|fecha_(de_)?ingreso)$")]
    private static partial Regex AdmissionDate();
}
