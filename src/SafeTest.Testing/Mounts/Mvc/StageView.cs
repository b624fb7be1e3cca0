using System.Diagnostics;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewEngines;
using Microsoft.Extensions.DependencyInjection;

namespace SafeTest.Mounts.Mvc;

/// <summary>A view in its host's folder that has only the mount in it. It is its own view engine, since no file has it.</summary>
internal sealed class StageView(MountedView mount, FoundContent content, HostPage host, string? layout, ViewFiles files)
    : IView, IViewEngine
{
    public HostPage Host => host;

    public string Path => $"{host.Folder}/SafeTest.cshtml";

    public ViewEngineResult FindView(ActionContext context, string viewName, bool isMainPage) => ViewEngineResult.Found(viewName, this);

    public ViewEngineResult GetView(string? executingFilePath, string viewPath, bool isMainPage) => ViewEngineResult.Found(viewPath, this);

    public async Task RenderAsync(ViewContext context)
    {
        // The view engine chooses the folders that it searches by the kind of action.
        context.ActionDescriptor = host.Action;
        foreach (var (key, value) in mount.Options.ViewData)
        {
            context.ViewData[key] = value;
        }

        var services = context.HttpContext.RequestServices;
        var page = new StageBody(content, appsOwn => mount.Options.Layout is null ? layout ?? appsOwn : null) { Path = Path };
        var view = new RazorView(
            files.Engine,
            services.GetRequiredService<IRazorPageActivator>(),
            files.ViewStarts(Path, content.File),
            page,
            services.GetRequiredService<HtmlEncoder>(),
            services.GetRequiredService<DiagnosticListener>());

        // Before rendering, since a layout that flushes early lets the browser go on.
        mount.WasRendered = true;
        await view.RenderAsync(context);
    }
}
