using System.Text.RegularExpressions;

namespace Muster.Tables;

/// <summary>Respells a column of unknown purpose so that expressions can read it.</summary>
internal static partial class StandardForm
{
    /// <summary>The field in standard form if it is plainly all dates or all numbers, and otherwise as it is.</summary>
    public static Field Standardised(this Table table, Field field)
    {
        if (!field.IsKept || field.Values.Pool.Count == 1)
            return field;
        var respelt = AsDates(table, field) ?? (Identifier().IsMatch(field.Name) ? null : AsNumbers(table, field));
        return respelt is null ? field : field with { Values = respelt };
    }

    private static TextColumn? AsDates(Table table, Field field)
    {
        var (pool, dated) = (field.Values.Pool, false);
        for (var code = 1; code < pool.Count; code++)
        {
            var date = WrittenDate.Read(pool[code]);
            if (date.Form != DateForm.Placeholder && !IsPlainlyDay(pool[code], date))
                return null;
            dated |= date.Form != DateForm.Placeholder;
        }

        var role = Birth().IsMatch(field.Name) ? DateRole.Birth : DateRole.Event;
        var days = dated ? new Findings().Try(() => table.ReadDates(field, role)) : null;
        return days is null || days.Contains(Day.Unreadable) ? null : NumberColumn.OfDays(days).ToText();
    }

    /// <summary>20170630 may be an id, and 1.2.10 a section of a law.</summary>
    private static bool IsPlainlyDay(ReadOnlySpan<char> text, WrittenDate date) =>
        date.Form is DateForm.Day or DateForm.EitherOrder
        && !LocalNumeral.IsNumber(text)
        && !text.Contains('W')
        && (date.Form == DateForm.Day || date.C >= 100 || text.Contains('/') || text.Length >= 8);

    private static TextColumn? AsNumbers(Table table, Field field)
    {
        var pool = field.Values.Pool;
        var local = false;
        for (var code = 1; code < pool.Count; code++)
        {
            if (pool[code] is ['0', >= '0' and <= '9', ..] || !LocalNumeral.IsNumber(pool[code]))
                return null;
            local |= !pool.IsStandard(code) && pool[code].ContainsAnyExceptInRange('0', '9');
        }

        if (!local || NumeralColumn.MarkOf(table, pool) is not { } mark)
            return null;
        var (respelt, codes) = (new TextPool(), new int[pool.Count]);
        for (var code = 1; code < pool.Count; code++)
        {
            var text = pool.IsStandard(code) || pool[code].Contains('/')
                ? pool[code].ToString()
                : LocalNumeral.Respell(pool[code], mark);
            if (text is null)
                return null;
            codes[code] = respelt.AddStandard(text);
        }

        return new TextColumn(respelt, codes.Gather(field.Values.Codes));
    }

    [GeneratedRegex("(^|_)(id|code|c[oó]digo|c[eé]dula|dni|documento|phone|statute|section)(_|$)|_(no|number)$")]
    private static partial Regex Identifier();

    [GeneratedRegex("birth|born|(^|_)dob(_|$)|nacimiento")]
    private static partial Regex Birth();
}
