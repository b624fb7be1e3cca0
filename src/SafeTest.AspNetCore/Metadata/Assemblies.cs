using System.Reflection;
using SafeTest.Reflection;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Metadata;

/// <summary>Reflection over assemblies whose optional dependencies may be missing.</summary>
internal static class Assemblies
{
    public static Assembly? TryLoad(string name) =>
        Readable<Assembly>(() => [Assembly.Load(new AssemblyName { Name = name })]).SingleOrDefault();

    /// <summary>Whether the assembly was built with SafeTest on, and the build has woven code into it.</summary>
    public static bool IsWoven(Assembly assembly) => Readable<bool>(() => [assembly.IsDefined(typeof(WovenAttribute))]) is [true];

    /// <summary>An assembly and all that it references, but for the framework.</summary>
    public static IReadOnlyList<Assembly> Around(Assembly root)
    {
        List<Assembly> found = [root];
        HashSet<string> seen = [];
        for (var index = 0; index < found.Count; index++)
        {
            var names = found[index].GetReferencedAssemblies()
                .Where(name => !FrameworkAssemblies.Contains(name))
                .Select(name => name.Name!)
                .Where(seen.Add);
            found.AddRange([.. names.Select(TryLoad).OfType<Assembly>()]);
        }

        return found;
    }

    public static IEnumerable<Type> TypesIn(Assembly assembly)
    {
        try
        {
            return assembly.GetTypes();
        }
        catch (ReflectionTypeLoadException partly)
        {
            return partly.Types.OfType<Type>();
        }
    }

    /// <summary>The items, or none if listing them needs a type that cannot be loaded.</summary>
    public static List<T> Readable<T>(Func<IEnumerable<T>> list)
    {
        try
        {
            return [.. list()];
        }
        catch (Exception exception) when (exception is TypeLoadException or IOException or BadImageFormatException)
        {
            return [];
        }
    }
}
