using Microsoft.Playwright;
using SafeTest.AspNetCore.Linking;
using SafeTest.AspNetCore.Requests;
using SafeTest.AspNetCore.Sockets;
using SafeTest.Blazor.Linking;
using SafeTest.Blazor.Services;
using SafeTest.Blazor.Staging;
using SafeTest.Core;
using SafeTest.Core.Tests;
using SafeTest.Points;
using SafeTest.Protocol;
using SafeTest.Runtime;

namespace SafeTest.Apps.Elsewhere;

/// <summary>
/// An app in another process that has the tests' key. The link is opened when the test first needs the app,
/// and not at its first override: in a constructor, the runner's settings cannot be read yet.
/// </summary>
internal sealed class LinkedApp(SafeTestApp running, AppClient client, LinkSettings settings, BuildCheck builds) : IAppUnderTest
{
    private readonly TestState test = client.Test;
    private readonly Lock gate = new();

    // ContextOptions() may ask for AppUrl, and the link waits for ContextOptions().
    private readonly AsyncLocal<bool> isReadingOptions = new();

    private Task? opening;
    private AppLink? link;
    private List<Cookie> cookies = [];

    public SafeTestApp Running => running;

    public bool IsInProcess => false;

    public bool IsControlled => link is not null;

    public IReadOnlyList<MountMode> Modes { get; private set; } = [];

    public IEnumerable<Type> ReplaceableTypes => OutOfReach.ReplacedByTests;

    private AppLink Link => link!;

    private Task? Opening
    {
        get
        {
            lock (gate)
            {
                return opening;
            }
        }
    }

    public IReadOnlyList<Cascade> FetchWrapperValues() => Link.FetchWrapperValues();

    public Task ConnectAsync()
    {
        lock (gate)
        {
            return isReadingOptions.Value ? Task.CompletedTask : opening ??= Task.Run(OpenAsync);
        }
    }

    /// <summary>An override that is set before the link opens goes with the opening.</summary>
    public void Claim(PointInfo point)
    {
        if (!isReadingOptions.Value && Opening is { } opened)
        {
            Blocking.Wait(WhenOpenAsync(opened)).Claim(point.Key.Id);
        }
    }

    public void Replace(ServiceId service)
    {
        this.RequireControl(service.Call);
        if (!service.CanCross)
        {
            throw new SafeTestException(ServiceRefusals.KeyCannotCross(service));
        }

        ServiceRefusals.ThrowIfRefused(Link.Replace(service), this, service);
        if (!service.Type.IsInterface)
        {
            throw new SafeTestException(LinkedServices.ClassMessage(Link, service.Type));
        }
    }

    public Task<bool> TryOwnAsync() => Link.OwnAsync();

    public Task SendPlanAsync() => Link.SendPlanAsync();

    /// <summary>Sends a context to the process that holds the link, and fails the test if it gets to another.</summary>
    public Task JoinAsync(IBrowserContext context)
    {
        context.Response += (_, response) => FailIfUnlinked(response);
        return cookies is [] ? Task.CompletedTask : context.AddCookiesAsync(cookies);
    }

    public void CheckResponse(Uri url)
    {
    }

    public Task CheckPageAsync(Uri url) => running.Url.IsBaseOf(url) ? Link.EnsureReachedAsync() : Task.CompletedTask;

    public Task<bool> HasCircuitAsync() => Link.HasCircuitAsync();

    public async Task EndAsync()
    {
        if (Opening is { } opened)
        {
            await opened.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        if (link is not null)
        {
            await link.EndAsync().ConfigureAwait(false);
        }
    }

    private async Task<AppLink> WhenOpenAsync(Task opened)
    {
        await opened.ConfigureAwait(false);
        return Link;
    }

    private async Task OpenAsync()
    {
        using var entered = TestScope.Enter(test.Scope);
        isReadingOptions.Value = true;
        var opener = new LinkOpener(running.Url, settings, client.ContextOptions());
        isReadingOptions.Value = false;

        (var socket, cookies) = await Detached.Run(() => opener.OpenAsync(test.Scope.Id)).ConfigureAwait(false);
        link = new AppLink(socket, running.Url, test, client.Settings, client.Pages);
        var description = await link.DescribeAppAsync(builds.Names).ConfigureAwait(false);
        builds.Verify(running.Url, description);
        Modes = [.. description.Modes.Select(mode => (MountMode)mode)];

        test.Scope.Seal = settings.Key.SealOf(test.Scope.Id);
        SelfCalls.Follow(running.Url);
        var keyForm = $"{running.Url}_safetest{settings.Key.FormRoute}";
        test.Evidence.ServerLog.Add("info", "SafeTest", $"To open deep links in this app, enter the key at {keyForm}");

        foreach (var point in test.Overrides.All)
        {
            link.Claim(point.Info.Key.Id);
        }
    }

    private void FailIfUnlinked(IResponse response)
    {
        if (response.Headers.Keys.Contains(Handshake.UnlinkedHeader, StringComparer.OrdinalIgnoreCase))
        {
            Link.Fail(new BoundaryException(
                $"{new Uri(response.Url).AbsolutePath} was answered by a process of the app that has no link to this test, "
                + "where no override would apply. Turn on sticky sessions in the load balancer, or run one instance."));
        }
    }
}
