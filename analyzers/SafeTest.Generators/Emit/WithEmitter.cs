using SafeTest.Generators.Describe;

namespace SafeTest.Generators.Emit;

/// <summary>Writes a point's <c>With</c> methods, which convert between the member's own signature and an array of objects.</summary>
internal static class WithEmitter
{
    public static void Emit(SourceWriter source, PointModel point, string self)
    {
        var names = new Names(point.Parameters.Select(parameter => parameter.Name));
        var original = $"Original {names.Take("original")}";
        var parameters = point.Parameters.Select(parameter => $"{(parameter.Modifier == "params " ? "" : parameter.Modifier)}{parameter.Type} {parameter.Name}").ToList();

        source.Line($"public delegate {point.Return.Type} Original({string.Join(", ", point.Parameters.Select(p => $"{p.Modifier}{p.Type} {p.Name}{p.Default}"))});");
        source.Line($"public delegate {point.Return.Type} Replacement({string.Join(", ", [original, .. parameters])});");
        source.Summary("Runs the lambda in place of the member. Its first parameter is the real member, on the same instance.");
        With(source, point, self, "Replacement", []);

        if (point.InstanceType is { } instance)
        {
            source.Line($"public delegate {point.Return.Type} InstanceReplacement({string.Join(", ", [original, $"{instance} {names.Take("instance")}", .. parameters])});");
            source.Summary("Runs the lambda in place of the member. Its first parameter is the real member, and its second the instance.");
            With(source, point, self, "InstanceReplacement", [$"({instance})call.Instance!"]);
        }

        Original(source, point);
    }

    private static void With(SourceWriter source, PointModel point, string self, string replacement, string[] instance) => source.Block(
        $"public {self} With({replacement} replacement) => base.Replace(replacement, [global::System.Diagnostics.StackTraceHidden] (call) =>",
        () =>
        {
            Each(source, point, _ => true, (parameter, i) => $"{parameter.Type} a{i} = ({parameter.Type})call.Arguments[{i}]!;");
            var invoke = $"replacement({string.Join(", ", ["OriginalOf(call)", .. instance, .. point.Parameters.Select((parameter, i) => $"{parameter.Passing}a{i}")])})";
            ThenCopyBack(source, point, point.Return.IsVoid ? $"{invoke}; return null;" : $"return {invoke};", (_, i) => $"call.Arguments[{i}] = a{i};");
        },
        end: "});");

    private static void Original(SourceWriter source, PointModel point) => source.Block(
        "private static Original OriginalOf(global::SafeTest.Runtime.Invocation call) => [global::System.Diagnostics.StackTraceHidden] "
            + $"({string.Join(", ", point.Parameters.Select((parameter, i) => $"{(parameter.Modifier == "params " ? "" : parameter.Modifier)}{parameter.Type} a{i}"))}) =>",
        () =>
        {
            source.Line($"object?[] arguments = [{string.Join(", ", point.Parameters.Select((parameter, i) => parameter.IsOut ? $"default({parameter.Type})" : $"a{i}"))}];");
            var invoke = point.Return.IsVoid ? "call.CallOriginal(arguments);" : $"return ({point.Return.Type})call.CallOriginal(arguments)!;";
            ThenCopyBack(source, point, invoke, (parameter, i) => $"a{i} = ({parameter.Type})arguments[{i}]!;");
        },
        end: "};");

    private static void ThenCopyBack(SourceWriter source, PointModel point, string statement, Func<ParameterModel, int, string> copy)
    {
        if (point.Parameters.Any(parameter => parameter.IsWritable))
        {
            source.Block("try", () => source.Line(statement));
            source.Block("finally", () => Each(source, point, parameter => parameter.IsWritable, copy));
        }
        else
        {
            source.Line(statement);
        }
    }

    private static void Each(SourceWriter source, PointModel point, Func<ParameterModel, bool> filter, Func<ParameterModel, int, string> line)
    {
        foreach (var i in Enumerable.Range(0, point.Parameters.Count).Where(i => filter(point.Parameters[i])))
        {
            source.Line(line(point.Parameters[i], i));
        }
    }
}
