using System.Collections.Concurrent;
using System.Reflection;
using SafeTest.AspNetCore.Remote;

namespace SafeTest.Rendering;

/// <summary>Tells which of a server's assemblies its WebAssembly client has.</summary>
internal static class ClientProject
{
    private static readonly ConcurrentDictionary<string, HashSet<Assembly>> ByApp = new();

    /// <param name="app">The name of the server's assembly.</param>
    /// <param name="assembly">The assembly of a component.</param>
    public static bool Has(string? app, Assembly assembly) =>
        assembly.GetName().Name != app && (IsClient(assembly) || (app is not null && ByApp.GetOrAdd(app, Read).Contains(assembly)));

    private static HashSet<Assembly> Read(string app) =>
        Assemblies.TryLoad(app) is { } server ? [.. Assemblies.Around(server).Skip(1).Where(IsClient).SelectMany(Assemblies.Around)] : [];

    private static bool IsClient(Assembly assembly) =>
        assembly.EntryPoint is not null && assembly.GetReferencedAssemblies().Any(reference => reference.Name == "Microsoft.AspNetCore.Components.WebAssembly");
}
