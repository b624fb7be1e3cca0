using System.Linq.Expressions;
using SafeTest.Apps;
using SafeTest.Blazor.Bridging;
using SafeTest.Core.Tests;
using SafeTest.Core.Waits;
using SafeTest.Reflection;

namespace SafeTest.Mounts;

/// <summary>
/// Finds a bridge's target on the open page, which may have both a circuit and a WebAssembly app. A component comes before a service.
/// </summary>
internal sealed class Bridge(TestState test, TestApps apps)
{
    public Task<TResult> RunAsync<TResult>(LambdaExpression expression)
    {
        ArgumentNullException.ThrowIfNull(expression);
        var targetName = TypeNames.Short(expression.Parameters[0].Type);
        var running = FindAndRunAsync<TResult>(expression, targetName);
        return test.Crashes.UnlessCrashedAsync(WaitLimit.WaitAsync(running, $"BridgeAsync on {targetName}"));
    }

    private async Task<TResult> FindAndRunAsync<TResult>(LambdaExpression expression, string targetName)
    {
        var app = await apps.FirstAsync().ConfigureAwait(false);
        app.RequireControl("BridgeAsync");
        var pages = test.LivePages.NewestFirst;
        foreach (var target in Enum.GetValues<BridgeTarget>())
        {
            foreach (var page in pages)
            {
                if (await page.RunAsync(expression, target).ConfigureAwait(false) is [var result])
                {
                    return (TResult)result!;
                }
            }
        }

        throw new SafeTestException(
            $"BridgeAsync found no rendered component or service of type {targetName} on an interactive page. "
            + "Await RenderAsync first, wait until the component shows, and name a service by the type that it is registered by. "
            + "A static page has nothing to bridge to.");
    }
}
