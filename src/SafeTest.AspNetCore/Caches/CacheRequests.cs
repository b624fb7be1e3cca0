using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.ResponseCaching;
using SafeTest.AspNetCore.Caches.Layers;
using SafeTest.AspNetCore.Caches.Responses;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Caches;

/// <summary>
/// Marks the requests of people who browse the app outside a test.
/// It also wraps the response cache, which is not a service and so has to be found in the pipeline.
/// </summary>
internal sealed class CacheRequests : IStartupFilter
{
    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app =>
    {
        app.Use(rest =>
        {
            foreach (var middleware in Pipeline.Find<ResponseCachingMiddleware>(rest))
            {
                CacheInternals.WrapResponseCache(middleware, cache => new RenderedOutputCache(cache));
            }

            return context => RunAsync(context, rest);
        });
        next(app);
    };

    private static async Task RunAsync(HttpContext context, RequestDelegate next)
    {
        // A circuit starts with GET over HTTP/1.1, and with CONNECT over HTTP/2.
        var method = context.Request.Method;
        var isBrowsing = HttpMethods.IsGet(method) || HttpMethods.IsHead(method) || HttpMethods.IsConnect(method);
        if (TestScope.Current is null && isBrowsing)
        {
            CacheCallers.MarkOutsideUser();
        }

        await next(context);
    }
}
