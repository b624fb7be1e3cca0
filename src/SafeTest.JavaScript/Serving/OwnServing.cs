using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.AspNetCore.Caches.Responses;

namespace SafeTest.JavaScript.Serving;

/// <summary>Tells an app that serves its front end itself from an API whose front end is hosted apart.</summary>
internal static class OwnServing
{
    private static readonly ConditionalWeakTable<RequestDelegate, StrongBox<bool>> Known = [];

    public static bool IsSetUp(RequestDelegate app, IServiceProvider services, TestBuild build) =>
        Known.GetValue(app, _ => new(HasFallback(services) || HasDefaultFiles(app) || HasDocument(services, build))).Value;

    private static bool HasFallback(IServiceProvider services)
    {
        var endpoints = services.GetService<EndpointDataSource>()?.Endpoints.OfType<RouteEndpoint>() ?? [];

        // In development, MapStaticAssets adds a fallback for files that are new since the build.
        return endpoints.Any(endpoint => endpoint is { Order: int.MaxValue, RoutePattern.RawText: not "{**path:file}" });
    }

    private static bool HasDefaultFiles(RequestDelegate app) => Pipeline.Find<DefaultFilesMiddleware>(app).Any();

    private static bool HasDocument(IServiceProvider services, TestBuild build) =>
        services.GetRequiredService<IWebHostEnvironment>().WebRootFileProvider.GetFileInfo(build.Base + TestBuild.Document).Exists;
}
