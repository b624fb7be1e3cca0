using System.Reflection;

namespace SafeTest.AspNetCore.Containers;

/// <summary>A container's assembly, used by reflection so that the app keeps the version that it chose.</summary>
internal sealed class ContainerAssembly(Assembly assembly)
{
    private const BindingFlags OfInstance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    public Type Type(string name) => assembly.GetType(name) ?? throw Lacks(name);

    public MethodInfo Method(string type, string name, params Type[] parameters) =>
        Type(type).GetMethod(name, parameters) ?? throw Lacks($"{type}.{name}");

    public PropertyInfo Property(string type, string name) => Type(type).GetProperty(name, OfInstance) ?? throw Lacks($"{type}.{name}");

    public FieldInfo Field(Type type, string name) => type.GetField(name, OfInstance) ?? throw Lacks($"{type.Name}.{name}");

    public object Constant(string type, string name) =>
        Enum.TryParse(Type(type), name, out var value) ? value : throw Lacks($"{type}.{name}");

    private NotSupportedException Lacks(string member) => new(
        $"{assembly.GetName().Name} {assembly.GetName().Version} has no {member}, which SafeTest needs to replace services in it. "
        + "Use a version that docs/services.md names, or mark the services' members [Overridable] in place of ReplaceService.");
}
