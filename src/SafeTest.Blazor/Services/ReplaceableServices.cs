using Microsoft.Extensions.DependencyInjection;
using SafeTest.Runtime;

namespace SafeTest.Blazor.Services;

/// <summary>
/// A container cannot change once it is built, so it asks here first for each service that any test may replace.
/// All other registrations stay as the app made them.
/// </summary>
internal sealed class ReplaceableServices
{
    private readonly Func<Type, IEnumerable<Replacement>> replacementsOf;

    /// <summary>Adds itself to the services.</summary>
    /// <param name="services">The app's services.</param>
    /// <param name="types">The types that any test may replace.</param>
    /// <param name="replacementsOf">The current test's replacements of a type, under any key.</param>
    public ReplaceableServices(IServiceCollection services, IEnumerable<Type> types, Func<Type, IEnumerable<Replacement>> replacementsOf)
    {
        this.replacementsOf = replacementsOf;
        Types = types.ToHashSet();
        Container = new DescriptorContainer(services, this);
        services.AddSingleton(this).AddSingleton<RootScope>().AddScoped<ScopeState>();
    }

    public IReadOnlySet<Type> Types { get; }

    public IAppContainer Container { get; set; }

    public static IEnumerable<Replacement> OfCurrentTest(Type type) => TestScope.Current?.Feature<ServiceReplacements>().Of(type) ?? [];

    public static string SingletonMessage(ServiceId service) =>
        $"{service} is a singleton, which all tests share, so one test cannot replace it. "
        + "Mark the members that matter [Overridable] and override those.";

    /// <summary>Creates a service as its registration says.</summary>
    public static object Create(ServiceDescriptor service, Type type, IServiceProvider provider) =>
        ServiceActivator.Create(service, new ServiceId(type, service.ServiceKey), provider);

    public Replaceability Check(ServiceId service, IServiceProvider root) =>
        Types.Contains(service.Type) ? Container.Check(service, root) : Replaceability.Unlisted;

    public IEnumerable<Replacement> Of(Type type) => replacementsOf(type);

    public Replacement? Find(ServiceId service) => Of(service.Type).FirstOrDefault(replacement => replacement.Service == service);

    /// <summary>What a scope gets for a service that the current test has replaced. Null if it has to get the real service.</summary>
    public object? Give(Replacement replacement, IServiceProvider scope)
    {
        // What the root provider creates goes into a singleton, and would take one test's instance to all the others.
        if (scope.GetRequiredService<RootScope>().Is(scope))
        {
            replacement.NoteWithheld();
            return null;
        }

        var state = scope.GetRequiredService<ScopeState>();
        if (state.EndsWithTest || !ServiceSwitch.CanProxy(replacement.Service.Type))
        {
            return replacement.Create(scope);
        }

        return new ServiceSwitch(this, replacement, scope).CreateProxy();
    }
}
