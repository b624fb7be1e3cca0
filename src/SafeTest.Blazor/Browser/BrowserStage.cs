using System.Runtime.Versioning;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using SafeTest.Blazor.Remote;

namespace SafeTest.Blazor.Browser;

/// <summary>Keeps the browser's <see cref="StagePlan"/> the same as the test's.</summary>
[SupportedOSPlatform("browser")]
internal sealed class BrowserStage(TestLink link, StagePlan plan) : IStageObserver
{
    private int shownRevision;
    private RenderFragment? markup;

    public void Plan(JsonNode welcome)
    {
        shownRevision = link.Revision;
        if (welcome["mount"] is { } mount)
        {
            plan.Mount = new Mount(RenderMarkup, mount.Text("path"))
            {
                Mode = (MountMode?)(int?)mount["mode"],
                FallbackMode = (MountMode?)(int?)mount["fallbackMode"],
                Layout = (string?)mount["layout"] is { } layout ? TypeNames.Find(layout) ?? typeof(LayoutOfServer) : null,
                OnStarted = isInRightMode => link.Tell(Op.Request(Op.Mounted, ("isInRightMode", isInRightMode))),
            };
        }

        if ((bool)welcome["hasWrapper"]!)
        {
            plan.Wrapper = RenderMarkup;
            plan.WrapperValues = [.. ((JsonArray)link.Ask(Op.Request(Op.Cascades))!).Select(each => each!).Where(each => TypeNames.Find(each.Text("type")) is not null).Select(each =>
                new Cascade(TypeNames.Find(each.Text("type"))!, (string?)each["name"], link.Read(each["value"], "A cascading value of the wrapper")))];
        }
    }

    /// <summary>Renders the test's markup again if it has changed since it was fetched.</summary>
    public void CatchUp(int revision)
    {
        if (revision > shownRevision)
        {
            (shownRevision, markup) = (revision, null);
            plan.NotifyChanged();
        }
    }

    public void OnCreating(Type componentType, StagePlan plan) => PageScript.NoteRendering();

    private void RenderMarkup(RenderTreeBuilder builder)
    {
        markup ??= link.Failing(() => new MarkupReader(link, () => CatchUp(link.Revision)).Read(link.Ask(Op.Request(Op.Markup)) as JsonArray ?? []));
        markup(builder);
    }

    /// <summary>Under a static router the browser never renders the layout, so its absence is an error only here.</summary>
    private sealed class LayoutOfServer : LayoutComponentBase
    {
        protected override void OnInitialized() =>
            throw new BoundaryException("The mount's layout is not in a project that the browser loads. Move it to the client project, or set RenderOptions.Layout to one that is there.");
    }
}
