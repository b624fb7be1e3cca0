using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using Mono.Cecil;

namespace SafeTest.Build.Weaving;

/// <summary>
/// Gives a file and line to a mark on an assembly, or on a member with no body. Symbols record lines only for code,
/// so this searches the source files that the symbols list.
/// </summary>
internal static class SourceSearch
{
    private const string AssemblyMark = @"\[\s*assembly\s*:[^\]]*?\b(?<at>Overridable)";
    private const string NoArguments = @"(Attribute)?\s*(\(\s*\)\s*)?[,\]]";

    public static BuildProblem PlaceOnAssembly(BuildProblem problem, ModuleDefinition module, string? memberName)
    {
        var arguments = memberName is null ? NoArguments : $@"[^\]]*?{Word(memberName)}";
        return Place(problem, module, AssemblyMark + arguments);
    }

    public static BuildProblem PlaceOnMember(BuildProblem problem, MethodDefinition method)
    {
        var type = method.DeclaringType;
        var name = type.Properties.FirstOrDefault(property => property.Accessors().Contains(method))?.Name ?? method.Name;
        var mark = $@"\b(?<at>Overridable)[^;{{}}]*?{Word(name.Split('.').Last())}";

        var typeName = type.Name.Split('`')[0];
        var placed = Place(problem, method.Module, $@"\b(class|struct|interface|record)\s+@?{Word(typeName)}[\s\S]*?{mark}");

        // A .razor file has no declaration of its type, which is named after the file.
        return placed.File is null ? Place(problem, method.Module, mark, typeName + ".razor") : placed;
    }

    private static string Word(string name) => $@"\b{Regex.Escape(name)}\b";

    private static BuildProblem Place(BuildProblem problem, ModuleDefinition module, string pattern, string fileEnding = "")
    {
        var files = Documents(module.FileName).Where(file => file.EndsWith(fileEnding, StringComparison.Ordinal) && File.Exists(file));
        foreach (var file in files)
        {
            var text = File.ReadAllText(file);
            if (text.Contains("Overridable") && Regex.Match(text, pattern).Groups["at"] is { Success: true } mark)
            {
                var line = 1 + text.Take(mark.Index).Count(letter => letter == '\n');
                return problem with { File = file, Line = line };
            }
        }

        return problem;
    }

    private static Stream? OpenIfExists(string path) => File.Exists(path) ? File.OpenRead(path) : null;

    // Cecil knows only the files that hold code.
    private static List<string> Documents(string assemblyPath)
    {
        using var image = new PEReader(File.OpenRead(assemblyPath));
        if (!image.TryOpenAssociatedPortablePdb(assemblyPath, OpenIfExists, out var symbols, out _))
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
