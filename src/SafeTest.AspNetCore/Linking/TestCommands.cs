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
using SafeTest.Reflection;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Linking;

/// <summary>Does for a test in another process what one in this process does by itself: it mounts, replaces services and bridges.</summary>
internal sealed class TestCommands(Peer link, TestScope test, IServiceProvider services)
{
    private readonly StagePlan plan = test.Feature<StagePlan>();
    private volatile LinkedStage? stage;

    public JsonNode? Serve(JsonObject request)
    {
        switch (request.Text("op"))
        {
            case Op.Describe:
                return Describe(request);
            case Op.Replace:
                return (int)Replace(request);
            case Op.Own:
                return AppOwnership.TryTake(test, services);
            case Op.Plan:
                Plan(request["plan"]!);
                return null;
            case Op.Reached:
                var seen = test.Feature<SeenRequests>();
                return request["circuit"] is null ? seen.Any : seen.HasCircuit;
            case Op.Cascades:
                return CascadeList.Write(plan.WrapperValues, link);
            case Op.Bridge:
                return link.Write(BridgeAsync(request["expression"]!, (BridgeTarget)request.Number("among")), typeof(object), "The result of BridgeAsync");
            default:
                stage?.CatchUp(link.Revision);
                return null;
        }
    }

    private JsonObject Describe(JsonObject request)
    {
        SelfCalls.Follow(new Uri(request.Text("address")));
        test.SharesCaches = (bool?)request["sharesCaches"] == true;
        return new()
        {
            ["app"] = services.GetRequiredService<AppTypes>().AppName,
            ["shapes"] = request.List("assemblies").Select(name => (JsonNode?)BuildShape.Of((string)name!)).ToJson(),
            ["modes"] = services.GetRequiredService<StageEndpoint>().Modes.Select(mode => (JsonNode)(int)mode).ToJson(),
        };
    }

    private Replaceability Replace(JsonNode written)
    {
        if (ServiceNames.Read(written) is not { } service)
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

    private void Plan(JsonNode described)
    {
        (plan.Mount, plan.Wrapper, plan.WrapperValues) = (null, null, []);
        test.Feature<LivePages>().Clear();
        stage = new LinkedStage(link, plan);
        stage.Plan(described);
        plan.Mount?.HasStaticShell = plan.Mount.Mode == MountMode.Static;
    }

    private async Task<object?[]> BridgeAsync(JsonNode written, BridgeTarget among)
    {
        if (TypeNames.Find(written.Text("target")) is not { } target)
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
