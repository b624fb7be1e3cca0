using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.AspNetCore.Caches.Responses;

namespace SafeTest.JavaScript.Serving;

/// <summary>What an app's middleware and routes do about its front end.</summary>
/// <param name="ServesFrontEnd">False for an API whose front end is hosted apart.</param>
/// <param name="HasSpaProxy">Whether the app sends a browser from its root to Vite's own server, as it may under dotnet run.</param>
internal sealed record AppPipeline(bool ServesFrontEnd, bool HasSpaProxy)
{
    private const string SpaProxy = "Microsoft.AspNetCore.SpaProxy.SpaProxyMiddleware";

    private static readonly ConditionalWeakTable<RequestDelegate, AppPipeline> Known = [];

    public static AppPipeline Of(RequestDelegate app, IServiceProvider services, TestBuild build) => Known.GetValue(app, _ =>
    {
        var steps = Pipeline.Find<object>(app).ToList();
        var servesFrontEnd = HasFallback(services) || steps.Exists(step => step is DefaultFilesMiddleware) || HasDocument(services, build);
        return new(servesFrontEnd, steps.Exists(step => step.GetType().FullName == SpaProxy));
    });

    private static bool HasFallback(IServiceProvider services)
    {
        var endpoints = services.GetService<EndpointDataSource>()?.Endpoints.OfType<RouteEndpoint>() ?? [];

        // In development, MapStaticAssets adds a fallback for files that are new since the build.
        return endpoints.Any(endpoint => endpoint is { Order: int.MaxValue, RoutePattern.RawText: not "{**path:file}" });
    }

    private static bool HasDocument(IServiceProvider services, TestBuild build) =>
        services.GetRequiredService<IWebHostEnvironment>().WebRootFileProvider.GetFileInfo(build.Base + TestBuild.Document).Exists;
}
