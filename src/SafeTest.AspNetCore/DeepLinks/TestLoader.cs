using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.Loader;

namespace SafeTest.AspNetCore.DeepLinks;

/// <summary>
/// One build of a test assembly, loaded into the running app. The tests share every assembly that the app has.
/// The others, such as the test framework, come from the tests' folder and are hidden from the app.
/// </summary>
internal sealed class TestLoader : AssemblyLoadContext
{
    private static readonly ConcurrentDictionary<(string, DateTime), Lazy<TestLoader>> Loaded = new();

    private static readonly HashSet<string> AppAssemblies = ReadAppAssemblies();

    private readonly string folder;

    private TestLoader(string path)
        : base(Path.GetFileName(path))
    {
        folder = Path.GetDirectoryName(path)!;
        Tests = Read(path);

        var testing = LoadFromAssemblyName(new AssemblyName("SafeTest.Testing"));
        var runnerType = testing.GetType("SafeTest.Lifecycle.DeepLinks.DeepLinkRunner", throwOnError: true)!;
        Runner = (IDeepLinkRunner)Activator.CreateInstance(runnerType)!;
    }

    public Assembly Tests { get; }

    public IDeepLinkRunner Runner { get; }

    public static TestLoader For(string path)
    {
        var build = (path, File.GetLastWriteTimeUtc(path));
        return Loaded.GetOrAdd(build, _ => new(() => new TestLoader(path))).Value;
    }

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        var path = Path.Combine(folder, assemblyName.Name + ".dll");
        return !AppAssemblies.Contains(assemblyName.Name!) && File.Exists(path) ? Read(path) : null;
    }

    private static HashSet<string> ReadAppAssemblies()
    {
        var paths = (string?)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES") ?? "";
        var names = paths.Split(Path.PathSeparator).Select(path => Path.GetFileNameWithoutExtension(path));
        return names.ToHashSet(StringComparer.OrdinalIgnoreCase);
    }

    // Loads from memory, so that the tests can be built again while the app runs.
    private Assembly Read(string path)
    {
        var assembly = new MemoryStream(File.ReadAllBytes(path));
        var symbolsPath = Path.ChangeExtension(path, ".pdb");
        var symbols = File.Exists(symbolsPath) ? new MemoryStream(File.ReadAllBytes(symbolsPath)) : null;
        return LoadFromStream(assembly, symbols);
    }
}
