namespace Muster.Settings;

/// <summary>How many past years to learn from, each day alike; or <c>auto</c>, where recent days count more.</summary>
/// <param name="Count">The years; null for <c>auto</c>.</param>
internal sealed record YearsSetting(int? Count) : ICustomSetting
{
    public const string Form = "auto, or a whole number";

    public object Shown => (object?)Count ?? "auto";
}

/// <summary>Settings that learn from some past days, and that allow <c>years: auto</c>.</summary>
internal interface IFadingWindowSettings : IWindowSettings
{
    const string AboutYearsOrAuto = AboutYears + " With `auto`, recent months count more than earlier ones.";

    new YearsSetting Years { get; }

    int IWindowSettings.Years => Years.Count ?? FadingYears;

    bool IWindowSettings.Fades => Years.Count is null && Window is null;
}
