using Microsoft.Extensions.DependencyInjection;
using SafeTest.Blazor.Services;
using SafeTest.Protocol;
using SafeTest.Protocol.Messages;
using SafeTest.Protocol.Values;
using SafeTest.Reflection;

namespace SafeTest.Blazor.Linking;

/// <summary>A test's replacement of a service stays in the test's process, and the app's container gives a proxy of it.</summary>
internal sealed class LinkedServices(Func<Peer> current)
{
    public void AddTo(IServiceCollection services, Type[] types)
    {
        var container = new DescriptorContainer(services, new ReplaceableServices(services, types, ReplacementsOf));
        container.Attach();
        foreach (var singleton in types.Where(container.HasSingleton).SelectMany(Replaced).Where(container.IsSingleton))
        {
            current().Fail(new BoundaryException(ReplaceableServices.SingletonMessage(singleton)));
        }
    }

    /// <summary>An object of an interface whose calls go to a new instance of the test's replacement.</summary>
    public static object Forward(Peer link, ServiceId service)
    {
        var instance = link.NewId();
        return Forwarder.Create(service.Type, (method, arguments) =>
        {
            link.Expect(method.ReturnType);
            var written = AppValues.WriteAll(link, arguments);
            var result = link.Ask(new FromApp.ServiceCall(ServiceNames.Write(service), instance, MemberNames.Write(method), written));
            return link.Read(result, $"The result of {TypeNames.Short(service.Type)}.{method.Name}");
        });
    }

    public static string ClassMessage(Peer link, Type type) =>
        $"ReplaceService<{TypeNames.Short(type)}> cannot reach {link.Place}: "
        + "a service instance cannot cross, and only an interface can be forwarded to it. "
        + "Register the service by an interface, or mark its members [Overridable].";

    private IEnumerable<ServiceId> Replaced(Type type) =>
        current().Ask(new FromApp.ReplacedServices(TypeNames.Full(type))).Select(ServiceNames.Read).OfType<ServiceId>();

    private IEnumerable<Replacement> ReplacementsOf(Type type) =>
        Replaced(type).Select(service => new Replacement(service, _ => Create(service)));

    private object Create(ServiceId service)
    {
        var link = current();
        return service.Type.IsInterface ? Forward(link, service) : link.Refuse<object>(ClassMessage(link, service.Type));
    }
}
