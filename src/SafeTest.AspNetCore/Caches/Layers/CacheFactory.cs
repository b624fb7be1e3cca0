using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Caches.Layers;

internal static class CacheFactory
{
    /// <summary>Makes a factory run as the calling test, even if the cache runs it without the caller's execution context.</summary>
    public static Func<TState, CancellationToken, TResult> AsCaller<TState, TResult>(
        Func<TState, CancellationToken, TResult> factory,
        Action? onRun)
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
