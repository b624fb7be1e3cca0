using Mono.Cecil;
using SafeTest.Build.Weaving;

namespace SafeTest.Build.References;

/// <summary>
/// Lets tests name the internal and private types in marked signatures, with no <c>InternalsVisibleTo</c>.
/// The tests compile against a copy of the assembly in which those types are public, and run against the real one.
/// </summary>
public static class OpenedReferences
{
    /// <summary>Writes the copies that are needed, and the source file that lets the tests use them at run time.</summary>
    /// <returns>For each assembly that has a copy, the path of the copy.</returns>
    public static Dictionary<string, string> Write(IReadOnlyList<string> projectOutputs, IEnumerable<string> references, string folder, string sourceFile)
    {
        using var resolver = new ReferenceResolver(references);
        var modules = projectOutputs.Where(File.Exists).Distinct()
            .ToDictionary(path => resolver.Resolve(new AssemblyNameReference(Path.GetFileNameWithoutExtension(path), new Version())).MainModule);
        var opener = new TypeOpener(modules.Keys);
        foreach (var module in modules.Keys.Where(module => module.Assembly.Has(CecilExtensions.Woven)))
        {
            foreach (var method in MarkedMembers.Methods(module))
            {
                opener.OpenSignature(method);
            }
        }

        var copies = new Dictionary<string, string>();
        foreach (var module in opener.Changed)
        {
            using var content = new MemoryStream();
            module.Write(content);
            GeneratedFile.Write(copies[modules[module]] = Path.Combine(folder, Path.GetFileName(modules[module])), content.ToArray());
        }

        GeneratedFile.WriteSource(sourceFile, opener.Changed
            .Select(module => $"[assembly: global::System.Runtime.CompilerServices.IgnoresAccessChecksTo({GeneratedFile.Literal(module.Assembly.Name.Name)})]")
            .OrderBy(line => line, StringComparer.Ordinal));
        return copies;
    }
}
