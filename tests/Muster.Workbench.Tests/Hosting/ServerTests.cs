using System.IO.Compression;
using System.Net;
using System.Net.NetworkInformation;
using System.Net.WebSockets;
using Muster.Cli.Tests;

namespace Muster.Workbench.Tests.Hosting;

public sealed class ServerTests : IAsyncLifetime
{
    private readonly ScratchProject project = SmallPrison.Project();
    private readonly HttpClient client = new(new SocketsHttpHandler { UseProxy = false });
    private Served served;

    public async ValueTask InitializeAsync() => served = await Served.From(project.Folder);

    public async ValueTask DisposeAsync()
    {
        client.Dispose();
        await served.DisposeAsync();
        project.Dispose();
    }

    [Fact]
    public void It_listens_on_the_loopback_address_alone()
    {
        var listening = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners()
            .Where(end => end.Port == served.Address.Port);

        Assert.Equal([IPAddress.Loopback], listening.Select(end => end.Address));
    }

    [Fact]
    public async Task Nothing_is_served_without_the_token()
    {
        await using var other = await Served.From(project.Folder);
        var token = served.Address.AbsolutePath.Trim('/');
        foreach (var path in new[] { "", "report.html", "results.xlsx", "style.css", "_blazor/initializers" })
        {
            Assert.Equal(HttpStatusCode.OK, await Status(path));
            foreach (var start in new[] { "/", other.Address.AbsolutePath, $"/{token[..^1]}/", $"/{token}0/" })
                Assert.Equal(HttpStatusCode.Forbidden, await Status(start + path));
        }
    }

    [Theory]
    [InlineData("Host", "localhost:PORT", HttpStatusCode.OK)]
    [InlineData("Host", "elsewhere.example:PORT", HttpStatusCode.Forbidden)]
    [InlineData("Host", "127.0.0.1.elsewhere.example:PORT", HttpStatusCode.Forbidden)]
    [InlineData("Host", "127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:PORT", HttpStatusCode.OK)]
    [InlineData("Origin", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "https://elsewhere.example", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "null", HttpStatusCode.Forbidden)]
    public async Task Only_its_own_host_and_origin_are_admitted(string header, string value, HttpStatusCode expected) =>
        Assert.Equal(expected, await Status("", (header, value.Replace("PORT", $"{served.Address.Port}"))));

    [Fact]
    public async Task Another_site_cannot_open_the_socket_even_with_the_token()
    {
        Assert.Equal(HttpStatusCode.SwitchingProtocols, await Connect($"http://{served.Address.Authority}"));
        Assert.Equal(HttpStatusCode.Forbidden, await Connect("https://elsewhere.example"));

        async Task<HttpStatusCode> Connect(string origin)
        {
            using var socket = new ClientWebSocket { Options = { CollectHttpResponseDetails = true } };
            socket.Options.SetRequestHeader("Origin", origin);
            var address = new UriBuilder(new Uri(served.Address, "_blazor")) { Scheme = "ws" }.Uri;
            await Record.ExceptionAsync(() => socket.ConnectAsync(address, client, default));
            return socket.HttpStatusCode;
        }
    }

    [Theory]
    [InlineData("stays.csv")]
    [InlineData("muster.yaml")]
    [InlineData("Muster.dll")]
    public async Task No_file_is_served_from_disk(string path) =>
        Assert.Equal(HttpStatusCode.NotFound, await Status(path));

    [Fact]
    public async Task The_downloads_are_what_a_run_writes_and_leave_no_file_behind()
    {
        var report = await client.GetByteArrayAsync(new Uri(served.Address, "report.html"));
        using var workbook = new ZipArchive(await client.GetStreamAsync(new Uri(served.Address, "results.xlsx")));
        Assert.Equal(2, Directory.GetFileSystemEntries(project.Folder).Length);

        Assert.Equal(0, Invocation.Of("run", project.Folder, "--intervals").ExitCode);
        using var written = ZipFile.OpenRead(project["results/results.xlsx"]);
        Assert.Equal(File.ReadAllBytes(project["results/report.html"]), report);
        Assert.NotEmpty(Sheets(written));
        Assert.Equal(Sheets(written), Sheets(workbook));

        static IEnumerable<(string, uint)> Sheets(ZipArchive book) =>
            from part in book.Entries
            where part.FullName.StartsWith("xl/worksheets/", StringComparison.Ordinal)
            select (part.FullName, part.Crc32);
    }

    [Fact]
    public async Task Data_too_short_for_intervals_gives_the_reason_and_still_gives_a_report()
    {
        project.Write(ProjectSettings.FileName, SmallPrison.Yaml.Replace("uncertainty:", "#"));
        var scene = await served.Until(scene => scene.Answer.Unranged.Count > 0);

        Assert.Contains("intervals need", scene.Answer.Unranged[0].Message);
        Assert.Equal(HttpStatusCode.OK, await Status("report.html"));
    }

    [Fact]
    public void A_port_in_use_or_a_project_with_a_mistake_is_bad_input()
    {
        var taken = Invocation.Of("serve", project.Folder, "--port", $"{served.Address.Port}");
        project.Write("broken.yaml", SmallPrison.Yaml + "\nhorizn: 5 years");
        var broken = Invocation.Of("serve", project["broken.yaml"]);

        Assert.Equal((2, 2), (taken.ExitCode, broken.ExitCode));
        Assert.StartsWith($"muster: port {served.Address.Port} cannot be used", taken.Messages);
        Assert.StartsWith("broken.yaml:17:1: unknown key", broken.Messages);
    }

    private async Task<HttpStatusCode> Status(string path, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, new Uri(served.Address, path));
        Array.ForEach(headers, header => request.Headers.Add(header.Name, header.Value));
        using var response = await client.SendAsync(request);
        return response.StatusCode;
    }
}
