using System.Reflection;
using System.Runtime.InteropServices.JavaScript;
using System.Text.Json;
using System.Text.Json.Nodes;
using SafeTest.Reflection;

namespace SafeTest.Blazor.Staging;

/// <summary>Loads the lazy assemblies that a mount needs and that the app has not loaded at the mount's address.</summary>
internal static class LazyAssemblies
{
    private const string Loader =
        "Microsoft.AspNetCore.Components.WebAssembly.Services.LazyAssemblyLoader, Microsoft.AspNetCore.Components.WebAssembly";

    private static readonly List<Assembly> Own = [];

    /// <summary>The assemblies that mounts have loaded in this page. The list grows.</summary>
    public static IReadOnlyList<Assembly> Loaded => Own;

    /// <param name="message">Something from the test that has <see cref="TypeNames.Full"/> names in it.</param>
    /// <param name="services">The app's services.</param>
    public static Task LoadAsync(JsonNode message, IServiceProvider services) =>
        OperatingSystem.IsBrowser() ? LoadAsync(AssembliesIn(message), services) : Task.CompletedTask;

    private static async Task LoadAsync(IEnumerable<string> names, IServiceProvider services)
    {
        foreach (var name in names.Distinct().Where(IsMissing))
        {
            foreach (var assembly in await TryLoadAsync(name, services))
            {
                Own.Add(assembly);
                await LoadAsync(assembly.GetReferencedAssemblies().Select(reference => reference.Name!), services);
            }
        }
    }

    private static IEnumerable<string> AssembliesIn(JsonNode? node) => node switch
    {
        JsonArray items => items.SelectMany(AssembliesIn),
        JsonObject fields => fields.SelectMany(field => AssembliesIn(field.Value)),
        _ when node?.GetValueKind() == JsonValueKind.String => AssembliesInText((string)node!),
        _ => [],
    };

    private static IEnumerable<string> AssembliesInText(string text) =>
        text.Split(", Culture=").SkipLast(1).Select(before => before.Split(", ")[^1]);

    private static bool IsMissing(string name)
    {
        try
        {
            Assembly.Load(new AssemblyName { Name = name });
            return false;
        }
        catch (Exception exception) when (exception is IOException or ArgumentException)
        {
            return true;
        }
    }

    private static async Task<IEnumerable<Assembly>> TryLoadAsync(string name, IServiceProvider services)
    {
        if (Type.GetType(Loader) is not { } type || type.GetMethod("LoadAssembliesAsync") is not { } load)
        {
            return [];
        }

        try
        {
            string[] files = [$"{name}.wasm"];
            return await (Task<IEnumerable<Assembly>>)load.Invoke(services.GetService(type), [files])!;
        }
        catch (Exception exception) when (OperatingSystem.IsBrowser() && exception is JSException)
        {
            // The app has no lazy assembly of this name. Reading the markup then names the type that the browser lacks.
            return [];
        }
    }
}
