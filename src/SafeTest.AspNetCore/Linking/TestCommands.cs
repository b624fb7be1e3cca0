using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.AspNetCore.Background;
using SafeTest.AspNetCore.Metadata;
using SafeTest.AspNetCore.Mounting;
using SafeTest.AspNetCore.Requests;
using SafeTest.AspNetCore.Security;
using SafeTest.Blazor.Bridging;
using SafeTest.Blazor.Linking;
using SafeTest.Blazor.Services;
using SafeTest.Blazor.Staging;
using SafeTest.Protocol;
using SafeTest.Protocol.Messages;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Linking;

/// <summary>Mounts, replaces services and bridges for a test in another process. A test in this process does that by itself.</summary>
internal sealed class TestCommands(Peer link, TestScope test, IServiceProvider services)
{
    private readonly StagePlan plan = test.Feature<StagePlan>();
    private volatile LinkedStage? stage;

    public JsonNode? Serve(Request request)
    {
        switch (request)
        {
            case FromTest.Describe describe:
                return describe.WriteAnswer(Describe(describe));
            case FromTest.Replace replace:
                return replace.WriteAnswer((int)Replace(replace.Service));
            case FromTest.Own own:
                return own.WriteAnswer(AppOwnership.TryTake(test, services));
            case FromTest.Plan next:
                Plan(next.Description);
                return null;
            case FromTest.Reached reached:
                var seen = test.Feature<SeenRequests>();
                return reached.WriteAnswer(reached.ByCircuit ? seen.HasCircuit : seen.Any);
            case FromEither.Cascades:
                return CascadeList.Write(plan.WrapperValues, link);
            case FromTest.Bridge bridge:
                var running = BridgeAsync(bridge.Expression, (BridgeTarget)bridge.Target);
                return link.Write(running, typeof(object), "The result of BridgeAsync");
            case FromTest.Changed:
                stage?.CatchUp(link.Revision);
                return null;
            default:
                return null;
        }
    }

    private AppDescription Describe(FromTest.Describe request)
    {
        SelfCalls.Follow(new Uri(request.Address));
        test.SharesCaches = request.SharesCaches;
        return new AppDescription(
            Name: services.GetRequiredService<AppTypes>().AppName,
            Shapes: [.. request.Assemblies.Select(BuildShape.Of)],
            Modes: [.. services.GetRequiredService<StageEndpoint>().Modes.Select(mode => (int)mode)]);
    }

    private Replaceability Replace(ServiceName name)
    {
        if (ServiceNames.Read(name) is not { } service)
        {
            return Replaceability.Unlisted;
        }

        var answer = services.GetRequiredService<ReplaceableServices>().Check(service, services);
        if (answer == Replaceability.Possible && service.Type.IsInterface)
        {
            test.Feature<ServiceReplacements>().Set(service, _ => LinkedServices.Forward(link, service));
        }

        return answer;
    }

    private void Plan(PlanDescription described)
    {
        plan.Mount = null;
        plan.Wrapper = null;
        plan.WrapperValues = [];
        test.Feature<LivePages>().Clear();
        stage = new LinkedStage(link, plan);
        stage.Plan(described);
        plan.Mount?.HasStaticShell = plan.Mount.Mode == MountMode.Static;
    }

    private async Task<object?[]> BridgeAsync(JsonNode written, BridgeTarget among)
    {
        if (BridgeExpressions.FindTarget(written) is not { } target)
        {
            return [];
        }

        // The target may be in the browser, so what the expression holds is no error until the target is found here.
        foreach (var page in test.Feature<LivePages>().NewestFirst.OfType<LiveRenderer>())
        {
            if (await page.RunAsync(target, () => BridgeExpressions.Read(written, link), among) is [_] found)
            {
                return found;
            }
        }

        return [];
    }
}
