using System.Reflection;
using Muster.Forecasting;
using Muster.Tables;
using Muster.Workbench;

namespace Muster.Cli.Tests;

public sealed class SourceTypesTests
{
    [Fact]
    public void No_two_types_have_the_same_name()
    {
        var shared = SourceTypes.All.GroupBy(type => type.Name).Where(types => types.Count() > 1)
            .Select(types => $"\n  {string.Join(", ", types)}").ToList();

        Assert.True(shared is [], $"These types share a name. Rename all but one in each line:{string.Concat(shared)}");
    }

    /// <summary>What the compiler adds has a name with a <c>&lt;</c>, or is in the framework's namespaces.</summary>
    [Fact]
    public void The_types_found_in_the_source_are_those_that_were_compiled() => Assert.Equal(
        (from floor in SourceTypes.Floors
         from type in Assembly.Load(floor).GetTypes()
         where !type.IsNested
         where type.Namespace is null || type.FullName.StartsWith("Muster.", StringComparison.Ordinal)
         where type.Name != "_Imports" && !type.Name.Contains('<')
         select $"{floor} {type.FullName.Split('`')[0]}").Distinct().Order(),
        SourceTypes.All.Select(type => $"{type.Floor} {type.FullName}").Order());

    [Fact]
    public void A_type_has_the_floor_and_folder_of_its_file()
    {
        Assert.Equal(("Muster.Tables", "Time"), (Find(typeof(Month)).Floor, Find(typeof(Month)).Folder));
        Assert.Equal("Models/Ets", Find(typeof(EtsModel)).Folder);
        Assert.Equal(("Muster.Cli", ""), (Find(typeof(Tool)).Floor, Find(typeof(Tool)).Folder));
    }

    [Fact]
    public void A_component_uses_the_components_in_its_markup() =>
        Assert.Contains(Find(typeof(ViewPane)), SourceTypes.UsedBy(Find(typeof(Screen))));

    [Fact]
    public void A_type_uses_types_on_the_floors_below() =>
        Assert.Contains(Find(typeof(InputException)), SourceTypes.UsedBy(Find(typeof(Tool))));

    private static SourceType Find(Type type) => SourceTypes.All.Single(found => found.FullName == type.FullName);
}
