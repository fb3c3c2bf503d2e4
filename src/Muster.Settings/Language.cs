namespace Muster.Settings;

/// <summary>A language by its code, such as <c>es</c> or <c>pt-BR</c>.</summary>
internal sealed record Language(string Code)
{
    public static Language English { get; } = new("en");

    public override string ToString() => Code;
}
