namespace Muster.Reports.Tests;

public class WideRangesTests
{
    /// <summary>
    /// The top is twice the bottom when the band reaches a third each way: 1.6449 × 5% × √months passes that at 16.4.
    /// </summary>
    [Theory]
    [InlineData("en", "From May 2022 the range is too wide to plan on")]
    [InlineData("es", "Desde mayo de 2022 el rango es demasiado amplio para planificar")]
    public void The_report_and_the_summary_say_from_when_a_range_is_too_wide(string language, string sentence)
    {
        using var saved = new Saved(SteadyPrison.With(
            $"language: {language}\nsensitivity: no\nuncertainty: {{ method: fan, a: 5, b: 0.5 }}"));

        Assert.Contains(sentence, saved.Text);
        Assert.Contains(Summary.Of(saved.Results), line => line.StartsWith("From May 2022", StringComparison.Ordinal));
    }

    [Fact]
    public void A_range_that_can_be_planned_on_gets_no_caution()
    {
        var results = SteadyPrison.Run("sensitivity: no\nuncertainty: { method: fan, a: 2, b: 0.5 }");

        Assert.Null(results.All[0].TooWide(results, Words.English));
    }
}
