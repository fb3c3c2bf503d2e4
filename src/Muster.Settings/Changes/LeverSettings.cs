namespace Muster.Settings;

/// <summary>More or less of something, such as admissions or sitting days: a percentage, or a number.</summary>
internal sealed record MoreOrLessSetting(Share? Percent, double Number, Written Written) : ICustomSetting
{
    public const string Form = "a percentage or a number, with its sign";

    public object Shown => Written;

    public object Amount => Percent ?? (object)Number;

    public bool IsRise => (Percent?.Value ?? Number) > 0;

    public ICustomSetting? With(object amount) => amount is Share share
        ? share.Value < -1 ? null : this with { Percent = share }
        : this with { Number = (double)amount };
}

/// <summary>A longer or shorter stay or sentence, or bounds on it.</summary>
internal sealed record ResizeSetting(Resize Resize, Written Written) : ICustomSetting
{
    public const string Form = "a duration or a percentage with its sign, `life`, or `{ at-most, at-least }`";

    public object Shown => Written;

    /// <summary>Null for bounds, and for life.</summary>
    public object? Amount => Written.Text is not { } text || Resize.AtLeast.IsLife ? null
        : text.Contains('%', StringComparison.Ordinal) ? Resize.Percent
        : Resize.Plus;

    public ICustomSetting? With(object amount) => amount is Share share
        ? share.Value < -1 ? null : this with { Resize = new() { Percent = share } }
        : this with { Resize = new() { Plus = (Duration)amount } };
}

/// <summary>A cap or a mandatory minimum.</summary>
internal sealed record BoundsSettings : Section
{
    [Setting("The cap.", Min = 0)]
    public Duration? AtMost { get; init; }

    [Setting("The mandatory minimum.", Min = 0)]
    public Duration? AtLeast { get; init; }

    public override void Check(Findings findings)
    {
        if ((AtMost ?? AtLeast) is null)
            findings.Error(Place, "give `at-most`, `at-least` or both.");
        if (AtMost?.Days < AtLeast?.Days)
            findings.Error(Place, "`at-most` is less than `at-least`.");
    }
}
