using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Components;
using SafeTest.Blazor.Staging;
using SafeTest.Core.Settings;
using SafeTest.Core.Tests;
using SafeTest.Protocol.Messages;
using SafeTest.Reflection;
using SafeTest.Runtime;

namespace SafeTest.Protocol;

/// <summary>Serves what an app in another process asks of its test, be it a WebAssembly app or a server.</summary>
internal sealed class AppRequests(Peer link, TestState test, SettingsReader reader)
{
    private readonly ServiceCalls services = new(link, test.Replacements);
    private readonly CallLimit limit = new(link, reader);

    /// <summary>Describes the plan as it is now, and holds on to its markup for the app's later requests.</summary>
    public PlanDescription Describe(StagePlan plan)
    {
        var mount = plan.Mount;
        var stage = link.Register(new Staged(mount, mount?.Content ?? plan.Wrapper));
        return new PlanDescription(stage, mount is null ? null : Describe(mount), HasWrapper: plan.Wrapper is not null);
    }

    public JsonNode? Serve(Request request)
    {
        switch (request)
        {
            case FromApp.Call call:
                return call.WriteAnswer(Call(call));
            case FromApp.Markup markup:
                return link.RunConversion(() => new MarkupWriter(link).Write(StagedAs(markup.Stage).Markup!));
            case FromApp.Callback callback:
                return MarkupWriter.RunCallback(link, callback);
            case FromApp.ReplacedServices replaced:
                return replaced.WriteAnswer(services.OfType(TypeNames.Find(replaced.Type)));
            case FromApp.ServiceCall call:
                return services.Call(call);
            case FromApp.Mounted mounted:
                var mount = StagedAs(mounted.Stage).Mount;
                mount?.RouterMode ??= (MountMode?)mounted.RouterMode;
                mount?.Start(mounted.IsInRightMode);
                return null;
            case FromApp.MountEvents noted:
                StagedAs(noted.Stage).Mount?.Note((MountEvents)noted.Events);
                return null;
            case FromApp.Crash crash:
                test.Scope.ReportCrash(new Crash(crash.Place, link.Codec.ReadException(crash.Exception)));
                return null;
            default:
                return null;
        }
    }

    private static MountDescription Describe(Mount mount) => new()
    {
        Path = mount.Path,
        YieldsRoot = mount.YieldsRoot,
        PageName = mount.PageName,
        FollowsRoutes = mount.FollowsRoutes,
        Mode = (int?)mount.Mode,
        FallbackMode = (int?)mount.FallbackMode,
        LayoutName = mount.Layout is null ? null : TypeNames.Full(mount.Layout),
        Events = (int)mount.Events,
    };

    private Staged StagedAs(int stage) => link.GetRegistered<Staged>(stage);

    /// <returns>Null to have the app run the real member.</returns>
    private CallResult? Call(FromApp.Call request)
    {
        var typeArguments = request.TypeArguments.Select(TypeNames.Find).ToList();
        var point = typeArguments.Contains(null) ? null : test.Overrides.Find(new PointKey(request.Point, [.. typeArguments!]));
        if (point is not { Info.InPage: null })
        {
            return null;
        }

        limit.Count(point);
        link.ExpectAll(point.Info.Key.TypeArguments);
        link.ExpectAll(point.Signature.Types);
        return new IncomingCall(link, point, request).Run();
    }

    private sealed record Staged(Mount? Mount, RenderFragment? Markup);
}
