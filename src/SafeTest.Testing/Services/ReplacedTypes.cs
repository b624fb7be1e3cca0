using System.Collections.Concurrent;
using System.Reflection;

namespace SafeTest.Services;

/// <summary>The types that a test assembly, or a helper library of it, passes to <c>ReplaceService</c>. They have to be known before the app starts.</summary>
internal static class ReplacedTypes
{
    // The metadata table that has a row for each use of a generic method with different type arguments.
    private const int GenericUses = 0x2B000000;

    private static readonly ConcurrentDictionary<Assembly, IReadOnlyList<Type>> Found = new();

    public static IReadOnlyList<Type> In(Assembly tests) => Found.GetOrAdd(tests, static assembly =>
        [.. HelperLibraries(assembly).Prepend(assembly).SelectMany(each => TypeArguments(each.ManifestModule)).Distinct()]);

    private static IEnumerable<Assembly> HelperLibraries(Assembly tests) => tests.GetReferencedAssemblies()
        .Where(name => name.Name!.Split('.')[0] is not ("System" or "Microsoft") && File.Exists(Path.Combine(AppContext.BaseDirectory, name.Name + ".dll")))
        .Select(Assembly.Load)
        .Where(library => library.GetReferencedAssemblies().Any(name => name.Name == typeof(ReplacedTypes).Assembly.GetName().Name));

    private static List<Type> TypeArguments(Module module)
    {
        var types = new List<Type>();
        for (var row = 1; ; row++)
        {
            try
            {
                if (module.ResolveMethod(GenericUses + row) is { Name: nameof(SafePageTestBase.ReplaceService) } method && method.DeclaringType == typeof(SafePageTestBase))
                {
                    types.Add(method.GetGenericArguments()[0]);
                }
            }
            catch (ArgumentOutOfRangeException)
            {
                return types;
            }
            catch (Exception exception) when (exception is ArgumentException or BadImageFormatException or TypeLoadException or IOException or MissingMemberException)
            {
                // A use inside generic code, or one of something that cannot be loaded here.
            }
        }
    }
}
