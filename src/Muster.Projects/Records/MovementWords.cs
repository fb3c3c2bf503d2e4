using System.Text.RegularExpressions;

namespace Muster.Projects;

/// <summary>What one row of a log does to the count.</summary>
internal enum Movement
{
    Unknown,
    In,
    Out,

    /// <summary>An entry, unless the person is inside already.</summary>
    TransferIn,

    /// <summary>An exit, unless the person is transferred in on the same day.</summary>
    TransferOut,

    /// <summary>A move that leaves the person in custody.</summary>
    Within,
}

/// <summary>The words, in English and Spanish, that logs have for movements.</summary>
internal static partial class MovementWords
{
    /// <summary>What the project says that a word means, or else what it usually does.</summary>
    public static Movement Of(string cell, Named<Word>[] stated)
    {
        foreach (var (word, meaning) in stated)
        {
            if (word.Text.Trim().Equals(cell, StringComparison.OrdinalIgnoreCase))
                return Enum.Parse<Movement>(meaning.Text, ignoreCase: true);
        }

        var ways = Usual().Match(PlainWords.Of(cell)).Groups.Values.Skip(1);
        return ways.FirstOrDefault(group => group.Success) is { } way
            ? Enum.Parse<Movement>(way.Name)
            : Movement.Unknown;
    }

    [GeneratedRegex(
        @"^((?<TransferIn>transfer(red)? in$)|(?<TransferOut>transfer(red)? out$)"
        + @"|(?<Within>(internal |cell |housing |unit )(transfer|move|change)|(transfer|move|traslado)$|reclass"
        + @"|traslado interno)"
        + @"|(?<Out>book(ed|ing)? ?out|releas|rel$|discharg|exit|out$|death|died|deceased|paroled|egres|salida"
        + @"|libertad|liberac|excarcel|baja\b|defuncion|fallec)"
        + @"|(?<In>(new |re ?)?(admi[st]|commit)|adm$|book|intake|recep|receiv|entry|enter|arriv|in$|(re)?ingres"
        + @"|entrada|alta\b))",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Usual();
}
