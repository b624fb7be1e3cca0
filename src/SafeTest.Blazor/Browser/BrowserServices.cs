using Microsoft.Extensions.DependencyInjection;
using SafeTest.Blazor.Remote;
using SafeTest.Blazor.Remote.Values;
using SafeTest.Blazor.Services;

namespace SafeTest.Blazor.Browser;

/// <summary>A test's replacement of a service stays in the test's process, and the app's container gives a proxy of it.</summary>
internal sealed class BrowserServices(Func<Peer> current)
{
    public void AddTo(IServiceCollection services, Type[] types)
    {
        var replaceable = ReplaceableServices.AddTo(services, types, FindReplacement);
        foreach (var singleton in types.Where(type => replaceable.LifetimeOf(type) == ServiceLifetime.Singleton && IsReplaced(type)))
        {
            current().Fail(new BoundaryException(ReplaceableServices.SingletonMessage(singleton)));
        }
    }

    /// <summary>An object of an interface whose calls go to a new instance of the test's replacement.</summary>
    public static object Forward(Peer link, Type type)
    {
        var instance = link.NewId();
        return Forwarder.Create(type, (method, arguments) =>
        {
            link.Expect(method.ReturnType);
            return link.Read(
                link.Ask(Op.Request(Op.ServiceCall, ("type", TypeNames.Full(type)), ("instance", instance), ("method", MemberNames.Write(method)), ("arguments", Offers.Write(link, arguments)))),
                $"The result of {TypeNames.Short(type)}.{method.Name}");
        });
    }

    public static string ClassMessage(Peer link, Type type) =>
        $"ReplaceService<{TypeNames.Short(type)}> cannot reach {link.Place}: a service instance cannot cross, and only an interface can be forwarded to it. Register the service by an interface, or mark its members [Overridable].";

    private bool IsReplaced(Type type) => (bool?)current().Ask(Op.Request(Op.Service, ("type", TypeNames.Full(type)))) == true;

    private object? FindReplacement(Type type, IServiceProvider provider) =>
        !IsReplaced(type) ? null : type.IsInterface ? Forward(current(), type) : current().Failing<object>(() => throw new BoundaryException(ClassMessage(current(), type)));
}
