using SafeTest.Generators.Describe;

namespace SafeTest.Generators.Emit;

/// <summary>Writes a point's <c>With</c> methods, which convert between the member's own signature and an array of objects.</summary>
internal static class WithEmitter
{
    private const string Hidden = "[global::System.Diagnostics.StackTraceHidden]";

    public static void Emit(SourceWriter source, PointModel point, string self)
    {
        var names = new UniqueNames(point.Parameters.Select(parameter => parameter.Name));
        var original = $"Original {names.Take("original")}";
        var declared = point.Parameters.Select(parameter => $"{parameter.Modifier}{parameter.Type} {parameter.Name}{parameter.Default}");
        var inLambda = point.Parameters.Select(parameter => $"{parameter.LambdaModifier}{parameter.Type} {parameter.Name}").ToList();

        Delegate(source, point, "Original", declared);
        Delegate(source, point, "Replacement", [original, .. inLambda]);
        source.Summary("Runs the lambda in place of the member. Its first parameter is the real member, on the same instance.");
        With(source, point, self, "Replacement", []);

        if (point.InstanceType is { } instanceType)
        {
            var instance = $"{instanceType} {names.Take("instance")}";
            Delegate(source, point, "InstanceReplacement", [original, instance, .. inLambda]);
            source.Summary("Runs the lambda in place of the member. Its first parameter is the real member, and its second the instance.");
            With(source, point, self, "InstanceReplacement", [$"({instanceType})call.Instance!"]);
        }

        OriginalOf(source, point);
    }

    private static void Delegate(SourceWriter source, PointModel point, string name, IEnumerable<string> parameters) =>
        source.Line($"public delegate {point.Return.Type} {name}({string.Join(", ", parameters)});");

    private static void With(SourceWriter source, PointModel point, string self, string replacement, string[] instance)
    {
        var passed = point.Parameters.Select((parameter, i) => $"{parameter.Passing}a{i}");
        var arguments = string.Join(", ", ["OriginalOf(call)", .. instance, .. passed]);
        var invoke = point.Return.IsVoid ? $"replacement({arguments}); return null;" : $"return replacement({arguments});";

        var header = $"public {self} With({replacement} replacement) => base.Replace(replacement, {Hidden} (call) =>";
        source.Block(header, Body, end: "});");

        void Body()
        {
            for (var i = 0; i < point.Parameters.Count; i++)
            {
                var type = point.Parameters[i].Type;
                source.Line($"{type} a{i} = ({type})call.Arguments[{i}]!;");
            }

            ThenCopyBack(source, point, invoke, (_, i) => $"call.Arguments[{i}] = a{i};");
        }
    }

    private static void OriginalOf(SourceWriter source, PointModel point)
    {
        var parameters = string.Join(", ", point.Parameters.Select((parameter, i) => $"{parameter.LambdaModifier}{parameter.Type} a{i}"));
        var arguments = point.Parameters.Select((parameter, i) => parameter.IsOut ? $"default({parameter.Type})" : $"a{i}");
        var invoke = point.Return.IsVoid ? "call.CallOriginal(arguments);" : $"return ({point.Return.Type})call.CallOriginal(arguments)!;";

        var header = $"private static Original OriginalOf(global::SafeTest.Runtime.Invocation call) => {Hidden} ({parameters}) =>";
        source.Block(header, Body, end: "};");

        void Body()
        {
            source.Line($"object?[] arguments = [{string.Join(", ", arguments)}];");
            ThenCopyBack(source, point, invoke, (parameter, i) => $"a{i} = ({parameter.Type})arguments[{i}]!;");
        }
    }

    private static void ThenCopyBack(SourceWriter source, PointModel point, string statement, Func<ParameterModel, int, string> copy)
    {
        var writable = Enumerable.Range(0, point.Parameters.Count).Where(i => point.Parameters[i].IsWritable).ToList();
        if (writable.Count == 0)
        {
            source.Line(statement);
            return;
        }

        source.Block("try", () => source.Line(statement));
        source.Block("finally", () =>
        {
            foreach (var i in writable)
            {
                source.Line(copy(point.Parameters[i], i));
            }
        });
    }
}
