using Microsoft.Playwright;
using SafeTest.Mounts.Mvc;

namespace SafeTest;

public abstract partial class SafePageTestBase
{
    /// <summary>Mounts one partial view in the running app, with its layout, services and user.</summary>
    /// <param name="name">A name such as <c>_Row</c> or <c>Orders/_Row</c>, or a path such as <c>/Views/Orders/_Row.cshtml</c>.</param>
    /// <param name="model">The partial's model.</param>
    /// <param name="options">The address, layout, view data and time limit.</param>
    /// <returns>The element around the partial.</returns>
    public Task<ILocator> RenderPartialAsync(string name, object? model = null, RenderOptions? options = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        return MvcMount.RenderAsync(Session.Renderer, new PartialContent(name, model), options ?? new());
    }

    /// <summary>Mounts one partial view that needs no model.</summary>
    /// <returns>The element around the partial.</returns>
    public Task<ILocator> RenderPartialAsync(string name, RenderOptions? options) => RenderPartialAsync(name, null, options);

    /// <summary>Mounts one view component in the running app, with its layout, services and user.</summary>
    /// <param name="arguments">What <c>Component.InvokeAsync</c> takes, such as <c>new { count = 3 }</c>.</param>
    /// <param name="options">The address, layout, view data and time limit.</param>
    /// <returns>The element around the view component.</returns>
    public Task<ILocator> RenderViewComponentAsync<TComponent>(object? arguments = null, RenderOptions? options = null)
        where TComponent : class =>
        MvcMount.RenderAsync(Session.Renderer, new ViewComponentContent(typeof(TComponent), arguments), options ?? new());

    /// <summary>Mounts one view component that needs no arguments.</summary>
    /// <returns>The element around the view component.</returns>
    public Task<ILocator> RenderViewComponentAsync<TComponent>(RenderOptions? options)
        where TComponent : class => RenderViewComponentAsync<TComponent>(null, options);
}
