using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using Mono.Cecil;

namespace Muster.Cli.Tests;

/// <summary>A top-level type in an assembly. It stands for all the types nested in it, and has no arity.</summary>
internal sealed record CompiledType(string Assembly, string FullName)
{
    /// <summary>
    /// Each pair of different types where one, in these assemblies, uses the other. A use of a <c>const</c> or of
    /// <c>nameof</c> is not seen, because the compiler leaves only the value.
    /// </summary>
    public static IReadOnlySet<(CompiledType User, CompiledType Used)> UsesIn(params string[] files) =>
        UsesInDeclarations(files).Concat(files.SelectMany(UsesInMethodBodies))
            .Where(use => use.User != use.Used).ToHashSet();

    internal static IEnumerable<(CompiledType User, CompiledType Used)> UsesInDeclarations(string[] files) =>
        from type in new ArchLoader().LoadAssemblies([.. files.Select(System.Reflection.Assembly.LoadFrom)])
            .Build().Types
        from dependency in type.Dependencies
        where dependency.Target is not ArchUnitNET.Domain.GenericParameter
        select (Of(type), Of(dependency.Target));

    /// <summary>
    /// ArchUnitNET does not look inside async lambdas, nor inside async methods once they are optimized, as the floors
    /// always are. So the instructions are read as well, with the reader that it is built on.
    /// </summary>
    internal static List<(CompiledType User, CompiledType Used)> UsesInMethodBodies(string file)
    {
        using var module = ModuleDefinition.ReadModule(file);
        return
        [
            .. from type in module.GetTypes()
               from method in type.Methods.Where(method => method.HasBody)
               from mention in method.Body.Instructions.Select(instruction => instruction.Operand)
                   .Concat(method.Body.ExceptionHandlers.Select(handler => handler.CatchType))
               from used in TypesIn(mention)
               select (Of(type), Of(used)),
        ];
    }

    private static IEnumerable<TypeReference> TypesIn(object mention) => mention switch
    {
        GenericInstanceType type => type.GenericArguments.Append(type.ElementType).SelectMany(TypesIn),
        TypeSpecification type => TypesIn(type.ElementType),
        TypeReference type => type.IsGenericParameter ? [] : [type],
        GenericInstanceMethod method => method.GenericArguments.Append(method.DeclaringType).SelectMany(TypesIn),
        MemberReference member => TypesIn(member.DeclaringType),
        _ => [],
    };

    private static CompiledType Of(IType type) => Of(type.Assembly.Name, type.FullName);

    private static CompiledType Of(TypeReference type) =>
        Of(type.Scope is ModuleDefinition module ? module.Assembly.Name.Name : type.Scope.Name, type.FullName);

    private static CompiledType Of(string assembly, string name) =>
        new(assembly.Split(',')[0], name.Split('`', '+', '/', '[', '&')[0]);
}
