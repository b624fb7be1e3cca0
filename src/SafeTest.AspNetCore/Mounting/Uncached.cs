using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.Extensions.DependencyInjection;

namespace SafeTest.AspNetCore.Mounting;

/// <summary>A mount shares its address with one of the app's pages, so no cache may answer for it or keep it.</summary>
internal sealed class Uncached : IOutputCachePolicy
{
    private const string Directives = "no-cache, no-store";

    public static void AddTo(IServiceCollection services) =>
        services.PostConfigure<OutputCacheOptions>(options => options.AddBasePolicy(new Uncached()));

    public static void Mark(HttpContext context)
    {
        context.Items[typeof(Uncached)] = true;

        // Response caching goes by the request's header, and browsers and proxies by the response's.
        context.Request.Headers.CacheControl = Directives;
        context.Response.OnStarting(() =>
        {
            context.Response.Headers.CacheControl = Directives;
            return Task.CompletedTask;
        });
    }

    public ValueTask CacheRequestAsync(OutputCacheContext context, CancellationToken cancellation)
    {
        if (IsMarked(context))
        {
            // An endpoint's policy runs later, and could turn a look-up back on. It cannot make this key match.
            context.CacheVaryByRules.VaryByValues["SafeTest mount"] = Guid.NewGuid().ToString();
        }

        return ValueTask.CompletedTask;
    }

    public ValueTask ServeFromCacheAsync(OutputCacheContext context, CancellationToken cancellation) => ValueTask.CompletedTask;

    public ValueTask ServeResponseAsync(OutputCacheContext context, CancellationToken cancellation)
    {
        context.AllowCacheStorage &= !IsMarked(context);
        return ValueTask.CompletedTask;
    }

    private static bool IsMarked(OutputCacheContext context) => context.HttpContext.Items.ContainsKey(typeof(Uncached));
}
