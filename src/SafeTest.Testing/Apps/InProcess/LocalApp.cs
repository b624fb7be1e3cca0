using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.AspNetCore.Caches;
using SafeTest.AspNetCore.Mounting;
using SafeTest.AspNetCore.Requests;
using SafeTest.Core.Hooks;
using SafeTest.Core.Waits;
using SafeTest.Hosting;

namespace SafeTest.Apps.InProcess;

/// <summary>Starts the app in the tests' own process, and then what the set-up class puts in front of it.</summary>
internal static class LocalApp
{
    public static async Task<RunningApp> StartAsync(AppUnderTestAttribute app, Settings settings)
    {
        var (options, url) = (settings.Options.App, settings.Url);
        options.NoteStart();
        AppCaches.AreShared = options.ShareCaches;
        var server = new LoopbackServer(options, url);
        var started = await (app.StandaloneAssembly is null ? new AppStarter(app, options, server).StartAsync() : StandaloneHost.StartAsync(app, options, server));
        started = started.With(started.Running with { RunsInBrowser = app.RunsInBrowser });
        foreach (var proxy in options.Proxies.ToList())
        {
            started = Behind(await StartProxyAsync(proxy, started), started, options);
        }

        options.Started = started = url is null ? started : Behind(url, started, options);
        await options.AfterStartHooks.PrepareAsync(started);
        options.ThrowIfChangedSinceStart();
        return started.Running;
    }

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

        return address is { IsAbsoluteUri: true, Scheme: "http" or "https", Query: "", Fragment: "", UserInfo: "" } ? new(address.AbsoluteUri.TrimEnd('/') + "/") : throw new SafeTestException(
            "The App.UseProxy hook has to return where browsers reach the app: an http or https address with no user or query, such as https://localhost:8443/shop. Credentials go into ConfigureContext.");
    }

    private static SafeTestApp Behind(Uri proxy, SafeTestApp app, SafeTestAppOptions options)
    {
        SelfCalls.Follow(proxy);
        var root = Uri.UnescapeDataString(proxy.AbsolutePath).TrimEnd('/');
        app.Services.GetRequiredService<PublicPath>().Prefix = options.PathBase is { } own && root.EndsWith(own, StringComparison.OrdinalIgnoreCase) ? root[..^own.Length] : root;
        if (proxy.Scheme == Uri.UriSchemeHttps)
        {
            // Left to itself, the app's HTTPS redirection would lead past the proxy, to the app's own port.
            app.Services.GetRequiredService<IConfiguration>()["HTTPS_PORT"] = $"{proxy.Port}";
            if (app.Certificate is { } certificate && proxy.IsLoopback)
            {
                TlsRelay.Start(proxy, certificate);
            }
        }

        return app.With(app.Running with { Address = proxy }, isBehindProxy: true);
    }
}
