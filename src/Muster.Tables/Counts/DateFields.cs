using System.Text.RegularExpressions;

namespace Muster.Tables;

/// <summary>The column that dates a table's rows, or its columns for the year and the month or quarter.</summary>
internal sealed partial record DateFields(IReadOnlyList<Field> Fields, TextColumn Cells)
{
    public static DateFields Find(Table table)
    {
        Field? Named(params string[] names) => names.Select(table.Find).FirstOrDefault(field => field is not null);
        if (Named("date", "fecha") is { } date)
            return new([date], date.Values);

        var year = Named("year", "año", "ano", "anio", "yr");
        var within = Named("month", "mes", "month_name", "quarter", "qtr", "trimestre");
        if (year is not null && within is not null && !HoldsDates(within, bareNumbers: false))
            return Join(table, year, within, Named("day", "día", "dia"));

        var dated = table.Fields.Where(field => HoldsDates(field, DateName().IsMatch(field.Name))).ToList();
        if (dated.Exists(field => DateName().IsMatch(field.Name)))
            dated.RemoveAll(field => !DateName().IsMatch(field.Name));
        if (dated.Count > 1)
            dated.RemoveAll(field => field.Name.Split('_').Any(word => word is "year" or "fy" or "año"));
        if (dated.Count == 0 && table.Fields.Count > 1 && IsYears(table.Fields[0]))
            dated.Add(table.Fields[0]);
        return dated is [var only] ? new([only], only.Values) : throw new InputException(
            new Place(table.File, table.HeaderLine),
            dated.Count == 0
                ? "no column holds dates, and the headers are not dates either."
                : $"several columns hold dates: {Phrase.Some(dated.ConvertAll(field => field.Header), 10)}.",
            "Name the column that dates the counts `date`, or pick it with `--date-column`. "
                + "If this is not the line of headers, set `header-line:`.");
    }

    /// <summary>A column of years beside the dates is neither a count nor a group.</summary>
    public static bool RepeatsYear(Field field) => field.Name is "year" or "año" && IsYears(field);

    /// <summary>The columns that may hold counts or groups.</summary>
    public List<Field> Others(Table table) => [.. table.Fields.Except(Fields).Where(field => !RepeatsYear(field))];

    public static bool IsYears(Field field) =>
        field.Values.ReadDistinct(WrittenDate.Read).Skip(1).All(date => date.Form == DateForm.Year);

    /// <summary>Only a column's name can make dates of bare numbers.</summary>
    private static bool HoldsDates(Field field, bool bareNumbers)
    {
        var dates = CountCells.Unmarked(field.Values).ReadDistinct(cell =>
            WrittenDate.Read(cell) is { Form: > DateForm.Placeholder } and not { Form: DateForm.Digits, B: < 5 }
            && (bareNumbers || cell.Contains('/') || !LocalNumeral.IsNumber(cell)));
        return dates.Count(isDate => isDate) * 2 > dates.Length - 1;
    }

    /// <summary>Tables often write the year only beside its first month.</summary>
    private static DateFields Join(Table table, Field year, Field within, Field? day)
    {
        var (years, parts) = (CountCells.Unmarked(year.Values), CountCells.Unmarked(within.Values));
        var quarters = within.Name is "quarter" or "qtr" or "trimestre";
        var current = "";
        var cells = Enumerable.Range(0, table.Count).Select(row =>
        {
            current = years.IsMissing(row) ? current : Whole(years[row]);
            var part = Whole(parts[row]);
            return part.Length == 0 || Totals.IsAny(part) ? part
                : Totals.IsAny(current) || !current.All(char.IsAsciiDigit) || current.Length != 4 ? $"{current} ?"
                : part.All(char.IsAsciiDigit) && day is null ? $"{current} {(quarters ? 'Q' : 'M')}{part}"
                : day is null ? $"{part} {current}"
                : $"{current}-{part}-{Whole(day.Values[row])}";
        });
        return new(day is null ? [within, year] : [within, year, day], TextColumn.Of(cells));

        static string Whole(string text) => text.EndsWith(".0", StringComparison.Ordinal) ? text[..^2] : text;
    }

    [GeneratedRegex("(^|_)(date|day|week|month|quarter|year|period|time|fy|as_(of|at)|fecha|mes|año|ano|per[ií]odo"
        + "|semana|trimestre|corte|yyyymm|yearmonth)(_|$)")]
    private static partial Regex DateName();
}
