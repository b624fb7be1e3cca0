using Microsoft.Extensions.DependencyInjection;
using SafeTest.Blazor.Remote;
using SafeTest.Blazor.Remote.Values;
using SafeTest.Blazor.Services;

namespace SafeTest.Blazor.Browser;

/// <summary>A test's replacement of a service stays in the test's process, and the browser's container gives a proxy of it.</summary>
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

    private bool IsReplaced(Type type) => (bool?)current().Ask(Op.Request(Op.Service, ("type", TypeNames.Full(type)))) == true;

    private object? FindReplacement(Type type, IServiceProvider provider)
    {
        if (!IsReplaced(type))
        {
            return null;
        }

        var (link, name) = (current(), TypeNames.Short(type));
        if (!type.IsInterface)
        {
            return link.Failing<object>(() => throw new BoundaryException(
                $"ReplaceService<{name}> cannot reach the browser: a service instance cannot cross, and only an interface can be forwarded to it. Register the service by an interface, or mark its members [Overridable]."));
        }

        var instance = link.NewId();
        return Forwarder.Create(type, (method, arguments) => link.Read(
            link.Ask(Op.Request(Op.ServiceCall, ("type", TypeNames.Full(type)), ("instance", instance), ("method", MemberNames.Write(method)), ("arguments", Offers.Write(link, arguments)))),
            $"The result of {name}.{method.Name}"));
    }
}
