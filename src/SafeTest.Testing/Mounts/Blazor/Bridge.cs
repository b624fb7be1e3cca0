using System.Linq.Expressions;
using SafeTest.Blazor.Bridging;
using SafeTest.Core.Waits;
using SafeTest.Lifecycle;
using SafeTest.Reflection;

namespace SafeTest.Mounts.Blazor;

/// <summary>Finds a bridge's target on the open page, which may have both a circuit and a WebAssembly app. A component comes before a service.</summary>
internal static class Bridge
{
    public static Task<TResult> RunAsync<TResult>(TestSession session, LambdaExpression expression)
    {
        ArgumentNullException.ThrowIfNull(expression);
        var targetName = TypeNames.Short(expression.Parameters[0].Type);
        return session.Crashes.UnlessCrashedAsync(WaitLimit.WaitAsync(FindAndRunAsync(), $"BridgeAsync on {targetName}"));

        async Task<TResult> FindAndRunAsync()
        {
            (await session.App.ConfigureAwait(false)).LinkFor("BridgeAsync");
            var pages = session.Scope.Feature<LivePages>().NewestFirst;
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
                + "Await RenderAsync first, wait until the component shows, and name a service by the type that it is registered by. A static page has nothing to bridge to.");
        }
    }
}
