using Microsoft.Playwright;
using SafeTest.Blazor.Services;
using SafeTest.Blazor.Staging;
using SafeTest.Core.Tests;
using SafeTest.Points;

namespace SafeTest.Apps.Elsewhere;

/// <summary>An app that the test has no key for. Its pages open, and all that needs control of it fails.</summary>
internal sealed class AnySite(SafeTestApp running, TestState test) : IAppUnderTest
{
    private Task? connecting;

    public SafeTestApp Running => running;

    public bool IsInProcess => false;

    public bool IsControlled => false;

    public IReadOnlyList<MountMode> Modes => [];

    public IEnumerable<Type> ReplaceableTypes => OutOfReach.ReplacedByTests;

    public IReadOnlyList<Cascade> FetchWrapperValues() => [];

    public Task ConnectAsync() => connecting ??= test.Overrides.All.FirstOrDefault() is { } point
        ? Task.FromException(AppControl.Missing(running.Url, point.Info.Name))
        : Task.CompletedTask;

    public void Claim(PointInfo point) => this.RequireControl(point.Name);

    public void Replace(ServiceId service) => this.RequireControl(service.Call);

    public Task<bool> TryOwnAsync() => Task.FromResult(false);

    public Task SendPlanAsync() => Task.CompletedTask;

    public Task JoinAsync(IBrowserContext context) => Task.CompletedTask;

    public void CheckResponse(Uri url)
    {
    }

    public Task CheckPageAsync(Uri url) => Task.CompletedTask;

    public Task<bool> HasCircuitAsync() => Task.FromResult(false);

    public Task EndAsync() => Task.CompletedTask;
}
