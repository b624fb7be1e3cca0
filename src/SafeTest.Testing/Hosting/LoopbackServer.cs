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
using SafeTest.AspNetCore.Requests;
using SafeTest.Crashes;

namespace SafeTest.Hosting;

/// <summary>Makes the app's Kestrel listen on one free loopback port, whatever addresses the app sets for itself.</summary>
internal sealed class LoopbackServer(Action<RunningApp> onListening) : IStartupFilter
{
    private const string Host = "127.0.0.1";

    private static readonly TimeSpan StopLimit = TimeSpan.FromSeconds(5);

    public static void AddTo(IServiceCollection services, Action<RunningApp> onListening)
    {
        services.AddSingleton<IStartupFilter>(new LoopbackServer(onListening));
        services.AddSingleton<IHostLifetime, NoLifetime>();

        // Endpoints in appsettings.json may need a certificate that this machine does not have.
        services.PostConfigure<KestrelServerOptions>(options => options.Configure(new ConfigurationBuilder().Build()));
        services.PostConfigure<HostFilteringOptions>(options => options.AllowedHosts = [.. options.AllowedHosts, Host]);
        services.PostConfigure<HttpsRedirectionOptions>(options => options.HttpsPort = null);
    }

    // Start-up filters run after Program has set its addresses, and before the server reads them.
    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app =>
    {
        var services = app.ApplicationServices;
        var addresses = app.ServerFeatures.GetRequiredFeature<IServerAddressesFeature>();
        addresses.Addresses.Clear();
        addresses.Addresses.Add($"http://{Host}:0");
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
            var address = new Uri(addresses.Addresses.First());
            SelfCalls.Follow(address);
            BackgroundCrashes.Watch();
            AppDomain.CurrentDomain.ProcessExit += (_, _) => Stop(lifetime);
            onListening(new RunningApp(address, services));
        });
        next(app);
    };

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
