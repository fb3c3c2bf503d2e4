using System.Text;

namespace Muster.Tables;

/// <summary>One column of a file.</summary>
/// <param name="Name">What the project calls it.</param>
/// <param name="Header">What the file calls it.</param>
/// <param name="Number">Its position, from 1.</param>
/// <param name="Values">Its cells, without outer spaces.</param>
internal sealed record Field(string Name, string Header, int Number, TextColumn Values)
{
    /// <summary>False for a column that <see cref="ReadOptions.Keep"/> refused, which has no cells.</summary>
    public bool IsKept { get; init; } = true;

    /// <summary>Its two labels, where the headers have two rows.</summary>
    public (string Upper, string Lower)? Tiers { get; init; }

    /// <summary>snake_case: "Admission Type" and "AdmissionType" are both <c>admission_type</c>.</summary>
    public static string NameFor(string header)
    {
        var name = new StringBuilder();
        var previous = ' ';
        foreach (var letter in Lookalikes.Unify(header))
        {
            if (char.IsLetterOrDigit(letter))
            {
                var startsWord = !char.IsLetterOrDigit(previous) || (char.IsLower(previous) && char.IsUpper(letter));
                if (startsWord && name.Length > 0)
                    name.Append('_');
                name.Append(char.ToLowerInvariant(letter));
            }

            previous = letter;
        }

        return name.ToString();
    }
}
