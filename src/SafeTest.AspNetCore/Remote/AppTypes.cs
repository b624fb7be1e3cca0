using System.Reflection;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace SafeTest.AspNetCore.Remote;

/// <summary>What the app's code declares. It is read once, for the first test that links.</summary>
internal sealed class AppTypes
{
    private const BindingFlags Own = BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private readonly Lazy<HashSet<Type>> serviceTypes;
    private readonly Lazy<DeclaredTypes> declared;

    public AppTypes(IServiceCollection services, IHostEnvironment environment)
    {
        AppName = environment.ApplicationName;
        serviceTypes = new(() => [.. services.Where(service => !service.IsKeyedService).SelectMany(service => new[] { service.ServiceType, service.ImplementationType }).OfType<Type>()]);
        declared = new(() => Read(Assemblies.TryLoad(AppName)!));
    }

    public string AppName { get; }

    public bool IsService(Type type) => serviceTypes.Value.Contains(type);

    /// <summary>A set for one test, which grows with what the app asks that test for.</summary>
    public DeclaredTypes NewDeclared() => declared.Value.Copy();

    private static DeclaredTypes Read(Assembly app)
    {
        var types = new DeclaredTypes();
        var all = Assemblies.Around(app);

        // One that the app has loaded by name, or whose types its own code never mentions, is not among those.
        var own = all.Concat(AppDomain.CurrentDomain.GetAssemblies()).Where(Assemblies.IsWoven).Prepend(app).ToHashSet();
        foreach (var type in own.SelectMany(Marked).SelectMany(Signature))
        {
            types.Add(type);
        }

        foreach (var component in all.Union(own).SelectMany(Assemblies.TypesIn).Where(type => type.IsAssignableTo(typeof(IComponent))))
        {
            types.AddParametersOf(component);
        }

        return types;
    }

    private static IEnumerable<MemberInfo> Marked(Assembly assembly) => Assemblies.TypesIn(assembly)
        .SelectMany(type => Assemblies.Readable(() => type.GetMembers(Own).Where(member => member.IsDefined(typeof(OverridableAttribute), inherit: false))))
        .Concat(assembly.GetCustomAttributes<OverridableAttribute>().SelectMany(mark => mark.Type?.GetMember(mark.MemberName ?? "", Own & ~BindingFlags.DeclaredOnly | BindingFlags.FlattenHierarchy) ?? []));

    private static IEnumerable<Type> Signature(MemberInfo member) => Assemblies.Readable(() => member switch
    {
        MethodInfo method => method.GetParameters().Select(parameter => parameter.ParameterType).Append(method.ReturnType),
        PropertyInfo property => property.GetIndexParameters().Select(parameter => parameter.ParameterType).Append(property.PropertyType),
        _ => [],
    });
}
