using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using SafeTest.Blazor.Staging;
using SafeTest.Protocol;
using SafeTest.Reflection;

namespace SafeTest.Blazor.Linking;

/// <summary>Keeps the <see cref="StagePlan"/> of a browser, or of a server in another process, the same as the test's.</summary>
internal sealed class LinkedStage(Peer link, StagePlan plan)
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
            plan.Mount = ReadMount(mount);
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

    private Mount ReadMount(JsonNode described)
    {
        var layout = (string?)described["layout"];
        var mount = new Mount(RenderMarkup, described.Text("path"))
        {
            YieldsRoot = (bool)described["yieldsRoot"]!,
            PageName = (string?)described["page"],
            FollowsRoutes = (bool)described["followsRoutes"]!,
            Mode = (MountMode?)(int?)described["mode"],
            FallbackMode = (MountMode?)(int?)described["fallbackMode"],
            Layout = layout is null ? null : TypeNames.Find(layout) ?? typeof(UnloadedLayout),
            LayoutName = layout,
            LoadAsync = link.IsBrowser ? services => LazyAssemblies.LoadAsync(Fetch().Frames, services) : null,
        };
        mount.Note((MountEvents)described.Number("events"));

        mount.Starting += isInRightMode =>
            link.Tell(Op.Request(Op.Mounted, ("stage", id), ("isInRightMode", isInRightMode), ("routerMode", (int?)mount.RouterMode)));
        mount.Noted += () => Report(mount.Events);
        return mount;
    }

    private void Report(MountEvents events)
    {
        var request = Op.Request(Op.MountEvents, ("stage", id), ("events", (int)events));
        if (events.HasFlag(MountEvents.NotFound))
        {
            // The test has to know before the document comes, or it would take the 404 for a failure to mount.
            link.Ask(request);
        }
        else
        {
            link.Tell(request);
        }
    }

    private Fetched Fetch()
    {
        var (revision, fetched) = (Volatile.Read(ref shownRevision), markup);
        if (fetched?.Revision != revision)
        {
            markup = fetched = new(revision, link.Failing(() => link.Ask(Op.Request(Op.Markup, ("stage", id))) as JsonArray ?? []));
        }

        return fetched;
    }

    private void RenderMarkup(RenderTreeBuilder builder)
    {
        var fetched = Fetch();
        fetched.Fragment ??= link.Failing(() => new MarkupReader(link, () => CatchUp(link.Revision)).Read(fetched.Frames));
        fetched.Fragment(builder);
    }

    private sealed record Fetched(int Revision, JsonArray Frames)
    {
        public RenderFragment? Fragment { get; set; }
    }
}
