using System.Reflection;
using Microsoft.Playwright;
using SafeTest.AspNetCore.Linking;
using SafeTest.AspNetCore.Requests;
using SafeTest.AspNetCore.Sockets;
using SafeTest.Blazor.Services;
using SafeTest.Core;
using SafeTest.Core.Evidence;
using SafeTest.Core.Points;
using SafeTest.Points;
using SafeTest.Protocol;
using SafeTest.Runtime;

namespace SafeTest.Apps.Linked;

/// <summary>
/// One test's hold on an app that runs elsewhere. The link is opened when the test first needs the app,
/// and not at its first override: in a constructor, the runner's settings cannot be read yet.
/// </summary>
internal sealed class RemoteApp(TestScope test, Assembly tests, Settings settings, RemotePages pages, Func<BrowserNewContextOptions> contextOptions)
{
    private readonly Lock gate = new();
    private readonly AsyncLocal<RunningApp?> whileOpening = new();
    private Task<RunningApp>? opening;
    private AppLink? link;
    private List<Cookie> cookies = [];

    public Task<RunningApp> OpenAsync()
    {
        lock (gate)
        {
            // ContextOptions() may ask for AppUrl, and the link waits for ContextOptions().
            return whileOpening.Value is { } unlinked ? Task.FromResult(unlinked) : opening ??= Task.Run(LinkAsync);
        }
    }

    /// <summary>Puts a new override in force. One that is set before the link opens goes with the opening.</summary>
    public void OnArmed(PointInfo point)
    {
        if (whileOpening.Value is null && Opening() is { } app)
        {
            Claim(Blocking.Wait(app), point);
        }
    }

    /// <summary>Sends a context to the process that holds the link, and fails the test if it gets to another.</summary>
    public Task JoinAsync(IBrowserContext context)
    {
        if (link is not null)
        {
            context.Response += (_, response) =>
            {
                if (response.Headers.Keys.Contains(Handshake.UnlinkedHeader, StringComparer.OrdinalIgnoreCase))
                {
                    link.Fail(new BoundaryException(
                        $"{new Uri(response.Url).AbsolutePath} was answered by a process of the app that has no link to this test, where no override would apply. Turn on sticky sessions in the load balancer, or run one instance."));
                }
            };
        }

        return cookies is [] ? Task.CompletedTask : context.AddCookiesAsync(cookies);
    }

    public async Task EndAsync()
    {
        await ((Task?)Opening() ?? Task.CompletedTask).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await (link?.EndAsync() ?? Task.CompletedTask).ConfigureAwait(false);
    }

    private static void Claim(RunningApp app, PointInfo point) => app.LinkFor(point.Name)!.Claim(point.Key.Id);

    private Task<RunningApp>? Opening()
    {
        lock (gate)
        {
            return opening;
        }
    }

    private async Task<RunningApp> LinkAsync()
    {
        using var entered = TestScope.Enter(test);
        var app = await RunningApp.OfAsync(tests, settings).ConfigureAwait(false);
        if (settings.KeyFor(app.Address) is { } key)
        {
            whileOpening.Value = app;
            var opener = new LinkOpener(app.Address, key, settings.LinkTimeoutSeconds, contextOptions());
            whileOpening.Value = null;

            (var socket, cookies) = await Detached.Run(() => opener.OpenAsync(test.Id)).ConfigureAwait(false);
            link = new AppLink(socket, app.Address, test, settings, pages);
            var builds = BuildCheck.Of(tests);
            var description = (await link.DescribeAppAsync(builds.Names).ConfigureAwait(false))!;
            builds.Verify(app.Address, description);

            test.Seal = key.SealOf(test.Id);
            SelfCalls.Follow(app.Address);
            test.Feature<TestEvidence>().ServerLog.Add("info", "SafeTest", $"To open deep links in this app, enter the key at {app.Address}_safetest{key.FormRoute}");
            app = app with { Link = link, Modes = [.. description.List("modes").Select(mode => (MountMode)(int)mode!)] };
        }

        foreach (var point in test.Feature<TestOverrides>().All)
        {
            Claim(app, point.Info);
        }

        foreach (var service in test.Feature<ServiceReplacements>().Services)
        {
            ServiceReplacer.Announce(app, service);
        }

        return app;
    }
}
