using System.Text.RegularExpressions;

namespace Muster.Projects;

/// <summary>Something that a column can stand for, and how to know it.</summary>
/// <param name="Name">What the project calls such a column.</param>
/// <param name="Description">What it holds, for the user who confirms a guess.</param>
/// <param name="Fits">Whether a column's values allow it.</param>
/// <param name="Headers">Patterns for <see cref="Profile.Words"/>, the most telling first.</param>
internal sealed record Meaning(string Name, string Description, Func<Profile, bool> Fits, params string[] Headers)
{
    /// <summary>Words that rule it out.</summary>
    public string? Never { get; init; }

    /// <summary>Words that make a column the second choice, as "original" does beside "current".</summary>
    public string? Lesser { get; init; }

    /// <summary>Whether the values tell it by themselves, under any header.</summary>
    public Func<Profile, bool>? Shows { get; init; }

    /// <summary>The column that fits best, and why; null if none does.</summary>
    public (Profile Column, Clue Clue)? Find(IEnumerable<Profile> columns)
    {
        var allowed = columns.Where(column => column.Field.Name == Name || !Says(column.Words, Never)).ToList();
        var named = from column in allowed
                    let rank = column.Field.Name == Name
                        ? -1
                        : Array.FindIndex(Headers, pattern => Says(column.Words, pattern)) is >= 0 and var at
                            ? at
                            : (int?)null
                    where rank is not null && Fits(column)
                    orderby Says(column.Words, Lesser), rank
                    select column;
        return named.FirstOrDefault() is { } best ? (best, best.Field.Name == Name ? Clue.Name : Clue.Header)
            : Shows is not null && allowed.Find(column => Shows(column)) is { } shown ? (shown, Clue.Values)
            : null;
    }

    /// <summary>Whether words match a pattern. Most patterns are used once, so none is compiled.</summary>
    public static bool Says(string words, string? pattern) => pattern is not null && Regex.IsMatch(words, pattern);
}

/// <summary>What a column's meaning rests on.</summary>
internal enum Clue
{
    /// <summary>It has none.</summary>
    None,

    /// <summary>The header is Muster's own name for it.</summary>
    Name,

    /// <summary>The header is one in common use, and the values fit.</summary>
    Header,

    /// <summary>The values alone.</summary>
    Values,

    /// <summary>The user said so.</summary>
    User,
}
