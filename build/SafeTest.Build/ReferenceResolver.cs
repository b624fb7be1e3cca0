using Mono.Cecil;

namespace SafeTest.Build;

/// <summary>Resolves assemblies from the compiler's references, and from nowhere else.</summary>
internal sealed class ReferenceResolver(IEnumerable<string> references) : IAssemblyResolver
{
    private readonly ILookup<string, string> paths =
        references.ToLookup(Path.GetFileNameWithoutExtension, StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, AssemblyDefinition> opened = new(StringComparer.OrdinalIgnoreCase);

    public AssemblyDefinition Resolve(AssemblyNameReference name)
    {
        if (!opened.TryGetValue(name.Name, out var assembly))
        {
            var path = paths[name.Name].FirstOrDefault() ?? throw new AssemblyResolutionException(name);

            // In memory, so that a parallel build of the reference never finds its file locked.
            assembly = AssemblyDefinition.ReadAssembly(path, new ReaderParameters { AssemblyResolver = this, InMemory = true });
            opened.Add(name.Name, assembly);
        }

        return assembly;
    }

    public AssemblyDefinition Resolve(AssemblyNameReference name, ReaderParameters parameters) => Resolve(name);

    public void Dispose()
    {
        foreach (var assembly in opened.Values)
        {
            assembly.Dispose();
        }
    }
}
