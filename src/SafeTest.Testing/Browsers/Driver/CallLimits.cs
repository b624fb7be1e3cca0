using System.Text.Json;
using SafeTest.Core.Waits;

namespace SafeTest.Browsers.Driver;

/// <summary>
/// Puts the wait limit on Playwright's calls. Many have no time limit, and the driver keeps that of the others,
/// so a driver or server that hangs would end none.
/// </summary>
internal static class CallLimits
{
    // These last until a person acts.
    private static readonly string[] Pauses = ["pause", "pickLocator"];

    /// <summary>Fails the call at the limit. It stays in Playwright's list, since an answer to an unknown call closes the connection.</summary>
    public static async Task WatchAsync(DriverCall call, TaskCompletionSource<JsonElement?> answer)
    {
        if (Pauses.Contains(call.Method))
        {
            await WaitLimit.PauseDuringAsync(answer.Task).ConfigureAwait(false);
            return;
        }

        if (call.Timeout == 0)
        {
            return;
        }

        var ownMs = call.Timeout ?? call["waitTimeout"] as float? ?? 0;
        var own = TimeSpan.FromMilliseconds(Math.Clamp(ownMs, 0d, int.MaxValue));
        if (await WaitLimit.RunsOutAsync(answer.Task, own).ConfigureAwait(false))
        {
            call.GivenUp?.Invoke();
            answer.TrySetException(WaitLimit.Exceeded($"the answer to Playwright's call {call.Target}.{call.Method}"));
        }
    }
}
