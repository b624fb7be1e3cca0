using Microsoft.AspNetCore.OutputCaching;
using SafeTest.AspNetCore.Caches.Layers;

namespace SafeTest.AspNetCore.Caches.Responses;

/// <summary>
/// Puts the test into the key of cached output.
/// The middleware gives one response to all concurrent requests with the same key, without asking the store.
/// </summary>
internal sealed class VaryByTestPolicy : IOutputCachePolicy
{
    public ValueTask CacheRequestAsync(OutputCacheContext context, CancellationToken cancellation)
    {
        if (CacheCallers.IsolatedTest is { } test)
        {
            context.CacheVaryByRules.VaryByValues["SafeTest"] = test.Id;
        }

        return ValueTask.CompletedTask;
    }

    public ValueTask ServeFromCacheAsync(OutputCacheContext context, CancellationToken cancellation) => ValueTask.CompletedTask;

    public ValueTask ServeResponseAsync(OutputCacheContext context, CancellationToken cancellation) => ValueTask.CompletedTask;
}
