namespace Muster.Reports.Tests;

internal static class Spanish
{
    public static Words Words { get; } = Words.In(new Language("es"));
}
