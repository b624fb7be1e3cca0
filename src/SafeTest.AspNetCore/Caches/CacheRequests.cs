using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.ResponseCaching;
using SafeTest.AspNetCore.Caches.Layers;
using SafeTest.AspNetCore.Caches.Responses;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Caches;

/// <summary>Tells the caches of requests that belong to no test, and gives layers to the response cache, which is no service.</summary>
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
        if (TestScope.Current is null && (HttpMethods.IsGet(method) || HttpMethods.IsHead(method) || HttpMethods.IsConnect(method)))
        {
            CacheCallers.BecomeBystander();
        }

        await next(context);
    }
}
