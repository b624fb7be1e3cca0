using System.Collections.Concurrent;
using System.Reflection;

namespace SafeTest.Hosting;

/// <summary>The names of the assemblies that an app references, directly or not, without the framework's.</summary>
internal sealed class AppAssemblies
{
    private const string WebAssembly = "Microsoft.AspNetCore.Components.WebAssembly";

    private static readonly ConcurrentDictionary<string, AppAssemblies> Known = new();

    private AppAssemblies(string name)
    {
        Name = name;
        All = Reach([name]);
        Clients = [.. All.Where(each => Load(each) is { EntryPoint: not null } program && References(program).Contains(WebAssembly))];
        InBrowser = Reach(Clients);
    }

    public string Name { get; }

    public HashSet<string> All { get; }

    /// <summary>The WebAssembly projects.</summary>
    public HashSet<string> Clients { get; }

    /// <summary>The WebAssembly projects and their references.</summary>
    public HashSet<string> InBrowser { get; }

    public static AppAssemblies Of(AppUnderTestAttribute app) => Known.GetOrAdd(app.AssemblyName, name => new(name));

    private static HashSet<string> Reach(IEnumerable<string> roots)
    {
        var found = new HashSet<string>();
        var waiting = new Stack<string>(roots);
        while (waiting.TryPop(out var name))
        {
            if (found.Add(name) && Load(name) is { } assembly)
            {
                References(assembly).Where(each => !IsFramework(each)).ToList().ForEach(waiting.Push);
            }
        }

        return found;
    }

    private static IEnumerable<string> References(Assembly assembly) => assembly.GetReferencedAssemblies().Select(each => each.Name!);

    // The shared framework is not copied to the tests' output.
    private static bool IsFramework(string name) => !File.Exists(Path.Combine(AppContext.BaseDirectory, name + ".dll"));

    private static Assembly? Load(string name)
    {
        try
        {
            return Assembly.Load(new AssemblyName { Name = name });
        }
        catch (Exception exception) when (exception is IOException or BadImageFormatException)
        {
            return null;
        }
    }
}
