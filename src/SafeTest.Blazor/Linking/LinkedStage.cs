using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using SafeTest.Blazor.Staging;
using SafeTest.Protocol;
using SafeTest.Protocol.Messages;
using SafeTest.Reflection;

namespace SafeTest.Blazor.Linking;

/// <summary>Keeps the <see cref="StagePlan"/> of a browser, or of a server in another process, the same as the test's.</summary>
internal sealed class LinkedStage(Peer link, StagePlan plan)
{
    private readonly Lock gate = new();
    private int shownRevision;
    private int id;
    private Fetched? markup;

    public void Plan(PlanDescription described)
    {
        shownRevision = link.Revision;
        id = described.Stage;
        markup = null;
        if (described.Mount is { } mount)
        {
            plan.Mount = CreateMount(mount);
        }

        if (described.HasWrapper)
        {
            plan.Wrapper = RenderMarkup;

            // A server finds the values itself, as it renders the wrapper.
            plan.WrapperValues = link.IsBrowser ? CascadeList.Read(link.Ask(new FromEither.Cascades())!, link) : [];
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

    private Mount CreateMount(MountDescription described)
    {
        var layout = described.LayoutName;
        var mount = new Mount(RenderMarkup, described.Path)
        {
            YieldsRoot = described.YieldsRoot,
            PageName = described.PageName,
            FollowsRoutes = described.FollowsRoutes,
            Mode = (MountMode?)described.Mode,
            FallbackMode = (MountMode?)described.FallbackMode,
            Layout = layout is null ? null : TypeNames.Find(layout) ?? typeof(UnloadedLayout),
            LayoutName = layout,
            LoadAsync = link.IsBrowser ? services => LazyAssemblies.LoadAsync(Fetch().Frames, services) : null,
        };
        mount.Note((MountEvents)described.Events);

        mount.Starting += isInRightMode => link.Tell(new FromApp.Mounted(id, isInRightMode, (int?)mount.RouterMode));
        mount.Noted += () => Report(mount.Events);
        return mount;
    }

    private void Report(MountEvents events)
    {
        var request = new FromApp.MountEvents(id, (int)events);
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
        var revision = Volatile.Read(ref shownRevision);
        var fetched = markup;
        if (fetched?.Revision != revision)
        {
            var frames = link.RunConversion(() => link.Ask(new FromApp.Markup(id)));
            fetched = new Fetched(revision, frames);
            markup = fetched;
        }

        return fetched;
    }

    private void RenderMarkup(RenderTreeBuilder builder)
    {
        var fetched = Fetch();
        fetched.Fragment ??= link.RunConversion(() => new MarkupReader(link, () => CatchUp(link.Revision)).Read(fetched.Frames));
        fetched.Fragment(builder);
    }

    private sealed record Fetched(int Revision, JsonArray Frames)
    {
        public RenderFragment? Fragment { get; set; }
    }
}
