using SafeTest.AspNetCore.Circuits;
using SafeTest.AspNetCore.Requests;
using SafeTest.Blazor.Bridging;
using SafeTest.Blazor.Services;
using SafeTest.Blazor.Staging;
using SafeTest.Core.Crashes;
using SafeTest.Core.Evidence;
using SafeTest.Core.Points;
using SafeTest.Runtime;

namespace SafeTest.Core.Tests;

/// <summary>
/// What one test shares with the app's code. The app finds each part through <see cref="TestScope.Current"/>;
/// the test's own side is handed this object.
/// </summary>
internal sealed class TestState(TestScope scope)
{
    public TestScope Scope => scope;

    public TestEvidence Evidence { get; } = scope.Feature<TestEvidence>();

    public CrashWatch Crashes { get; } = scope.Feature<CrashWatch>();

    public TestOverrides Overrides { get; } = scope.Feature<TestOverrides>();

    public HeldCalls HeldCalls { get; } = scope.Feature<HeldCalls>();

    public ServiceReplacements Replacements { get; } = scope.Feature<ServiceReplacements>();

    public StagePlan StagePlan { get; } = scope.Feature<StagePlan>();

    public LivePages LivePages { get; } = scope.Feature<LivePages>();

    public SeenRequests Requests { get; } = scope.Feature<SeenRequests>();

    public TestCircuits Circuits { get; } = scope.Feature<TestCircuits>();

    public TestChannel Channel { get; } = scope.Feature<TestChannel>();
}
