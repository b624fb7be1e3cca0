using System.Collections.Concurrent;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.AspNetCore.Caches;
using SafeTest.AspNetCore.Mounting;
using SafeTest.AspNetCore.Requests;
using SafeTest.Core;
using SafeTest.Core.Hooks;
using SafeTest.Core.Waits;
using SafeTest.Hosting;

namespace SafeTest.Apps.InProcess;

/// <summary>The apps that one run has started in its own process. Each starts once, and a failure to start is not tried again.</summary>
/// <param name="options">The set-up class's options.</param>
/// <param name="addMountServices">Adds the services that the kinds of mount need in a server.</param>
internal sealed class StartedApps(SafeTestAppOptions options, Action<IServiceCollection> addMountServices)
{
    private readonly ConcurrentDictionary<string, Lazy<Task<SafeTestApp>>> started = new();

    /// <param name="app">The app's project.</param>
    /// <param name="proxyUrl">The address of a proxy that is running already.</param>
    public Task<SafeTestApp> GetAsync(AppUnderTestAttribute app, Uri? proxyUrl) =>
        GetAsync(app.AssemblyName, server => ListenAsync(app, server), proxyUrl);

    /// <param name="app">The app of an extension.</param>
    /// <param name="proxyUrl">The address of a proxy that is running already.</param>
    public Task<SafeTestApp> GetAsync(BareApp app, Uri? proxyUrl) =>
        GetAsync(app.Name, server => BareHost.StartAsync(app, options, server), proxyUrl);

    private static async Task<Uri> StartProxyAsync(Func<SafeTestApp, Task<Uri>> start, SafeTestApp app)
    {
        Uri? address;
        try
        {
            address = await WaitLimit.RunAsync(() => start(app), "the proxy's address");
        }
        catch (Exception exception)
        {
            throw HookFailure.Of("App.UseProxy", exception);
        }

        if (address is not { IsAbsoluteUri: true, Scheme: "http" or "https", Query: "", Fragment: "", UserInfo: "" })
        {
            throw new SafeTestException(
                "The App.UseProxy hook has to return where browsers reach the app: an http or https address with no user or query, "
                + "such as https://localhost:8443/shop. Credentials go into ConfigureContext.");
        }

        return new(address.AbsoluteUri.TrimEnd('/') + "/");
    }

    private Task<SafeTestApp> GetAsync(string name, Func<LoopbackServer, Task<SafeTestApp>> listen, Uri? proxyUrl) =>
        started.GetOrAdd(name, _ => new(() => Detached.Run(() => StartAsync(listen, proxyUrl)))).Value;

    private async Task<SafeTestApp> ListenAsync(AppUnderTestAttribute project, LoopbackServer server)
    {
        var app = project.StandaloneAssembly is null
            ? await new AppStarter(project, options, server, addMountServices).StartAsync()
            : await StandaloneHost.StartAsync(project, options, server);
        app.RunsInBrowser = project.RunsInBrowser;
        return app;
    }

    private async Task<SafeTestApp> StartAsync(Func<LoopbackServer, Task<SafeTestApp>> listen, Uri? proxyUrl)
    {
        options.NoteStart();
        AppCaches.AreShared = options.ShareCaches;
        var app = await listen(new LoopbackServer(options, proxyUrl));

        foreach (var startProxy in options.Proxies.ToList())
        {
            app = PutBehind(await StartProxyAsync(startProxy, app), app);
        }

        if (proxyUrl is not null)
        {
            app = PutBehind(proxyUrl, app);
        }

        await options.AfterStartHooks.PrepareAsync(app);
        options.ThrowIfChangedSinceStart();
        return app;
    }

    private SafeTestApp PutBehind(Uri proxy, SafeTestApp app)
    {
        SelfCalls.Follow(proxy);
        app.Services.GetRequiredService<PublicPath>().Prefix = PrefixOf(proxy);
        if (proxy.Scheme == Uri.UriSchemeHttps)
        {
            // Left to itself, the app's HTTPS redirection would lead past the proxy, to the app's own port.
            app.Services.GetRequiredService<IConfiguration>()["HTTPS_PORT"] = $"{proxy.Port}";
            if (app.Certificate is { } certificate && proxy.IsLoopback)
            {
                TlsRelay.Start(proxy, certificate);
            }
        }

        return app.Behind(proxy);
    }

    /// <summary>The part of a proxy's path that comes before the app's own path base.</summary>
    private string PrefixOf(Uri proxy)
    {
        var root = Uri.UnescapeDataString(proxy.AbsolutePath).TrimEnd('/');
        var pathBase = options.PathBase ?? "";
        return root.EndsWith(pathBase, StringComparison.OrdinalIgnoreCase) ? root[..^pathBase.Length] : root;
    }
}
