namespace Muster.Cli.Tests;

/// <summary>A top-level type in <c>src/</c>. <c>Flag</c> and <c>Flag&lt;T&gt;</c> in one namespace are one.</summary>
/// <param name="Floor">The project that declares it, such as <c>Muster.Tables</c>.</param>
/// <param name="Folder">Its file's folder, such as <c>Models/Ets</c>, or "" for the project's root.</param>
/// <param name="FullName">Its namespace and name, without generic arity.</param>
internal sealed record SourceType(string Floor, string Folder, string FullName)
{
    public string Name => FullName[(FullName.LastIndexOf('.') + 1)..];

    public override string ToString() => Folder is "" ? $"{Floor}/{Name}" : $"{Floor}/{Folder}/{Name}";
}
