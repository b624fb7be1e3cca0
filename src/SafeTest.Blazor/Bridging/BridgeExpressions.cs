using System.Linq.Expressions;
using System.Reflection;
using System.Text.Json.Nodes;
using SafeTest.Protocol;
using SafeTest.Protocol.Messages;
using SafeTest.Protocol.Values;
using SafeTest.Reflection;

namespace SafeTest.Blazor.Bridging;

/// <summary>
/// Takes a bridge's expression to another process. Calls and reads on the target go as they are;
/// whatever does not involve the target is computed in the test and goes as a value.
/// </summary>
internal static class BridgeExpressions
{
    private const string Subject = "An argument of BridgeAsync";
    private const string Advice = "Bridge for the value, and compute with it in the test.";

    public static JsonObject Write(LambdaExpression lambda, Peer peer)
    {
        var target = lambda.Parameters[0];
        return new()
        {
            ["target"] = TypeNames.Full(target.Type),
            ["isVoid"] = lambda.ReturnType == typeof(void),
            ["body"] = Node(lambda.Body),
        };

        JsonObject? Node(Expression? expression) => expression switch
        {
            null => null,
            _ when expression == target => [],
            _ when !new Finder(target).IsIn(expression) => WriteValue(expression, peer),
            MemberExpression read => new() { ["member"] = MemberNames.Write(read.Member), ["of"] = Node(read.Expression) },
            MethodCallExpression call => new()
            {
                ["member"] = MemberNames.Write(call.Method),
                ["of"] = Node(call.Object),
                ["arguments"] = call.Arguments.Select(Node).ToJson(),
            },
            UnaryExpression { NodeType: ExpressionType.Convert or ExpressionType.ArrayLength } unary => new()
            {
                ["unary"] = (int)unary.NodeType,
                ["as"] = TypeNames.Full(unary.Type),
                ["of"] = Node(unary.Operand),
            },
            BinaryExpression { NodeType: ExpressionType.ArrayIndex } item => new()
            {
                ["of"] = Node(item.Left),
                ["index"] = Node(item.Right),
            },
            _ => throw new BoundaryException(
                $"BridgeAsync cannot send '{expression}' to {peer.Place}: only calls and reads on '{target.Name}' can cross. {Advice}"),
        };
    }

    /// <summary>The type of a written expression's parameter, if this process has it.</summary>
    public static Type? FindTarget(JsonNode lambda) => TypeNames.Find(lambda.Text("target"));

    public static LambdaExpression Read(JsonNode lambda, Peer peer)
    {
        var types = new ValueReader(peer, Subject);
        var target = Expression.Parameter(types.Find(lambda.Text("target")));
        var body = Node(lambda["body"])!;
        return Expression.Lambda(lambda.Flag("isVoid") ? Expression.Block(typeof(void), body) : body, target);

        Expression? Node(JsonNode? json) => json switch
        {
            null => null,
            JsonObject { Count: 0 } => target,
            _ when json["member"] is { } name => Use(Admit(MemberNames.Read(name, types.Find), peer), json),
            _ when json["unary"] is { } kind => Expression.MakeUnary((ExpressionType)(int)kind, Node(json["of"])!, TypeOf(json)),
            _ when json["index"] is { } index => Expression.ArrayIndex(Node(json["of"])!, Node(index)!),
            _ => Expression.Constant(peer.Codec.Read(json["value"], typeof(object), Subject), TypeOf(json)),
        };

        Expression Use(MemberInfo member, JsonNode json) => member is MethodInfo method
            ? Expression.Call(Node(json["of"]), method, json.List("arguments").Select(argument => Node(argument)!))
            : Expression.MakeMemberAccess(Node(json["of"]), member);

        Type TypeOf(JsonNode json) => types.Find(json.Text("as"));
    }

    private static JsonObject WriteValue(Expression expression, Peer peer)
    {
        var compute = Expression.Lambda<Func<object?>>(Expression.Convert(expression, typeof(object))).Compile();
        return new() { ["as"] = TypeNames.Full(expression.Type), ["value"] = peer.Codec.Write(compute(), expression.Type, Subject) };
    }

    private static MemberInfo Admit(MemberInfo member, Peer peer)
    {
        if (!peer.MayUse(member))
        {
            throw new BoundaryException(
                $"BridgeAsync cannot use {TypeNames.Short(member.DeclaringType!)}.{member.Name} in {peer.Place}, "
                + $"which allows no reflection and, of the framework's static methods, only those of LINQ and String. {Advice}");
        }

        foreach (var parameter in (member as MethodInfo)?.GetParameters() ?? [])
        {
            peer.Expect(parameter.ParameterType);
        }

        return member;
    }

    private sealed class Finder(ParameterExpression parameter) : ExpressionVisitor
    {
        private bool found;

        public bool IsIn(Expression expression)
        {
            Visit(expression);
            return found;
        }

        protected override Expression VisitParameter(ParameterExpression node)
        {
            found |= node == parameter;
            return node;
        }
    }
}
