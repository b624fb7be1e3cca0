using System.Security.Cryptography.X509Certificates;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.HostFiltering;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Hosting.Server.Features;
using Microsoft.AspNetCore.Hosting.StaticWebAssets;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.HttpsPolicy;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using SafeTest.AspNetCore.Background;
using SafeTest.AspNetCore.Mounting;
using SafeTest.AspNetCore.Requests;

namespace SafeTest.Apps.InProcess;

/// <summary>
/// Makes the app's Kestrel listen on free loopback ports, or where the set-up class says. The app's own addresses are ignored.
/// </summary>
/// <param name="options">The set-up class's options.</param>
/// <param name="proxy">The address of a proxy that is running already.</param>
internal sealed class LoopbackServer(SafeTestAppOptions options, Uri? proxy) : IStartupFilter
{
    private const string Host = "127.0.0.1";

    private static readonly TimeSpan StopLimit = TimeSpan.FromSeconds(5);

    private readonly X509Certificate2? certificate = options.UseHttps ? ThrowawayCertificate.Create(options.Address) : null;

    public HostChoice Hosts { get; } = new();

    public TaskCompletionSource<SafeTestApp> Listening => Hosts.Chosen;

    public void AddTo(IServiceCollection services)
    {
        var host = new WebHost(services);
        Hosts.NoteBuilt(host);
        services.AddSingleton<IStartupFilter>(this).AddSingleton<PublicPath>();
        services.AddSingleton(host).AddSingleton<IHostLifetime>(host);

        // Endpoints in appsettings.json may need a certificate that this machine does not have.
        services.PostConfigure<KestrelServerOptions>(kestrel => kestrel.Configure(new ConfigurationBuilder().Build()));
        services.PostConfigure<HostFilteringOptions>(AllowOwnHosts);
        services.PostConfigure<HttpsRedirectionOptions>(redirection => redirection.HttpsPort = null);
        if (certificate is not null)
        {
            services.PostConfigure<KestrelServerOptions>(kestrel => ThrowawayCertificate.Serve(kestrel, certificate));
        }
    }

    // Start-up filters run after Program has set its addresses, and before the server reads them.
    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app =>
    {
        var services = app.ApplicationServices;
        var host = services.GetRequiredService<WebHost>();
        var address = Hosts.IsSideHost(host) ? null : options.Address;
        var addresses = app.ServerFeatures.GetRequiredFeature<IServerAddressesFeature>();
        SetAddresses(addresses, address);

        var configuration = services.GetRequiredService<IConfiguration>();
        configuration["HTTPS_PORT"] = null;

        // An app that is not published finds its static assets by itself in Development only.
        var environment = services.GetRequiredService<IWebHostEnvironment>();
        if (!environment.IsDevelopment())
        {
            StaticWebAssetsLoader.UseStaticWebAssets(environment, configuration);
        }

        var lifetime = services.GetRequiredService<IHostApplicationLifetime>();
        lifetime.ApplicationStarted.Register(() => OnStarted(services, addresses, lifetime, host));
        next(app);
    };

    private static Uri Reachable(Uri listening) =>
        listening.Host is "0.0.0.0" or "[::]" ? new UriBuilder(listening) { Host = Host }.Uri : listening;

    private void AllowOwnHosts(HostFilteringOptions filter)
    {
        Uri?[] addresses = [options.Address, proxy];
        var hosts = addresses.OfType<Uri>().Select(address => address.Host);
        filter.AllowedHosts = [.. filter.AllowedHosts, Host, .. hosts];
    }

    private void SetAddresses(IServerAddressesFeature server, Uri? wanted)
    {
        server.Addresses.Clear();
        string[] schemes = certificate is null ? ["http"] : ["http", "https"];
        foreach (var scheme in schemes)
        {
            var authority = wanted?.Scheme == scheme ? $"{wanted.Host}:{wanted.Port}" : $"{Host}:0";
            server.Addresses.Add($"{scheme}://{authority}");
        }

        server.PreferHostingUrls = true;
    }

    private void OnStarted(IServiceProvider services, IServerAddressesFeature server, IHostApplicationLifetime lifetime, WebHost host)
    {
        var roots = server.Addresses
            .Select(address => options.RootAt(Reachable(new Uri(address))))
            .OrderBy(root => root.Scheme == Uri.UriSchemeHttps)
            .ToList();
        roots.ForEach(SelfCalls.Follow);

        // Tests use HTTPS if the app has it, and it sorts last.
        var url = roots[^1];
        if (certificate is not null)
        {
            TlsRelay.Start(url, certificate);
        }

        StrayExceptions.Watch();
        AppDomain.CurrentDomain.ProcessExit += (_, _) => Stop(lifetime, host);
        var started = new SafeTestApp(url, services) { HttpUrl = roots[0], Certificate = certificate };
        Hosts.NoteListening(host, started, lifetime.ApplicationStopping);
    }

    private void Stop(IHostApplicationLifetime lifetime, WebHost host)
    {
        lifetime.StopApplication();

        // Program may not be waiting to stop a side host.
        lifetime.ApplicationStopped.WaitHandle.WaitOne(Hosts.IsSideHost(host) ? TimeSpan.Zero : StopLimit);
    }
}
