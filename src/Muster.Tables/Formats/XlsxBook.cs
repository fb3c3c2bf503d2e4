namespace Muster.Tables;

/// <summary>What the sheets of an xlsx workbook share.</summary>
/// <param name="Texts">The texts to which cells refer by number.</param>
/// <param name="Styles">How each style shows a number.</param>
/// <param name="From1904">Whether days are counted from 1904.</param>
/// <param name="AwaitsCalculation">Whether it asks to be calculated when it is next opened.</param>
internal sealed record XlsxBook(List<string> Texts, List<ShownAs> Styles, bool From1904, bool AwaitsCalculation)
{
    private const double MillisecondsInDay = 86_400_000;
    private const int DayAfter9999 = 2_958_466;

    /// <summary>A stored number in standard form, as a date or a time if its style makes it one.</summary>
    public (string Text, bool IsNumber) Show(double number, int style)
    {
        var shown = style < Styles.Count ? Styles[style] : ShownAs.Number;
        if (shown == ShownAs.Number || !(Math.Abs(number) < DayAfter9999))
            return (CellText.Of(number), true);
        var time = TimeSpan.FromMilliseconds(Math.Round(number * MillisecondsInDay));
        if (shown == ShownAs.ElapsedTime || number is > 0 and < 1)
            return (CellText.Of(time), false);

        // The 1900 system counts a 29 February 1900 that never was. In either system, 0 is a date that was left out.
        var zero = From1904 && number != 0 ? new DateTime(1904, 1, 1)
            : new DateTime(1899, 12, number is >= 0 and < 60 ? 31 : 30);
        return time < DateTime.MinValue - zero ? (CellText.Of(number), true)
            : (CellText.Of(time > DateTime.MaxValue - zero ? DateTime.MaxValue : zero + time), false);
    }
}
