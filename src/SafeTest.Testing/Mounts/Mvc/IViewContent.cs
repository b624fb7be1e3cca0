using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace SafeTest.Mounts.Mvc;

/// <summary>A partial view or a view component, with what the test passes to it.</summary>
internal interface IViewContent
{
    /// <summary>Finds the content in the app, and throws if what the test passes does not fit it.</summary>
    /// <param name="files">The app's views.</param>
    /// <param name="context">The action or page at the mount's address.</param>
    FoundContent Find(ViewFiles files, ActionContext context);
}

/// <param name="File">The path of the content's view, where it has one.</param>
/// <param name="RenderAsync">Renders the content as part of a view.</param>
internal sealed record FoundContent(string? File, Func<ViewContext, Task<IHtmlContent>> RenderAsync);
