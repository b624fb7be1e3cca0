using System.Globalization;
using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.AspNetCore.Framework;
using SafeTest.Blazor.Staging;
using SafeTest.Reflection;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Mounting;

/// <summary>Serves the app's document at a mount's address, whether the app has a page, something else or nothing there.</summary>
internal sealed class StageEndpoint(IServiceProvider services)
{
    private static readonly AsyncLocal<bool> Serving = new();

    private readonly Lazy<RouteEndpoint?> endpoint = new(() => Create(services.GetService<EndpointDataSource>()));

    /// <summary>Whether the current request is for a mount's document.</summary>
    public static bool IsServingMount => Serving.Value;

    /// <summary>The modes that the app supports, in order of preference. None for an app without Razor component endpoints.</summary>
    public IReadOnlyList<MountMode> Modes
    {
        get
        {
            if (endpoint.Value is null)
            {
                return [];
            }

            var configured = BlazorInternals.ConfiguredRenderModes(endpoint.Value);
            return [.. Enum.GetValues<MountMode>().Where(mode => mode switch
            {
                MountMode.Server => configured.Any(each => each is InteractiveServerRenderMode),
                MountMode.WebAssembly => configured.Any(each => each is InteractiveWebAssemblyRenderMode),
                _ => mode == MountMode.Static,
            })];
        }
    }

    public void Route(HttpContext context, TestScope test)
    {
        if (!context.Request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal))
        {
            return;
        }

        var plan = test.Feature<StagePlan>();
        var mount = plan.Mount;
        if (mount is { YieldsRoot: true, HasGoneHome: false })
        {
            HomeRequests.Of(mount).Watch(context);
        }

        var isForMount = mount is { HasGoneHome: false } && PublicPath.IsOf(context.Request, mount.Path);
        if (isForMount || mount is { FollowsRoutes: true } || plan.Wrapper is not null)
        {
            Uncached.Mark(context);
        }

        if (isForMount)
        {
            context.SetEndpoint(endpoint.Value);
            Serving.Value = true;
        }
    }

    /// <summary>Copies a page's endpoint, keeping what the app sets for all pages and dropping what that page sets for itself.</summary>
    private static RouteEndpoint? Create(EndpointDataSource? source)
    {
        var page = source?.Endpoints.FirstOrDefault(each => each.Metadata.GetMetadata<RootComponentMetadata>() is not null);
        if (page?.RequestDelegate is not { } render)
        {
            return null;
        }

        var metadata = page.Metadata.ToList();
        foreach (var attribute in page.Metadata.GetRequiredMetadata<ComponentTypeMetadata>().Type.GetCustomAttributes(inherit: true))
        {
            metadata.Remove(attribute);
        }

        metadata.Add(new ComponentTypeMetadata(typeof(StagePage)));
        var root = RoutePatternFactory.Parse("/");
        return new RouteEndpoint(RenderAsync, root, 0, new EndpointMetadataCollection(metadata), "SafeTest mount");

        Task RenderAsync(HttpContext context)
        {
            AddRouteValues(context.Request);
            return render(context);
        }
    }

    /// <summary>A static page may read route values from the request, as text. The path base is known only this late.</summary>
    private static void AddRouteValues(HttpRequest request)
    {
        if (StagePlan.Current?.Mount?.PageName is not { } page)
        {
            return;
        }

        var values = PageRoutes.Match(TypeNames.Find(page), request.Path.ToUriComponent());
        foreach (var (name, value) in values?.Where(pair => pair.Value is not null) ?? [])
        {
            request.RouteValues[name] = Convert.ToString(value, CultureInfo.InvariantCulture);
        }
    }
}
