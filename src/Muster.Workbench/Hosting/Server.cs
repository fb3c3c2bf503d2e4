using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Muster.Workbench;

/// <summary>The workbench, listening on this machine alone.</summary>
internal sealed class Server : IAsyncDisposable
{
    private readonly WebApplication site;

    private Server(WebApplication site, WorkbenchState state, Uri address) =>
        (this.site, State, Address) = (site, state, address);

    /// <summary>The page's address, with its token.</summary>
    public Uri Address { get; }

    public WorkbenchState State { get; }

    /// <summary>Loads the project, and starts to listen.</summary>
    /// <param name="path">A project file, or a folder with or without one.</param>
    /// <param name="port">0 for any that is free.</param>
    /// <param name="onFault">Is told of faults in Muster, which the page survives.</param>
    /// <param name="cancellation">Stops the loading.</param>
    /// <param name="rest">How long a slider must be still before its intervals begin.</param>
    /// <exception cref="InputException">The project would not run, or the port cannot be had.</exception>
    public static async Task<Server> Start(
        string path, int port, Action<Exception> onFault, CancellationToken cancellation, TimeSpan? rest = null)
    {
        var (state, gate) = (new WorkbenchState(path, onFault, cancellation, rest), new Gate());
        var site = Build(state, gate, port, onFault);
        try
        {
            await site.StartAsync(CancellationToken.None);
            return new Server(site, state, new Uri($"{site.Urls.Single()}/{gate.Token}/"));
        }
        catch (Exception failure) when (failure is IOException or SocketException)
        {
            await site.DisposeAsync();
            await state.DisposeAsync();
            throw new InputException(
                default,
                $"port {port} cannot be used: {failure.GetBaseException().Message.TrimEnd('.').ToLowerInvariant()}.",
                "Choose another, or leave out --port to take any that is free.");
        }
    }

    /// <summary>Ends when the token is cancelled, or the process is asked to stop.</summary>
    public Task Stopped(CancellationToken cancellation) => site.WaitForShutdownAsync(cancellation);

    public async ValueTask DisposeAsync()
    {
        await site.StopAsync();
        await site.DisposeAsync();
        await State.DisposeAsync();
    }

    private static WebApplication Build(WorkbenchState state, Gate gate, int port, Action<Exception> onFault)
    {
        // The empty builder reads no settings, so no variable or stray file can make it listen more widely.
        var builder = WebApplication.CreateEmptyBuilder(
            new WebApplicationOptions
            {
                ApplicationName = typeof(Server).Assembly.GetName().Name,
                ContentRootPath = AppContext.BaseDirectory,
                EnvironmentName = Environments.Production,
            });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Listen(IPAddress.Loopback, port);
        });
        builder.Logging.AddProvider(new FaultLog(onFault));
        builder.Services.AddRouting().AddSingleton(state).AddRazorComponents().AddInteractiveServerComponents();
        builder.Services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(2));

        // Keys stay in memory. The only hosted service so far is the one that would write them to the home folder.
        builder.Services.AddSingleton<IDataProtectionProvider>(new EphemeralDataProtectionProvider());
        builder.Services.RemoveAll<IHostedService>();

        var site = builder.Build();
        site.Use(gate.Admit);
        site.UseRouting();
        Routes.Map(site, state);
        site.MapRazorComponents<Shell>().DisableAntiforgery()
            .AddInteractiveServerRenderMode(blazor => blazor.ContentSecurityFrameAncestorsPolicy = "'none'");
        return site;
    }
}
