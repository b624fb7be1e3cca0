using System.Collections.Concurrent;
using System.Reflection;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Components;
using SafeTest.AspNetCore.DeepLinks;
using SafeTest.Blazor.Linking;
using SafeTest.Blazor.Staging;
using SafeTest.Core.Settings;
using SafeTest.Core.Tests;
using SafeTest.Protocol.Values;
using SafeTest.Reflection;
using SafeTest.Runtime;

namespace SafeTest.Protocol;

/// <summary>Serves what an app in another process asks of its test, be it a WebAssembly app or a server.</summary>
internal sealed class AppRequests(Peer link, TestState test, SettingsReader reader)
{
    private readonly ConcurrentDictionary<int, object> services = new();

    private ProtocolSettings Settings => field ??= ProtocolSettings.Read(reader);

    /// <summary>The plan as it is now. The app's later requests name it, since the test may have gone on to another.</summary>
    public JsonObject Describe(StagePlan plan)
    {
        var mount = plan.Mount;
        return new()
        {
            ["stage"] = link.Keep(new Staged(mount, mount?.Content ?? plan.Wrapper)),
            ["mount"] = mount is null ? null : Describe(mount),
            ["hasWrapper"] = plan.Wrapper is not null,
        };
    }

    public JsonNode? Serve(JsonObject request)
    {
        switch (request.Text("op"))
        {
            case Op.Call:
                return Call(request);
            case Op.Markup:
                return link.Failing(() => new MarkupWriter(link).Write(link.Kept<Staged>(request.Number("stage")).Markup!));
            case Op.Callback:
                return MarkupWriter.RunCallback(link, request.Number("callback"), request.List("arguments"));
            case Op.Service:
                return Replaced(TypeNames.Find(request.Text("type")));
            case Op.ServiceCall:
                return CallService(request);
            case Op.Mounted:
                var mount = link.Kept<Staged>(request.Number("stage")).Mount;
                mount?.RouterMode ??= (MountMode?)(int?)request["routerMode"];
                mount?.Start((bool)request["isInRightMode"]!);
                return null;
            case Op.MountEvents:
                link.Kept<Staged>(request.Number("stage")).Mount?.Note((MountEvents)request.Number("events"));
                return null;
            case Op.Crash:
                test.Scope.ReportCrash(new Crash(request.Text("place"), Exceptions.Read(request["exception"]!, link)));
                return null;
            default:
                return null;
        }
    }

    private static JsonObject Describe(Mount mount) => new()
    {
        ["path"] = mount.Path,
        ["yieldsRoot"] = mount.YieldsRoot,
        ["page"] = mount.PageName,
        ["followsRoutes"] = mount.FollowsRoutes,
        ["mode"] = (int?)mount.Mode,
        ["fallbackMode"] = (int?)mount.FallbackMode,
        ["layout"] = mount.Layout is null ? null : TypeNames.Full(mount.Layout),
        ["events"] = (int)mount.Events,
    };

    /// <returns>Null to have the app run the real member.</returns>
    private JsonObject? Call(JsonObject request)
    {
        var typeArguments = request.List("typeArguments").Select(name => TypeNames.Find((string)name!)).ToList();
        if (typeArguments.Contains(null) || test.Overrides.Find(new PointKey(request.Text("point"), [.. typeArguments!])) is not { } point)
        {
            return null;
        }

        if (point.CountRemoteCall() > Settings.MostCalls)
        {
            return link.Failing<JsonObject>(() => throw new BoundaryException(
                $"{(link.IsBrowser ? "The browser" : "The running app")} has called {point.Info.Name} more than {Settings.MostCalls} times in this test, and each call takes milliseconds to cross. Look for an endless loop, override a member further up, or raise SAFETEST_MAX_REMOTE_CALLS."));
        }

        Array.ForEach(point.Info.Key.TypeArguments, link.Expect);
        link.ExpectSignature(point.Signature);
        return new IncomingCall(link, point, request).Run();
    }

    private JsonArray Replaced(Type? type) =>
        [.. test.Replacements.Services.Where(service => service.Type == type && service.CanCross).Select(service => service.WriteTo([]))];

    private JsonNode? CallService(JsonObject request)
    {
        var service = ServiceNames.Read(request)!.Value;
        var type = service.Type;
        var method = (MethodInfo)MemberNames.Read(request["method"]!, new ValueReader(link, "A call of a replaced service").Find);
        var name = $"{TypeNames.Short(type)}.{method.Name}";

        // Whoever has the test's token can send this, and must not get to choose any other code to run here.
        if (test.Replacements.Find(service) is not { } replacement
            || method is not { IsStatic: false, DeclaringType.IsInterface: true } || !type.IsAssignableTo(method.DeclaringType))
        {
            return link.Failing<JsonNode>(() => throw new BoundaryException($"The test was asked to run {name}, which is no method of a service that it has replaced."));
        }

        if (method.GetParameters().FirstOrDefault(parameter => parameter.ParameterType.IsByRef && !parameter.IsIn) is { } written)
        {
            return link.Failing<JsonNode>(() => throw new BoundaryException($"Parameter '{written.Name}' of {name} is ref or out, which a replaced service cannot give back to {link.Place}. Mark that member [Overridable] and override it."));
        }

        // The page has chosen the type arguments, so they declare nothing.
        link.ExpectSignature(method.IsGenericMethod ? method.GetGenericMethodDefinition() : method);
        var instance = services.GetOrAdd(request.Number("instance"), _ => replacement.Create(new NoServices(link, type)));
        var arguments = new ReceivedArguments(link, name, method.GetParameters(), request.List("arguments"));
        return link.Write(arguments.Use(() => method.Invoke(instance, BindingFlags.DoNotWrapExceptions, null, arguments.Values, null)), method.ReturnType, $"The result of {name}");
    }

    private sealed record Staged(Mount? Mount, RenderFragment? Markup);

    private sealed class NoServices(Peer link, Type replaced) : IServiceProvider
    {
        public object? GetService(Type serviceType) => link.Failing<object>(() => throw new BoundaryException(
            $"The factory of ReplaceService<{TypeNames.Short(replaced)}> asks for {TypeNames.Short(serviceType)}, but {link.Place}'s services cannot cross to the test. Create the replacement without them."));
    }
}
