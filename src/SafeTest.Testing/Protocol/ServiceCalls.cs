using System.Collections.Concurrent;
using System.Reflection;
using System.Text.Json.Nodes;
using SafeTest.Blazor.Linking;
using SafeTest.Blazor.Services;
using SafeTest.Core.Points;
using SafeTest.Protocol.Messages;
using SafeTest.Protocol.Values;
using SafeTest.Reflection;

namespace SafeTest.Protocol;

/// <summary>Runs a test's replacements of services for an app in another process.</summary>
internal sealed class ServiceCalls(Peer link, ServiceReplacements replacements)
{
    private readonly ConcurrentDictionary<int, object> instances = new();

    /// <summary>The replaced services of a type that can be named to the app.</summary>
    public IEnumerable<ServiceName> OfType(Type? type) =>
        replacements.Services.Where(service => service.Type == type && service.CanCross).Select(ServiceNames.Write);

    public JsonNode? Call(FromApp.ServiceCall request)
    {
        var service = ServiceNames.Read(request.Service)!.Value;
        var method = (MethodInfo)MemberNames.Read(request.Method, new ValueReader(link, "A call of a replaced service").Find);
        var name = $"{TypeNames.Short(service.Type)}.{method.Name}";

        // Whoever has the test's token can send this, and must not get to choose any other code to run here.
        if (replacements.Find(service) is not { } replacement || !IsInterfaceMethodOf(service.Type, method))
        {
            return link.Refuse<JsonNode>($"The test was asked to run {name}, which is no method of a service that it has replaced.");
        }

        var signature = PointSignature.Of(method);
        if (signature.Parameters.FirstOrDefault(parameter => parameter.IsWrittenBack) is { } written)
        {
            return link.Refuse<JsonNode>(
                $"Parameter '{written.Name}' of {name} is ref or out, which a replaced service cannot give back to {link.Place}. "
                + "Mark that member [Overridable] and override it.");
        }

        // The page has chosen the type arguments, so they declare nothing.
        var declared = method.IsGenericMethod ? PointSignature.Of(method.GetGenericMethodDefinition()) : signature;
        link.ExpectAll(declared.Types);

        var instance = instances.GetOrAdd(request.Instance, _ => replacement.Create(new NoServices(link, service.Type)));
        var arguments = new ReceivedArguments(link, name, signature.Parameters, request.Arguments);
        var result = arguments.Use(() => method.Invoke(instance, BindingFlags.DoNotWrapExceptions, null, arguments.Values, null));
        return link.Write(result, signature.Result, $"The result of {name}");
    }

    private static bool IsInterfaceMethodOf(Type service, MethodInfo method) =>
        method is { IsStatic: false, DeclaringType.IsInterface: true } && service.IsAssignableTo(method.DeclaringType);

    private sealed class NoServices(Peer link, Type replaced) : IServiceProvider
    {
        public object? GetService(Type serviceType) => link.Refuse<object>(
            $"The factory of ReplaceService<{TypeNames.Short(replaced)}> asks for {TypeNames.Short(serviceType)}, "
            + $"but {link.Place}'s services cannot cross to the test. Create the replacement without them.");
    }
}
