using System.Text.RegularExpressions;

namespace Muster.Tables;

/// <summary>Takes off what publishers print around their figures: flags, words before dates, changes.</summary>
internal static partial class PublishedLayout
{
    /// <summary>A column that the user has named stays in one piece.</summary>
    public static Table Plain(Table table, Source source, Func<string, bool>? isNamed = null)
    {
        table = WithoutChanges(table, source);
        var split = table.Fields.SelectMany(field => isNamed?.Invoke(field.Name) == true ? [field] : SplitKeys(field));
        table = table with { Fields = [.. split.Select(WithPlainDates)] };
        table = TieredColumns.UnderDates(table);
        return table with { Fields = [.. table.Fields.Select(field => WithoutFlags(field, table, source))] };
    }

    /// <summary>
    /// A row labelled "Percent change" holds no counts. If it has no figures, it heads rows that hold none, as far
    /// as the next heading.
    /// </summary>
    private static Table WithoutChanges(Table table, Source source)
    {
        if (!table.Fields.Any(field => field.Values.ReadDistinct(IsChange).Contains(true)))
            return table;

        var (cut, isUnderHeading, isAfterChange) = (new bool[table.Count], false, false);
        for (var row = 0; row < table.Count; row++)
        {
            var filled = table.Fields.Where(field => !field.Values.IsMissing(row)).ToList();
            var isChange = filled.Count > 0 && IsChange(filled[0].Values[row]);
            isUnderHeading = filled.Count == 1 && !filled[0].Values[row].Any(char.IsAsciiDigit)
                ? isChange
                : isUnderHeading || (filled.Count == 1 && isChange);
            isAfterChange = isChange
                ? filled[0] == table.Fields[0]
                : isAfterChange && filled is [var first, ..] && first != table.Fields[0]
                    && Span().IsMatch(first.Values[row]);
            cut[row] = isChange || isUnderHeading || isAfterChange;
        }

        var kept = Rows.Where(table.Count, row => !cut[row]);
        if (kept.Length == table.Count)
            return table;
        var lines = table.Lines.Gather(Rows.Where(table.Count, row => cut[row]));
        source.Note($"Rows of changes between dates are passed over ({Phrase.Lines(lines)}).");
        var fields = table.Fields
            .Select(field => field with { Values = field.Values.Take(kept).Rewrite(cell => cell) });
        return table with
        {
            Lines = table.Lines.Gather(kept),
            Fields = [.. fields.Where(field => field.Header.Length > 0 || field.Values.Pool.Count > 1)],
        };
    }

    private static bool IsChange(ReadOnlySpan<char> label) => Change().IsMatch(label);

    /// <summary>Eurostat puts all the labels in one column, headed <c>freq,unit,geo\TIME_PERIOD</c>.</summary>
    private static IEnumerable<Field> SplitKeys(Field field)
    {
        if (field.Number > 1 || Keys().Match(field.Header) is not { Success: true } keys)
            return [field];
        var names = keys.Groups["names"].Value.Split(',');
        return field.Values.ReadDistinct(cell => cell.Count(',') + 1).Skip(1).All(count => count == names.Length)
            ? names.Select((name, at) => new Field(
                Field.NameFor(name), name, field.Number, field.Values.Rewrite(cell => $"{cell}".Split(',')[at])))
            : [field];
    }

    private static Field WithPlainDates(Field field)
    {
        var plain = field.Values.ReadDistinct(cell => DateIn(cell) is not null).Count(isDate => isDate);
        return field with
        {
            Header = DateIn(field.Header) ?? field.Header,
            Values = plain == 0 ? field.Values : field.Values.Rewrite(cell => DateIn(cell) ?? cell),
            Tiers = field.Tiers is var (upper, lower) ? (DateIn(upper) ?? upper, DateIn(lower) ?? lower) : null,
        };
    }

    /// <summary>The date in "YE 31 December 2021", "As at 30 June 2021" or "2021/b"; null in other text.</summary>
    private static string? DateIn(ReadOnlySpan<char> text) =>
        WordedDate().IsMatch(text) && WordedDate().Replace(text.ToString(), "") is var date
        && WrittenDate.Read(Footnotes.WithoutMarks(date)).Form is > DateForm.Placeholder and not DateForm.Digits
            ? date
            : null;

    /// <summary>"8500 b" is 8,500. Labels such as "1 b" and "1 c" are short and fill many rows, so they stay.</summary>
    private static Field WithoutFlags(Field field, Table table, Source source)
    {
        var flagged = field.Values.ReadDistinct(cell => Flagged().IsMatch(cell));
        var rows = Rows.Where(table.Count, row => flagged[field.Values.Codes[row]]);
        var areFigures = WideCounts.IsDate(field.Header) || field.Tiers is not null || 4 * rows.Length < table.Count
            || rows.Any(row => field.Values[row].Count(char.IsAsciiDigit) != 1);
        if (rows.Length == 0 || !areFigures)
            return field;

        var plain = field.Values.Rewrite(cell => Flagged().Match(cell.ToString()) is { Success: true } match
            ? match.Groups["figure"].Value
            : cell);
        if (!CountCells.AreNumbers(plain) && CountCells.Unmarked(plain).Pool.Count > 1)
            return field;
        var flags = string.Concat(rows.Select(row => Flagged().Match(field.Values[row]).Groups["flags"].Value));
        source.Note("Letters after a figure are flags, such as p for provisional, and are passed over.");
        if (flags.Contains('b', StringComparison.Ordinal))
            source.Note("Some figures are flagged b, for a break: those before them may be counted in another way.");
        if (flags.Contains('f', StringComparison.Ordinal))
            source.Warn(0, "some figures are flagged f, for a forecast, and are read as counts.", "Leave them out.");
        return field with { Values = plain };
    }

    [GeneratedRegex(
        @"^((average|annual|yearly|monthly|net|numeric|absolute|total|percent(age)?|per cent|pct\.?|%|12[- ]month"
            + @"|year[- ]on[- ]year)\s*)*(change|difference|growth|variaci[oó]n|cambio)"
            + @"(\s*([,:(%/\d]|(from|since|over|on|between|in|anual|porcentual)\b).*)?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Change();

    [GeneratedRegex(@"\d{4}\s*([-–]|to)\s*\d\d")]
    private static partial Regex Span();

    [GeneratedRegex(@"^(?<names>\w+(,\w+)+)\\(time|time_period)$", RegexOptions.IgnoreCase)]
    private static partial Regex Keys();

    [GeneratedRegex(
        @"^((f?y|q|m|w)/?e\.?|((financial|fiscal|calendar) )?(year|quarter|month|week|period|12 months)[- ]"
            + @"(end(ed|ing)?|to)|as (at|of|on)|at|end( of)?|al)\s+|(?<=\d)/[a-z](,[a-z])*$",
        RegexOptions.IgnoreCase)]
    private static partial Regex WordedDate();

    [GeneratedRegex(
        @"^((?<figure>\d[\d.,\s]*?)(\s+(?<flags>[bcdefinprsuz]{1,4})|\s*/[a-z](,[a-z])*)|:\s*@?[a-zA-Z]{1,4})$")]
    private static partial Regex Flagged();
}
