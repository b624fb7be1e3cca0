using System.Reflection;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace SafeTest.Mounts.Mvc;

/// <summary>Serves a mounted view as an MVC action, so that the app's global filters can prepare its layout.</summary>
internal sealed class ViewEndpoint(IServiceProvider services)
{
    // A partial has no access rule of its own, and a cached mount would be served to other tests.
    private static readonly object[] Metadata = [new AllowAnonymousAttribute(), new OutputCacheAttribute { NoStore = true }];

    private readonly Lazy<ViewFiles> files = new(() => new(services));
    private readonly Lazy<HostPages> hosts = new(() => new(services));

    private readonly Lazy<ControllerActionDescriptor> action =
        new(() => Describe(services.GetRequiredService<IOptions<MvcOptions>>().Value));

    public Endpoint For(MountedView mount) => Create(context => ServeAsync(context, mount), []);

    private static RouteEndpoint Create(RequestDelegate serve, IEnumerable<object> more) =>
        new(serve, RoutePatternFactory.Parse("/"), 0, new EndpointMetadataCollection([.. Metadata, .. more]), "SafeTest mount");

    private static ControllerActionDescriptor Describe(MvcOptions options) => new()
    {
        ControllerTypeInfo = typeof(StageController).GetTypeInfo(),
        MethodInfo = typeof(StageController).GetMethod(nameof(StageController.Show))!,
        ControllerName = "SafeTest",
        ActionName = nameof(StageController.Show),
        Parameters = [],
        BoundProperties = [],
        EndpointMetadata = Metadata,
        FilterDescriptors = [.. options.Filters.Select(filter => new FilterDescriptor(filter, FilterScope.Global))],
    };

    private async Task ServeAsync(HttpContext context, MountedView mount)
    {
        StageView view;
        try
        {
            view = await PrepareAsync(context, mount);
        }
        catch (SafeTestException mistake)
        {
            mount.Mistake = mistake;
            await Results.Text(mistake.Message, statusCode: StatusCodes.Status500InternalServerError).ExecuteAsync(context);
            return;
        }

        // Tag helpers look on the endpoint for the fingerprinted names of static assets.
        var assets = view.Host.Endpoint?.Metadata.Where(item => item is ResourceAssetCollection or ImportMapDefinition) ?? [];
        context.SetEndpoint(Create(context.GetEndpoint()!.RequestDelegate!, [.. assets, action.Value]));
        context.Request.RouteValues = new(view.Host.RouteValues);
        context.Features.Set(view);
        var invokers = services.GetRequiredService<IActionInvokerFactory>();
        var invoker = invokers.CreateInvoker(new ActionContext(context, context.GetRouteData(), action.Value))!;
        await invoker.InvokeAsync();
    }

    private async Task<StageView> PrepareAsync(HttpContext context, MountedView mount)
    {
        var atAddress = await hosts.Value.AtAsync(context);
        var content = mount.Content.Find(files.Value, (atAddress ?? HostPage.None).ContextFor(context));
        var host = mount.Options.Url is not null && atAddress is not null ? atAddress : hosts.Value.Nearest(content.File, atAddress);
        var layout = mount.Options.LayoutName is { } name ? files.Value.Find("layout", name, host.ContextFor(context)).Path : null;
        return new StageView(mount, content, host, layout, files.Value);
    }
}
