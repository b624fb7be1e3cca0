using System.Collections.Concurrent;
using System.Reflection;
using SafeTest.AspNetCore.Metadata;

namespace SafeTest.Apps;

/// <summary>The names of the assemblies that an app references, directly or not, without the framework's.</summary>
internal sealed class AppAssemblies
{
    private static readonly ConcurrentDictionary<string, AppAssemblies> Known = new();

    private AppAssemblies(string name)
    {
        var all = Assemblies.TryLoad(name) is { } app ? Assemblies.Around(app) : [];
        var clients = all.Where(IsClient).ToList();
        Name = name;
        All = NamesOf(all);
        Clients = NamesOf(clients);
        InBrowser = NamesOf(clients.SelectMany(Assemblies.Around));
    }

    public string Name { get; }

    public HashSet<string> All { get; }

    /// <summary>The WebAssembly projects.</summary>
    public HashSet<string> Clients { get; }

    /// <summary>The WebAssembly projects and their references.</summary>
    public HashSet<string> InBrowser { get; }

    public static AppAssemblies Of(string app) => Known.GetOrAdd(app, name => new(name));

    /// <summary>Whether an assembly is the WebAssembly client of a server, or one that the client references.</summary>
    public static bool IsInClientOf(string? server, Assembly assembly)
    {
        var name = assembly.GetName().Name!;
        if (name == server)
        {
            return false;
        }

        return IsClient(assembly) || (server is not null && Of(server).InBrowser.Contains(name));
    }

    private static bool IsClient(Assembly assembly) =>
        assembly.EntryPoint is not null
        && assembly.GetReferencedAssemblies().Any(reference => reference.Name == "Microsoft.AspNetCore.Components.WebAssembly");

    private static HashSet<string> NamesOf(IEnumerable<Assembly> assemblies) => [.. assemblies.Select(each => each.GetName().Name!)];
}
