using System.Text.Json;
using SafeTest.Core.Waits;

namespace SafeTest.Browsers.Driver;

/// <summary>
/// Puts the wait limit on Playwright's calls. Many calls have no time limit, and the limit of the others is enforced by the driver.
/// So if the driver or a server hangs, no call would end.
/// </summary>
internal static class CallLimits
{
    // These calls last until a person acts.
    private static readonly string[] Pauses = ["pause", "pickLocator"];

    /// <summary>
    /// Fails the call at the limit. The call stays in Playwright's list, since an answer to an unknown call closes the connection.
    /// </summary>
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
            call.OnWaitLimit?.Invoke();
            answer.TrySetException(WaitLimit.Exceeded($"the answer to Playwright's call {call.Target}.{call.Method}"));
        }
    }
}
