using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.AspNetCore.Components;

namespace Muster.Cli.Tests;

/// <summary>Holds the table in <c>docs/architecture.md</c>.</summary>
public sealed class FloorTests
{
    private const string Files = @"System\.IO\.(File|Directory|Path)|Muster\.Tables\.(InputFile|TableFile)";
    private const string Web = @"Microsoft\.AspNetCore";
    private const string Yaml = @"SharpYaml|Muster\.Projects\.(Node|Scalar|Sequence|Mapping|YamlFile|Overriding)$";
    private const string Counting = @"Muster\.Simulation\.(Stock|Census|JusticeSystem|Tally|Change|I[A-Z]\w+)$";
    private const string Fitting = @"Muster\.Estimation\.(Estimates|Estimator|\w+Fit|KaplanMeier)$";
    private const string Live = @"Muster\.(Projection|StatusQuo|Estimation\.Evidence|Projects\.Sources)$";

    /// <summary>From the top down. A floor may use those in later rows, and not those beside it.</summary>
    private static readonly string[][] Rows =
    [
        ["Muster.Cli"],
        ["Muster.Workbench", "Muster.Library", "Muster.Examples"],
        ["Muster.Reports"],
        ["Muster"],
        ["Muster.Projects"],
        ["Muster.Estimation"],
        ["Muster.Settings"],
        ["Muster.Simulation", "Muster.Forecasting"],
        ["Muster.Tables"],
    ];

    [Fact]
    public void Every_project_has_a_row() => Assert.Empty(SourceTypes.Floors.Except(Rows.SelectMany(row => row)));

    [Fact]
    public void Each_project_refers_only_to_the_floors_below_it() => AssertNone(
        from floor in SourceTypes.Floors
        from referred in ProjectsReferredToBy(floor)
        where RowOf(referred) <= RowOf(floor)
        select $"{floor} refers to {referred}");

    [Fact]
    public void Each_type_uses_only_its_own_floor_and_those_below_it() => AssertNone(
        from user in SourceTypes.All
        from used in SourceTypes.UsedBy(user)
        where used.Floor != user.Floor && RowOf(used.Floor) <= RowOf(user.Floor)
        select $"{user} uses {used}");

    [Theory]
    [InlineData("Muster.Tables", $"{Web}|SharpYaml")]
    [InlineData("Muster.Forecasting", $"{Web}|SharpYaml|{Files}")]
    [InlineData("Muster.Simulation", $"{Web}|SharpYaml|{Files}")]
    [InlineData("Muster.Settings", $"{Web}|SharpYaml|{Files}|{Counting}|Muster.Simulation.(Records|Timeline)$")]
    [InlineData("Muster.Estimation", $"{Web}|SharpYaml|{Files}|Muster.Settings.(Scenario|Plan)")]
    [InlineData("Muster.Projects", $"{Web}|{Counting}|{Fitting}")]
    [InlineData("Muster", $"{Web}|{Yaml}|SpreadCheetah|Sylvan")]
    [InlineData("Muster.Reports", $"{Yaml}|{Counting}|{Fitting}|{Live}")]
    [InlineData("Muster.Workbench", $"{Counting}|{Fitting}|{Live}")]
    [InlineData("Muster.Cli", $"{Yaml}|Muster.Simulation.(Stock|JusticeSystem)$")]
    public void A_floor_knows_nothing_of_the_others_jobs(string floor, string foreign) =>
        Assert.DoesNotContain(TypesUsedBy(floor), type => Regex.IsMatch(type, $"^({foreign})"));

    [Fact]
    public void The_counting_kernel_knows_nothing_of_any_one_link() => AssertNone(
        from user in SourceTypes.All
        where user is { Floor: "Muster.Simulation", Folder: not ("Courts" or "Parole" or "Recall" or "Levels") }
        from used in SourceTypes.UsedBy(user)
        where used is { Floor: "Muster.Simulation", Folder: "Courts" or "Parole" or "Recall" }
        select $"{user} uses {used}");

    [Fact]
    public void Results_hold_nothing_that_could_count_again()
    {
        var (held, next) = (new HashSet<Type>(), new Stack<Type>([typeof(Results)]));
        while (next.TryPop(out var type))
        {
            if (!held.Add(type))
                continue;
            var fields = type.Namespace?.StartsWith("Muster", StringComparison.Ordinal) == true && !type.IsArray
                ? type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
                : [];
            foreach (var inner in fields.Select(field => field.FieldType).Concat(type.GenericTypeArguments))
                next.Push(inner.IsArray ? inner.GetElementType() : inner);
        }

        Assert.Contains(typeof(Ledger), held);
        Assert.DoesNotContain(held, type => Regex.IsMatch(type.FullName, $"^({Counting}|{Fitting}|{Live})"));
    }

    [Fact]
    public void Only_the_tool_knows_the_terminal() => Assert.Equal(
        ["Muster.Cli"], SourceTypes.Floors.Where(floor => TypesUsedBy(floor).Contains("System.Console")));

    [Fact]
    public void No_floor_has_the_means_to_call_out_over_the_network() => Assert.DoesNotContain(
        SourceTypes.Floors.SelectMany(TypesUsedBy),
        type => Regex.IsMatch(
            type, @"^System\.Net\.(Http\.|Mail\.|Dns|Web(Client|Request)|Sockets\.(Socket|\w+Client)$)"));

    [Fact]
    public void Outside_the_tracked_api_only_components_are_public() => Assert.DoesNotContain(
        SourceTypes.Floors.Where(floor => !File.Exists(Repository.Path($"src/{floor}/PublicAPI.Shipped.txt")))
            .SelectMany(floor => Assembly.Load(floor).ExportedTypes),
        type => !type.IsAssignableTo(typeof(IComponent)) && type.Name != "_Imports");

    [Fact]
    public void The_library_package_names_every_package_that_its_floors_need()
    {
        var needed = Below("Muster.Library").SelectMany(floor => References(floor, "PackageReference"));

        Assert.Equal(needed.Distinct().Order(), References("Muster.Library", "PackageReference").Order());
    }

    /// <summary><c>Assert.Empty</c> would cut the list and its lines short.</summary>
    private static void AssertNone(IEnumerable<string> breaches) =>
        Assert.True(!breaches.Any(), string.Join('\n', breaches));

    private static int RowOf(string floor) => Array.FindIndex(Rows, row => row.Contains(floor));

    private static IEnumerable<string> Below(string floor) =>
        ProjectsReferredToBy(floor).SelectMany(next => Below(next).Append(next));

    private static IEnumerable<string> ProjectsReferredToBy(string floor) =>
        References(floor, "ProjectReference").Select(Path.GetFileNameWithoutExtension);

    /// <summary>One whose assets are all excluded is only a download.</summary>
    private static IEnumerable<string> References(string floor, string kind) =>
        from item in XDocument.Load(Repository.Path($"src/{floor}/{floor}.csproj")).Descendants(kind)
        where (string)item.Attribute("ExcludeAssets") != "all"
        select (string)item.Attribute("Include");

    private static List<string> TypesUsedBy(string floor)
    {
        using var file = new PEReader(File.OpenRead(SourceTypes.AssemblyOf(floor)));
        var metadata = file.GetMetadataReader();
        return
        [
            .. metadata.TypeReferences.Select(metadata.GetTypeReference)
                .Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}"),
        ];
    }
}
