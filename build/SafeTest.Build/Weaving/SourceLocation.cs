using Mono.Cecil;
using Mono.Cecil.Cil;

namespace SafeTest.Build.Weaving;

/// <summary>Gives a problem the file and line that the symbols record, which for Razor code is the .razor file.</summary>
internal static class SourceLocation
{
    public static BuildProblem Place(BuildProblem problem, MethodDefinition method, Instruction? instruction = null)
    {
        var point = Lines(method).LastOrDefault(line => line.Offset <= instruction?.Offset) ?? FirstLineNear(method);
        return point is null ? problem : problem with { File = point.Document.Url, Line = point.StartLine };
    }

    private static SequencePoint? FirstLineNear(MethodDefinition method)
    {
        var candidates = StateMachine(method).Prepend(method).Concat(method.DeclaringType.Methods);
        return candidates.SelectMany(Lines).FirstOrDefault();
    }

    private static IEnumerable<SequencePoint> Lines(MethodDefinition method) =>
        method.HasBody ? method.DebugInformation.SequencePoints.Where(point => !point.IsHidden) : [];

    private static IEnumerable<MethodDefinition> StateMachine(MethodDefinition method) => method.CustomAttributes
        .Where(attribute => attribute.AttributeType.Name.EndsWith("StateMachineAttribute", StringComparison.Ordinal))
        .SelectMany(attribute => ((TypeReference)attribute.ConstructorArguments[0].Value).Resolve().Methods);
}
