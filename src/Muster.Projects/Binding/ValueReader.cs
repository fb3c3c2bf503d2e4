using System.Globalization;

namespace Muster.Projects;

/// <summary>Reads one value of the project file and checks it against its setting's limits.</summary>
internal sealed class ValueReader(Binder binder, string key, SettingAttribute limits)
{
    /// <summary>What a value of a type looks like, for messages and the reference page.</summary>
    public static string FormOf(Type type) =>
        type.IsEnum ? string.Join(", ", Enum.GetNames(type).Select(Key.NameOf))
        : type == typeof(bool) ? "yes or no"
        : type == typeof(int) ? "a whole number"
        : type == typeof(double) ? "a number"
        : type == typeof(Share) ? "a share, such as 50% or 1/3"
        : type == typeof(Duration) ? "a duration, such as 60 days or 2 years"
        : type == typeof(DateOnly) ? "a date, such as 2025-07-01"
        : type == typeof(Expression) ? "an expression"
        : type == typeof(ColumnName) ? "a column"
        : type == typeof(Language) ? "en, es, or the code of another language that has a catalogue"
        : "text";

    /// <summary>A limit as the user would write it.</summary>
    public static string Show(double value, Type type) =>
        type == typeof(Share) ? new Share(value).ToString()
        : type == typeof(Duration) ? new Duration(value).ToString()
        : Phrase.Number(value);

    public object Read(Scalar scalar, Type type)
    {
        var text = scalar.Text.Trim();
        var value = type == typeof(string) ? text
            : text.Length == 0 ? null
            : type == typeof(Word) ? new Word(text, scalar.Place)
            : type == typeof(ColumnName) ? Column(scalar)
            : type == typeof(Expression) ? Expression(scalar)
            : type == typeof(bool) ? YesNo.Parse(text)
            : type == typeof(DateOnly) ? (Day.TryParse(text, out var day) ? Day.ToDate(day) : null)
            : type == typeof(Language) ? Catalogues.Choose(text, key, scalar.Place)
            : type.IsEnum ? Choice(text, type, scalar.Place)
            : Amount(scalar, type);
        return value ?? throw new InputException(
            scalar.Place, $"`{key}` needs {FormOf(type)}, not {Phrase.Quote(text)}.");
    }

    private ColumnName Column(Scalar scalar)
    {
        var name = Field.NameFor(scalar.Text);
        binder.Columns.Add(name);
        return new ColumnName(name, scalar.Place);
    }

    private Expression Expression(Scalar scalar)
    {
        var expression = Tables.Expression.Parse(scalar.Text, scalar.PlaceOf);
        binder.Columns.UnionWith(expression.Columns);
        return expression;
    }

    private object Choice(string text, Type type, Place place)
    {
        var names = Array.ConvertAll(Enum.GetNames(type), Key.NameOf);
        var index = Array.FindIndex(names, name => name.Equals(text, StringComparison.OrdinalIgnoreCase));
        return index >= 0
            ? Enum.GetValues(type).GetValue(index)!
            : throw new InputException(
                place, $"`{key}` cannot be {Phrase.Quote(text)}. {Spelling.Suggest(text, names)}");
    }

    /// <summary>
    /// A number, share or duration; or a range of them, "30% to 70%", which is read between its ends.
    /// </summary>
    private object? Amount(Scalar scalar, Type type)
    {
        var ends = Array.ConvertAll(scalar.Text.Split(" to ", StringSplitOptions.TrimEntries), end => Parse(end, type));
        if (ends.Length > 2 || ends.Any(double.IsNaN) || (ends.Length == 2 && ends.Any(double.IsInfinity)))
            return null;
        foreach (var end in ends.Where(end => end < limits.Min || end > limits.Max))
        {
            var bounds = double.IsInfinity(limits.Max) ? $"at least {Show(limits.Min, type)}"
                : double.IsInfinity(limits.Min) ? $"at most {Show(limits.Max, type)}"
                : $"between {Show(limits.Min, type)} and {Show(limits.Max, type)}";
            var bare = type == typeof(Share) && end > 1 && !scalar.Text.Contains('%', StringComparison.Ordinal);
            throw new InputException(
                scalar.Place,
                $"`{key}` must be {bounds}, not {scalar.Text.Trim()}.",
                bare ? $"For a percentage, write {Numeral.Text(end)}%." : null);
        }

        var value = ends[0];
        if (ends.Length == 2)
        {
            binder.Ranges.Add(scalar.Place);
            value += (binder.Moved is var (range, at) && range == scalar.Place ? at : 0.5) * (ends[1] - ends[0]);
        }

        return type == typeof(Share) ? new Share(value)
            : type == typeof(Duration) ? new Duration(value)
            : type == typeof(int) ? (object)(int)Math.Round(value)
            : value;
    }

    private static double Parse(string text, Type type)
    {
        const NumberStyles Whole = NumberStyles.Integer;
        if (type == typeof(int))
            return int.TryParse(text, Whole, CultureInfo.InvariantCulture, out var whole) ? whole : double.NaN;
        if (type != typeof(Duration))
        {
            return Numeral.TryParse(text.Replace(" %", "%", StringComparison.Ordinal), out var number)
                ? number
                : double.NaN;
        }

        var sign = text.StartsWith('-') ? -1 : 1;
        return Duration.TryParse(text.AsSpan(text is ['+' or '-', ..] ? 1 : 0), out var length)
            ? sign * length.Days
            : double.NaN;
    }
}
