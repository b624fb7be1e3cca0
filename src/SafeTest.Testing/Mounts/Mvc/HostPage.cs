using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Routing;

namespace SafeTest.Mounts.Mvc;

/// <summary>
/// The action or Razor page that a mount is rendered as part of. It decides the layout, and what relative links and names mean.
/// </summary>
internal sealed record HostPage(Endpoint? Endpoint, ActionDescriptor Action, RouteValueDictionary RouteValues)
{
    public static HostPage None { get; } = new(null, new ActionDescriptor(), []);

    /// <summary>Where its views are by convention.</summary>
    public string Folder => Action switch
    {
        PageActionDescriptor page => ViewFiles.FoldersAbove(page.RelativePath).First(),
        ControllerActionDescriptor action => $"{AreaFolder}/Views/{action.ControllerName}",
        _ => "/Views",
    };

    public bool IsIndex => (RouteValues["action"] ?? RouteValues["page"])?.ToString()?.Split('/')[^1] == "Index";

    private string AreaFolder => RouteValues["area"] is string { Length: > 0 } area ? $"/Areas/{area}" : "";

    /// <returns>Null for an endpoint that shows no views.</returns>
    public static HostPage? Of(Endpoint? endpoint, RouteValueDictionary? matched = null)
    {
        if (endpoint?.Metadata.GetMetadata<ActionDescriptor>() is not { } action || !HasViews(action))
        {
            return null;
        }

        var values = matched ?? new(action.RouteValues.Where(value => value.Value is not null));
        return new(endpoint, action, values);
    }

    public ActionContext ContextFor(HttpContext context) => new(context, new RouteData(RouteValues), Action);

    private static bool HasViews(ActionDescriptor action) => action switch
    {
        PageActionDescriptor => true,
        ControllerActionDescriptor method => method.ControllerTypeInfo.IsSubclassOf(typeof(Controller)),
        _ => false,
    };
}
