using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using SafeTest.Blazor.Remote;

namespace SafeTest.Blazor.Browser;

/// <summary>Keeps the <see cref="StagePlan"/> of a browser, or of a server in another process, the same as the test's.</summary>
internal sealed class BrowserStage(Peer link, StagePlan plan) : IStageObserver
{
    private readonly Lock gate = new();
    private int shownRevision;
    private int id;
    private Fetched? markup;

    public void Plan(JsonNode welcome)
    {
        (shownRevision, id, markup) = (link.Revision, welcome.Number("stage"), null);
        if (welcome["mount"] is { } mount)
        {
            plan.Mount = new Mount(RenderMarkup, mount.Text("path"))
            {
                Mode = (MountMode?)(int?)mount["mode"],
                FallbackMode = (MountMode?)(int?)mount["fallbackMode"],
                Layout = (string?)mount["layout"] is { } layout ? TypeNames.Find(layout) ?? typeof(LayoutOfServer) : null,
                OnStarted = isInRightMode => link.Tell(Op.Request(Op.Mounted, ("stage", id), ("isInRightMode", isInRightMode))),
            };
        }

        if ((bool)welcome["hasWrapper"]!)
        {
            plan.Wrapper = RenderMarkup;

            // A server works them out itself, as it renders the wrapper.
            plan.WrapperValues = link.IsBrowser ? CascadeList.Read(link.Ask(Op.Request(Op.Cascades))!, link) : [];
        }
    }

    /// <summary>Renders the test's markup again if it has changed since it was fetched.</summary>
    public void CatchUp(int revision)
    {
        lock (gate)
        {
            if (revision <= shownRevision)
            {
                return;
            }

            shownRevision = revision;
        }

        plan.NotifyChanged();
    }

    public void OnCreating(Type componentType, StagePlan plan)
    {
        if (OperatingSystem.IsBrowser())
        {
            PageScript.NoteRendering();
        }
    }

    private void RenderMarkup(RenderTreeBuilder builder)
    {
        var (revision, fetched) = (Volatile.Read(ref shownRevision), markup);
        if (fetched?.Revision != revision)
        {
            markup = fetched = new(revision, link.Failing(() => new MarkupReader(link, () => CatchUp(link.Revision)).Read(link.Ask(Op.Request(Op.Markup, ("stage", id))) as JsonArray ?? [])));
        }

        fetched.Fragment(builder);
    }

    private sealed record Fetched(int Revision, RenderFragment Fragment);

    /// <summary>Under a static router the browser never renders the layout, so its absence is an error only here.</summary>
    private sealed class LayoutOfServer : LayoutComponentBase
    {
        protected override void OnInitialized() =>
            throw new BoundaryException(OperatingSystem.IsBrowser()
                ? "The mount's layout is not in a project that the browser loads. Move it to the client project, or set RenderOptions.Layout to one that is there."
                : "The mount's layout is not in a project that the running app loads. Set RenderOptions.Layout to one of the app's.");
    }
}
