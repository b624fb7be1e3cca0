using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Caches.Layers;

internal static class CacheFactory
{
    /// <summary>Makes a factory run as the test that asks, also where the cache runs it on a thread that has lost its caller.</summary>
    public static Func<TState, CancellationToken, TResult> AsCaller<TState, TResult>(Func<TState, CancellationToken, TResult> factory, Action? onRun)
    {
        var test = TestScope.Current;
        return (state, token) =>
        {
            using var entered = TestScope.Enter(test);
            onRun?.Invoke();
            return factory(state, token);
        };
    }
}
