using Microsoft.Extensions.DependencyInjection;
using Microsoft.Playwright;
using SafeTest.AspNetCore.Background;
using SafeTest.AspNetCore.Mounting;
using SafeTest.Blazor.Services;
using SafeTest.Blazor.Staging;
using SafeTest.Core.Tests;
using SafeTest.Points;

namespace SafeTest.Apps.InProcess;

/// <summary>An app in the tests' own process. It reads the test's state itself, so little has to be sent to it.</summary>
internal sealed class InProcessApp(SafeTestApp running, TestState test) : IAppUnderTest
{
    public SafeTestApp Running => running;

    public bool IsInProcess => true;

    public bool IsControlled => true;

    public IReadOnlyList<MountMode> Modes => running.Services.GetRequiredService<StageEndpoint>().Modes;

    public IEnumerable<Type> ReplaceableTypes => Replaceable.Types;

    private ReplaceableServices Replaceable => running.Services.GetRequiredService<ReplaceableServices>();

    public IReadOnlyList<Cascade> FetchWrapperValues() => test.StagePlan.WrapperValues;

    public Task ConnectAsync() => Task.CompletedTask;

    public void Claim(PointInfo point)
    {
    }

    public void Replace(ServiceId service) => ServiceRefusals.ThrowIfRefused(Replaceable.Check(service, running.Services), this, service);

    public Task<bool> TryOwnAsync() => Task.FromResult(AppOwnership.TryTake(test.Scope, running.Services));

    public Task SendPlanAsync() => Task.CompletedTask;

    public Task JoinAsync(IBrowserContext context) => Task.CompletedTask;

    // If a proxy leads elsewhere or drops the test's token, every override would miss in silence.
    public void CheckResponse(Uri url)
    {
        if (running.IsBehindProxy && running.Url.IsBaseOf(url) && !test.Requests.Any)
        {
            throw new SafeTestException(
                $"{url.GetLeftPart(UriPartial.Path)} answered, but the app that SafeTest started at {running.HttpUrl} "
                + "got no request of this test, so no override would apply. "
                + "The proxy has to forward to that app, pass the User-Agent header on, and not answer from a cache. "
                + "To test an app that runs elsewhere, leave App.Address unset. For a page of the proxy's own, use Page.GotoAsync.");
        }
    }

    public Task CheckPageAsync(Uri url) => Task.CompletedTask;

    public Task<bool> HasCircuitAsync() => Task.FromResult(test.Requests.HasCircuit);

    public Task EndAsync() => Task.CompletedTask;
}
