using System.Linq.Expressions;
using System.Text.Json.Nodes;
using SafeTest.Blazor.Bridging;
using SafeTest.Protocol.Messages;

namespace SafeTest.Protocol;

internal static class LinkedBridge
{
    /// <summary>Has the other end of a link do what <see cref="ILivePage.RunAsync"/> does.</summary>
    public static async Task<object?[]> RunAsync(
        Peer link, Func<ValueRequest, Task<JsonNode?>> askAsync, LambdaExpression expression, BridgeTarget target)
    {
        var request = new FromTest.Bridge(BridgeExpressions.Write(expression, link), (int)target);
        var answer = await askAsync(request).ConfigureAwait(false);
        var running = (Task<object?[]>)link.Read(answer, "The result of BridgeAsync")!;
        return await running.ConfigureAwait(false);
    }
}
