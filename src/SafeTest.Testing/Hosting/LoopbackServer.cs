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
using SafeTest.AspNetCore;
using SafeTest.AspNetCore.Mounting;
using SafeTest.AspNetCore.Requests;

namespace SafeTest.Hosting;

/// <summary>Makes the app's Kestrel listen on free loopback ports, or where the set-up class says, whatever addresses the app sets for itself.</summary>
/// <param name="options">The set-up class's options.</param>
/// <param name="proxy">The address of a proxy that is running already.</param>
internal sealed class LoopbackServer(SafeTestAppOptions options, Uri? proxy) : IStartupFilter
{
    private const string Host = "127.0.0.1";

    private static readonly TimeSpan StopLimit = TimeSpan.FromSeconds(5);

    private readonly X509Certificate2? certificate = options.UseHttps ? ThrowawayCertificate.Create(options.Address) : null;

    public TaskCompletionSource<SafeTestApp> Listening { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public void AddTo(IServiceCollection services)
    {
        services.AddSingleton<IStartupFilter>(this).AddSingleton<PublicPath>();
        services.AddSingleton<IHostLifetime, NoLifetime>();

        // Endpoints in appsettings.json may need a certificate that this machine does not have.
        services.PostConfigure<KestrelServerOptions>(kestrel => kestrel.Configure(new ConfigurationBuilder().Build()));
        services.PostConfigure<HostFilteringOptions>(filter => filter.AllowedHosts = [.. filter.AllowedHosts, Host, .. new[] { options.Address, proxy }.OfType<Uri>().Select(address => address.Host)]);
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
        var addresses = app.ServerFeatures.GetRequiredFeature<IServerAddressesFeature>();
        addresses.Addresses.Clear();
        foreach (var scheme in certificate is null ? ["http"] : new[] { "http", "https" })
        {
            addresses.Addresses.Add(options.Address?.Scheme == scheme ? $"{scheme}://{options.Address.Host}:{options.Address.Port}" : $"{scheme}://{Host}:0");
        }

        addresses.PreferHostingUrls = true;

        var configuration = services.GetRequiredService<IConfiguration>();
        configuration["HTTPS_PORT"] = null;

        // An app that is not published finds its static assets by itself in Development only.
        if (services.GetRequiredService<IWebHostEnvironment>() is var environment && !environment.IsDevelopment())
        {
            StaticWebAssetsLoader.UseStaticWebAssets(environment, configuration);
        }

        var lifetime = services.GetRequiredService<IHostApplicationLifetime>();
        lifetime.ApplicationStarted.Register(() =>
        {
            var roots = addresses.Addresses.Select(address => options.RootAt(Reachable(new(address)))).OrderBy(root => root.Scheme == Uri.UriSchemeHttps).ToList();
            roots.ForEach(SelfCalls.Follow);
            if (certificate is not null)
            {
                TlsRelay.Start(roots[^1], certificate);
            }

            StrayExceptions.Watch();
            AppDomain.CurrentDomain.ProcessExit += (_, _) => Stop(lifetime);
            Listening.TrySetResult(new(new RunningApp(roots[^1], services)) { HttpUrl = roots[0], Certificate = certificate });
        });
        next(app);
    };

    private static Uri Reachable(Uri listening) => listening.Host is "0.0.0.0" or "[::]" ? new UriBuilder(listening) { Host = Host }.Uri : listening;

    private static void Stop(IHostApplicationLifetime lifetime)
    {
        lifetime.StopApplication();
        lifetime.ApplicationStopped.WaitHandle.WaitOne(StopLimit);
    }

    /// <summary>The app's usual lifetime would take Ctrl+C for itself, and the test run would go on.</summary>
    private sealed class NoLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
