namespace Muster.Forecasting;

/// <summary>A series and the values of the columns that tell it from the others.</summary>
internal sealed record Member(IReadOnlyList<string> Key, Series Series)
{
    public string Name => string.Join('/', Key);

    /// <summary>Whether it is a prison that has closed, which holds nobody whatever its past would suggest.</summary>
    public bool HasClosed { get; init; }
}

/// <summary>One or more series of the same frequency that are forecast side by side.</summary>
internal sealed class Panel
{
    public Panel(IEnumerable<Member> members)
    {
        Members = [.. members];
        ArgumentOutOfRangeException.ThrowIfZero(Members.Count);
        if (Members.FirstOrDefault(member => member.Series.Frequency != Frequency) is { } odd)
        {
            throw new InputException(
                default,
                $"\"{odd.Name}\" is {odd.Series.Frequency}, but \"{Members[0].Name}\" is {Frequency}.",
                "Forecast them separately.");
        }
    }

    public Panel(Series only)
        : this([new Member([], only)])
    {
    }

    public IReadOnlyList<Member> Members { get; }

    public Frequency Frequency => Members[0].Series.Frequency;

    public Month First => Members.Min(member => member.Series.First);

    public Month Last => Members.Max(member => member.Series.Last);

    /// <summary>The sum on each date that has every count. Null when no date has.</summary>
    public static Series? Sum(IReadOnlyList<Series> parts)
    {
        var first = parts[0];
        var sums = first.Values
            .Select((_, step) => parts.Sum(part => part.At(first.MonthAt(step)) ?? double.NaN)).ToList();
        return sums.Exists(double.IsFinite) ? new Series(first.First, first.Frequency, sums) : null;
    }

    public Series? Total() => Sum([.. Members.Select(member => member.Series)]);
}
