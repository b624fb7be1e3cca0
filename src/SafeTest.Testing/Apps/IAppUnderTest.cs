using Microsoft.Playwright;
using SafeTest.AspNetCore.Mounting;
using SafeTest.Blazor.Services;
using SafeTest.Points;
using SafeTest.Protocol;

namespace SafeTest.Apps;

/// <summary>One app as one test controls it: in the tests' process, over a link, or not at all.</summary>
internal interface IAppUnderTest : IPageServer
{
    /// <summary>The app's address and services, which all tests share.</summary>
    SafeTestApp Running { get; }

    bool IsInProcess { get; }

    /// <summary>Whether the app knows of the test, so that overrides and mounts apply in it.</summary>
    bool IsControlled { get; }

    /// <inheritdoc cref="StageEndpoint.Modes"/>
    IReadOnlyList<MountMode> Modes { get; }

    /// <summary>Gets the app ready for the test's requests. A second call waits for the first.</summary>
    Task ConnectAsync();

    /// <summary>Puts an override in force before the test's next action.</summary>
    void Claim(PointInfo point);

    /// <summary>Announces a replacement, and throws if it cannot apply.</summary>
    void Replace(ServiceId service);

    /// <summary>Lets the test's overrides reach the code that belongs to no test. False if another test has that code.</summary>
    Task<bool> TryOwnAsync();

    /// <summary>Gives the app the test's new plan, for the page that is about to be opened.</summary>
    Task SendPlanAsync();

    /// <summary>Called for each of the test's browser contexts, before its first page.</summary>
    Task JoinAsync(IBrowserContext context);

    /// <summary>Called when a document has been served with no redirect. Throws if it has bypassed the app.</summary>
    void CheckResponse(Uri url);

    /// <summary>Called when a page has finished opening, or has failed to. Throws if it has bypassed the app.</summary>
    Task CheckPageAsync(Uri url);

    /// <summary>Whether the app has a circuit that belongs to the test.</summary>
    Task<bool> HasCircuitAsync();

    /// <summary>Called once the test's browser contexts are closed, while its overrides are still on.</summary>
    Task EndAsync();
}
