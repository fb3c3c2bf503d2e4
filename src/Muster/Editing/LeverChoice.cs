using Muster.Yaml;

namespace Muster.Editing;

/// <summary>A lever in one of its forms, as a form offers it.</summary>
/// <param name="Key">Its key in a change.</param>
/// <param name="Label">What it does, in words.</param>
/// <param name="Usual">A size to start from; null if the lever takes a condition.</param>
/// <param name="Bound">The key within it, for a cap or a minimum.</param>
internal sealed record LeverChoice(string Key, string Label, string? Usual, string? Bound = null)
{
    public const string Admissions = "admissions";
    public const string Population = "population";
    public const string ReleaseWhen = "release-when";
    public const string Reclassify = "reclassify";

    public static IReadOnlyList<LeverChoice> All { get; } =
    [
        new("stay", "Time inside, by a length", "-60 days"),
        new("stay", "Time inside, by a percentage", "-10%"),
        new("stay", "Cap the time inside", "10 years", "at-most"),
        new("stay", "Set a minimum time inside", "12 months", "at-least"),
        new(Admissions, "Admissions, by a percentage", "-20%"),
        new(Admissions, "Admissions, by a number a year", "-100"),
        new("sentence", "Sentences, by a length", "-6 months"),
        new("sentence", "Sentences, by a percentage", "-20%"),
        new("sentence", "Cap sentences", "10 years", "at-most"),
        new("sentence", "Set a minimum sentence", "2 years", "at-least"),
        new("serve", "Share of the sentence served", "50%"),
        new(Reclassify, "Sentence them like others", null),
        new(ReleaseWhen, "Release when a condition is met", null),
    ];

    public bool NeedsSentences => Key is "sentence" or "serve" or Reclassify;

    /// <summary>The form in which a change gives its lever.</summary>
    public static LeverChoice Of(Mapping change)
    {
        var forms = All.Where(choice => change[choice.Key] is not null).ToList();
        return forms.Find(choice => change[choice.Key] switch
        {
            Mapping bounds => choice.Bound is not null && bounds[choice.Bound] is not null,
            Scalar size => IsPercent(size.Text) == IsPercent(choice.Usual),
            _ => false,
        }) ?? forms[0];

        static bool IsPercent(string? text) => text?.Contains('%', StringComparison.Ordinal) == true;
    }
}
