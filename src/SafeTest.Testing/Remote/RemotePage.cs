using System.Collections.Concurrent;
using System.Linq.Expressions;
using System.Reflection;
using System.Text.Json.Nodes;
using SafeTest.Blazor;
using SafeTest.Blazor.Bridging;
using SafeTest.Blazor.Remote;
using SafeTest.Blazor.Remote.Values;
using SafeTest.Blazor.Services;
using SafeTest.Points;
using SafeTest.Runtime;

namespace SafeTest.Remote;

/// <summary>Serves the requests of the WebAssembly app in one page.</summary>
internal sealed class RemotePage : ILivePage
{
    private readonly TestScope test;
    private readonly Settings settings;
    private readonly IReadOnlyList<Type> replaceable;
    private readonly StagePlan plan;
    private readonly Mount? mount;
    private readonly ConcurrentDictionary<int, object> services = new();

    public RemotePage(TestScope test, Settings settings, IReadOnlyList<Type> replaceable)
    {
        (this.test, this.settings, this.replaceable) = (test, settings, replaceable);
        plan = test.Feature<StagePlan>();
        mount = plan.Mount;
        Link = new PageLink(test, Serve);
    }

    public PageLink Link { get; }

    public async Task<object?[]> RunAsync(LambdaExpression expression, BridgeTarget target)
    {
        if (Link.Closed.IsCompleted)
        {
            return [];
        }

        var answer = await Link.AskAsync(Op.Request(Op.Bridge, ("expression", BridgeExpressions.Write(expression, Link)), ("among", (int)target))).ConfigureAwait(false);
        return await ((Task<object?[]>)Link.Read(answer, "The result of BridgeAsync")!).ConfigureAwait(false);
    }

    private JsonNode? Serve(JsonObject request)
    {
        switch (request.Text("op"))
        {
            case Op.Hello:
                return Welcome();
            case Op.Call:
                return Call(request);
            case Op.Markup:
                return Link.Failing(() => new MarkupWriter(Link).Write(mount?.Content ?? plan.Wrapper!));
            case Op.Callback:
                return MarkupWriter.RunCallback(Link, request.Number("callback"), request.List("arguments"));
            case Op.Cascades:
                return plan.WrapperValues.Select(each => new JsonObject { ["type"] = TypeNames.Full(each.Type), ["name"] = each.Name, ["value"] = Link.Write(each.Value, each.Type, "A cascading value of the wrapper") }).ToJson();
            case Op.Service:
                return TypeNames.Find(request.Text("type")) is { } type && test.Feature<ServiceReplacements>().Has(type);
            case Op.ServiceCall:
                return CallService(request);
            case Op.Mounted:
                mount?.Start((bool)request["isInRightMode"]!);
                return null;
            case Op.Shown:
                mount?.NoteShown();
                return null;
            case Op.Crash:
                test.ReportCrash(new Crash(request.Text("place"), Exceptions.Read(request["exception"]!, Link)));
                return null;
            default:
                return null;
        }
    }

    private JsonObject Welcome()
    {
        test.Feature<LivePages>().Add(this);
        plan.Changed += () => Link.Tell(Op.Request(Op.Changed, ("revision", plan.Revision)));
        return new()
        {
            ["mount"] = mount is null ? null : new JsonObject { ["path"] = mount.Path, ["mode"] = (int?)mount.Mode, ["fallbackMode"] = (int?)mount.FallbackMode, ["layout"] = mount.Layout is null ? null : TypeNames.Full(mount.Layout) },
            ["isKept"] = test.Seat?.IsLoading,
            ["hasWrapper"] = plan.Wrapper is not null,
            ["replaceable"] = replaceable.Select(TypeNames.Full).ToJson(),
        };
    }

    /// <returns>Null to have the browser run the real member.</returns>
    private JsonObject? Call(JsonObject request)
    {
        var typeArguments = request.List("typeArguments").Select(name => TypeNames.Find((string)name!)).ToList();
        if (typeArguments.Contains(null) || test.Feature<TestOverrides>().Find(new PointKey(request.Text("point"), [.. typeArguments!])) is not { } point)
        {
            return null;
        }

        if (point.CountRemoteCall() > settings.MostRemoteCalls)
        {
            return Link.Failing<JsonObject>(() => throw new BoundaryException(
                $"The browser has called {point.Info.Name} more than {settings.MostRemoteCalls} times in this test, and each call takes milliseconds to cross. Look for an endless loop, override a member further up, or raise SAFETEST_MAX_REMOTE_CALLS."));
        }

        return new IncomingCall(Link, point, request).Run();
    }

    private JsonNode? CallService(JsonObject request)
    {
        var type = TypeNames.Find(request.Text("type"))!;
        var method = (MethodInfo)MemberNames.Read(request["method"]!, new ValueReader(Link, "A call of a replaced service").Find);
        var name = $"{TypeNames.Short(type)}.{method.Name}";
        if (method.GetParameters().FirstOrDefault(parameter => parameter.ParameterType.IsByRef && !parameter.IsIn) is { } written)
        {
            return Link.Failing<JsonNode>(() => throw new BoundaryException($"Parameter '{written.Name}' of {name} is ref or out, which a replaced service cannot give back to the browser. Mark that member [Overridable] and override it."));
        }

        var instance = services.GetOrAdd(request.Number("instance"), _ => ReplaceableServices.OfCurrentTest(type, new NoServices(Link, type))!);
        var arguments = new ReceivedArguments(Link, name, method.GetParameters(), request.List("arguments"));
        return Link.Write(arguments.Use(() => method.Invoke(instance, BindingFlags.DoNotWrapExceptions, null, arguments.Values, null)), method.ReturnType, $"The result of {name}");
    }

    private sealed class NoServices(Peer link, Type replaced) : IServiceProvider
    {
        public object? GetService(Type serviceType) => link.Failing<object>(() => throw new BoundaryException(
            $"The factory of ReplaceService<{TypeNames.Short(replaced)}> asks for {TypeNames.Short(serviceType)}, but the browser's services cannot cross to the test. Create the replacement without them."));
    }
}
