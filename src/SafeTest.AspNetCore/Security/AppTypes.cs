using System.Reflection;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using SafeTest.AspNetCore.Metadata;
using SafeTest.Blazor.Linking;

namespace SafeTest.AspNetCore.Security;

/// <summary>What the app's code declares. It is read once, for the first link or deep link.</summary>
internal sealed class AppTypes
{
    private const BindingFlags Own =
        BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private const BindingFlags OwnAndInherited = (Own & ~BindingFlags.DeclaredOnly) | BindingFlags.FlattenHierarchy;

    private readonly Lazy<HashSet<Type>> serviceTypes;
    private readonly Lazy<DeclaredTypes> declared;
    private readonly Lazy<List<MemberInfo>> marked;

    public AppTypes(IServiceCollection services, IHostEnvironment environment)
    {
        AppName = environment.ApplicationName;
        serviceTypes = new(() => RegisteredTypes.In(services));
        marked = new(() => [.. OwnAssemblies().SelectMany(Marked)]);
        declared = new(Read);
    }

    public string AppName { get; }

    private Assembly App => Assemblies.TryLoad(AppName)!;

    public bool IsService(Type type) => serviceTypes.Value.Contains(type);

    /// <summary>A set for one test, which grows with what the app asks that test for.</summary>
    public DeclaredTypes NewDeclared() => declared.Value.Copy();

    /// <summary>A set for a test that a deep link runs. A page also sends that test events and the instances of marked members.</summary>
    public DeclaredTypes NewDeclaredForDeepLink()
    {
        var types = NewDeclared();
        types.Add(typeof(EventArgs));
        foreach (var member in marked.Value.Where(HasInstance))
        {
            types.Add(member.DeclaringType!);
        }

        return types;
    }

    private static bool HasInstance(MemberInfo member) =>
        member is MethodInfo { IsStatic: false } or PropertyInfo { GetMethod.IsStatic: false };

    private static IEnumerable<MemberInfo> Marked(Assembly assembly)
    {
        var own = Assemblies.TypesIn(assembly).SelectMany(MarkedIn);
        var foreign = assembly.GetCustomAttributes<OverridableAttribute>().SelectMany(NamedBy);
        return own.Concat(foreign);
    }

    private static IEnumerable<MemberInfo> MarkedIn(Type type) =>
        Assemblies.Readable(() => type.GetMembers(Own).Where(member => member.IsDefined(typeof(OverridableAttribute), inherit: false)));

    private static IEnumerable<MemberInfo> NamedBy(OverridableAttribute mark) =>
        mark.Type?.GetMember(mark.MemberName ?? "", OwnAndInherited) ?? [];

    private static IEnumerable<Type> Signature(MemberInfo member) => Assemblies.Readable(() => member switch
    {
        MethodInfo method => method.GetParameters().Select(parameter => parameter.ParameterType).Append(method.ReturnType),
        PropertyInfo property => property.GetIndexParameters().Select(parameter => parameter.ParameterType).Append(property.PropertyType),
        _ => [],
    });

    // An assembly that the app has loaded by name, or whose types its own code never mentions, is not among its references.
    private IEnumerable<Assembly> OwnAssemblies() =>
        Assemblies.Around(App).Concat(AppDomain.CurrentDomain.GetAssemblies()).Where(Assemblies.IsWoven).Prepend(App).Distinct();

    private DeclaredTypes Read()
    {
        var types = new DeclaredTypes();
        foreach (var type in marked.Value.SelectMany(Signature))
        {
            types.Add(type);
        }

        var all = Assemblies.Around(App).Union(OwnAssemblies());
        foreach (var component in all.SelectMany(Assemblies.TypesIn).Where(type => type.IsAssignableTo(typeof(IComponent))))
        {
            types.AddParametersOf(component);
        }

        return types;
    }
}
