using System.Linq.Expressions;
using System.Text.Json.Nodes;
using SafeTest.Blazor.Bridging;

namespace SafeTest.Protocol;

internal static class RemoteBridge
{
    /// <summary>Has the other end of a link do what <see cref="ILivePage.RunAsync"/> does.</summary>
    public static async Task<object?[]> RunAsync(Peer link, Func<JsonObject, Task<JsonNode?>> askAsync, LambdaExpression expression, BridgeTarget target)
    {
        var answer = await askAsync(Op.Request(Op.Bridge, ("expression", BridgeExpressions.Write(expression, link)), ("among", (int)target))).ConfigureAwait(false);
        return await ((Task<object?[]>)link.Read(answer, "The result of BridgeAsync")!).ConfigureAwait(false);
    }
}
