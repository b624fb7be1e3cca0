using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using Mono.Cecil;

namespace SafeTest.Build.Weaving;

/// <summary>Symbols give lines only to code. A mark on an assembly, or on a member with no body, is looked up in the source files that they list.</summary>
internal static class SourceSearch
{
    public static BuildProblem PlaceOnAssembly(BuildProblem problem, ModuleDefinition module, string? memberName) => Place(
        problem,
        module,
        memberName is null ? @"\[\s*assembly\s*:[^\]]*?\b(?<at>Overridable)(Attribute)?\s*(\(\s*\)\s*)?[,\]]" : $@"\[\s*assembly\s*:[^\]]*?\b(?<at>Overridable)[^\]]*?{Word(memberName)}");

    public static BuildProblem PlaceOnMember(BuildProblem problem, MethodDefinition method)
    {
        var type = method.DeclaringType;
        var name = type.Properties.FirstOrDefault(property => property.Accessors().Contains(method))?.Name ?? method.Name;
        var mark = $@"\b(?<at>Overridable)[^;{{}}]*?{Word(name.Split('.').Last())}";

        // A .razor file declares its type by its own name.
        var typeName = type.Name.Split('`')[0];
        var placed = Place(problem, method.Module, $@"\b(class|struct|interface|record)\s+@?{Word(typeName)}[\s\S]*?{mark}");
        return placed.File is null ? Place(problem, method.Module, mark, typeName + ".razor") : placed;
    }

    private static string Word(string name) => $@"\b{Regex.Escape(name)}\b";

    private static BuildProblem Place(BuildProblem problem, ModuleDefinition module, string pattern, string fileEnding = "")
    {
        foreach (var file in Documents(module.FileName).Where(file => file.EndsWith(fileEnding, StringComparison.Ordinal) && File.Exists(file)))
        {
            var text = File.ReadAllText(file);
            if (text.Contains("Overridable") && Regex.Match(text, pattern).Groups["at"] is { Success: true } mark)
            {
                return problem with { File = file, Line = 1 + text.Take(mark.Index).Count(letter => letter == '\n') };
            }
        }

        return problem;
    }

    // Cecil knows only the files that hold code.
    private static List<string> Documents(string assemblyPath)
    {
        using var image = new PEReader(File.OpenRead(assemblyPath));
        if (!image.TryOpenAssociatedPortablePdb(assemblyPath, path => File.Exists(path) ? File.OpenRead(path) : null, out var symbols, out _))
        {
            return [];
        }

        using (symbols)
        {
            var reader = symbols!.GetMetadataReader();
            return [.. reader.Documents.Select(document => reader.GetString(reader.GetDocument(document).Name))];
        }
    }
}
