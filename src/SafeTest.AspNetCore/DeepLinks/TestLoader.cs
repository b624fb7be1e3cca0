using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.Loader;

namespace SafeTest.AspNetCore.DeepLinks;

/// <summary>
/// One build of a test assembly, loaded into the running app. What the app has, the tests share with it;
/// the rest, such as the test framework, comes from the tests' folder and stays out of the app's sight.
/// </summary>
internal sealed class TestLoader : AssemblyLoadContext
{
    private static readonly ConcurrentDictionary<(string, DateTime), Lazy<TestLoader>> Loaded = new();

    private static readonly HashSet<string> AppsOwn = new(
        ((string?)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES") ?? "").Split(Path.PathSeparator).Select(Path.GetFileNameWithoutExtension)!, StringComparer.OrdinalIgnoreCase);

    private readonly string folder;

    private TestLoader(string path)
        : base(Path.GetFileName(path))
    {
        folder = Path.GetDirectoryName(path)!;
        Tests = Read(path);
        Starter = (IDeepLinkRunner)Activator.CreateInstance(LoadFromAssemblyName(new("SafeTest.Testing")).GetType("SafeTest.Lifecycle.DeepLinks.DeepLinkRunner", throwOnError: true)!)!;
    }

    public Assembly Tests { get; }

    public IDeepLinkRunner Starter { get; }

    public static TestLoader For(string path) => Loaded.GetOrAdd((path, File.GetLastWriteTimeUtc(path)), _ => new(() => new TestLoader(path))).Value;

    protected override Assembly? Load(AssemblyName assemblyName) =>
        Path.Combine(folder, assemblyName.Name + ".dll") is var path && !AppsOwn.Contains(assemblyName.Name!) && File.Exists(path) ? Read(path) : null;

    // From memory, so that the tests can be built again while the app runs.
    private Assembly Read(string path)
    {
        var symbols = Path.ChangeExtension(path, ".pdb");
        return LoadFromStream(new MemoryStream(File.ReadAllBytes(path)), File.Exists(symbols) ? new MemoryStream(File.ReadAllBytes(symbols)) : null);
    }
}
