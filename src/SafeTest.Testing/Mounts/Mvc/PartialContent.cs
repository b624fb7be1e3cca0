using System.Dynamic;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.Reflection;

namespace SafeTest.Mounts.Mvc;

/// <summary>A partial view and its model.</summary>
internal sealed class PartialContent(string name, object? model) : IViewContent
{
    public FoundContent Find(ViewFiles files, ActionContext context)
    {
        var page = files.Find("partial view", name, context);
        if (page is not RazorPage)
        {
            throw new SafeTestException($"{page.Path} is a Razor page, not a partial view. Open it by its address with RenderAsync(url).");
        }

        var declared = page.GetType().GetProperty(nameof(RazorPage<>.Model))?.PropertyType ?? typeof(object);
        if (!Arguments.Fits(model, declared))
        {
            throw new SafeTestException(
                $"{page.Path} has @model {TypeNames.Short(declared)}, and the test gave it {Arguments.Describe(model)}. "
                + $"Pass a model of that type: RenderPartialAsync(\"{name}\", model).");
        }

        return new(page.Path, view =>
        {
            var html = view.HttpContext.RequestServices.GetRequiredService<IHtmlHelper>();
            ((IViewContextAware)html).Contextualize(view);
            return html.PartialAsync(page.Path, declared == typeof(object) ? Readable(model) : model);
        });
    }

    // An anonymous type is internal to the tests, so a view with a dynamic model could not read it.
    private static object? Readable(object? model)
    {
        if (model?.GetType() is not { Namespace: null } type || !type.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false))
        {
            return model;
        }

        IDictionary<string, object?> copy = new ExpandoObject();
        foreach (var (key, value) in new RouteValueDictionary(model))
        {
            copy[key] = Readable(value);
        }

        return copy;
    }
}
