using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace SafeTest.Mounts.Mvc;

/// <summary>The app's actions and Razor pages, and which of them hosts a mount.</summary>
internal sealed class HostPages
{
    private readonly List<HostPage> all;
    private readonly RequestDelegate match;

    public HostPages(IServiceProvider services)
    {
        var endpoints = services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>();
        all = [.. endpoints.Select(endpoint => HostPage.Of(endpoint)).OfType<HostPage>()];

        // Routing with nothing after it. UseEndpoints would add these endpoints to the app a second time.
        var routing = new ApplicationBuilder(services).UseRouting();
        var routes = routing.Properties.Values.OfType<IEndpointRouteBuilder>().Single();
        routes.DataSources.Add(new DefaultEndpointDataSource(all.Select(host => host.Endpoint!)));
        routing.Run(_ => Task.CompletedTask);
        match = routing.Build();
    }

    /// <summary>The action or page with which the app would have answered the request.</summary>
    public async Task<HostPage?> AtAsync(HttpContext context)
    {
        var probe = new DefaultHttpContext { RequestServices = context.RequestServices };
        probe.Request.Method = HttpMethods.Get;
        probe.Request.Host = context.Request.Host;
        probe.Request.Path = context.Request.Path;
        await match(probe);
        return HostPage.Of(probe.GetEndpoint(), probe.Request.RouteValues);
    }

    /// <summary>The host whose folder is closest to a view's file.</summary>
    /// <param name="file">The view, if there is one.</param>
    /// <param name="preferred">Wins among those that are equally close.</param>
    public HostPage Nearest(string? file, HostPage? preferred)
    {
        var byDepth = all.OrderBy(host => host.Folder.Count(letter => letter == '/')).ThenByDescending(host => host.IsIndex);
        var hosts = byDepth.Prepend(preferred).OfType<HostPage>().ToList();
        return ViewFiles.FoldersAbove(file ?? "/")
            .Select(folder => hosts.Find(host => $"{host.Folder}/".StartsWith($"{folder}/", StringComparison.OrdinalIgnoreCase)))
            .FirstOrDefault(host => host is not null) ?? HostPage.None;
    }
}
