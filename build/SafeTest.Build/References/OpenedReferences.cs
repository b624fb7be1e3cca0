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
    public static Dictionary<string, string> Write(
        IReadOnlyList<string> projectOutputs,
        IEnumerable<string> references,
        string folder,
        string sourceFile)
    {
        using var resolver = new ReferenceResolver(references);
        var paths = projectOutputs.Where(File.Exists)
            .Distinct()
            .ToDictionary(path => resolver.ResolveModule(Path.GetFileNameWithoutExtension(path)));
        var opener = new TypeOpener(paths.Keys);
        foreach (var module in paths.Keys.Where(module => module.Assembly.Has(CecilExtensions.Woven)))
        {
            foreach (var method in MarkedMembers.Methods(module))
            {
                opener.OpenSignature(method);
            }
        }

        var copies = new Dictionary<string, string>();
        foreach (var module in opener.Changed)
        {
            var original = paths[module];
            var copy = Path.Combine(folder, Path.GetFileName(original));
            using var content = new MemoryStream();
            module.Write(content);
            GeneratedFile.Write(copy, content.ToArray());
            copies[original] = copy;
        }

        GeneratedFile.WriteSource(sourceFile, opener.Changed.Select(AccessAttribute).OrderBy(line => line, StringComparer.Ordinal));
        return copies;
    }

    private static string AccessAttribute(ModuleDefinition module) =>
        $"[assembly: global::System.Runtime.CompilerServices.IgnoresAccessChecksTo({GeneratedFile.Literal(module.Assembly.Name.Name)})]";
}
