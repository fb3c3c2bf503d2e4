using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.AspNetCore.Components;

namespace Muster.Cli.Tests;

/// <summary>Holds the table in <c>docs/architecture.md</c>.</summary>
public sealed class ArchitectureTests
{
    private const string Files = @"System\.IO\.(File|Directory|Path)|Muster\.Tables\.(InputFile|TableFile)";
    private const string Web = @"Microsoft\.AspNetCore";

    /// <summary>Each floor, with all that it may stand on.</summary>
    private static readonly Dictionary<string, string[]> Floors = new()
    {
        ["Muster.Tables"] = [],
        ["Muster.Forecasting"] = ["Muster.Tables"],
        ["Muster.Simulation"] = ["Muster.Tables"],
        ["Muster.Examples"] = ["Muster.Forecasting"],
        ["Muster"] = ["Muster.Forecasting", "Muster.Simulation"],
        ["Muster.Reports"] = ["Muster"],
        ["Muster.Library"] = ["Muster.Reports"],
        ["Muster.Workbench"] = ["Muster.Reports"],
        ["Muster.Cli"] = ["Muster.Examples", "Muster.Reports", "Muster.Workbench"],
    };

    private static IEnumerable<string> InTheTool => Floors.Keys.Except(["Muster.Library"]);

    [Fact]
    public void Each_project_refers_only_to_the_floors_below_it()
    {
        var projects = Directory.GetDirectories(Repository.Path("src")).Select(Path.GetFileName);

        Assert.Equal(Floors.Keys.Order(), projects.Order());
        Assert.All(Floors, floor => Assert.Empty(
            References(floor.Key, "ProjectReference").Select(Path.GetFileNameWithoutExtension).Except(floor.Value)));
    }

    [Theory]
    [InlineData("Muster.Tables", $"{Web}|SharpYaml")]
    [InlineData("Muster.Forecasting", $"{Web}|SharpYaml|{Files}")]
    [InlineData("Muster.Simulation", $"{Web}|SharpYaml|{Files}")]
    [InlineData("Muster", $"{Web}|SpreadCheetah")]
    [InlineData("Muster.Reports", @"Muster\.Simulation\.(Model|IArrivals|IStayMethod|ILevel)$")]
    [InlineData("Muster.Workbench", @"Muster\.Simulation\.(Model|IArrivals|IStayMethod|ILevel)$")]
    [InlineData("Muster.Cli", @"Muster\.Simulation\.(Model|IArrivals|IStayMethod|ILevel)$")]
    public void A_floor_knows_nothing_of_the_others_jobs(string floor, string foreign) =>
        Assert.DoesNotContain(TypesUsedBy(floor), type => Regex.IsMatch(type, $"^({foreign})"));

    [Fact]
    public void Only_the_tool_knows_the_terminal() =>
        Assert.Equal(["Muster.Cli"], InTheTool.Where(floor => TypesUsedBy(floor).Contains("System.Console")));

    [Fact]
    public void No_floor_has_the_means_to_call_out_over_the_network() => Assert.DoesNotContain(
        InTheTool.SelectMany(TypesUsedBy),
        type => Regex.IsMatch(
            type, @"^System\.Net\.(Http\.|Mail\.|Dns|Web(Client|Request)|Sockets\.(Socket|\w+Client)$)"));

    [Fact]
    public void Outside_the_tracked_api_only_components_are_public() => Assert.DoesNotContain(
        InTheTool.Where(floor => !File.Exists(Repository.Path($"src/{floor}/PublicAPI.Shipped.txt")))
            .SelectMany(floor => Assembly.Load(floor).ExportedTypes),
        type => !type.IsAssignableTo(typeof(IComponent)) && type.Name != "_Imports");

    [Fact]
    public void The_library_package_names_every_package_that_its_floors_need()
    {
        var needed = Below("Muster.Library").SelectMany(floor => References(floor, "PackageReference"));

        Assert.Equal(needed.Distinct().Order(), References("Muster.Library", "PackageReference").Order());
    }

    private static IEnumerable<string> Below(string floor) =>
        Floors[floor].SelectMany(next => Below(next).Append(next));

    /// <summary>One whose assets are all excluded is only a download.</summary>
    private static IEnumerable<string> References(string floor, string kind) =>
        from item in XDocument.Load(Repository.Path($"src/{floor}/{floor}.csproj")).Descendants(kind)
        where (string)item.Attribute("ExcludeAssets") != "all"
        select (string)item.Attribute("Include");

    private static List<string> TypesUsedBy(string floor)
    {
        using var file = new PEReader(File.OpenRead(Path.Combine(AppContext.BaseDirectory, $"{floor}.dll")));
        var metadata = file.GetMetadataReader();
        return
        [
            .. metadata.TypeReferences.Select(metadata.GetTypeReference)
                .Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}"),
        ];
    }
}
