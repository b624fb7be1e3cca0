using Microsoft.CodeAnalysis.CSharp;
using SafeTest.Generators.Describe;

namespace SafeTest.Generators.Emit;

/// <summary>Writes the class of one override point. It only adds types; the behaviour is in its base class.</summary>
internal static class PointEmitter
{
    private const string Points = "global::SafeTest.Points.";

    public static void Emit(SourceWriter source, PointModel point)
    {
        var self = point.ClassName + point.Generics.Parameters;
        var value = point.Return.Value is { } type ? ", " + type : "";
        source.Line("[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]");
        source.Block($"public sealed class {self} : {Points}{point.Return.Kind}<{self}, {self}.Call, {self}.Assertions{value}>{point.Generics.Constraints}", () =>
        {
            source.Line($"public {point.ClassName}() : base({Info(point)}) {{ }}");
            if (point.Setter is { } setter)
            {
                source.Summary("Overrides and spies on the property's setter.");
                source.Line($"public {setter.ClassName}{setter.Generics.Parameters} Setter => new();");
            }

            WithEmitter.Emit(source, point, self);
            Call(source, point);
            Assertions(source, point);
        });

        if (point.Setter is not null)
        {
            Emit(source, point.Setter);
        }
    }

    private static string Info(PointModel point)
    {
        var isValueTask = point.Return.Kind == "TaskPoint" && point.Return.Type.StartsWith("global::System.Threading.Tasks.ValueTask", StringComparison.Ordinal);
        return $"new({Literal(point.Id)}, {Literal(point.DisplayName)}, {List(point.Assemblies.Select(Literal))}, "
            + $"{List(point.TypeArguments.Select(argument => $"typeof({argument})"))}, {(isValueTask ? "true" : "false")})";
    }

    private static void Call(SourceWriter source, PointModel point) => source.Block("public sealed class Call : global::SafeTest.RecordedCall", () =>
    {
        foreach (var (parameter, index) in point.Parameters.Select((parameter, index) => (parameter, index)).Where(each => !each.parameter.IsOut))
        {
            source.Line($"public {parameter.Type} {parameter.PropertyName} => ({parameter.Type})Arguments[{index}]!;");
        }
    });

    private static void Assertions(SourceWriter source, PointModel point) => source.Block("public sealed class Assertions : global::SafeTest.CallAssertions<Assertions, Call>", () =>
    {
        var compared = point.Parameters.Select((parameter, index) => (parameter, index)).Where(each => each.parameter.IsCompared).ToList();
        if (compared.Count > 0)
        {
            var declared = compared.Select(each => $"{(each.parameter.Modifier == "params " ? "params " : "")}{each.parameter.Type} {each.parameter.Name}{each.parameter.Default}");
            source.Summary("Waits for a call with these arguments. Collections and plain objects are compared by content.");
            source.Line($"public global::System.Threading.Tasks.Task ToHaveBeenCalledWithAsync({string.Join(", ", declared)}) =>");
            source.Line($"    base.CalledWithAsync({List(compared.Select(each => $"({each.index}, (object?){each.parameter.Name})"))});");
        }
    });

    private static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    private static string List(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";
}
