namespace Muster.Simulation;

/// <summary>Sex is reported as <c>male</c> and <c>female</c>, however a file spells it.</summary>
internal static class Sex
{
    public const string Male = "male";
    public const string Female = "female";

    /// <summary>Null for anything that is not a known spelling of either.</summary>
    public static string? Standard(string text) => text.ToLowerInvariant() switch
    {
        "m" or "male" or "males" or "man" or "men" or "hombre" or "hombres" or "masculino" => Male,
        "f" or "female" or "females" or "woman" or "women" or "mujer" or "mujeres" or "femenino" => Female,
        _ => null,
    };
}
