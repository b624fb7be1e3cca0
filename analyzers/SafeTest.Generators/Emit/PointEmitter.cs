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
        var baseClass = $"{Points}{point.Return.Kind}<{self}, {self}.Call, {self}.Assertions{value}>";
        source.Block($"public sealed class {self} : {baseClass}{point.Generics.Constraints}", () =>
        {
            source.Line($"public {point.ClassName}() : base({Info(point)}) {{ }}");
            if (point.Setter is { } setter)
            {
                source.Summary("Overrides and spies on the property's setter.");
                source.Line($"public {setter.ClassName}{setter.Generics.Parameters} Setter => new();");
            }

            WithEmitter.Emit(source, point, self);
            source.Block("public sealed class Call : global::SafeTest.RecordedCall", () => CallProperties(source, point));
            source.Block(
                "public sealed class Assertions : global::SafeTest.CallAssertions<Assertions, Call>",
                () => CalledWithAssertion(source, point));
        });

        if (point.Setter is not null)
        {
            Emit(source, point.Setter);
        }
    }

    private static string Info(PointModel point)
    {
        var isValueTask = point.Return.Kind == "TaskPoint"
            && point.Return.Type.StartsWith("global::System.Threading.Tasks.ValueTask", StringComparison.Ordinal);
        string[] arguments =
        [
            Literal(point.Id),
            Literal(point.DisplayName),
            List(point.Assemblies.Select(Literal)),
            List(point.TypeArguments.Select(argument => $"typeof({argument})")),
            isValueTask ? "true" : "false",
        ];
        return $"new({string.Join(", ", arguments)})";
    }

    private static void CallProperties(SourceWriter source, PointModel point)
    {
        foreach (var (parameter, index) in Indexed(point).Where(each => !each.Parameter.IsOut))
        {
            source.Line($"public {parameter.Type} {parameter.PropertyName} => ({parameter.Type})Arguments[{index}]!;");
        }
    }

    private static void CalledWithAssertion(SourceWriter source, PointModel point)
    {
        var compared = Indexed(point).Where(each => each.Parameter.IsCompared).ToList();
        if (compared.Count == 0)
        {
            return;
        }

        var declared = string.Join(", ", compared.Select(each => DeclareByValue(each.Parameter)));
        var expected = List(compared.Select(each => $"({each.Index}, (object?){each.Parameter.Name})"));
        source.Summary("Waits for a call with these arguments. Collections and plain objects are compared by content.");
        source.Line($"public global::System.Threading.Tasks.Task ToHaveBeenCalledWithAsync({declared}) =>");
        source.Line($"    base.CalledWithAsync({expected});");
    }

    private static string DeclareByValue(ParameterModel parameter)
    {
        var modifier = parameter.IsParams ? "params " : "";
        return $"{modifier}{parameter.Type} {parameter.Name}{parameter.Default}";
    }

    private static IEnumerable<(ParameterModel Parameter, int Index)> Indexed(PointModel point) =>
        point.Parameters.Select((parameter, index) => (parameter, index));

    private static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    private static string List(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";
}
